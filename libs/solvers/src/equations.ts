import { couplingsOf, DOFS_PER_NODE, type Couplings, type Freedoms, type Tie } from '@seawright/contracts';
import {
  analysePattern,
  dot,
  entryIndex,
  patternOf,
  SparseLdl,
  type Cliques,
  type Pattern,
  type Symbolic,
  type SymmetricMatrix,
} from '@seawright/numerics';
import { tiedDofs, TieWeights, type TiedDofs } from './tied-dofs.ts';

/** In place of an equation, for a degree of freedom that is held or that follows others. */
const NONE = -1;
/** A weight below this is what rounding leaves of a direction that a release has cut. */
const CUT = 1e-13;

/** The unknowns of a structure and the pattern of their matrix. Systems that differ only in loads share one. */
export class Equations {
  readonly count: number;
  /** The degree of freedom of each equation. */
  readonly dofs: Int32Array;
  readonly pattern: Pattern;
  private readonly equationOf: Int32Array;
  private readonly couplings: ReadonlySet<Couplings>;
  private tied: TiedDofs;
  private links: TieWeights;
  /** For each degree of freedom, its place among the tied ones. */
  private readonly linkOf: Int32Array;
  private readonly passed: Float64Array;
  private readonly hasPlainTies: boolean;
  private readonly isTied: Uint8Array;
  private analysed?: Symbolic;

  constructor(
    readonly freedoms: Freedoms,
    couplings: Iterable<Couplings>,
  ) {
    const { terms, released } = (this.tied = tiedDofs(freedoms));
    this.isTied = new Uint8Array(freedoms.count);
    for (const dof of terms.keys()) this.isTied[dof] = 1;
    this.links = new TieWeights(this.tied);
    this.linkOf = new Int32Array(freedoms.count);
    this.links.dofs.forEach((dof, i) => (this.linkOf[dof] = i));
    this.passed = new Float64Array(terms.size);
    this.hasPlainTies = freedoms.ties.every(({ master, release }) => !release && !this.isTied[DOFS_PER_NODE * master]);
    let count = 0;
    this.equationOf = Int32Array.from(freedoms.held, (held, dof) =>
      held || (this.isTied[dof] && !released.has(dof)) ? NONE : count++,
    );
    this.count = count;
    this.dofs = new Int32Array(count);
    this.equationOf.forEach((equation, dof) => equation !== NONE && (this.dofs[equation] = dof));
    this.couplings = new Set(couplings);
    this.pattern = patternOf(
      count,
      [...this.couplings].map((each) => this.cliquesOf(each)),
    );
  }

  private cliquesOf({ start, dofs }: Couplings): Cliques {
    const { equationOf, tied } = this;
    if (tied.terms.size === 0) return { start, members: dofs.map((dof) => equationOf[dof]) };
    const independent = (dof: number): number[] => [...(tied.terms.get(dof)?.keys() ?? [dof])];
    const groups = Array.from({ length: start.length - 1 }, (_, g) => [
      ...new Set([...dofs.subarray(start[g], start[g + 1])].flatMap(independent)),
    ]);
    const expanded = couplingsOf(groups);
    return { start: expanded.start, members: expanded.dofs.map((dof) => equationOf[dof]) };
  }

  /** Takes the same ties as they lie after a finite motion. */
  retie(ties: readonly Tie[], positions: Float64Array): void {
    if (this.hasPlainTies) return this.links.setArms(ties, positions);
    this.tied = tiedDofs({ ties, positions });
    this.links = new TieWeights(this.tied);
  }

  covers(couplings: Couplings): boolean {
    return couplings.dofs.length === 0 || this.couplings.has(couplings);
  }

  get symbolic(): Symbolic {
    return (this.analysed ??= analysePattern(this.pattern));
  }

  newFactor(): SparseLdl {
    return new SparseLdl(this.symbolic);
  }

  /** The unknowns of a motion of all degrees of freedom. */
  pick(all: Float64Array, out: Float64Array = new Float64Array(this.count)): Float64Array {
    for (let i = 0; i < this.count; i++) out[i] = all[this.dofs[i]];
    for (const [slot, vector] of this.tied.released)
      out[this.equationOf[slot]] = dot(vector, all.subarray(slot - (slot % DOFS_PER_NODE)));
    return out;
  }

