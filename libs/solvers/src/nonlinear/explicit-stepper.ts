import { InputError } from '@seawright/contracts';
import { addScaled } from '@seawright/numerics';
import { MASS, STIFFNESS, type System } from '../system.ts';
import { copyInto, copyOf, type Snapshot } from '../time/snapshot.ts';
import type { NonlinearStepper, StepOutcome } from './alpha-stepper.ts';
import { TangentFactor } from './tangent-factor.ts';

/** The pair of orders 3 and 2 of Bogacki and Shampine (1989). Its last stage is the end of the step. */
const ROWS = [[1 / 2], [0, 3 / 4], [2 / 9, 1 / 3, 4 / 9]];
const ERROR_WEIGHTS = [-5 / 72, 1 / 12, 1 / 9, -1 / 8];
/** Of the velocity in one step, as a share of the largest so far. Growing stiff modes soon exceed it. */
const TOLERANCE = 1e-5;
/** Speeds below this many times the structure's size a second need not be resolved. */
const STILL = 1e-5;

/** Explicit adaptive Runge-Kutta steps. Error control also keeps them below the stability limit. */
export class ExplicitStepper implements NonlinearStepper {
  error = 0;
  private readonly mass: TangentFactor;
  private readonly stages: Snapshot[];
  private readonly move: Float64Array;
  private fastest: number;
  private trialFastest = 0;

  constructor(
    private readonly system: System,
    start: Snapshot,
  ) {
    this.mass = new TangentFactor(system);
    this.stages = ERROR_WEIGHTS.map(() => copyOf(start));
    this.move = new Float64Array(start.displacement.length);
    this.fastest = STILL * system.freedoms.length;
    const [masses, stiffnesses] = [MASS, STIFFNESS].map((weights) => system.tangent(start, weights).diagonal());
    const massless = masses.findIndex((mass, i) => mass === 0 && stiffnesses[i] > 0);
    if (massless < 0) return;
    const message = `Explicit steps need mass wherever there is stiffness, and ${system.describe(massless).text} has none.`;
    throw new InputError([
      { message, remedy: 'Give it mass, or use an implicit method.', path: ['options', 'method'] },
    ]);
  }

  step(from: Snapshot, to: Snapshot): StepOutcome {
    const { system, stages, move } = this;
    const h = to.time - from.time;
    copyInto(stages[0], from);
    ROWS.forEach((row, r) => {
      const stage = copyInto(stages[r + 1], from);
      stage.time = r === ROWS.length - 1 ? to.time : from.time + h * row.reduce((sum, weight) => sum + weight, 0);
      move.fill(0);
      row.forEach((weight, j) => {
        addScaled(move, h * weight, stages[j].motion.velocity);
        addScaled(stage.motion.velocity, h * weight, stages[j].motion.acceleration);
      });
      system.advance(stage.displacement, move);
      system.place(stage);
      const { vector } = system.unbalance(stage);
      system.move(stage, MASS, this.mass.assemble(stage, MASS).factorise().solve(vector, vector));
    });
    copyInto(to, stages[ROWS.length]);

    let error = 0;
    this.trialFastest = this.fastest;
    for (const dof of system.equations.dofs) {
      const weight = 1 / system.forceWeight(dof);
      error = Math.max(
        error,
        weight *
          h *
          Math.abs(ERROR_WEIGHTS.reduce((sum, each, j) => sum + each * stages[j].motion.acceleration[dof], 0)),
      );
      this.trialFastest = Math.max(this.trialFastest, weight * Math.abs(to.motion.velocity[dof]));
    }
    this.error = error / (TOLERANCE * this.fastest);
    const { largest, scale, equation } = system.unbalance(to);
    return { converged: Number.isFinite(error + largest), residual: largest / scale || 0, equation };
  }

  checkpoint(): () => void {
    const { fastest } = this;
    return () => void (this.fastest = fastest);
  }

  accept(): void {
    this.fastest = this.trialFastest;
  }
}
