import {
  InputError,
  listed,
  NoSolutionError,
  rounded,
  type Finding,
  type Reliability,
  type ReliabilityOptions,
  type StageContext,
} from '@seawright/contracts';
import {
  breitungProbability,
  curvaturesAt,
  findDesignPoint,
  findLowestOnSphere,
  importanceOf,
  momentsOf,
  sampleFailures,
  solveForIndex,
  tvedtProbability,
  type DesignPoint,
  type DistributionKey,
  type Moments,
  type SearchSettings,
} from '@seawright/design';
import { inverseNormalCdf, normalCdf } from '@seawright/numerics/special-functions';
import { Evaluator, saidAt } from './evaluator.ts';
import { FormulaLimitState, SEARCH_DEFAULTS, unaffectedError } from './limit-state.ts';
import { RandomModel } from './random-model.ts';

type Answer = Omit<Reliability, 'method' | 'limitState' | 'variables' | 'evaluations'> & {
  readonly point?: DesignPoint;
};

const PATH = ['options', 'limitState'];
const DEFAULT_SAMPLES = { plain: 100_000, important: 2000 };
/** An estimate whose standard error is above this share of it gets a warning. */
const ROUGH = 0.3;
/** With no failure in N samples, the probability is below this over N, with 95% confidence. */
const RULE_OF_THREE = 3;
/** A curvature κ with 1 + βκ below this shows points of the limit state that are nearer to the origin. */
const NOT_NEAREST = -0.01;

const ONE_DESIGN_POINT =
  'The limit state has one design point that matters. Where it takes the least of several modes, sample it.';

const indexOf = (probability: number): number | undefined =>
  probability > 0 && probability < 1 ? -inverseNormalCdf(probability) : undefined;

/** One case of a reliability stage. Its methods throw `InputError` or `NoSolutionError`. */
export class ReliabilityAnalysis {
  readonly warnings: Finding[] = [];
  private readonly evaluator: Evaluator;
  private readonly settings: SearchSettings;
  private readonly origin: readonly number[];
  private fixed = new Map<string, number>();
  private state: FormulaLimitState;

  constructor(
    private readonly options: ReliabilityOptions,
    private readonly context: StageContext,
  ) {
    const { variables, correlations, step, tolerance, maxIterations } = options;
    this.evaluator = new Evaluator(context);
    this.state = this.stateOf(
      new RandomModel({ variables, correlations, path: ['options', 'variables'] }, this.evaluator.study),
    );
    this.origin = this.state.model.names.map(() => 0);
    this.settings = {
      size: this.origin.length,
      step: step ?? SEARCH_DEFAULTS.step,
      tolerance: tolerance ?? SEARCH_DEFAULTS.tolerance,
      mostIterations: maxIterations ?? SEARCH_DEFAULTS.mostIterations,
    };
  }

  run(): Reliability {
    const { method, limitState } = this.options;
    // A fault at the medians is the workflow's, and is reported as it is.
    const atMedians = this.state.valueAt(this.origin);
    const methods: Record<typeof method, () => Answer> = {
      form: () => this.firstOrder(),
      sorm: () => this.secondOrder(),
      'monte-carlo': () => this.sample(atMedians),
      'importance-sampling': () => this.sample(atMedians, this.designPoint()),
      'inverse-form': () => this.inverse(),
    };
    const { point, ...answer } = methods[method]();
    if (point) this.warnAbout(point);
    return {
      method,
      limitState,
      ...answer,
      variables: this.describeVariables(point),
      evaluations: this.evaluator.count,
    };
  }

  private stateOf(model: RandomModel): FormulaLimitState {
    return new FormulaLimitState(this.evaluator, this.options.limitState, PATH, model);
  }

  private designPoint(): DesignPoint {
    return this.state.search(() => findDesignPoint(this.state.g, this.settings));
  }

  private firstOrder(): Answer {
    const point = this.designPoint();
    const assumptions = ['The limit state is taken as a plane through the design point.', ONE_DESIGN_POINT];
    return { point, beta: point.beta, formBeta: point.beta, probability: normalCdf(-point.beta), assumptions };
  }

  private secondOrder(): Answer {
    const point = this.designPoint();
    let curvatures: number[] = [];
    this.state.search(() => {
      curvatures = curvaturesAt(this.state.g, point, this.settings.step);
      return point;
    });
    if (curvatures.some((curvature) => 1 + point.beta * curvature < NOT_NEAREST)) {
      const message = 'The limit state curves towards the medians so strongly that nearer design points exist.';
      this.warnings.push({ message, remedy: 'Use Monte Carlo.', path: PATH });
    }
    const byBreitung = breitungProbability(point.beta, curvatures);
    const breitung = byBreitung !== undefined && byBreitung < 1 ? byBreitung : undefined;
    const tvedt = Math.min(1, Math.max(0, tvedtProbability(point.beta, curvatures)));
    const probability = breitung ?? tvedt;
    const formula =
      breitung === undefined ? "Tvedt's integral, as Breitung's formula does not hold here" : "Breitung's formula";
    const assumptions = [
      `The limit state is taken as a paraboloid, and the probability is by ${formula}.`,
      ONE_DESIGN_POINT,
    ];
    return {
      point,
      beta: indexOf(probability),
      formBeta: point.beta,
      probability,
      curvatures,
      breitung,
      tvedt,
      assumptions,
    };
  }