  /** Passes the forces on tied nodes to what they follow, held or not, in place. */
  fold(forces: Float64Array): Float64Array {
    const { passed } = this;
    const { dofs, start, sources, weights } = this.links;
    for (let i = 0; i < dofs.length; i++) {
      passed[i] = forces[dofs[i]];
      forces[dofs[i]] = 0;
    }
    for (let i = 0; i < dofs.length; i++)
      for (let at = start[i]; at < start[i + 1]; at++) forces[sources[at]] += weights[at] * passed[i];
    return forces;
  }

  /** Forces on all degrees of freedom as loads on the unknowns. It may overwrite `forces`. */
  reduce(forces: Float64Array, out: Float64Array = new Float64Array(this.count)): Float64Array {
    this.fold(forces);
    for (let i = 0; i < this.count; i++) out[i] = forces[this.dofs[i]];
    return out;
  }

  /** all += factor · the motion that the unknowns stand for */
  expand(
    unknowns: Float64Array,
    factor: number,
    all: Float64Array = new Float64Array(this.freedoms.count),
  ): Float64Array {
    const { dofs, isTied, equationOf } = this;
    for (let i = 0; i < this.count; i++) if (!isTied[dofs[i]]) all[dofs[i]] += factor * unknowns[i];
    const { dofs: tied, start, sources, weights } = this.links;
    for (let i = 0; i < tied.length; i++) {
      for (let at = start[i]; at < start[i + 1]; at++)
        if (equationOf[sources[at]] !== NONE) all[tied[i]] += factor * weights[at] * unknowns[equationOf[sources[at]]];
    }
    return all;
  }

  /** Moves a held degree of freedom, with all that is tied to it. */
  shift(held: number, amount: number, all: Float64Array): void {
    all[held] += amount;
    const { dofs, start, sources, weights } = this.links;
    for (let i = 0; i < dofs.length; i++)
      for (let at = start[i]; at < start[i + 1]; at++) if (sources[at] === held) all[dofs[i]] += amount * weights[at];
  }

  /** Adds the matrix of one group of degrees of freedom. */
  assemble({ start, dofs }: Couplings, group: number, block: Float64Array, matrix: SymmetricMatrix): void {
    const { equationOf, pattern, isTied } = this;
    const { values } = matrix;
    const first = start[group];
    const size = start[group + 1] - first;
    for (let j = 0; j < size; j++)
      if (isTied[dofs[first + j]]) return this.assembleTied(dofs.subarray(first, first + size), block, matrix);
    for (let j = 0; j < size; j++) {
      const column = equationOf[dofs[first + j]];
      if (column === NONE) continue;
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

  /** Adds Tᵀ·block·T, where column e of T is the motion of the group in a unit motion of equation e. */
  private assembleTied(dofs: Int32Array, block: Float64Array, { values, pattern }: SymmetricMatrix): void {
    const size = dofs.length;
    const motions = new Map<number, Float64Array>();
    const { start, sources, weights } = this.links;
    const add = (i: number, source: number, weight: number): void => {
      const equation = this.equationOf[source];
      if (equation === NONE || Math.abs(weight) < CUT) return;
      const motion = motions.get(equation) ?? new Float64Array(size);
      motion[i] += weight;
      motions.set(equation, motion);
    };
    dofs.forEach((dof, i) => {
      if (!this.isTied[dof]) return add(i, dof, 1);
      for (let at = start[this.linkOf[dof]]; at < start[this.linkOf[dof] + 1]; at++) add(i, sources[at], weights[at]);
    });
    const forces = new Float64Array(size);
    for (const [column, motion] of motions) {
      forces.fill(0);
      for (let j = 0; j < size; j++)
        for (let i = 0; i < size && motion[j] !== 0; i++) forces[i] += block[i * size + j] * motion[j];
      for (const [row, other] of motions)
        if (row >= column) values[entryIndex(pattern, row, column)] += dot(other, forces);
    }
  }
}
