import {
  artefactOf,
  DOFS_PER_NODE,
  rounded,
  SECTION_FORCES,
  type FinishedCase,
  type Mesh,
  type MeshMember,
  type Response,
  type ShapesBlock,
  type ShapeView,
} from '@seawright/contracts';
import { extentOf, pointOnMember, positionsIn } from '@seawright/geometry';
import { largestMagnitude, lerp } from '@seawright/numerics';
import { MemberField, sampleCount, type Spot } from '@seawright/post';
import { nodesOf } from '@seawright/structure/line/index';
import { TurningElements } from '@seawright/structure/turning/index';
import { memberProperties } from '../analysis/member-properties.ts';
import { thinned } from '../lines/report.ts';

/** Points in all views of one block, which keeps the report of a large model small. */
const POINT_BUDGET = 100_000;
const INTERVALS = { fewest: 2, most: 12 };
/** The largest offset drawn, as a share of the structure's size. */
const DRAWN = 0.08;
/** Coordinates are rounded to this share of that size. */
const RESOLUTION = 1e-4;
/** A diagram below this share of the largest of its kind shows only rounding. */
const NEGLIGIBLE = 1e-7;

/** The member axis towards which each section force is drawn, and its sign: moments stand on the side in tension. */
const DIAGRAM_SIDES = { N: [2, 1], Vy: [1, 1], Vz: [2, 1], T: [2, 1], My: [2, 1], Mz: [1, -1] };

const intervalsFor = (members: number, views: number): number =>
  Math.max(INTERVALS.fewest, Math.min(INTERVALS.most, Math.floor(POINT_BUDGET / (members * views)) - 1));

/** Scales and rounds what is drawn to the size of the structure. */
class Canvas {
  readonly size: number;
  private readonly perUnit: number;

  constructor({ positions }: Pick<Mesh, 'positions'>) {
    this.size = extentOf(positions);
    this.perUnit = 10 ** Math.ceil(-Math.log10(RESOLUTION * this.size));
  }

  round(values: readonly number[], factor = 1): number[] {
    return values.map((value) => Math.round(factor * value * this.perUnit) / this.perUnit);
  }

  factorFor(offsets: readonly number[]): number {
    return (DRAWN * this.size) / (largestMagnitude(offsets) || 1);
  }
}

export interface NamedShape {
  readonly name: string;
  readonly caption: string;
  /** Over all degrees of freedom. */
  readonly shape: Float64Array;
}

/** Modes, as many as the budget allows, swinging to and fro. `about` is a displacement in nonlinear geometry. */
export function modeShapes(
  mesh: Mesh,
  title: string,
  modes: readonly NamedShape[],
  about?: Float64Array,
): ShapesBlock[] {
  const { members } = mesh;
  const cables = mesh.lines
    .map(nodesOf)
    .map((nodes) => thinned(nodes.length, modes.length * mesh.lines.length).map((i) => nodes[i]));
  if (members.length + cables.length === 0 || modes.length === 0) return [];
  const shown = modes.slice(
    0,
    Math.max(1, Math.floor(POINT_BUDGET / ((members.length + cables.length) * (INTERVALS.fewest + 1)))),
  );
  const intervals = intervalsFor(members.length, shown.length);
  const fractions = Array.from({ length: intervals + 1 }, (_, i) => i / intervals);
  const positions = about ? positionsIn(mesh, about) : mesh.positions;
  const [canvas, elements] = [new Canvas({ positions }), new TurningElements(mesh)];
  if (about) elements.follow(about);
  const ofCables = (values: Float64Array, stride: number): number[] =>
    cables.flat().flatMap((node) => [...values.subarray(stride * node, stride * node + 3)]);
  const views = shown.map(({ name, caption, shape }): ShapeView => {
    const offsets = members
      .flatMap((member) => fractions.flatMap((fraction) => [...elements.translationAt(member, fraction, shape)]))
      .concat(ofCables(shape, DOFS_PER_NODE));
    return { name, caption, style: 'mode', frames: [canvas.round(offsets, canvas.factorFor(offsets))] };
  });
  const pointAt = ({ firstElement, elements: count }: MeshMember, fraction: number): number[] => {
    const index = Math.min(count - 1, Math.floor(fraction * count));
    const at = 3 * (firstElement + index);
    return [0, 1, 2].map((k) => lerp(elements.start[at + k], elements.end[at + k], fraction * count - index));
  };
  const points = members
    .flatMap((member) => fractions.flatMap((fraction) => pointAt(member, fraction)))
    .concat(ofCables(positions, 3));
  const lines = [...members.map(() => fractions.length), ...cables.map(({ length }) => length)];
  return [{ kind: 'shapes', title, lines, points: canvas.round(points), views }];
}

