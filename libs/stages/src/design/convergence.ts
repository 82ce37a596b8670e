import {
  artefactOf,
  group,
  InputError,
  listed,
  rounded,
  type Convergence,
  type ConvergenceOptions,
  type Finding,
  type FinishedCase,
  type ReportBlock,
  type Rerun,
  type StageContext,
  type StageDefinition,
  type StageOutput,
  type Study,
  type Variables,
} from '@seawright/contracts';
import { estimateError } from '@seawright/design';
import { assumptionsBlock, caseName } from '../reports/cases.ts';
import { checkValues, Evaluator, numberFrom, STUDY } from './evaluator.ts';
import { mayHaveOwnGrid, REFINEMENTS, type Refinement } from './refinements.ts';

type Value = Convergence['values'][number];

const relativeError = ({ error, limit }: Value): number | null =>
  error === 0 ? 0 : limit === 0 ? null : error / Math.abs(limit);

function parametersAt(options: ConvergenceOptions, factor: number, study: Study): Variables {
  const scaled = (key: 'divide' | 'multiply', by: number): [string, number][] =>
    options[key].map((name, i) => {
      const value = study.parameter(name);
      if (typeof value === 'number') return [name, value * by];
      throw new InputError([
        { message: `"${name}" is not a parameter that holds a number.`, path: ['options', key, i] },
      ]);
    });
  return new Map([...scaled('divide', 1 / factor), ...scaled('multiply', factor)]);
}

function run(options: ConvergenceOptions, context: StageContext): StageOutput {
  const { ratio, levels, divide, multiply } = options;
  const evaluator = new Evaluator(context);
  const [names, formulas] = [Object.keys(options.values), Object.values(options.values)];
  const refined = new Set([...divide, ...multiply].map((name) => `The parameter ${name}.`));
  const reached = new Set<string>();
  const numbersAt = (variables: Variables, rerun?: Rerun): number[] =>
    evaluator
      .evaluate(formulas, variables, rerun)
      .values.map((value, i) => numberFrom(value, ['options', 'values', names[i]]));

  const own = numbersAt(new Map());
  const factors = Array.from({ length: levels }, (_, level) => ratio ** level);
  const found = factors.map((factor) => {
    const adjust: Rerun['adjust'] = (stage, given, ordinary) =>
      [...new Set(options.refine)].reduce((request, kind) => {
        const finer = (REFINEMENTS[kind][stage] as Refinement<unknown> | undefined)?.(request, factor, ordinary);
        if (finer) refined.add(`The ${kind} of each ${stage} stage.`);
        if (finer) reached.add(stage);
        return finer ?? request;
      }, given);
    const numbers = numbersAt(parametersAt(options, factor, evaluator.study), { adjust });
    context.progress(factor / ratio ** (levels - 1));
    return numbers;
  });
  if (refined.size === 0) {
    const remedy = 'Name the results of an analysis, or parameters under "divide" or "multiply".';
    throw new InputError([
      { message: 'Nothing that these values depend on can be refined.', remedy, path: ['options', 'values'] },
    ]);
  }

  const values = names.map((name, i): Value => {
    const series = found.map((numbers) => numbers[i]);
    return { name, value: own[i], levels: series, ...estimateError([own[i], ...series], ratio) };
  });
  const warnings = values
    .filter(({ trend }) => trend === 'oscillating' || trend === 'diverging')
    .map(({ name, trend, levels: series }): Finding => ({
      message: `"${name}" is ${trend} (${series.map((value) => rounded(value, 7)).join(', ')}), so that its error is only a guess from the scatter.`,
      remedy: 'Add levels, or start finer.',
      path: ['options', 'values', name],
    }));
  const untouched = evaluator.study.stagesFor(formulas).filter(({ use }) => mayHaveOwnGrid(use) && !reached.has(use));
  if (untouched.length > 0 && divide.length + multiply.length === 0) {
    warnings.push({
      message: `The error leaves out any grid or step that these stages have of their own: ${listed(untouched.map(({ id }) => id))}.`,
      remedy: 'Set it by a parameter, and name that under "divide" or "multiply".',
    });
  }
  return { artefacts: { convergence: { factors, values, refined: [...refined] } }, warnings };
}

const percent = (share: number | null): number | null => share && 100 * share;

function report(cases: readonly FinishedCase[]): ReportBlock[] {
  const { factors, refined } = artefactOf(cases[0], 'convergence');
  const rows = cases.flatMap((finished) =>
    artefactOf(finished, 'convergence').values.map((each) => ({
      cells: [
        cases.length > 1 ? `${each.name} (${caseName(finished)})` : each.name,
        each.value,
        percent(relativeError(each)),
        each.limit,
        each.trend,
        each.order ?? null,
        each.levels.map((value) => rounded(value, 7)).join(', '),
      ],
      failed: each.trend === 'diverging',
    })),
  );
  const columns = ['Name', 'Value', 'Error [%]', 'Limit', 'Trend', 'Order', `At ${factors.join(', ')} times as fine`];
  return [
    { kind: 'table', title: 'Discretisation error', columns, rows },
    { kind: 'notes', title: 'Made finer', notes: refined },
    assumptionsBlock([
      "The limit is Richardson's extrapolation of the last three levels, and the error has a margin of 25% on the part extrapolated.",
    ]),
  ];
}

export const convergence: StageDefinition<ConvergenceOptions> = {
  ...STUDY,
  name: 'convergence',
  makes: ['convergence'],
  results: {
    values:
      "values.NAME: the workflow's own `value`, its `error` and `relativeError`, the `limit`, `order`, `trend` and `levels`.",
    relativeError: 'The largest among the values.',
  },
  check: checkValues,
  variables: () => [],
  startBatch:
    (context) =>
    ({ options }) =>
      run(options, context),
  view(finished) {
    const { values } = artefactOf(finished, 'convergence');
    const errors = values.map(relativeError);
    return group({
      values: new Map(
        values.map(({ name, order = null, ...rest }, i) => [name, group({ ...rest, order, relativeError: errors[i] })]),
      ),
      relativeError: errors.includes(null) ? null : Math.max(...(errors as number[])),
    });
  },
  headline(cases) {
    const values = cases.flatMap((finished) => artefactOf(finished, 'convergence').values);
    const worst = values.reduce((most, each) =>
      (relativeError(each) ?? Infinity) > (relativeError(most) ?? Infinity) ? each : most,
    );
    const share = percent(relativeError(worst));
    return `largest error ${share === null ? rounded(worst.error, 2) : `${rounded(share, 2)}%`}, in ${worst.name}`;
  },
  report,
};
