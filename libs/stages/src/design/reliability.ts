import {
  artefactOf,
  group,
  rounded,
  type Finding,
  type FinishedCase,
  type Reliability,
  type ReliabilityOptions,
  type ReportBlock,
  type Result,
  type ResultGroup,
  type StageDefinition,
} from '@seawright/contracts';
import { normalCdf } from '@seawright/numerics/special-functions';
import { assumptionsBlock, caseName } from '../reports/cases.ts';
import { refuseUnused, STUDY } from './evaluator.ts';
import { checkRandomInput } from './random-model.ts';
import { ReliabilityAnalysis } from './reliability-methods.ts';

const SEARCHING = ['step', 'tolerance', 'maxIterations'] as const;
const SAMPLING = ['samples', 'seed'] as const;
const INVERTING = ['beta', 'find'] as const;

const UNUSED: Record<ReliabilityOptions['method'], readonly (keyof ReliabilityOptions)[]> = {
  form: [...SAMPLING, ...INVERTING],
  sorm: [...SAMPLING, ...INVERTING],
  'monte-carlo': [...SEARCHING, ...INVERTING],
  'importance-sampling': INVERTING,
  'inverse-form': SAMPLING,
};

function check(options: ReliabilityOptions): Finding[] {
  const { method, variables, correlations, beta, find } = options;
  const faults = [
    ...refuseUnused(options, UNUSED[method], `the method ${method}`),
    ...checkRandomInput({ variables, correlations, path: ['options', 'variables'] }),
  ];
  if (Object.keys(variables).length === 0)
    faults.push({ message: 'There are no variables.', remedy: 'Give one at least.', path: ['options', 'variables'] });
  if (method === 'inverse-form' && beta === undefined)
    faults.push({
      message: 'The method inverse-form needs "beta".',
      remedy: 'Give the target index.',
      path: ['options', 'method'],
    });
  if (find !== undefined && find in variables)
    faults.push({
      message: `"${find}" is a random variable, and so has no one value to find.`,
      remedy: 'Find a parameter that its mean is set to.',
      path: ['options', 'find'],
    });
  return faults;
}

function view(finished: FinishedCase): ResultGroup {
  const { variables, sampling, formBeta, found, ...result } = artefactOf(finished, 'reliability');
  const byVariable = (of: (variable: Reliability['variables'][number]) => Result | undefined): Result =>
    formBeta === undefined ? null : new Map(variables.map((variable) => [variable.name, of(variable) ?? null]));
  return group({
    beta: result.beta ?? null,
    probability: result.probability,
    designPoint: byVariable(({ designPoint }) => designPoint),
    alpha: byVariable(({ alpha }) => alpha),
    importance: byVariable(({ importance }) => importance),
    sensitivities: byVariable(({ sensitivities }) => new Map(sensitivities.map(({ name, value }) => [name, value]))),
    form: formBeta === undefined ? null : group({ beta: formBeta, probability: normalCdf(-formBeta) }),
    curvatures: result.curvatures ?? null,
    breitung: result.breitung ?? null,
    tvedt: result.tvedt ?? null,
    standardError: sampling?.standardError ?? null,
    failures: sampling?.failures ?? null,
    unevaluated: sampling?.unevaluated ?? null,
    performance: result.performance ?? null,
    found: found?.value ?? null,
    evaluations: result.evaluations,
  });
}

function describe({ beta, probability, sampling, found, performance }: Reliability): string {
  const index = beta === undefined ? '' : `index ${beta.toFixed(3)}, `;
  if (found) return `${index}with ${found.name} = ${rounded(found.value, 5)}`;
  if (performance !== undefined) return `${index}at which the limit state is ${rounded(performance, 5)}`;
  return `${index}probability of failure ${probability.toExponential(2)}${sampling ? ` ± ${sampling.standardError.toExponential(1)}` : ''}`;
}

const leastReliable = (cases: readonly FinishedCase[]): FinishedCase =>
  cases.reduce((worst, each) =>
    artefactOf(each, 'reliability').probability > artefactOf(worst, 'reliability').probability ? each : worst,
  );

