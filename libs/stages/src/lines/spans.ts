import { DOFS_PER_NODE, type Contribution, type MeshLine, type MeshLineSection } from '@seawright/contracts';
import { endsOf } from '@seawright/geometry';
import { DEFAULT_SEABED } from '@seawright/soil/seabed-contact';
import { seabedShapeOf } from '@seawright/soil/seabed-shape';
import {
  Catenaries,
  nodesOnBed,
  typicalStiffness,
  wettedLine,
  type CatenarySpan,
} from '@seawright/structure/line/index';
import type { Site } from '../analysis/attachment.ts';

/** A joint presses on the bed as a line of at least this share of its length in diameter would. */
const THINNEST = 1e-4;
/** Ends whose heights above the bed differ by less than this share of the length are level. */
const LEVEL = 1e-3;

export interface Span extends CatenarySpan {
  readonly line: MeshLine;
  readonly section: MeshLineSection;
  /** Whether it runs against its line. Spans start at the lower end, towards which friction sheds tension. */
  readonly reversed: boolean;
}

/** The sections of lines as exact catenaries, with the bed under their joints. */
export class Spans {
  readonly spans: readonly Span[];
  readonly catenaries: Catenaries;
  readonly contributions: readonly Contribution[];

  /** `downwards` is a further load per metre. */
  constructor(
    { structure, model: { environment } }: Site,
    lines: readonly MeshLine[],
    downwards: (line: MeshLine) => number = () => 0,
  ) {
    const { positions, held } = structure.freedoms;
    const { gravity, water, seabed = DEFAULT_SEABED } = environment;
    const bed = seabedShapeOf(environment);
    const isHeld = (node: number): number => held[DOFS_PER_NODE * node + 2];
    const height = (node: number): number =>
      positions[3 * node + 2] - (bed?.levelAt(positions[3 * node], positions[3 * node + 1]) ?? 0);
    this.spans = lines.flatMap((line) => {
      const [start, end] = endsOf(line);
      const drop = height(start) - height(end);
      const reversed = Math.abs(drop) > LEVEL * line.sections[0].length ? drop > 0 : isHeld(end) > isHeld(start);
      const isDry = [start, end].every((node) => positions[3 * node + 2] > 0);
      return line.sections.map((section): Span => {
        const { type, length, nodes } = section;
        const [first, last] = [nodes[0], nodes[nodes.length - 1]];
        const displaced = water && !isDry ? water.density * wettedLine(type).displacedArea : 0;
        const weight = gravity * (type.mass - displaced) + downwards(line);
        return {
          line,
          section,
          reversed,
          nodes: reversed ? [last, first] : [first, last],
          length,
          weight,
          EA: typicalStiffness(type),
          friction: seabed.friction,
        };
      });
    });
    this.catenaries = new Catenaries(this.spans, positions, (x, y) => bed?.levelAt(x, y) ?? -Infinity);

    const springs = new Map<number, number>();
    for (const { nodes, length, section } of this.spans) {
      const spring = (seabed.stiffness * Math.max(section.type.diameter ?? 0, THINNEST * length) * length) / 2;
      for (const node of nodes) if (!isHeld(node)) springs.set(node, (springs.get(node) ?? 0) + spring);
    }
    this.contributions = bed ? [this.catenaries, nodesOnBed(springs, positions, bed)] : [this.catenaries];
  }
}
