import {
  rounded,
  type BedValue,
  type DraftModel,
  type Finding,
  type Path,
  type Pipeline,
  type PipelineLoad,
} from '@seawright/contracts';
import { profileOf } from '@seawright/geometry';
import { lerp } from '@seawright/numerics';
import { bedOf } from './route.ts';

type Grid = { readonly x: readonly number[]; readonly y: readonly number[] };

/** A support may hold a pipe this many diameters into the bed, or a `held` one as far off it. */
const OFF_THE_BED = 0.05;
/** Places along each member at which the bed is looked at. */
const SOUNDINGS = 200;

export const isOutside = ({ x, y }: Grid, point: ArrayLike<number>): boolean =>
  [x, y].some((line, k) => point[k] < line[0] || point[k] > line[line.length - 1]);

export function soilGrids({ soil }: Pipeline): [string, Exclude<BedValue, number>][] {
  const values: Record<string, BedValue> = !soil
    ? {}
    : soil.type === 'clay'
      ? { su: soil.su }
      : { lateral: soil.lateral, axial: soil.axial };
  return Object.entries(values).flatMap(([name, value]): ReturnType<typeof soilGrids> =>
    typeof value === 'number' ? [] : [[name, value]],
  );
}

function checkSoil(id: string, pipeline: Pipeline, path: Path): Finding[] {
  const { soil, contact } = pipeline;
  const findings = soilGrids(pipeline).flatMap(([name, { x, y, values }]): Finding[] => {
    const ascend = [x, y].every((line) => line.every((value, i) => i === 0 || value > line[i - 1]));
    const fit = values.length === y.length && values.every((row) => row.length === x.length);
    const message = ascend
      ? `This grid needs ${y.length} rows of ${x.length} values.`
      : 'The lines of this grid do not ascend.';
    return ascend && fit
      ? []
      : [{ message, remedy: 'Give one row for each y, in order.', path: [...path, 'soil', name] }];
  });
  if (soil && contact === 'none') {
    findings.push({
      message: `Pipeline "${id}" has a soil, but no contact with it.`,
      remedy: 'Remove one of the two.',
      path: [...path, 'soil'],
    });
  }
  if (soil?.type === 'clay' && Math.min(...(typeof soil.su === 'number' ? [soil.su] : soil.su.values.flat())) === 0) {
    findings.push({
      message: `The clay under pipeline "${id}" has no strength.`,
      remedy: 'Give su above 0.',
      path: [...path, 'soil', 'su'],
    });
  }
  return findings;
}

