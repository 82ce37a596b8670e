import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  type Contribution,
  type Forces,
  type Tangent,
  type Translator,
  type TrialState,
} from '@seawright/contracts';
import { dot, unit, type Vector3 } from '@seawright/numerics';
import type { Pull } from './connectors.ts';

/** An end stop's damper is fully there once its spring carries this share of the damper's force, so that nothing jumps. */
const BITING = 0.01;

/** What resists the travel along a guide. */
function resistanceOf(
  { damping, friction, frictionSpeed, middle, stops }: Translator,
  travel: number,
  speed: number,
): Pull {
  const gripping = Math.abs(speed) < frictionSpeed;
  const pull = {
    tension: damping * speed + friction * (gripping ? speed / frictionSpeed : Math.sign(speed)),
    byLength: 0,
    bySpeed: damping + (gripping ? friction / frictionSpeed : 0),
  };
  const side = Math.sign(travel - middle);
  for (const stop of stops) {
    const spring = stop.stiffness * (side * (travel - middle) - stop.beyond);
    const damper = stop.damping * side * speed;
    if (spring <= 0 || spring + damper <= 0) continue;
    const biting = spring < BITING * damper;
    pull.tension += side * (spring + (biting ? spring / BITING : damper));
    pull.byLength += stop.stiffness * (biting ? 1 + 1 / BITING : 1);
    pull.bySpeed += biting ? 0 : stop.damping;
  }
  return pull;
}

export interface PlacedTranslator {
  readonly node: number;
  readonly translator: Translator;
}

/** Fixed guides in which nodes slide. */
export class Translators implements Contribution {
  readonly tangent: Tangent;
  /** Of each, at the last state tried. */
  readonly states: (Pull & { travel: number; speed: number })[] = [];
  private readonly directions: Vector3[];

  constructor(private readonly guides: readonly PlacedTranslator[]) {
    const block = new Float64Array(9);
    this.directions = guides.map(({ translator }) => unit(translator.direction));
    this.tangent = {
      couplings: couplingsOf(guides.map(({ node }) => dofsOfNode(node).slice(0, 3))),
      symmetric: true,
      add: (state, weights, sink) =>
        guides.forEach(({ translator }, g) => {
          const [{ byLength, bySpeed }, direction] = [this.slide(g, state), this.directions[g]];
          const [along, across] = [
            weights.stiffness * byLength + weights.damping * bySpeed,
            weights.stiffness * translator.guide,
          ];
          for (let k = 0; k < 9; k++)
            block[k] = (along - across) * direction[Math.floor(k / 3)] * direction[k % 3] + (k % 4 === 0 ? across : 0);
          sink(g, block);
        }),
    };
  }

  addForces(state: TrialState, { resisting }: Forces): void {
    this.guides.forEach(({ node, translator }, g) => {
      const [{ tension, travel }, direction] = [this.slide(g, state), this.directions[g]];
      for (let k = 0, dof = DOFS_PER_NODE * node; k < 3; k++, dof++) {
        resisting[dof] += tension * direction[k] + translator.guide * (state.displacement[dof] - travel * direction[k]);
      }
    });
  }

  private slide(g: number, { displacement, motion }: TrialState): Translators['states'][number] {
    const { node, translator } = this.guides[g];
    const along = (all: Float64Array): number => dot(this.directions[g], all.subarray(DOFS_PER_NODE * node));
    const [travel, speed] = [along(displacement), motion ? along(motion.velocity) : 0];
    return (this.states[g] = { ...resistanceOf(translator, travel, speed), travel, speed });
  }
}
