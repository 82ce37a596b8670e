import { armOf, DOFS_PER_NODE, releasedVectors, rigidTransfer, type Freedoms, type Tie } from '@seawright/contracts';
import { dot } from '@seawright/numerics';

/** A motion as a weighted sum of independent ones, which are named by their degrees of freedom. */
export type Terms = ReadonlyMap<number, number>;

export interface TiedDofs {
  /** Every degree of freedom of a tied node, in terms of independent ones. */
  readonly terms: ReadonlyMap<number, Terms>;
  /** The slot of each released direction, with the unit vector whose motion it stands for. */
  readonly released: ReadonlyMap<number, readonly number[]>;
}

/** A tied node moves as its master's rigid arm does, except along its released directions, which are independent. */
export function tiedDofs({ ties, positions }: Pick<Freedoms, 'ties' | 'positions'>): TiedDofs {
  const terms = new Map<number, Terms>();
  const released = new Map<number, readonly number[]>();
  for (const tie of ties) {
    const [transfer, vectors] = [rigidTransfer(armOf(tie, positions)), releasedVectors(tie)];
    const slots = (tie.release?.directions ?? []).map((direction) => DOFS_PER_NODE * tie.node + direction);
    slots.forEach((slot, k) => released.set(slot, vectors[k]));
    transfer.forEach((weights, row) => {
      const own = new Map(slots.map((slot, k) => [slot, vectors[k][row]]));
      weights.forEach((rigid, column) => {
        const alongReleases = vectors.reduce(
          (sum, vector) =>
            sum +
            vector[row] *
              dot(
                vector,
                transfer.map((each) => each[column]),
              ),
          0,
        );
        const source = DOFS_PER_NODE * tie.master + column;
        for (const [dof, weight] of terms.get(source) ?? [[source, 1]])
          own.set(dof, (own.get(dof) ?? 0) + weight * (rigid - alongReleases));
      });
      terms.set(DOFS_PER_NODE * tie.node + row, own);
    });
  }
  return { terms, released };
}

/** The same terms in flat arrays, for loops that run at every iteration. */
export class TieWeights {
  readonly dofs: Int32Array;
  /** Tied degree of freedom i has the terms start[i] … start[i + 1] - 1. */
  readonly start: Int32Array;
  readonly sources: Int32Array;
  readonly weights: Float64Array;

  constructor({ terms }: TiedDofs) {
    const rows = [...terms.values()];
    this.dofs = Int32Array.from(terms.keys());
    this.start = new Int32Array(rows.length + 1);
    rows.forEach((row, i) => (this.start[i + 1] = this.start[i] + row.size));
    this.sources = Int32Array.from(rows.flatMap((row) => [...row.keys()]));
    this.weights = Float64Array.from(rows.flatMap((row) => [...row.values()]));
  }

  /** For ties that have no releases and follow no tied node: each then has the 36 weights of its rigid arm. */
  setArms(ties: readonly Tie[], positions: Float64Array): void {
    ties.forEach(({ node, master }, t) => {
      for (let k = 0, first = DOFS_PER_NODE ** 2 * t; k < 3; k++) {
        const arm = positions[3 * node + k] - positions[3 * master + k];
        const [next, last] = [(k + 1) % 3, (k + 2) % 3];
        this.weights[first + DOFS_PER_NODE * next + 3 + last] = arm;
        this.weights[first + DOFS_PER_NODE * last + 3 + next] = -arm;
      }
    });
  }
}
