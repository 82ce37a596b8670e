import {
  artefactOf,
  channel,
  DOFS_PER_NODE,
  group,
  InputError,
  listed,
  noForces,
  rounded,
  suggest,
  type Contribution,
  type Finding,
  type FinishedCase,
  type Hydrostatics,
  type HydrostaticsOptions,
  type Mesh,
  type Model,
  type ResultGroup,
  type RightingCurve,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { rigidMotion } from '@seawright/geometry';
import { Morison, seaOf, type Sea } from '@seawright/hydro';
import { heightAbout, leastHeight, type Afloat, type HullVolume } from '@seawright/hydro/hull/stability';
import { dot, generalisedEigenvalues, radians } from '@seawright/numerics';
import { rotationMatrix, turnBy } from '@seawright/numerics/rotations';
import { ANALYSIS } from '../analysis/definition.ts';
import { Structure } from '../analysis/structure.ts';
import { hullsOf, type PlacedHull } from './hulls/description.ts';
import { floatFreely, isUnstable, negativeHeight, volumeOf, weightOf, type Weight } from './hulls/floating.ts';
import { addMemberLoads, type HullLoads } from './hulls/member-loads.ts';
import { drawingOf, PARTICULAR_UNITS, particularsOf, upright } from './hulls/particulars.ts';
import { partsOf } from './hulls/parts.ts';
import { hydrostaticsHeadline, hydrostaticsReport } from './reports/hydrostatics.ts';

const DEGREE = radians(1);
const DEFAULT_DRAFTS = 20;
const SIZE = DOFS_PER_NODE;
/** An eigenvalue below this share of the largest is that of a motion with nothing to restore it. */
const UNRESTORED = 1e-9;

function refuse(message: string, remedy: string, ...path: string[]): never {
  throw new InputError([{ message, remedy, path: ['options', ...path] }]);
}

function chosenHull(wanted: string | undefined, model: Model, mesh: Mesh): PlacedHull {
  const hulls = hullsOf(model, mesh);
  const ids = hulls.map(({ id }) => id);
  if (hulls.length === 0) refuse('The model has no hull.', 'Give a body its members, or add an entry to "hulls".');
  if (wanted === undefined)
    return hulls.length === 1 ? hulls[0] : refuse(`The model has the hulls ${listed(ids)}.`, 'Choose one with "hull".');
  return hulls.find(({ id }) => id === wanted) ?? refuse(`There is no hull "${wanted}".`, suggest(wanted, ids), 'hull');
}

/** The 6×6 mass of some contributions, in rigid motions of the hull about its origin. */
function rigidMass(
  contributions: readonly Contribution[],
  { nodes, origin }: PlacedHull,
  { mesh, freedoms }: Structure,
): Float64Array {
  const motions = [0, 1, 2, 3, 4, 5].map((direction) =>
    rigidMotion(mesh, direction, origin).map((value, dof) => (nodes.has(Math.floor(dof / SIZE)) ? value : 0)),
  );
  const still = new Float64Array(freedoms.count);
  return Float64Array.from(
    motions.flatMap((acceleration) => {
      const forces = noForces(freedoms.count);
      for (const each of contributions)
        each.addForces(
          {
            time: 0,
            displacement: still,
            motion: { velocity: still, acceleration, rayleigh: { mass: 0, stiffness: 0 } },
          },
          forces,
        );
      return motions.map((motion) => dot(motion, forces.resisting));
    }),
  );
}

/** Where the model has the hull. */
function matricesOf(
  placed: PlacedHull,
  volume: HullVolume,
  weight: Weight,
  model: Model,
  mesh: Mesh,
  sea: Sea,
): { matrices: Hydrostatics['matrices']; warnings: Finding[] } {
  const structure = new Structure(mesh);
  const loads: HullLoads = { parts: [], inputs: [], warnings: [] };
  addMemberLoads({ structure, model, loads: [], flow: () => new Morison(sea, 1) }, sea, placed, false, loads);
  const table = partsOf(placed.hull, sea.water, sea.gravity, placed.path).coefficients?.radiation;
  const restoring = volume
    .displaced(upright(placed.origin[2]))
    .stiffness(sea.water.density * sea.gravity, new Float64Array(SIZE * SIZE));
  for (const tilt of [3, 4]) {
    restoring[(SIZE + 1) * tilt] -= weight.mass * sea.gravity * (weight.centre[2] - placed.origin[2]);
    restoring[SIZE * tilt + 5] = restoring[SIZE * 5 + tilt] = 0;
  }
  const addedMass = table ? (table.atZero ?? table.addedMass.at(0) ?? table.atInfinity) : undefined;
  return {
    matrices: {
      mass: rigidMass([structure.beams(), structure.masses], placed, structure),
      addedMass:
        addedMass ??
        rigidMass(
          loads.parts.map(({ contribution }) => contribution),
          placed,
          structure,
        ),
      restoring,
    },
    warnings: loads.warnings,
  };
}

function periodsOf({ mass, addedMass, restoring }: Hydrostatics['matrices']): number[] {
  const rows = (entry: (at: number) => number): number[][] =>
    Array.from({ length: SIZE }, (_, i) =>
      Array.from({ length: SIZE }, (_, j) => (entry(SIZE * i + j) + entry(SIZE * j + i)) / 2),
    );
  const values = generalisedEigenvalues(
    rows((at) => restoring[at]),
    rows((at) => mass[at] + addedMass[at]),
  );
  return values
    .filter((value) => value > UNRESTORED * Math.max(...values))
    .map((value) => (2 * Math.PI) / Math.sqrt(value));
}

function rightingCurve(
  volume: HullVolume,
  from: Afloat,
  { centre }: Weight,
  axis: number,
  { to, step, trim }: HydrostaticsOptions['heel'],
): { curve: RightingCurve; notes: string[] } {
  const [about, across] = [axis, axis + 90].map((angle) => [Math.cos(radians(angle)), Math.sin(radians(angle))]);
  const points: number[][] = [];
  let tips: string | undefined;
  let [tilt, stop]: [number, string | undefined] = [0, undefined];
  for (let i = 0; i * step <= to * (1 + 1e-9) && !stop; i++) {
    const turn = from.turn.slice();
    turnBy(turn, 0, radians(i * step) * about[0], radians(i * step) * about[1], 0);
    const heeled = rotationMatrix(turn, 0, new Float64Array(9));
    turnBy(turn, 0, tilt * across[0], tilt * across[1], 0);
    const afloat =
      trim === 'free'
        ? volume.settled(turn, from.displaced.volume, centre, across)
        : volume.sunk(turn, from.displaced.volume, centre);
    if (!afloat || volume.floods(afloat)) {
      stop = `The righting curve about ${axis} degrees ends at a heel of ${rounded(i * step)}, where ${afloat ? 'the water comes over the edge of the mesh' : 'no trim balances the hull'}.`;
      continue;
    }
    if (trim === 'free' && heightAbout(afloat, across) < 0)
      tips ??= `From a heel of ${rounded(i * step)} about ${axis} degrees the hull is unstable in trim. It would tip about another axis, so this curve may overstate its stability.`;
    // The trim turns the heeled axis out of the level; its rise in the end is the sine of that.
    const turned = rotationMatrix(afloat.turn, 0, new Float64Array(9));
    const [rise, run] = [6, 0].map((row) =>
      [0, 1, 2].reduce(
        (sum, k) =>
          sum +
          (row === 6 ? turned[6 + k] : about[0] * turned[k] + about[1] * turned[3 + k]) *
            (about[0] * heeled[k] + about[1] * heeled[3 + k]),
        0,
      ),
    );
    tilt = Math.atan2(-rise, run);
    points.push([i * step, dot(afloat.levers, about), tilt / DEGREE]);
  }
  const [heel, lever, trims] = [0, 1, 2].map((k) => Float64Array.from(points, (point) => point[k]));
  return {
    curve: { axis, heel, lever, trim: trims, height: heightAbout(from, about) },
    notes: [tips ?? [], stop ?? []].flat(),
  };
}

function floatingParticulars(volume: HullVolume, afloat: Afloat, density: number): Record<string, number> {
  const { turn, level, heights, centreOfMass } = afloat;
  const particulars = particularsOf(volume, afloat, density);
  const tilt = { heave: level - volume.origin[2], heel: turn[0] / DEGREE, trim: turn[1] / DEGREE };
  return {
    ...particulars,
    ...tilt,
    KG: particulars.draft + level + centreOfMass[2],
    GMT: heights[0],
    GML: heights[1],
    GM: leastHeight(afloat),
  };
}

function run({ options, model, inputs }: StageRequest<HydrostaticsOptions>): StageOutput {
  const mesh = artefactOf(inputs[0], 'mesh');
  const sea =
    seaOf({ ...model.environment, waves: undefined, current: undefined }) ??
    refuse('There is no water to float in.', 'Add water: { depth: … } to the environment.');
  const { density, depth } = sea.water;
  const placed = chosenHull(options.hull, model, mesh);
  const volume =
    volumeOf(placed, partsOf(placed.hull, sea.water, sea.gravity, placed.path), mesh) ??
    refuse(`Hull "${placed.id}" has no shape.`, 'Give it members or panels.');
  const own = weightOf(placed, mesh);
  const weight = { mass: options.mass ?? own.mass, centre: options.centreOfMass ?? own.centre };
  const height = volume.top - volume.keel;
  const drafts =
    options.drafts ?? Array.from({ length: DEFAULT_DRAFTS }, (_, i) => (height * (i + 1)) / DEFAULT_DRAFTS);
  if (drafts.some((draft, i) => i > 0 && draft <= drafts[i - 1]))
    refuse('The drafts do not ascend.', 'Put them in order.', 'drafts');
  const atDraft = (draft: number): ReturnType<typeof upright> => upright(placed.origin[2] - volume.keel - draft);
  if (volume.floods(atDraft(drafts[drafts.length - 1])))
    refuse(`The mesh ends at a draft of ${rounded(height)} m.`, 'Keep below that.', 'drafts');

  const afloat = weight.mass > 0 ? floatFreely(placed, volume, weight, density) : undefined;
  const curves = afloat
    ? options.heel.axes.map((axis) => rightingCurve(volume, afloat, weight, axis, options.heel))
    : [];
  const { matrices, warnings } = matricesOf(placed, volume, weight, model, mesh, sea);
  const floating = afloat && floatingParticulars(volume, afloat, density);
  const unstable = afloat !== undefined && isUnstable(afloat, volume);
  warnings.push(...curves.flatMap(({ notes }) => notes.map((message) => ({ message, path: ['options', 'heel'] }))));
  if (!afloat)
    warnings.push({
      message: `Hull "${placed.id}" has no mass, so it has no GM or righting curve.`,
      remedy: 'Give it one, or set "mass" here.',
    });
  if (floating && floating.draft > depth)
    warnings.push({
      message: `At a draft of ${rounded(floating.draft)} m hull "${placed.id}" is aground.`,
      path: placed.path,
    });
  if (model.environment.marineGrowth?.length)
    warnings.push({ message: 'Hydrostatics leave out the weight and buoyancy of marine growth.' });
  const hydrostatics: Hydrostatics = {
    hull: placed.id,
    mass: weight.mass,
    weight: weight.mass * sea.gravity,
    centreOfMass: afloat && weight.centre,
    drawn: particularsOf(volume, upright(placed.origin[2]), density),
    floating,
    table: drafts.map((draft) => ({ ...particularsOf(volume, atDraft(draft), density), draft })),
    matrices,
    periods: afloat && !unstable && weight.mass === own.mass && weight.centre === own.centre ? periodsOf(matrices) : [],
    righting: curves.map(({ curve }) => curve),
    drawing: drawingOf(volume, afloat ?? upright(placed.origin[2])),
    depth,
    assumptions: [
      'The hull is rigid and watertight, and floats without its lines. Liquids in it have no free surface.',
      `Righting curves keep the displacement, with the trim ${options.heel.trim}.`,
      'The matrices and periods are for where the model has the hull, with the added mass of slow motions.',
    ],
  };
  return {
    artefacts: { hydrostatics },
    warnings,
    failures: unstable ? [negativeHeight(placed, leastHeight(afloat), 'it lolls or capsizes')] : [],
  };
}

function viewCurve({ axis, heel, lever, trim, height }: RightingCurve, weight: number): ResultGroup {
  const axes = [{ name: 'heel', unit: 'deg', values: heel }];
  const peak = lever.indexOf(Math.max(...lever));
  const past = lever.findIndex((value, i) => i > peak && value <= 0);
  const vanishing =
    past < 0 || lever[peak] <= 0
      ? null
      : heel[past] - (lever[past] * (heel[past] - heel[past - 1])) / (lever[past] - lever[past - 1]);
  const area = new Float64Array(heel.length);
  for (let i = 1; i < heel.length; i++)
    area[i] = area[i - 1] + (radians(heel[i] - heel[i - 1]) * (lever[i] + lever[i - 1])) / 2;
  const moment = lever.map((value) => weight * value);
  return group({
    axis,
    GM: height,
    GZ: channel('m', axes, lever),
    moment: channel('N m', axes, moment),
    area: channel('m rad', axes, area),
    trim: channel('deg', axes, trim),
    peakHeel: heel[peak],
    vanishingHeel: vanishing,
  });
}

export const rowsOf = (matrix: Float64Array): number[][] =>
  Array.from({ length: SIZE }, (_, i) => [...matrix.subarray(SIZE * i, SIZE * (i + 1))]);

function view(finished: FinishedCase): ResultGroup {
  const {
    mass,
    weight,
    centreOfMass = null,
    drawn,
    floating,
    table,
    matrices,
    periods,
    righting,
  } = artefactOf(finished, 'hydrostatics');
  const axes = [{ name: 'draft', unit: 'm', values: Float64Array.from(table, ({ draft }) => draft) }];
  const columns = Object.entries(PARTICULAR_UNITS).map(
    ([name, unit]) =>
      [
        name,
        channel(
          unit,
          axes,
          Float64Array.from(table, (row) => row[name]),
        ),
      ] as const,
  );
  return group({
    mass,
    centreOfMass,
    drawn: group(drawn),
    floating: floating ? group(floating) : null,
    table: new Map(columns),
    righting: righting.map((curve) => viewCurve(curve, weight)),
    matrices: new Map(Object.entries(matrices).map(([name, matrix]) => [name, rowsOf(matrix)])),
    periods,
  });
}

export const hydrostatics: StageDefinition<HydrostaticsOptions> = {
  ...ANALYSIS,
  name: 'hydrostatics',
  makes: ['hydrostatics'],
  reads: ['environment.gravity', 'environment.water', 'environment.marineGrowth', 'hulls'],
  results: {
    mass: 'Of all that is joined to the hull, without lines.',
    centreOfMass: 'Its centre, [x, y, z].',
    drawn:
      'Where the model has the hull: draft, volume, displacement, waterplane, wettedArea, xB yB zB and KB (buoyancy), xF yF (flotation), BMT (about x) and BML.',
    floating:
      'The same where it floats, with heave, heel and trim (about x and y, in degrees), KG, GMT, GML and GM, the least about any axis.',
    table: 'The same upright, each a channel over draft.',
    righting:
      'righting[i], for each axis: GM, and over heel GZ, moment, area under GZ and trim; peakHeel and vanishingHeel.',
    matrices: 'matrices.mass, .addedMass and .restoring (with the weight), each [i][j], about the origin of the body.',
    periods: 'Of the motions that the water restores, without lines; longest first.',
  },
  startBatch: () => run,
  view,
  headline: hydrostaticsHeadline,
  report: hydrostaticsReport,
};
