import { DOFS_PER_NODE, InputError, type Mesh, type MeshLine } from '@seawright/contracts';
import { freedomsOf } from '@seawright/geometry';
import { Structure } from '../analysis/structure.ts';
import { takesWind } from '../lines/advice.ts';
import type { LineLoading } from '../lines/line-loading.ts';

export interface SteppingLimits {
  /** Why the stage's options keep every line inside the System, if they do. */
  readonly reason?: string;
}

/** What neither the chain kernel nor the DG cable takes. */
function commonObstacle(line: MeshLine, { site, given }: LineLoading, { reason }: SteppingLimits): string | undefined {
  const { plane } = site.structure.mesh;
  if (given.has(line.id)) return 'the loads of a load case';
  if (site.wind && takesWind(line)) return 'wind';
  if (site.model.environment.marineGrowth?.length) return 'marine growth';
  if (plane === 'xy' || (plane && (site.sea?.waves ?? site.sea?.current))) return 'a "plane" that loads may act across';
  return reason;
}

function cableObstacle({ sections }: MeshLine): string | undefined {
  if (sections.some(({ type }) => type.viscoelastic)) return 'a viscoelastic rope';
  if (sections.some(({ type }) => type.mass === 0)) return 'a rope without mass';
  return sections.length > 1 && sections.some(({ type }) => type.EI > 0)
    ? 'bending across several sections'
    : undefined;
}

/** The lines that follow their own inner nodes: the DG cables, and the straight lines that suit the chain kernel. */
export function steppedLinesOf(lines: LineLoading, limits: SteppingLimits): MeshLine[] {
  return lines.site.structure.mesh.lines.filter((line) => {
    const { id, element, sections } = line;
    if (element === 'dg') {
      const obstacle = commonObstacle(line, lines, limits) ?? cableObstacle(line);
      if (obstacle === undefined) return true;
      throw new InputError([
        {
          message: `Line "${id}" is a dg cable, which cannot take ${obstacle}.`,
          remedy: 'Use straight elements for it.',
          path: ['model', 'lines', id, 'element'],
        },
      ]);
    }
    const plain = sections.every(
      ({ type, segments }) => segments > 1 && type.mass > 0 && type.EI === 0 && type.compression === 0,
    );
    return (
      element === 'straight' && plain && (lines.bed?.flat ?? true) && commonObstacle(line, lines, limits) === undefined
    );
  });
}

/** A structure without the inner nodes of its stepped lines. All other nodes but those inside lines keep their numbers. */
export class Core {
  readonly structure: Structure;
  /** For each of its nodes, that of the whole mesh. */
  private readonly kept: number[];
  private readonly numbers: ReadonlyMap<number, number>;

  constructor(whole: Mesh, stepped: readonly MeshLine[]) {
    const inner = new Set(
      stepped.flatMap(({ sections }) => sections.flatMap(({ nodes }) => [...nodes.subarray(1, -1)])),
    );
    this.kept = Array.from({ length: whole.positions.length / 3 }, (_, node) => node).filter(
      (node) => !inner.has(node),
    );
    this.numbers = new Map(this.kept.map((node, number) => [node, number]));
    const lines = whole.lines.map((line) => ({
      ...line,
      sections: line.sections.map((section) => ({
        ...section,
        nodes: section.nodes.filter((node) => !inner.has(node)).map((node) => this.nodeOf(node)),
      })),
    }));
    const positions = Float64Array.from(
      this.kept.flatMap((node) => [...whole.positions.subarray(3 * node, 3 * node + 3)]),
    );
    const mesh = { ...whole, positions, lines };
    // The stepped lines still decide which nodes have rotations.
    this.structure = new Structure(
      { ...mesh, lines: lines.filter((_, l) => !stepped.includes(whole.lines[l])) },
      true,
      freedomsOf(mesh),
    );
  }

  nodeOf(wholeNode: number): number {
    return this.numbers.get(wholeNode) as number;
  }

  /** Its part of a vector over all degrees of freedom of the whole mesh. */
  pick(whole: Float64Array): Float64Array {
    const own = new Float64Array(DOFS_PER_NODE * this.kept.length);
    this.kept.forEach((node, i) =>
      own.set(whole.subarray(DOFS_PER_NODE * node, DOFS_PER_NODE * (node + 1)), DOFS_PER_NODE * i),
    );
    return own;
  }

  spread(own: Float64Array, whole: Float64Array): void {
    this.kept.forEach((node, i) =>
      whole.set(own.subarray(DOFS_PER_NODE * i, DOFS_PER_NODE * (i + 1)), DOFS_PER_NODE * node),
    );
  }
}
