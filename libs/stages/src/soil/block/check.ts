import { rounded, type BlockAxis, type Finding, type Path, type SoilBlockOptions } from '@seawright/contracts';
import { planesOf } from '@seawright/geometry/block/box-mesh';
import { samplePath } from '@seawright/geometry/block/line-path';
import { ascends, difference, norm } from '@seawright/numerics';
import { valueAtDepth } from '@seawright/soil/continuum/materials';

export const AXES = ['x', 'y', 'z'] as const;
const MOST_BRICKS = 300_000;
/** A point this share of the block outside it is on its face. */
export const ON_FACE = 1e-6;

const unless = (holds: boolean, message: string, remedy: string, ...path: Path): Finding[] =>
  holds ? [] : [{ message, remedy, path: ['options', ...path] }];

const extentOf = (axis: BlockAxis): number[] =>
  'size' in axis ? [axis.from, axis.to] : [axis[0], axis[axis.length - 1]];

/** How the face at a coordinate is held; undefined inside the block. */
export function faceAt(options: SoilBlockOptions, axis: number, coordinate: number): string | undefined {
  const { xMin, xMax, yMin, yMax, bottom, top } = options.faces;
  const [low, high] = extentOf(options[AXES[axis]]);
  const side = [low, high].findIndex((face) => Math.abs(coordinate - face) <= ON_FACE * (high - low));
  return side < 0 ? undefined : [xMin, xMax, yMin, yMax, bottom, top][2 * axis + side];
}

function checkAxis(axis: BlockAxis, name: string): Finding[] {
  if (!('size' in axis))
    return unless(ascends(axis), `The planes of ${name} do not ascend.`, 'Put them in order.', name);
  const { from, to, size, fine: [low, high] = [from, to] } = axis;
  return [
    ...unless(
      from <= low && low < high && high <= to,
      `The limits of ${name} are out of order.`,
      'Put the fine zone between from and to.',
      name,
    ),
    ...unless((to - from) / size < MOST_BRICKS, `The bricks along ${name} are too many.`, 'Make them larger.', name),
  ];
}

/** The line as a fine polyline. */
export function pathOf(options: SoilBlockOptions): (readonly number[])[] | undefined {
  const [x, y, z] = AXES.map((name) => extentOf(options[name]));
  return options.line && samplePath(options.line.path, z[1], 2 * Math.hypot(x[1] - x[0], y[1] - y[0]));
}

function checkInside(
  options: SoilBlockOptions,
  what: string,
  points: readonly (readonly number[])[],
  path: Path,
): Finding[] {
  const extents = AXES.map((name) => extentOf(options[name]));
  const outside = points.find((point) =>
    extents.some(([low, high], axis) => Math.max(low - point[axis], point[axis] - high) > ON_FACE * (high - low)),
  );
  const message = `${what} is outside the block at [${outside?.map((value) => rounded(value)).join(', ')}].`;
  return unless(!outside, message, 'Move it, or make the block larger.', ...path);
}

function checkLine(options: SoilBlockOptions): Finding[] {
  const { line } = options;
  if (!line) return [];
  const { path } = line;
  const distinct =
    'rise' in path
      ? path.anchor[2] < extentOf(options.z)[1]
      : path.every((point, i) => i === 0 || norm(difference(point, path[i - 1])) > 0);
  if (!distinct)
    return unless(
      false,
      'The line has a piece of no length.',
      'Remove the repeated point, or lower the anchor.',
      'line',
      'path',
    );
  const points = pathOf(options) ?? [];
  const inMirror = [0, 1].some((axis) => points.every((point) => faceAt(options, axis, point[axis]) === 'smooth'));
  return [
    ...checkInside(options, 'The line', points, ['line', 'path']),
    ...unless(
      line.tension === undefined || line.pull === undefined,
      'The line has both a tension and a pull.',
      'Keep one.',
      'line',
    ),
    ...unless(
      !line.halved || inMirror,
      'The line is halved, but does not lie in a smooth side of the block.',
      'Move it into one.',
      'line',
      'halved',
    ),
    ...unless(
      line.bond !== 'perfect' || options.soil !== 'rigid',
      'A perfect bond to rigid soil leaves nothing to move.',
      'Let it slip.',
      'line',
      'bond',
    ),
  ];
}

