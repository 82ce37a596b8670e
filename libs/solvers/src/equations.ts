import type { Couplings, Freedoms } from '@seawright/contracts';
import {
  analysePattern,
  entryIndex,
  patternOf,
  SparseLdl,
  type Pattern,
  type Symbolic,
  type SymmetricMatrix,
} from '@seawright/numerics';

const HELD = -1;

/** The unknowns of a structure and the pattern of their matrix. Systems that differ only in loads share one. */
export class Equations {
  readonly count: number;
  /** The degree of freedom of each equation. */
  readonly dofs: Int32Array;
  readonly pattern: Pattern;
  private readonly equationOf: Int32Array;
  private readonly couplings: ReadonlySet<Couplings>;
  private symbolic?: Symbolic;

  constructor(
    readonly freedoms: Freedoms,
    couplings: Iterable<Couplings>,
  ) {
    let count = 0;
    this.equationOf = Int32Array.from(freedoms.held, (held) => (held ? HELD : count++));
    this.count = count;
    this.dofs = new Int32Array(count);
    this.equationOf.forEach((equation, dof) => equation !== HELD && (this.dofs[equation] = dof));
    this.couplings = new Set(couplings);
    const cliques = [...this.couplings].map(({ start, dofs }) => ({
      start,
      members: dofs.map((dof) => this.equationOf[dof]),
    }));
    this.pattern = patternOf(count, cliques);
  }

  covers(couplings: Couplings): boolean {
    return this.couplings.has(couplings);
  }

  newFactor(): SparseLdl {
    return new SparseLdl((this.symbolic ??= analysePattern(this.pattern)));
  }

  /** The entries of a vector over all degrees of freedom that belong to the unknowns. */
  pick(all: Float64Array, out: Float64Array = new Float64Array(this.count)): Float64Array {
    for (let i = 0; i < this.count; i++) out[i] = all[this.dofs[i]];
    return out;
  }

  /** Forces on all degrees of freedom as loads on the unknowns. It may overwrite `forces`. */
  reduce(forces: Float64Array, out: Float64Array): Float64Array {
    return this.pick(forces, out);
  }

  /** all += factor · the motion that the unknowns stand for */
  expand(unknowns: Float64Array, factor: number, all: Float64Array): Float64Array {
    for (let i = 0; i < this.count; i++) all[this.dofs[i]] += factor * unknowns[i];
    return all;
  }

  /** Adds the matrix of one group of degrees of freedom. */
  assemble({ start, dofs }: Couplings, group: number, block: Float64Array, { values }: SymmetricMatrix): void {
    const { equationOf, pattern } = this;
    const first = start[group];
    const size = start[group + 1] - first;
    for (let j = 0; j < size; j++) {
      const column = equationOf[dofs[first + j]];
      if (column === HELD) continue;
      // The rows of one node follow each other, so most entries need no search.
      let entry = pattern.columnStart[column] - 1;
      for (let i = 0; i < size; i++) {
        const row = equationOf[dofs[first + i]];
        if (row < column) continue;
        entry++;
        if (entry >= pattern.columnStart[column + 1] || pattern.rows[entry] !== row)
          entry = entryIndex(pattern, row, column);
        values[entry] += block[i * size + j];
      }
    }
  }
}