/** Even spots, and where there is room both sides of every jump. */
function spotsOn(field: MemberField, intervals: number): Spot[] {
  const even = Array.from({ length: intervals + 1 }, (_, i) => field.spotAt((field.length * i) / intervals));
  if (intervals < INTERVALS.most) return even;
  return field.pieces.flatMap((piece) => [
    { piece, s: 0 },
    ...even.filter((spot) => spot.piece === piece && spot.s > 0 && spot.s < 1),
    { piece, s: 1 },
  ]);
}

function furthestSample(response: Response): number {
  const { memberEnds } = response;
  const size = memberEnds.length / sampleCount(response);
  const furthest = memberEnds.reduce((most, value, i) => (Math.abs(value) > Math.abs(memberEnds[most]) ? i : most), 0);
  return Math.floor(furthest / size);
}

/** The deformed shape and the diagrams of the section forces, in the sample that moves furthest. */
export function responseShapes(finished: FinishedCase, suffix: string): ShapesBlock[] {
  const [mesh, response] = [artefactOf(finished, 'mesh'), artefactOf(finished, 'response')];
  if (mesh.members.length === 0) return [];
  // Lines are not drawn, and their anchors would set the scale.
  const positions = Float64Array.from(
    mesh.members.flatMap((member) => [...member.start, ...pointOnMember(member, member.length)]),
  );
  const [canvas, sample] = [new Canvas({ positions }), furthestSample(response)];
  const intervals = intervalsFor(mesh.members.length, 1 + SECTION_FORCES.length);
  const lines = mesh.members.map((member, index) => {
    const field = new MemberField(response, response.pieces, index, memberProperties(mesh, index));
    return spotsOn(field, intervals).map((spot) => ({
      member,
      point: pointOnMember(member, field.positionOf(spot)),
      moved: field.translation(sample, spot),
      forces: member.rigid ? [] : [...field.forces(sample, spot, new Float64Array(SECTION_FORCES.length))],
    }));
  });
  const stations = lines.flat();

  const moved = stations.flatMap((station) => station.moved);
  const factor = Math.max(1, canvas.factorFor(moved));
  const deformed: ShapeView = {
    name: 'Deformed shape',
    caption: `displacements drawn ${rounded(factor, 2)} times their size`,
    style: 'shape',
    frames: [canvas.round(moved, factor)],
  };
  const valuesOf = (force: number): number[] => stations.map(({ forces }) => forces.at(force) ?? 0);
  const peaks = SECTION_FORCES.map((_, force) => largestMagnitude(valuesOf(force)) / (force < 3 ? 1 : canvas.size));
  const diagrams = SECTION_FORCES.flatMap((name, force): ShapeView[] => {
    if (peaks[force] <= NEGLIGIBLE * Math.max(...peaks)) return [];
    const [[axis, sign], values] = [DIAGRAM_SIDES[name], valuesOf(force)];
    const offsets = stations.flatMap(({ member }, i) =>
      member.axes.slice(3 * axis, 3 * axis + 3).map((component) => sign * component * values[i]),
    );
    const range = values
      .reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [0, 0])
      .map((value) => rounded(Math.round(value) / 1000));
    const side = name.startsWith('M') ? 'on the side in tension' : `positive towards the member's ${'xyz'[axis]}`;
    return [
      {
        name,
        caption: `about ${range.join(' to ')} ${force < 3 ? 'kN' : 'kN m'}, ${side}`,
        style: 'diagram',
        frames: [canvas.round(offsets, canvas.factorFor(values))],
      },
    ];
  });

  const { axis } = response;
  const when = axis ? ` at ${axis.name} ${rounded(axis.values[sample], 6)} ${axis.unit}` : '';
  const points = canvas.round(stations.flatMap(({ point }) => point));
  return [
    {
      kind: 'shapes',
      title: `Deformed shape and section forces${when}${suffix}`,
      lines: lines.map(({ length }) => length),
      points,
      views: [deformed, ...diagrams],
    },
  ];
}