function checkSoil({ soil, z, modes, initial, footing }: SoilBlockOptions): Finding[] {
  if (soil === 'rigid')
    return unless(!footing && !modes, 'Rigid soil takes no footing and has no modes.', 'Give the soil a law.', 'soil');
  const planes = planesOf(z);
  const depths = planes.slice(1).map((plane, i) => planes[planes.length - 1] - (plane + planes[i]) / 2);
  const unordered = Object.entries(soil).find(
    ([, value]) => Array.isArray(value) && !ascends(value.map(({ depth }: { depth: number }) => depth)),
  );
  if (unordered)
    return unless(false, 'The depths of this profile do not ascend.', 'Put them in order.', 'soil', unordered[0]);
  const dilates = 'frictionAngle' in soil && soil.dilationAngle > soil.frictionAngle;
  return [
    ...unless(
      depths.every((depth) => valueAtDepth(soil.E, depth) > 0),
      'Some of the soil has no stiffness.',
      'Give E a floor.',
      'soil',
      'E',
    ),
    ...unless(!dilates, 'The angle of dilation is above that of friction.', 'Lower it.', 'soil', 'dilationAngle'),
    ...unless(
      !modes || initial.unitWeight > 0,
      'Soil without weight has no modes.',
      'Give initial.unitWeight.',
      'modes',
    ),
    ...unless(
      initial.unitWeight >= (initial.water?.unitWeight ?? 0),
      'The soil is lighter than its water.',
      'Give its total unit weight.',
      'initial',
    ),
  ];
}

function checkFooting(options: SoilBlockOptions): Finding[] {
  const { footing, faces, line, modes } = options;
  const loaded = footing !== undefined || (line?.tension ?? line?.pull ?? modes) !== undefined;
  if (!footing)
    return unless(loaded, 'Nothing loads the block.', 'Give it a footing, or a line with a tension or a pull.');
  const [x, y, z] = AXES.map((name) => extentOf(options[name]));
  const [alongX, alongY] = [footing.x ?? x, footing.y ?? y];
  return [
    ...checkInside(
      options,
      'The footing',
      [0, 1].map((side) => [alongX[side], alongY[side], z[1]]),
      ['footing'],
    ),
    ...unless(
      ascends(alongX) && ascends(alongY),
      'The footing has no area.',
      'Give each extent as [from, to].',
      'footing',
    ),
    ...unless(
      (footing.settlement === undefined) !== (footing.pressure === undefined),
      'The footing needs a settlement or a pressure.',
      'Give one of them.',
      'footing',
    ),
    ...unless(faces.top === 'free', 'The footing stands on a face that is held.', 'Free the top.', 'faces', 'top'),
  ];
}

export function checkBlock(options: SoilBlockOptions): Finding[] {
  const ofAxes = AXES.flatMap((name) => checkAxis(options[name], name));
  if (ofAxes.length > 0) return ofAxes;
  const bricks = AXES.reduce((product, name) => product * (planesOf(options[name]).length - 1), 1);
  return [
    ...unless(
      bricks <= MOST_BRICKS,
      `The block has ${bricks} bricks; it may have ${MOST_BRICKS}.`,
      'Grade the mesh, or halve it.',
      'x',
    ),
    ...checkSoil(options),
    ...checkLine(options),
    ...checkFooting(options),
    ...Object.entries(options.probes).flatMap(([id, point]) =>
      checkInside(options, `The probe "${id}"`, [point], ['probes', id]),
    ),
  ];
}
