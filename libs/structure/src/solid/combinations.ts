import { couplingsOf, type Contribution } from '@seawright/contracts';

/** A sum of degrees of freedom, each with a weight. */
export interface Combination {
  readonly dofs: readonly number[];
  readonly weights: readonly number[];
}

export const combined = ({ dofs, weights }: Combination, values: Float64Array): number =>
  dofs.reduce((sum, dof, i) => sum + weights[i] * values[dof], 0);

function spread({ dofs, weights }: Combination, force: number, onto: Float64Array): void {
  dofs.forEach((dof, i) => (onto[dof] += weights[i] * force));
}

/** The force that works on the combination. */
export const combinationLoad = (combination: Combination, force: () => number): Contribution => ({
  addForces: (_, { applied }) => spread(combination, force(), applied),
});

/** A spring that the combination stretches. */
export function combinationSpring(combination: Combination, stiffness: number): Contribution {
  const { dofs, weights } = combination;
  const block = Float64Array.from(weights.flatMap((row) => weights.map((column) => stiffness * row * column)));
  return {
    addForces: ({ displacement }, { resisting }) =>
      spread(combination, stiffness * combined(combination, displacement), resisting),
    tangent: {
      couplings: couplingsOf([dofs]),
      symmetric: true,
      add: (_, wanted, sink) =>
        sink(
          0,
          block.map((entry) => wanted.stiffness * entry),
        ),
    },
  };
}
