import {
  artefactOf,
  describeCase,
  locate,
  rounded,
  type ExecOptions,
  type FinishedCase,
  type Json,
  type Located,
  type LocatedMap,
  type Place,
  type Result,
  type ResultGroup,
  type StageDefinition,
} from '@seawright/contracts';
import { ALLOW_CODE } from '../plugins.ts';
import type { ProblemList } from '../problem-list.ts';
import { isMapping } from './messages.ts';

export const EXEC = 'exec';

const HEADLINE_RESULTS = 3;
const LONGEST_CELL = 200;

const IS: Readonly<Record<ExecOptions['results'][string], (value: unknown) => boolean>> = {
  number: Number.isFinite,
  boolean: (value) => typeof value === 'boolean',
  text: (value) => typeof value === 'string',
  list: Array.isArray,
  mapping: isMapping,
};

export function faultInResults(
  declared: ExecOptions['results'],
  results: Readonly<Record<string, unknown>>,
): string | undefined {
  for (const [name, type] of Object.entries(declared)) {
    if (!Object.hasOwn(results, name)) return `"results.${name}" is missing`;
    if (!IS[type](results[name]))
      return `"results.${name}" must be a ${type}, not ${JSON.stringify(results[name])?.slice(0, LONGEST_CELL)}`;
  }
  const extra = Object.keys(results).find((name) => !Object.hasOwn(declared, name));
  return extra === undefined ? undefined : `"results.${extra}" is not declared`;
}

const resultsOf = (finished: FinishedCase): Readonly<Record<string, Json>> =>
  artefactOf(finished, 'reply').results as Record<string, Json>;

function asResult(value: Json): Result {
  if (Array.isArray(value)) return value.map(asResult);
  return isMapping(value)
    ? new Map(Object.entries(value).map(([key, entry]) => [key, asResult(entry as Json)]))
    : (value as Result);
}

const cellOf = (value: Json = null): string | number =>
  typeof value === 'number' || typeof value === 'string' ? value : JSON.stringify(value).slice(0, LONGEST_CELL);

/** How the results of a program or a plugin are shown. */
export const REPLY_VIEWS = {
  view: (finished) => asResult(resultsOf(finished)) as ResultGroup,
  headline([first, ...others]) {
    const plain = Object.entries(resultsOf(first)).filter(
      ([name, value]) => typeof value !== 'object' && name !== 'passed',
    );
    const shown = plain
      .slice(0, HEADLINE_RESULTS)
      .map(([name, value]) => `${name} ${typeof value === 'number' ? rounded(value) : cellOf(value)}`);
    return others.length > 0 ? `${others.length + 1} cases` : shown.join(', ') || 'done';
  },
  report(cases) {
    const names = Object.keys(resultsOf(cases[0]));
    const rows = cases.map((finished) => {
      const results = resultsOf(finished);
      return {
        cells: [describeCase(finished.values) || finished.stage, ...names.map((name) => cellOf(results[name]))],
        failed: results.passed === false,
      };
    });
    return [{ kind: 'table', title: 'Results', columns: ['Case', ...names], rows }];
  },
} satisfies Pick<StageDefinition, 'view' | 'headline' | 'report'>;

export const execStage: StageDefinition = {
  ...REPLY_VIEWS,
  name: EXEC,
  role: 'gathers',
  takes: [],
  makes: ['reply'],
  reads: [],
  results: { NAME: 'Each that `results` declares. With `passed` among them, the stage is a check.' },
  check: (options) =>
    [undefined, 'boolean'].includes((options as ExecOptions).results.passed)
      ? []
      : [{ message: '"passed" must be declared as a boolean.', path: ['options', 'results', 'passed'] }],
  startBatch() {
    throw new Error('An exec stage is computed by its command.');
  },
};

/** The definition with the results that one stage declares, so that expressions can be checked against them. */
export function withDeclaredResults(definition: StageDefinition, options: LocatedMap): StageDefinition {
  const declared = options.entries.get('results') ?? locate({}, options.at);
  const names = declared.kind === 'map' ? [...declared.entries.keys()] : [];
  return { ...definition, results: Object.fromEntries(names.map((name) => [name, 'From the program.'])) };
}

export function checkCommand(
  id: string,
  { name, variables, plugin }: StageDefinition,
  command: Located | undefined,
  at: Place,
  allowCode: boolean,
  problems: ProblemList,
): void {
  if (!command) {
    if (name === EXEC) problems.at(at, `Stage "${id}" needs "command".`, 'List the program and its arguments.');
  } else if (variables ?? plugin) {
    problems.at(command.at, `No other program can compute a ${name} stage.`, 'Remove "command".');
  } else if (!allowCode) {
    problems.at(command.at, `Stage "${id}" starts a program, which is done only on request.`, ALLOW_CODE);
  }
}
