import {
  artefactOf,
  channel,
  DOFS_PER_NODE,
  group,
  InputError,
  listed,
  rounded,
  suggest,
  type FinishedCase,
  type Hydrostatics,
  type HydrostaticsOptions,
  type Mesh,
  type Model,
  type ResultGroup,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { seaOf } from '@seawright/hydro';
import { leastHeight, type Afloat, type HullVolume } from '@seawright/hydro/hull/stability';
import { degrees } from '@seawright/numerics';
import { ANALYSIS } from '../analysis/definition.ts';
import { hullsOf, type PlacedHull } from './hulls/description.ts';
import { floatFreely, isUnstable, negativeHeight, volumeOf, weightOf } from './hulls/floating.ts';
import { matricesOf, periodsOf } from './hulls/matrices.ts';
import { drawingOf, PARTICULAR_UNITS, particularsOf, upright } from './hulls/particulars.ts';
import { partsOf } from './hulls/parts.ts';
import { rightingCurve, viewCurve } from './hulls/righting.ts';
import { hydrostaticsHeadline, hydrostaticsReport } from './reports/hydrostatics.ts';

const DEFAULT_DRAFTS = 20;
const SIZE = DOFS_PER_NODE;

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

function floatingParticulars(volume: HullVolume, afloat: Afloat, density: number): Record<string, number> {
  const { turn, level, heights, centreOfMass } = afloat;
  const particulars = particularsOf(volume, afloat, density);
  const tilt = { heave: level - volume.origin[2], heel: degrees(turn[0]), trim: degrees(turn[1]) };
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

const rowsOf = (matrix: Float64Array): number[][] =>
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