/** What is wrong with one member of a pipeline, and a remedy. */
function memberFault(pipeline: Pipeline, index: number, model: DraftModel): [string, string] | undefined {
  const { members = {}, nodes = {}, sections = {}, materials = {}, supports = {}, environment } = model;
  const [member, before] = [index, index - 1].map((i) => members[pipeline.members[i]]);
  const section = member && sections[member.section];
  const [material, ends] = [section && materials[section.material], member?.nodes.map((node) => nodes[node])];
  if (!member || !section || !material || !ends?.every((end) => end !== undefined)) return undefined;
  if (
    section.type !== 'tube' ||
    member.endSection !== undefined ||
    member.theory === 'truss' ||
    member.theory === 'rigid'
  )
    return ['is not a uniform tube that bends', 'Give it a tube section, no taper, and a beam theory.'];
  if (before && before.nodes[1] !== member.nodes[0])
    return ['does not start where the one before it ends', 'List the members in order, all pointing the same way.'];

  const bed = environment && bedOf(environment);
  if (pipeline.contact === 'none' || !bed || !environment.water) return undefined;
  const { depth, density } = environment.water;
  const profile = profileOf(section, material, member.theory);
  const { diameter, displacedArea } = profile.wetted;
  if (pipeline.soil?.type === 'clay' && profile.density * profile.A <= density * displacedArea)
    return ['floats, so it does not settle into the clay', "Check the material's density, or add coating or contents."];
  const { grid } = environment.seabed ?? {};
  const grids = [...(grid ? [['seabed', grid] as const] : []), ...soilGrids(pipeline)];
  for (const [end, point] of ends.entries()) {
    const [node, missed] = [member.nodes[end], grids.find(([, each]) => isOutside(each, point))];
    if (missed) return [`is off the ${missed[0]} grid at node "${node}"`, 'Extend the grid.'];
    if (grid && (grid.depths.length !== grid.y.length || grid.depths.some((row) => row.length !== grid.x.length)))
      return undefined;
    const [support, gap] = [supports[node], bed.gap(...point, diameter)];
    const isHeld =
      support !== undefined && (typeof support === 'string' || ('uz' in support && support.uz === 'fixed'));
    if (isHeld && (pipeline.contact === 'held' ? Math.abs(gap) : -gap) > OFF_THE_BED * diameter) {
      const fault = `is held ${rounded(Math.abs(gap), 3)} m ${gap < 0 ? 'into' : 'above'} the bed at node "${node}"`;
      return [
        fault,
        `Its axis rests half a diameter above the bed, at z = ${rounded(point[2] - gap / bed.normal[2], 7)} m.`,
      ];
    }
  }
  const levelAt = (_: unknown, i: number): number =>
    bed.shape.levelAt(lerp(ends[0][0], ends[1][0], i / SOUNDINGS), lerp(ends[0][1], ends[1][1], i / SOUNDINGS));
  const deepest = -Math.min(...Array.from({ length: SOUNDINGS + 1 }, levelAt));
  if (deepest - diameter / 2 < depth) return undefined;
  return [
    `lies over a bed ${rounded(deepest)} m deep, but waves and current end at ${depth} m`,
    'Make the water as deep as the deepest part of the route.',
  ];
}

function checkLoad(load: PipelineLoad, { pipelines, members, sections, materials }: DraftModel, path: Path): Finding[] {
  if (!['pressure', 'temperature', 'tension'].some((key) => key in load))
    return [{ message: 'This load has no size.', remedy: 'Give it a pressure, a temperature or a tension.', path }];
  for (const id of pipelines?.[load.pipeline]?.members ?? []) {
    const section = sections?.[members?.[id]?.section ?? ''];
    const material = section && materials?.[section.material];
    if (material && 'temperature' in load && !('alpha' in material))
      return [
        {
          message: `Material "${section.material}" has no coefficient of thermal expansion.`,
          remedy: 'Give it "alpha"; steel has 1.2e-5.',
          path,
        },
      ];
    if (section?.flooded && load.pressure)
      return [
        {
          message: `Member "${id}" is flooded, so it holds no pressure.`,
          remedy: 'Give its section contents instead.',
          path,
        },
      ];
  }
  return [];
}

/** What is wrong with the pipelines and their loads. */
export function checkPipelines(model: DraftModel): Finding[] {
  const taken = new Set<string>();
  const ofPipelines = Object.entries(model.pipelines ?? {}).flatMap(([id, pipeline]): Finding[] => {
    if (!pipeline) return [];
    const path = ['model', 'pipelines', id];
    const findings = checkSoil(id, pipeline, path);
    if (pipeline.contact !== 'none' && model.environment && !('water' in model.environment))
      findings.push({
        message: `Pipeline "${id}" has no seabed.`,
        remedy: 'Add water to the environment, or set contact to none.',
        path,
      });
    pipeline.members.forEach((member, i) => {
      const fault = taken.has(member)
        ? ['is listed twice', 'A member belongs to one pipeline, once.']
        : memberFault(pipeline, i, model);
      taken.add(member);
      if (fault)
        findings.push({
          message: `Member "${member}" of pipeline "${id}" ${fault[0]}.`,
          remedy: fault[1],
          path: [...path, 'members', i],
        });
    });
    return findings;
  });
  const ofLoads = Object.entries(model.loadCases ?? {}).flatMap(([name, loads = []]) =>
    loads.flatMap((load, i) => ('pipeline' in load ? checkLoad(load, model, ['model', 'loadCases', name, i]) : [])),
  );
  return [...ofPipelines, ...ofLoads];
}
