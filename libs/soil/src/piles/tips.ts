import { couplingsOf, DOFS_PER_NODE, elasticMotion, withRayleigh, type Contribution } from '@seawright/contracts';
import { dot } from '@seawright/numerics';
import type { Curve } from './curves.ts';

export interface PileTip {
  readonly node: number;
  /** The unit vector along the pile, into the soil. */
  readonly direction: readonly number[];
  /** Force against settlement. */
  readonly bearing: Curve;
}

/** End bearing, which cannot pull. */
export function pileTips(tips: readonly PileTip[], dofs: number): Contribution {
  const elastic = new Float64Array(dofs);
  const settlement = ({ node, direction }: PileTip, moved: Float64Array): number =>
    dot(direction, moved.subarray(DOFS_PER_NODE * node));
  return {
    addForces(state, { resisting }) {
      const moved = elasticMotion(state, elastic);
      for (const tip of tips) {
        const force = tip.bearing.force(Math.max(0, settlement(tip, moved)));
        tip.direction.forEach((part, k) => (resisting[DOFS_PER_NODE * tip.node + k] += force * part));
      }
    },
    tangent: {
      couplings: couplingsOf(tips.map(({ node }) => [0, 1, 2].map((k) => DOFS_PER_NODE * node + k))),
      symmetric: true,
      add(state, weights, sink) {
        const moved = elasticMotion(state, elastic);
        tips.forEach((tip, i) => {
          const { direction, bearing } = tip;
          const down = settlement(tip, moved);
          bearing.force(Math.max(0, down));
          const stiffness = down < 0 ? 0 : withRayleigh(weights, state).stiffness * bearing.slope;
          sink(i, Float64Array.from(direction.flatMap((row) => direction.map((column) => stiffness * row * column))));
        });
      },
    },
  };
}
