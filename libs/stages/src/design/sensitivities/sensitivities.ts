import {
  artefactOf,
  group,
  InputError,
  listed,
  rounded,
  type Finding,
  type FinishedCase,
  type ReportBlock,
  type Sensitivities,
  type SensitivitiesOptions,
  type StageContext,
  type StageDefinition,
  type StageOutput,
} from '@seawright/contracts';
import { caseName } from '../../reports/cases.ts';
import { checkValues, Evaluator, numberFrom, STUDY } from '../evaluator.ts';
import { Neighbourhood } from './neighbourhood.ts';

function run(options: SensitivitiesOptions, context: StageContext): StageOutput {
  const { method, step } = options;
  const evaluator = new Evaluator(context);
  const [names, formulas] = [Object.keys(options.values), Object.values(options.values)];
  const parameters = [...new Set(options.parameters)].map((name) => {
    const value = evaluator.study.parameter(name);
    if (typeof value === 'number') return { name, value };
    const path = ['options', 'parameters', options.parameters.indexOf(name)];
    throw new InputError([{ message: `"${name}" is not a parameter that holds a number.`, path }]);
  });
  const around = new Neighbourhood(
    evaluator,
    {
      formulas,
      read: (results) => results.map((result, i) => numberFrom(result, ['options', 'values', names[i]])),
      method,
      path: ['options', 'method'],
    },
    { variables: new Map() },
  );
  const columns = parameters.map(({ name, value }, done) => {
    const change = step * (Math.abs(value) || 1);
    const at = (moved: number): number[] => around.near({ variables: new Map([[name, moved]]) });
    // A parameter at the end of its range is differenced to one side.
    const behind = evaluator.attempt(() => at(value - change));
    const ahead = behind ? evaluator.attempt(() => at(value + change)) : at(value + change);
    context.progress((done + 1) / parameters.length);
    return around.values.map(
      (own, i) => ((ahead?.[i] ?? own) - (behind?.[i] ?? own)) / (ahead && behind ? 2 * change : change),
    );
  });
  const values = names.map((name, i) => ({
    name,
    value: around.values[i],
    derivatives: columns.map((column) => column[i]),
  }));
  const idle = parameters.filter((_, j) => columns[j].every((rate) => rate === 0)).map(({ name }) => name);
  const warning: Finding = {
    message: `These parameters affect none of the values: ${listed(idle)}.`,
    path: ['options', 'parameters'],
  };
  return { artefacts: { sensitivities: { method, parameters, values } }, warnings: idle.length > 0 ? [warning] : [] };
}

/** The share by which a value changes, over that by which each parameter does. */
const elasticitiesOf = (
  { parameters }: Sensitivities,
  { value, derivatives }: Sensitivities['values'][number],
): (number | null)[] => derivatives.map((rate, j) => (value === 0 ? null : (rate * parameters[j].value) / value));

function report(cases: readonly FinishedCase[]): ReportBlock[] {
  const rows = cases.flatMap((finished) => {
    const found = artefactOf(finished, 'sensitivities');
    return found.values.flatMap((each) =>
      elasticitiesOf(found, each).map((elasticity, j) => ({
        cells: [
          cases.length > 1 ? `${each.name} (${caseName(finished)})` : each.name,
          each.value,
          found.parameters[j].name,
          each.derivatives[j],
          elasticity,
        ],
      })),
    );
  });
  const title = `Sensitivities by the ${artefactOf(cases[0], 'sensitivities').method} method, in bare units`;
  return [
    { kind: 'table', title, columns: ['Name', 'Value', 'Parameter', 'Derivative', '% for 1% of the parameter'], rows },
  ];
}

export const sensitivities: StageDefinition<SensitivitiesOptions> = {
  ...STUDY,
  name: 'sensitivities',
  makes: ['sensitivities'],
  results: {
    values: 'values.NAME: each value.',
    derivatives: 'derivatives.NAME.PARAMETER: its derivative, in bare units.',
    elasticities: 'elasticities.NAME.PARAMETER: its change in per cent for one per cent of the parameter.',
  },
  check: checkValues,
  variables: () => [],
  startBatch:
    (context) =>
    ({ options }) =>
      run(options, context),
  view(finished) {
    const found = artefactOf(finished, 'sensitivities');
    const byParameter = (rates: readonly (number | null)[]) =>
      new Map(found.parameters.map(({ name }, j) => [name, rates[j]]));
    return group({
      values: new Map(found.values.map(({ name, value }) => [name, value])),
      derivatives: new Map(found.values.map(({ name, derivatives }) => [name, byParameter(derivatives)])),
      elasticities: new Map(found.values.map((each) => [each.name, byParameter(elasticitiesOf(found, each))])),
    });
  },
  headline([first]) {
    const found = artefactOf(first, 'sensitivities');
    const shares = elasticitiesOf(found, found.values[0]).map((share) => share ?? 0);
    const most = shares.reduce((best, share, j) => (Math.abs(share) > Math.abs(shares[best]) ? j : best), 0);
    return `${found.values[0].name} changes by ${rounded(shares[most], 3)}% for 1% of ${found.parameters[most].name}`;
  },
  report,
};
