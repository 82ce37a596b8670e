import {
  artefactOf,
  group,
  rounded,
  type Finding,
  type FinishedCase,
  type Json,
  type OptimiseOptions,
  type Optimum,
  type ReportBlock,
  type Result,
  type ResultGroup,
  type StageDefinition,
} from '@seawright/contracts';
import { assumptionsBlock, caseName } from '../reports/cases.ts';
import { DesignSearch, methodOf } from './design-search.ts';
import { checkDesignVariables, setsModel } from './design-space.ts';
import { refuseUnused, shownValue, STUDY } from './evaluator.ts';
import { checkRandomInput } from './random-model.ts';

const MODEL_FILE = 'model.yaml';
/** Further cases have only their line in the table of cases. */
const MOST_DETAILED = 5;

function checkConstraints({ constraints, random, approach }: OptimiseOptions): Finding[] {
  const faults = constraints.flatMap((constraint, i): Finding[] => {
    const path = ['options', 'constraints', i];
    if ('limitState' in constraint)
      return Object.keys(random).length > 0
        ? []
        : [{ message: 'A limit state needs random variables.', remedy: 'Give them under "random".', path }];
    const { atLeast = -Infinity, atMost = Infinity } = constraint;
    if (!('atLeast' in constraint || 'atMost' in constraint))
      return [{ message: 'This constraint has no limit.', remedy: 'Give it "atMost" or "atLeast".', path }];
    return atLeast < atMost
      ? []
      : [{ message: 'This constraint leaves no room.', remedy: 'Put "atLeast" below "atMost".', path }];
  });
  const unused = Object.keys(random).length > 0 ? 'random' : approach && 'approach';
  if (unused && !constraints.some((constraint) => 'limitState' in constraint))
    faults.push({
      message: `"${unused}" is of no use without a constraint on reliability.`,
      remedy: 'Add { limitState, beta }.',
      path: ['options', unused],
    });
  return faults;
}

function check(options: OptimiseOptions): Finding[] {
  const { variables, random, correlations, minimise, maximise } = options;
  const method = methodOf(options);
  const faults = [
    ...checkDesignVariables(variables),
    ...checkConstraints(options),
    ...checkRandomInput({ variables: random, correlations, path: ['options', 'random'] }, Object.keys(variables)),
    ...refuseUnused(
      options,
      method === 'sqp' ? ['population', 'weight', 'crossover', 'seed'] : ['step', 'sensitivities'],
      `the method ${method}`,
    ),
  ];
  if ((minimise === undefined) === (maximise === undefined))
    faults.push({ message: 'There must be one objective.', remedy: 'Give "minimise" or "maximise".' });
  for (const [name, variable] of Object.entries(variables)) {
    const path = ['options', 'variables', name];
    if (variable?.choices && method === 'sqp')
      faults.push({
        message: `SQP cannot choose from the catalogue of "${name}".`,
        remedy: 'Use differential-evolution.',
        path,
      });
    if (variable && name in random && setsModel(variable))
      faults.push({
        message: `"${name}" is random, and so reaches the model only as a parameter.`,
        remedy: 'Declare one of that name, and use it there.',
        path,
      });
  }
  return faults;
}

const asResult = (value: Json): Result =>
  typeof value === 'object' && value !== null
    ? new Map(Object.entries(value as Record<string, number | string>))
    : value;

function view(finished: FinishedCase): ResultGroup {
  const { variables, objective, constraints, passed, converged, history, evaluations } = artefactOf(
    finished,
    'optimum',
  );
  return group({
    optimum: new Map(variables.map(({ name, value }) => [name, asResult(value)])),
    objective,
    constraints: constraints.map(({ name, value = null, holds, active }) => group({ name, value, holds, active })),
    passed,
    converged,
    iterations: history.length - 1,
    evaluations,
  });
}

function describe({ objective, startObjective, constraints, converged }: Optimum): string {
  if (constraints.some(({ holds }) => !holds)) return 'no feasible design found';
  return `objective ${rounded(objective, 6)}, from ${rounded(startObjective, 6)}${converged ? '' : ', not converged'}`;
}

