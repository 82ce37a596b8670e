import {
  InputError,
  type Line,
  type LineType,
  type MeshLine,
  type MeshLineSection,
  type Model,
} from '@seawright/contracts';
import { NODES_PER_CABLE_ELEMENT } from '@seawright/contracts/cable-method';
import { lerp } from '@seawright/numerics';

/** The longest line gets this many straight segments, which put its tensions within 0.1% of the catenary's. */
const DEFAULT_SEGMENTS = 80;
const FEWEST_SEGMENTS = 8;
/** A net of many lines shares about this many. */
const SEGMENT_BUDGET = 8000;
/** Lengths between nodes that one element of each kind covers. */
const INTERVALS = { straight: 1, catenary: 1, curved: 2, dg: NODES_PER_CABLE_ELEMENT };
/** The straight segments that one element of each kind is as good as. */
const WORTH = { straight: 1, catenary: 1, curved: 2, dg: 4 };

export interface LineMeshing {
  /** Overrides the segments of every line. */
  readonly segments?: number;
  /** The unstretched length of a line, or of its one section, that gives none. */
  openLength(id: string): number;
  /** EA, or a secant of a nonlinear law. */
  stiffnessOf(type: LineType): number;
}

export const sectionsOf = ({ sections, type = '', length }: Line): NonNullable<Line['sections']> =>
  sections ?? [{ type, length }];

function damping(id: string, typeId: string, type: LineType, step: number | undefined, stiffness: number): number {
  if (type.BA >= 0) return type.BA;
  if (step !== undefined) return -type.BA * step * Math.sqrt(stiffness * type.mass);
  const message = `Line "${id}" has no segments, but the BA of its type "${typeId}" is a damping ratio of one segment.`;
  throw new InputError([
    { message, remedy: 'Give the line segments, or give BA in N s.', path: ['model', 'lines', id] },
  ]);
}

/** Cuts the lines of a checked model into elements. Their inner nodes are added to `positions`, along the chord. */
export function meshLines(
  model: Model,
  nodeIndex: ReadonlyMap<string, number>,
  positions: number[],
  meshing: LineMeshing,
): MeshLine[] {
  const lines = Object.entries(model.lines);
  const lengths = lines.map(([id, line]) => sectionsOf(line).map(({ length }) => length ?? meshing.openLength(id)));
  const totals = lengths.map((parts) => parts.reduce((sum, length) => sum + length, 0));
  const longest = totals.reduce((most, length) => Math.max(most, length), 0);
  const finest = Math.min(DEFAULT_SEGMENTS, SEGMENT_BUDGET / lines.length);

  return lines.map(([id, line], l): MeshLine => {
    const { element, integration, clamped, dg } = line;
    const [start, end] = line.nodes.map((node) => model.nodes[node]);
    const whole = meshing.segments ?? line.segments;
    let [previous, covered] = [nodeIndex.get(line.nodes[0]) as number, 0];
    const sections = sectionsOf(line).map((section, s, all): MeshLineSection => {
      const [length, type] = [lengths[l][s], model.lineTypes[section.type]];
      const shared =
        whole &&
        Math.max(1, Math.round((whole * (covered + length)) / totals[l]) - Math.round((whole * covered) / totals[l]));
      const given = meshing.segments ? shared : (section.segments ?? shared);
      const segments =
        given ?? Math.ceil(Math.max(FEWEST_SEGMENTS, finest * Math.sqrt(length / longest)) / WORTH[element]);
      const intervals = element === 'catenary' ? 1 : segments * INTERVALS[element];
      const nodes = new Int32Array(intervals + 1).fill(previous);
      for (let i = 1; i <= intervals; i++) {
        const last = i === intervals && s === all.length - 1;
        nodes[i] = previous = last ? (nodeIndex.get(line.nodes[1]) as number) : positions.length / 3;
        const fraction = (covered + (length * i) / intervals) / totals[l];
        if (!last)
          positions.push(
            lerp(start[0], end[0], fraction),
            lerp(start[1], end[1], fraction),
            lerp(start[2], end[2], fraction),
          );
      }
      covered += length;
      const BA =
        element === 'catenary'
          ? 0
          : damping(id, section.type, type, given && length / given, meshing.stiffnessOf(type));
      return { typeId: section.type, type, length, BA, segments: element === 'dg' ? intervals : segments, nodes };
    });
    return { id, element, integration, clamped, dg, sections };
  });
}

/** The nodes at the start and the end of a line. */
export const endsOf = ({ sections }: MeshLine): [number, number] => [
  sections[0].nodes[0],
  sections[sections.length - 1].nodes.at(-1) as number,
];

export const lengthOf = ({ sections }: MeshLine): number => sections.reduce((sum, { length }) => sum + length, 0);
