import {
  listed,
  rounded,
  type Finding,
  type OptimiseOptions,
  type Optimum,
  type Rerun,
  type Result,
  type StageContext,
  type StageOutput,
  type Variables,
} from '@seawright/contracts';
import {
  minimiseByEvolution,
  minimiseBySqp,
  momentsOf,
  violationOf,
  type Design,
  type DesignProblem,
  type SearchEnd,
  type Values,
} from '@seawright/design';
import { BoundLimit } from './bound-limits.ts';
import { DesignSpace } from './design-space.ts';
import { Evaluator, numberFrom, saidAt } from './evaluator.ts';
import { unaffectedError } from './limit-state.ts';
import { RandomModel } from './random-model.ts';
import { ReliabilityLimit, type RandomDesign } from './reliability-limits.ts';
import { Neighbourhood } from './sensitivities/neighbourhood.ts';

const SQP = { step: 1e-5, tolerance: 1e-5, maxIterations: 100 };
const EVOLUTION = { weight: 0.7, crossover: 0.85, seed: 1, tolerance: 1e-3, maxIterations: 500 };
const POPULATION = { perVariable: 10, least: 20, most: 60 };

export const methodOf = ({ method, variables }: OptimiseOptions): NonNullable<OptimiseOptions['method']> =>
  method ?? (Object.values(variables).some((variable) => variable?.choices) ? 'differential-evolution' : 'sqp');

/** A design as the formulas see it, with the random variables at their means. */
interface Setting extends RandomDesign {
  readonly variables: Variables;
}

/** One case of an optimise stage. Its methods throw `InputError` or `NoSolutionError`. */
export class DesignSearch {
  private readonly evaluator: Evaluator;
  private readonly space: DesignSpace;
  private readonly random: RandomModel;
  private readonly bounds: readonly BoundLimit[];
  private readonly reliabilities: readonly ReliabilityLimit[];
  /** The objective, then each of `bounds`. */
  private readonly formulas: readonly string[];
  private readonly sense: 'minimise' | 'maximise';
  private readonly history: Values[] = [];
  /** The variables that have been seen to change a value. */
  private readonly acting = new Set<number>();

  constructor(
    private readonly options: OptimiseOptions,
    private readonly context: StageContext,
  ) {
    const { variables, constraints, random, correlations, approach } = options;
    const evaluator = (this.evaluator = new Evaluator(context));
    this.space = new DesignSpace(variables, evaluator.study);
    const input = { variables: random, correlations, path: ['options', 'random'], meansFromFixed: true };
    this.random = new RandomModel(input, evaluator.study, this.space.variablesAt(this.space.start));
    this.bounds = constraints.flatMap((each, i) => ('value' in each ? new BoundLimit(each, i) : []));
    this.reliabilities = constraints.flatMap((each, i) =>
      'limitState' in each ? new ReliabilityLimit(each, i, approach, evaluator) : [],
    );
    this.sense = options.minimise === undefined ? 'maximise' : 'minimise';
    this.formulas = [options[this.sense] as string, ...this.bounds.map(({ formula }) => formula)];
  }

  run(): StageOutput {
    // A fault at the start is the workflow's, and is reported as it is.
    const start = this.designAt(this.space.start);
    this.history.push(start);
    const end = this.search(start);
    const warnings = this.warningsOn(end);
    return this.confirm(start, end, warnings);
  }

  private search(start: Design): SearchEnd {
    const { options, space, evaluator, history } = this;
    const bySqp = methodOf(options) === 'sqp';
    const mostIterations = options.maxIterations ?? (bySqp ? SQP : EVOLUTION).maxIterations;
    // Evolution meets the designs of a catalogue many times.
    const known = new Map<string, Values | undefined>();
    const remembered = (x: readonly number[]): Design | undefined => {
      const key = JSON.stringify([...space.variablesAt(x).values()]);
      if (!known.has(key))
        known.set(
          key,
          evaluator.attempt(() => this.designAt(x)),
        );
      const values = known.get(key);
      return values && { x, objective: values.objective, constraints: values.constraints };
    };
    const discrete = Object.values(options.variables).every(({ choices }) => choices);
    const problem: DesignProblem = {
      lower: space.lower,
      upper: space.upper,
      evaluate: discrete ? remembered : (x) => evaluator.attempt(() => this.designAt(x)),
      // Only its values are kept, as a design holds factorisations.
      onIteration: ({ objective, constraints }) =>
        this.context.progress((history.push({ objective, constraints }) - 1) / mostIterations),
    };
    if (bySqp) return minimiseBySqp(problem, start, { ...SQP, ...options, mostIterations });
    const population = Math.min(
      POPULATION.most,
      Math.max(POPULATION.least, POPULATION.perVariable * space.names.length),
    );
    return minimiseByEvolution(problem, start, { ...EVOLUTION, population, ...options, mostIterations });
  }

  private settingAt(x: readonly number[]): Setting {
    const design = this.space.variablesAt(x);
    const model = this.random.with(design);
    const variables = model.each(
      (distribution, i) => (design.get(model.names[i]) as number) ?? momentsOf(distribution).mean,
    );
    return { model, variables, rerun: { model: this.space.modelOf(design) } };
  }

  /** The objective to minimise, then the excess of every bounded entry. */
  private readonly read = ([objective, ...bounded]: readonly Result[]): number[] => [
    (this.sense === 'minimise' ? 1 : -1) * numberFrom(objective, ['options', this.sense]),
    ...this.bounds.flatMap((bound, i) => bound.excesses(bounded[i])),
  ];

