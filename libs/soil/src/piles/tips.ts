import { couplingsOf, DOFS_PER_NODE, elasticMotion, withRayleigh, type Contribution } from '@seawright/contracts';
import { dot } from '@seawright/numerics';
import type { Curve } from './curves.ts';
import type { Shaking } from './foundation.ts';

export interface PileTip {
  readonly node: number;
  /** The unit vector along the pile, into the soil. */
  readonly direction: readonly number[];
  /** Force against settlement. */
  readonly bearing: Curve;
}

/** How far the ground at a node has moved in a direction. */
export type NodalGround = (node: number, direction: readonly number[], time: number) => number;

export const groundAtNodes =
  (shaking: Shaking, positions: Float64Array): NodalGround =>
  (node, direction, time) =>
    shaking.reduce((sum, { wave, factor }) => {
      const [{ cosine, sine }, [c, s]] = [
        wave.amplitudes(positions.subarray(3 * node, 3 * node + 3)),
        wave.phases(time),
      ];
      return sum + factor(time) * (c * dot(direction, cosine) + s * dot(direction, sine));
    }, 0);

export const settlementOf = (
  { node, direction }: PileTip,
  moved: Float64Array,
  ground: NodalGround,
  time: number,
): number => dot(direction, moved.subarray(DOFS_PER_NODE * node)) - ground(node, direction, time);

/** End bearing, which cannot pull. */
export function pileTips(tips: readonly PileTip[], dofs: number, ground: NodalGround): Contribution {
  const elastic = new Float64Array(dofs);
  return {
    addForces(state, { resisting }) {
      const moved = elasticMotion(state, elastic);
      for (const tip of tips) {
        const force = tip.bearing.force(Math.max(0, settlementOf(tip, moved, ground, state.time)));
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
          const down = settlementOf(tip, moved, ground, state.time);
          bearing.force(Math.max(0, down));
          const stiffness = down < 0 ? 0 : withRayleigh(weights, state).stiffness * bearing.slope;
          sink(i, Float64Array.from(direction.flatMap((row) => direction.map((column) => stiffness * row * column))));
        });
      },
    },
  };
}
