import {
  DOFS_PER_NODE,
  type Couplings,
  type MeshLine,
  type MeshLineSection,
  type SlenderSection,
} from '@seawright/contracts';
import { ruleOf, type LineRule } from './rules.ts';

/** A section of a line, with where its elements, regions and stations start in those of the batch. */
export interface LinePart extends MeshLineSection {
  readonly line: MeshLine;
  readonly rule: LineRule;
  readonly wetted: SlenderSection;
  /** Unstretched length of one element. */
  readonly step: number;
  readonly firstElement: number;
  readonly firstRegion: number;
  readonly firstStation: number;
  readonly stations: number;
}

export function wettedLine({
  diameter = 0,
  Cd,
  Ca,
  CdAxial,
  CaAxial,
  CdWind,
}: MeshLineSection['type']): SlenderSection {
  return { diameter, displacedArea: (Math.PI * diameter ** 2) / 4, floodedArea: 0, Cd, Ca, CdAxial, CaAxial, CdWind };
}

/** The nodes of a line from start to end. */
export const nodesOf = ({ sections }: MeshLine): number[] =>
  sections.flatMap(({ nodes }, i) => Array.from(i === 0 ? nodes : nodes.subarray(1)));

/** The straight and curved elements of a batch of lines. */
export class LineElements {
  readonly parts: LinePart[] = [];
  readonly couplings: Couplings;
  readonly regions: number = 0;
  readonly stations: number = 0;
  private readonly byLine = new Map<MeshLine, LinePart[]>();

  constructor(
    readonly lines: readonly MeshLine[],
    readonly positions: Float64Array,
  ) {
    const [start, dofs]: number[][] = [[0], []];
    for (const line of lines) {
      const [rule, firstPart] = [ruleOf(line), this.parts.length];
      for (const section of line.sections) {
        const { segments, nodes, length, type } = section;
        const stations = rule.stride * (segments - 1) + rule.stations.length;
        const first = { firstElement: start.length - 1, firstRegion: this.regions, firstStation: this.stations };
        this.parts.push({
          ...section,
          ...first,
          line,
          rule,
          wetted: wettedLine(type),
          step: length / segments,
          stations,
        });
        this.regions += segments * rule.regions.length;
        this.stations += stations;
        for (let e = 0; e < segments; e++) {
          for (let i = 0; i < 3 * rule.nodes; i++)
            dofs.push(DOFS_PER_NODE * nodes[(rule.nodes - 1) * e + Math.floor(i / 3)] + (i % 3));
          start.push(dofs.length);
        }
      }
      this.byLine.set(line, this.parts.slice(firstPart));
    }
    this.couplings = { start: Int32Array.from(start), dofs: Int32Array.from(dofs) };
  }

  partsOf(line: MeshLine): readonly LinePart[] {
    return this.byLine.get(line) ?? [];
  }

  /** The element's nodes relative to its first. Differences are taken before sums, which keeps small strains exact. */
  gatherShape({ nodes, rule }: LinePart, element: number, displacement: Float64Array, out: Float64Array): void {
    const { positions } = this;
    const at = (rule.nodes - 1) * element;
    const first = nodes[at];
    for (let i = 1; i < rule.nodes; i++) {
      const node = nodes[at + i];
      for (let k = 0; k < 3; k++) {
        const moved = displacement[DOFS_PER_NODE * node + k] - displacement[DOFS_PER_NODE * first + k];
        out[3 * i + k] = positions[3 * node + k] - positions[3 * first + k] + moved;
      }
    }
  }
}