  private designAt(x: readonly number[]): Design {
    const { evaluator, formulas, read } = this;
    const { sensitivities: method = 'finite-difference' } = this.options;
    const valuesOf = ([objective, ...bounded]: readonly number[], others: readonly number[]): Values => ({
      objective,
      constraints: [...bounded, ...others],
    });
    const setting = this.settingAt(x);
    const excesses = this.reliabilities.map((limit) => limit.excessAt(setting));
    const around = new Neighbourhood(
      evaluator,
      { formulas, read, method, path: ['options', 'sensitivities'] },
      setting,
    );
    const values = valuesOf(
      around.values,
      excesses.map(({ value }) => value),
    );
    const nearby = (other: readonly number[]): Values => {
      const moved = this.settingAt(other);
      const near = valuesOf(
        around.near(moved),
        excesses.map((excess) => excess.nearby(moved)),
      );
      if (near.objective !== values.objective || near.constraints.some((value, k) => value !== values.constraints[k]))
        this.acting.add(other.findIndex((value, i) => value !== x[i]));
      return near;
    };
    return { x, ...values, nearby: (other) => evaluator.attempt(() => nearby(other)) };
  }

  private warningsOn({ design, converged }: SearchEnd): Finding[] {
    const { space, evaluator } = this;
    const { unevaluated, reason } = evaluator;
    // A value that moves in steps shows only over a long way.
    const acts = (i: number): boolean =>
      this.acting.has(i) ||
      [space.lower[i], space.upper[i]].some((bound) => {
        const other = evaluator.attempt(() => this.designAt(design.x.with(i, bound)));
        return (
          other?.objective !== design.objective || other.constraints.some((value, k) => value !== design.constraints[k])
        );
      });
    const idle = space.names.filter((_, i) => !acts(i));
    const path = ['options', 'variables', ...idle.slice(0, 1)];
    if (idle.length === space.names.length)
      throw unaffectedError(path, 'No variable affects the objective or a constraint.');
    const stepped =
      methodOf(this.options) === 'sqp'
        ? space.names.filter((name, i) => !this.acting.has(i) && !idle.includes(name))
        : [];
    const warnings: (Finding | false)[] = [
      idle.length > 0 && {
        message: `These variables affect neither the objective nor a constraint: ${listed(idle)}.`,
        remedy: 'Check their names.',
        path,
      },
      stepped.length > 0 && {
        message: `SQP finds no slope for these variables, although they have an effect: ${listed(stepped)}.`,
        remedy: 'Use differential evolution.',
        path,
      },
      unevaluated > 0 && { message: `${unevaluated} evaluations have no value, and count as infeasible. ${reason}` },
      !converged &&
        violationOf(design) === 0 && {
          message: 'The search ended before it converged, so that a better design may exist.',
          remedy:
            'Raise "maxIterations"; for noisy values raise "step" and "tolerance", or use differential evolution.',
        },
    ];
    return warnings.filter((warning) => warning !== false);
  }

  /** Checks the design by a run of its model file that takes nothing from the search. */
  private confirm(start: Design, { design, converged }: SearchEnd, warnings: readonly Finding[]): StageOutput {
    const { space, evaluator, formulas, reliabilities } = this;
    const { study } = evaluator;
    const setting = this.settingAt(design.x);
    const needsModel =
      study.stagesFor([...formulas, ...reliabilities.map(({ constraint }) => constraint.limitState)]).length > 0;
    const modelFile = needsModel ? study.modelFile(setting.variables, setting.rerun.model) : undefined;
    const rerun: Rerun = { ...setting.rerun, modelFile };
    const ordinary = evaluator.evaluate(formulas, setting.variables, rerun);
    const [objective, ...bounded] = ordinary.values;
    const constraints = [
      ...this.bounds.map((bound, i) => bound.outcome(bounded[i])),
      ...reliabilities.map((limit) => limit.outcome(setting)),
    ];
    const broken = constraints
      .filter(({ holds }) => !holds)
      .map(
        ({ name, value, limit }) =>
          `${name} ${value === undefined ? 'lacks' : `is ${rounded(value, 6)}, but should be`} ${limit}`,
      );
    const infeasible = {
      message: `The design is infeasible: no point was found that meets every constraint. At the best, ${broken.join('; ')}.`,
      remedy: 'Widen the bounds, or start elsewhere.',
      path: ['options', 'constraints'],
    };
    const failures = broken.length > 0 ? [infeasible] : saidAt('At the optimum', ordinary.failedChecks);

    const sign = this.sense === 'minimise' ? 1 : -1;
    const [first, best] = [start, design].map(({ x }) => [...space.variablesAt(x).values()]);
    const optimum: Optimum = {
      method: methodOf(this.options),
      variables: space.names.map((name, i) => ({
        name,
        start: first[i],
        value: best[i],
        bound: space.boundAt(design.x, i),
      })),
      objective: numberFrom(objective, ['options', this.sense]),
      startObjective: sign * start.objective,
      constraints,
      passed: failures.length === 0,
      converged,
      history: this.history.map((values) => ({ objective: sign * values.objective, violation: violationOf(values) })),
      evaluations: evaluator.count,
      modelFile,
      assumptions: [
        methodOf(this.options) === 'sqp'
          ? 'The optimum is a local one, found from the start given.'
          : 'Evolution does not prove that no better design exists.',
        'A design that cannot be evaluated counts as infeasible.',
        ...(reliabilities.length > 0
          ? ['Reliability is of first order. Elsewhere the random variables stand at their means.']
          : []),
      ],
    };
    return {
      artefacts: { optimum },
      failures,
      warnings: [...warnings, ...saidAt('At the optimum', ordinary.warnings)],
    };
  }
}