  private sample(atMedians: number, point?: DesignPoint): Answer {
    const { samples = DEFAULT_SAMPLES[point ? 'important' : 'plain'], seed = 1 } = this.options;
    let varies = false;
    const g = (u: readonly number[]): number => {
      const value = this.state.g(u);
      varies ||= value !== atMedians;
      return value;
    };
    const plan = { centre: point?.u ?? this.origin, originFails: (point?.beta ?? 0) < 0, samples, seed };
    const { probability, ...sampling } = sampleFailures(g, plan, this.context.progress);
    if (!varies) throw unaffectedError(PATH, `No variable affects the limit state in any of the ${samples} samples.`);
    const warn = (message: string, remedy: string): void =>
      void this.warnings.push({ message, remedy, path: ['options', 'samples'] });
    const more = point ? 'Take more samples.' : 'Take more samples, or use importance sampling.';
    if (sampling.unevaluated > 0)
      warn(
        `${sampling.unevaluated} of the ${samples} samples have no value, and count as failures. ${this.evaluator.reason}`,
        'Check that they are.',
      );
    if (sampling.failures === 0)
      warn(
        `No sample fails${point ? '' : `, which shows only that the probability is below about ${rounded(RULE_OF_THREE / samples, 2)}`}.`,
        more,
      );
    else if (sampling.standardError > ROUGH * probability)
      warn(
        `The standard error is ${Math.round((100 * sampling.standardError) / probability)}% of the probability.`,
        more,
      );
    const assumptions = [
      'A sample that cannot be evaluated counts as a failure.',
      ...(point ? [ONE_DESIGN_POINT] : []),
    ];
    return { point, beta: indexOf(probability), formBeta: point?.beta, probability, sampling, assumptions };
  }

  private inverse(): Answer {
    const { find, beta = 0 } = this.options;
    const { settings } = this;
    const answer = {
      beta,
      formBeta: beta,
      probability: normalCdf(-beta),
      assumptions: ['The index is of first order.', ONE_DESIGN_POINT],
    };
    const lowest = this.state.search(() => findLowestOnSphere(this.state.g, beta, settings));
    if (find === undefined) return { ...answer, point: lowest, performance: lowest.value };

    const [guess, path] = [this.evaluator.study.parameter(find), ['options', 'find']];
    if (typeof guess !== 'number')
      throw new InputError([
        {
          message: `"${find}" is not a parameter that holds a number.`,
          remedy: 'Declare it, with a first guess.',
          path,
        },
      ]);
    const { model } = this.state;
    const stateAt = (value: number): FormulaLimitState => this.stateOf(model.with(new Map([[find, value]])));
    const solved = solveForIndex(
      (value) => this.evaluator.attempt(() => stateAt(value).g) ?? (() => NaN),
      guess,
      lowest,
      settings,
    );
    if (solved === 'flat')
      throw new InputError([
        { message: `"${find}" does not affect the limit state.`, remedy: 'Name one that does.', path },
      ]);
    if (!solved)
      throw new NoSolutionError({
        message: `No value of "${find}" was found that gives an index of ${beta}.`,
        remedy: 'Start from another.',
        path,
      });
    this.fixed = new Map([[find, solved.parameter]]);
    this.state = stateAt(solved.parameter);
    return {
      ...answer,
      point: solved.point,
      performance: solved.point.value,
      found: { name: find, value: solved.parameter },
    };
  }

  private warnAbout({ u, alpha }: DesignPoint): void {
    const { model } = this.state;
    const idle = model.names.filter((_, i) => alpha[i] === 0);
    if (idle.length > 0) {
      const message = `These variables do not affect the limit state at the design point: ${listed(idle)}.`;
      this.warnings.push({ message, remedy: 'Check their names.', path: ['options', 'variables', idle[0]] });
    }
    this.warnings.push(
      ...saidAt('At the design point', this.evaluator.evaluate([this.options.limitState], model.at(u)).warnings),
    );
  }

  /** dβ/dθ = (∂g/∂θ)/|∇g|, with the point held in the standard normal space. */
  private sensitivitiesOf(
    variable: number,
    { std }: Moments,
    { u, value, slope }: DesignPoint,
  ): { name: string; value: number }[] {
    const { model } = this.state;
    return Object.entries(model.valuesOf(variable, model.at(u))).flatMap(([key, given]) => {
      const change = this.settings.step * (key === 'cov' || key === 'shape' ? given : std);
      const nudged = this.evaluator.attempt(() =>
        this.stateOf(model.with(this.fixed, { variable, key: key as DistributionKey, change })).valueAt(u),
      );
      return nudged === undefined ? [] : [{ name: key, value: (nudged - value) / change / slope }];
    });
  }

  private describeVariables(point: DesignPoint | undefined): Reliability['variables'] {
    const { model } = this.state;
    const moments: Moments[] = [];
    model.each((distribution) => {
      moments.push(momentsOf(distribution));
      return distribution(0);
    });
    const [values, importance] = point ? [model.at(point.u), importanceOf(point.alpha, model.factor)] : [];
    return model.names.map((name, i) => ({
      name,
      distribution: this.options.variables[name].distribution,
      ...moments[i],
      designPoint: values?.get(name) as number | undefined,
      alpha: point?.alpha[i],
      importance: importance?.[i],
      sensitivities: point ? this.sensitivitiesOf(i, moments[i], point) : [],
    }));
  }
}
