import { armOf, DOFS_PER_NODE, releasedVectors, rigidTransfer, type Freedoms } from '@seawright/contracts';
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
