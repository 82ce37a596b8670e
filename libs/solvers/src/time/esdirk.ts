import { addScaled } from '@seawright/numerics';
import type { Convergence } from '../newton.ts';
import type { EnergyNorm } from './energy-norm.ts';
import type { ImplicitSolver } from './implicit-solver.ts';
import { copyInto, copyOf, interpolateStep, type Snapshot } from './snapshot.ts';
import type { StepErrors, Stepper } from './stepper.ts';

/**
 * ESDIRK4(3)6L[2]SA of Kennedy and Carpenter (2003): fourth order with a third-order error estimate. It is L-stable,
 * so modes too quick for the step die out, and its last stage is the end of the step, which is thus in equilibrium.
 */
export const ESDIRK = {
  diagonal: 1 / 4,
  times: [0, 1 / 2, 83 / 250, 31 / 50, 17 / 20, 1],
  rows: [
    [],
    [1 / 4],
    [8611 / 62500, -1743 / 31250],
    [5012029 / 34652500, -654441 / 2922500, 174375 / 388108],
    [15267082809 / 155376265600, -71443401 / 120774400, 730878875 / 902184768, 2285395 / 8070912],
    [82889 / 524892, 0, 15625 / 83664, 69875 / 102672, -2260 / 8211],
  ],
  embedded: [
    4586570599 / 29645900160,
    0,
    178811875 / 945068544,
    814220225 / 1159782912,
    -3700637 / 11593932,
    61727 / 225920,
  ],
};

const LAST = ESDIRK.times.length - 1;
const HALFWAY = 1;
const ERROR_WEIGHTS = ESDIRK.embedded.map((weight, j) => (ESDIRK.rows[LAST][j] ?? ESDIRK.diagonal) - weight);

export class EsdirkStepper implements Stepper {
  private readonly stages: Snapshot[];
  private readonly halfway: Snapshot;

  constructor(
    private readonly solver: ImplicitSolver,
    start: Snapshot,
  ) {
    this.stages = ESDIRK.times.map(() => copyOf(start));
    this.halfway = copyOf(start);
  }

  step(from: Snapshot, to: Snapshot): Convergence {
    const { stages } = this;
    const h = to.time - from.time;
    const implicit = ESDIRK.diagonal * h;
    copyInto(stages[0], from);
    for (let i = 1; ; i++) {
      const stage = copyInto(stages[i], from);
      const { velocity, acceleration } = stage.motion;
      stage.time = i === LAST ? to.time : from.time + ESDIRK.times[i] * h;
      ESDIRK.rows[i].forEach((weight, j) => {
        addScaled(velocity, h * weight, stages[j].motion.acceleration);
        addScaled(stage.displacement, h * weight, stages[j].motion.velocity);
      });
      acceleration.set(stages[i - 1].motion.acceleration);
      addScaled(velocity, implicit, acceleration);
      addScaled(stage.displacement, implicit, velocity);
      const outcome = this.solver.solve(stage, { mass: 1, damping: implicit, stiffness: implicit ** 2 });
      if (i === LAST) copyInto(to, stage);
      if (i === LAST || !outcome.converged) return outcome;
    }
  }

  errors(norm: EnergyNorm): StepErrors {
    const { stages, halfway } = this;
    const { system, factor } = this.solver;
    const { equations } = system;
    const h = stages[LAST].time - stages[0].time;
    const implicit = ESDIRK.diagonal * h;
    const [inDisplacement, inVelocity] = [0, 1].map(() => new Float64Array(system.freedoms.count));
    stages.forEach(({ motion }, j) => {
      addScaled(inDisplacement, h * ERROR_WEIGHTS[j], motion.velocity);
      addScaled(inVelocity, h * ERROR_WEIGHTS[j], motion.acceleration);
    });

    // One implicit solve takes out of the estimate what the method damps anyway (Hairer and Wanner, 1996, IV.8).
    const load = norm.mass.multiply(inVelocity);
    addScaled(load, -implicit, norm.stiffness.multiply(inDisplacement));
    equations.expand(factor.solve(equations.reduce(load)), 1, inVelocity.fill(0));
    addScaled(inDisplacement, implicit, inVelocity);

    interpolateStep(stages[0], stages[LAST], stages[HALFWAY].time, halfway);
    addScaled(halfway.displacement, -1, stages[HALFWAY].displacement);
    return {
      local: Math.hypot(norm.strain(inDisplacement), norm.kinetic(inVelocity)),
      between: norm.strain(halfway.displacement),
    };
  }
}