function report(cases: readonly FinishedCase[]): ReportBlock[] {
  const worst = leastReliable(cases);
  const { method, limitState, variables, evaluations, sampling, formBeta, curvatures, assumptions } = artefactOf(
    worst,
    'reliability',
  );
  const facts = {
    'Limit state': limitState,
    Method: method,
    Result: describe(artefactOf(worst, 'reliability')),
    'First-order index': formBeta?.toFixed(4),
    Curvatures: curvatures?.map((curvature) => rounded(curvature, 3)).join(', '),
    'Samples that fail': sampling && `${sampling.failures}, of which ${sampling.unevaluated} have no value`,
    Evaluations: String(evaluations),
  };
  const blocks: ReportBlock[] = [
    {
      kind: 'facts',
      title: cases.length > 1 ? `The least reliable case: ${caseName(worst)}` : 'Reliability',
      facts: Object.entries(facts).flatMap(([name, value]) => (value ? [[name, value] as const] : [])),
    },
    {
      kind: 'table',
      title: 'Variables, in bare units',
      columns: ['Name', 'Distribution', 'Mean', 'Standard deviation', 'Design point', 'Alpha', 'Importance [%]'],
      rows: variables.map(({ name, distribution, mean, std, designPoint = null, alpha = null, importance }) => ({
        cells: [name, distribution, mean, std, designPoint, alpha, importance === undefined ? null : 100 * importance],
      })),
    },
  ];
  if (sampling) {
    const [x, y] = [
      sampling.history.map(({ samples }) => samples),
      sampling.history.map(({ probability }) => probability),
    ];
    blocks.push({
      kind: 'plot',
      title: 'The estimate as it grew',
      xLabel: 'Samples',
      yLabel: 'Probability',
      series: [{ name: 'Estimate', x, y }],
    });
  }
  if (cases.length > 1) {
    const rows = cases.map((each) => ({ cells: [caseName(each), describe(artefactOf(each, 'reliability'))] }));
    blocks.push({ kind: 'table', title: 'Cases', columns: ['Case', 'Result'], rows });
  }
  return [...blocks, assumptionsBlock(assumptions)];
}

export const reliability: StageDefinition<ReliabilityOptions> = {
  ...STUDY,
  name: 'reliability',
  makes: ['reliability'],
  results: {
    beta: 'The reliability index, -Φ⁻¹(probability): negative if the medians fail, and null if no sample does.',
    probability: 'The probability of failure.',
    designPoint: 'designPoint.NAME: the most likely failure. It and the next four are null for Monte Carlo.',
    alpha: 'alpha.NAME: the unit vector towards failure in the standard normal space; positive for a load.',
    importance: 'importance.NAME: its share of the scatter of the limit state.',
    sensitivities: 'sensitivities.NAME.mean, .cov and so on: the derivative of the first-order index.',
    form: 'form.beta and form.probability, of first order.',
    curvatures: 'With sorm: those of the limit state at the design point, ascending.',
    breitung: "With sorm: the probability by Breitung's formula; null outside its range.",
    tvedt: "With sorm: the probability by Tvedt's integral.",
    standardError: 'Of a sampled probability.',
    failures: 'The number of samples that fail.',
    unevaluated: 'The number among them that have no value.',
    performance: 'With inverse-form: the lowest value of the limit state at the target index.',
    found: 'With `find`: the value of that parameter.',
    evaluations: 'How often the limit state was evaluated.',
  },
  check,
  variables: ({ variables }) => Object.keys(variables).map((name) => ({ name, path: ['options', 'variables', name] })),
  startBatch:
    (context) =>
    ({ options }) => {
      const analysis = new ReliabilityAnalysis(options, context);
      return { artefacts: { reliability: analysis.run() }, warnings: analysis.warnings };
    },
  view,
  headline: (cases) => describe(artefactOf(leastReliable(cases), 'reliability')),
  report,
};