function details(finished: FinishedCase, suffix: string): ReportBlock[] {
  const optimum = artefactOf(finished, 'optimum');
  const { method, variables, constraints, history, evaluations, modelFile } = optimum;
  const steps = history.map((_, i) => i);
  const plot = (title: string, y: number[]): ReportBlock => ({
    kind: 'plot',
    title: title + suffix,
    xLabel: 'Iteration',
    yLabel: title,
    series: [{ name: title, x: steps, y }],
  });
  const facts: [string, string][] = [
    ['Result', describe(optimum)],
    ['Method', `${method}, in ${history.length - 1} iterations and ${evaluations} evaluations`],
  ];
  if (modelFile !== undefined)
    facts.push(['Model', `${MODEL_FILE}, under stages/ in the run folder. The values here are from a run of it.`]);
  return [
    { kind: 'facts', title: `Optimum${suffix}`, facts },
    {
      kind: 'table',
      title: `Variables, in bare units${suffix}`,
      columns: ['Name', 'Start', 'Optimum', 'At bound'],
      rows: variables.map(({ name, start, value, bound = '' }) => ({
        cells: [name, shownValue(start), shownValue(value), bound],
      })),
    },
    {
      kind: 'table',
      title: `Constraints${suffix}`,
      columns: ['Name', 'Value', 'Limit', 'State'],
      rows: constraints.map(({ name, value = null, limit, holds, active }) => ({
        cells: [name, value, limit, holds ? (active ? 'active' : 'holds') : 'violated'],
        failed: !holds,
      })),
    },
    plot(
      'Objective',
      history.map(({ objective }) => objective),
    ),
    plot(
      'Violation',
      history.map(({ violation }) => violation),
    ),
  ];
}

function report(cases: readonly FinishedCase[]): ReportBlock[] {
  const assumptions = assumptionsBlock(cases.flatMap((each) => artefactOf(each, 'optimum').assumptions));
  if (cases.length === 1) return [...details(cases[0], ''), assumptions];
  const rows = cases.map((each) => ({
    cells: [caseName(each), describe(artefactOf(each, 'optimum'))],
    failed: !artefactOf(each, 'optimum').passed,
  }));
  const first = cases.slice(0, MOST_DETAILED).flatMap((each) => details(each, `: ${caseName(each)}`));
  return [{ kind: 'table', title: 'Cases', columns: ['Case', 'Result'], rows }, ...first, assumptions];
}

export const optimise: StageDefinition<OptimiseOptions> = {
  ...STUDY,
  name: 'optimise',
  makes: ['optimum'],
  results: {
    optimum: 'optimum.NAME: the best value of each variable.',
    objective: 'The objective there.',
    constraints: 'constraints[i].name, .value (its worst entry, or its reliability index), .holds and .active.',
    passed: 'Whether every constraint holds, and every check that they need passes, in a run of the model file.',
    converged: 'Whether the search met its tolerance.',
    iterations: 'The number of its steps or generations.',
    evaluations: 'How often the expressions were evaluated.',
  },
  check,
  variables: ({ variables, random }) => [
    ...Object.entries(variables).map(([name, variable]) => ({
      name,
      path: ['options', 'variables', name],
      direct: setsModel(variable),
    })),
    ...Object.keys(random).map((name) => ({ name, path: ['options', 'random', name] })),
  ],
  startBatch:
    (context) =>
    ({ options }) =>
      new DesignSearch(options, context).run(),
  view,
  headline: (cases) =>
    cases.length === 1
      ? describe(artefactOf(cases[0], 'optimum'))
      : `${cases.filter((each) => artefactOf(each, 'optimum').passed).length} of ${cases.length} optima pass`,
  report,
  files(finished): Record<string, string> {
    const { modelFile, passed } = artefactOf(finished, 'optimum');
    return modelFile === undefined
      ? {}
      : { [MODEL_FILE]: `# ${passed ? 'The optimum.' : 'This design DOES NOT PASS.'}\n${modelFile}` };
  },
};
