import {
  InputError,
  type CaseRunner,
  type Path,
  type Rerun,
  type Result,
  type SensitivityMethod,
  type StageDefinition,
  type StaticOptions,
  type Variables,
} from '@seawright/contracts';
import { sparseJacobian } from '@seawright/design';
import { dot } from '@seawright/numerics';
import { naturalModes, type NaturalMode } from '@seawright/solvers';
import { solveOnce, type LinearSolver } from '../../analysis/equilibrium.ts';
import { modalRunner } from '../../modal.ts';
import { staticRunner } from '../../static.ts';
import type { Evaluator } from '../evaluator.ts';
import { HeldSolution, nearbyModes } from './held-solution.ts';

export interface DesignPoint {
  readonly variables: Variables;
  readonly rerun?: Rerun;
}

export interface Question {
  readonly formulas: readonly string[];
  /** The numbers whose changes are wanted. */
  read(results: readonly Result[]): number[];
  readonly method: SensitivityMethod;
  /** Of the option that chose the method. */
  readonly path: Path;
}

/** How far to move from a held solution, given the pseudo-load of a change of design. */
type Correction = (held: HeldSolution, pseudoLoad: () => Float64Array) => Float64Array | undefined;

const SILENT = { progress: (): void => undefined };
const OF_MODES = ['frequencies', 'periods'];

/** Some values at one design, and to first order at designs close by. It throws `InputError` or `NoSolutionError`. */
export class Neighbourhood {
  readonly values: number[];
  /** By stage, case and time. */
  private readonly solutions = new Map<string, HeldSolution>();
  private readonly modes = new Map<string, NaturalMode[]>();
  private readonly runners = new Map<string, CaseRunner<never>>();
  /** For each held solution, the vector λ of each value that depends on it. */
  private adjoints?: Map<HeldSolution, (Float64Array | undefined)[]>;
  private correction?: Correction;
  private current = { name: '', samples: 0 };

  constructor(
    private readonly evaluator: Evaluator,
    private readonly question: Question,
    private readonly centre: DesignPoint,
  ) {
    if (question.method !== 'finite-difference') this.checkModalResults();
    this.values = this.evaluate(centre);
  }

  near(point: DesignPoint): number[] {
    // Direct: K·Δq = ΔF - ΔK·q, with the factors that are there already.
    if (this.question.method !== 'adjoint') return this.evaluate(point, (held, load) => held.factor.solve(load()));

    // Adjoint: the values at the old q, plus λ·(ΔF - ΔK·q).
    const adjoints = (this.adjoints ??= this.solveAdjoints());
    const changes = this.values.map(() => 0);
    const values = this.evaluate(point, (held, pseudoLoad) => {
      const lambdas = adjoints.get(held);
      const load = lambdas && pseudoLoad();
      if (load) lambdas.forEach((lambda, k) => (changes[k] += lambda ? dot(lambda, load) : 0));
      return undefined;
    });
    return values.map((value, k) => value + changes[k]);
  }

  /** K·λ = ∂g/∂q */
  private solveAdjoints(): Map<HeldSolution, (Float64Array | undefined)[]> {
    const all = [...this.solutions.values()];
    const starts = all.reduce((ends, { steps }) => [...ends, ends[ends.length - 1] + steps.length], [0]);
    const steps = new Float64Array(starts[all.length]);
    all.forEach((held, i) => steps.set(held.steps, starts[i]));
    const valuesAt = (changes: Float64Array): number[] =>
      this.evaluate(this.centre, (held) => changes.subarray(starts[all.indexOf(held)], starts[all.indexOf(held) + 1]));

    const loads = new Map<HeldSolution, (Float64Array | undefined)[]>();
    for (const [input, column] of sparseJacobian(valuesAt, steps)) {
      const i = starts.findLastIndex((start) => start <= input);
      const byValue = loads.get(all[i]) ?? [];
      loads.set(all[i], byValue);
      for (const [k, rate] of column.entries())
        if (rate !== 0) (byValue[k] ??= new Float64Array(all[i].steps.length))[input - starts[i]] = rate;
    }
    return new Map([...loads].map(([held, byValue]) => [held, byValue.map((load) => load && held.factor.solve(load))]));
  }

  private evaluate({ variables, rerun }: DesignPoint, correction?: Correction): number[] {
    const { formulas, read, method } = this.question;
    this.correction = correction;
    const runnerFor = method === 'finite-difference' ? undefined : this.runnerFor;
    return read(this.evaluator.evaluate(formulas, variables, { ...rerun, runnerFor }).values);
  }

  private refuse(what: string): never {
    const { method, path } = this.question;
    const message = `${method === 'direct' ? 'Direct' : 'Adjoint'} sensitivities are for linear statics and frequencies, not for ${what}.`;
    throw new InputError([{ message, remedy: 'Use finite-difference.', path }]);
  }

  private checkModalResults(): void {
    const { study } = this.evaluator;
    const { formulas } = this.question;
    const stages = study.stagesFor(formulas);
    const other = stages.find(
      ({ use }) => !['preprocess', 'static', 'modal', 'envelope'].includes(use) && !use.startsWith('check-'),
    );
    if (other) this.refuse(`the ${other.use} stage "${other.id}"`);
    for (const [root, id, ...rest] of formulas.flatMap((formula) => study.pathsIn(formula))) {
      const isModal = root === 'stages' && stages.some((stage) => stage.id === id && stage.use === 'modal');
      if (isModal && !rest.some((step) => OF_MODES.includes(String(step)))) this.refuse(`the other results of "${id}"`);
    }
  }

  private readonly runnerFor = (
    id: string,
    { name }: StageDefinition,
    index?: number,
  ): CaseRunner<unknown> | undefined => {
    if (name !== 'static' && name !== 'modal') return undefined;
    const runner =
      this.runners.get(id) ?? (name === 'static' ? staticRunner(SILENT, this.solve) : modalRunner(this.findModes));
    this.runners.set(id, runner);
    return (request) => {
      const { geometry = 'linear' } = request.options as Partial<StaticOptions>;
      this.current = { name: `${id} ${index}`, samples: 0 };
      const output = geometry === 'linear' ? runner(request as never) : undefined;
      return output && this.current.samples > 0 ? output : this.refuse('an analysis that is not linear');
    };
  };

  private readonly solve: LinearSolver = (assembly, time) => {
    const { current, correction } = this;
    const key = `${current.name} ${current.samples++}`;
    const held = this.solutions.get(key);
    if (correction && held?.fits(assembly)) {
      const state = held.stateOf(
        assembly,
        time,
        correction(held, () => held.pseudoLoad(assembly, time)),
      );
      return { state, residual: 0, factor: held.factor };
    }
    const solved = solveOnce(assembly, time);
    if (!correction) this.solutions.set(key, new HeldSolution(assembly, solved.state, solved.factor));
    return solved;
  };

  private readonly findModes: typeof naturalModes = (system, about, count, float) => {
    const { current, correction } = this;
    current.samples++;
    const held = this.modes.get(current.name);
    const fits = held?.at(0)?.shape.length === about.displacement.length;
    // One more than was asked for, in case the last frequency is a repeated one.
    const modes = correction && held && fits ? held : naturalModes(system, about, count + 1, float);
    if (!correction) this.modes.set(current.name, modes);
    return nearbyModes(system, about, modes).slice(0, count);
  };
}
