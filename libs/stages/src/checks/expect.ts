import {
  artefactOf,
  group,
  rounded,
  type Expectation,
  type Expectations,
  type ExpectOptions,
  type Finding,
  type FinishedCase,
  type StageDefinition,
} from '@seawright/contracts';

const SHOWN_DIGITS = 8;
/** The report lists every expectation that fails, and so many that hold. */
const MOST_HOLDING = 1000;

const shown = (value: number | boolean): string =>
  typeof value === 'number' ? rounded(value, SHOWN_DIGITS) : String(value);

function faultOf({ value, equals, within, atMost, atLeast }: Expectation): [string, string] | undefined {
  const bounded = atMost !== undefined || atLeast !== undefined;
  if (typeof value === 'boolean') {
    const numeric = bounded || within !== undefined || typeof equals === 'number';
    return numeric ? ['A condition is compared with a number.', 'Give it "equals: true" or nothing more.'] : undefined;
  }
  if (typeof equals === 'boolean') return ['A number is compared with a condition.', 'Give "equals" a number.'];
  if (equals === undefined && within !== undefined) return ['"within" has no "equals" to go with.', 'Add "equals".'];
  if (equals === undefined && !bounded)
    return ['Nothing is expected of this value.', 'Add "equals" and "within", "atMost" or "atLeast".'];
  return undefined;
}

function judge(
  { name, value, equals, within = 0, atMost, atLeast }: Expectation,
  index: number,
): Expectations['outcomes'][number] {
  const conditions: [text: string, holds: boolean][] = [];
  if (typeof value === 'boolean') {
    conditions.push([shown(equals ?? true), value === (equals ?? true)]);
  } else {
    if (typeof equals === 'number') {
      const allowed = typeof within === 'number' ? within : (Math.abs(equals) * parseFloat(within)) / 100;
      conditions.push([`${shown(equals)} ± ${within}`, Math.abs(value - equals) <= allowed]);
    }
    if (atLeast !== undefined) conditions.push([`at least ${shown(atLeast)}`, value >= atLeast]);
    if (atMost !== undefined) conditions.push([`at most ${shown(atMost)}`, value <= atMost]);
  }
  const expected = conditions.map(([text]) => text).join(' and ');
  return {
    name: name ?? `Value ${index + 1}`,
    value: shown(value),
    expected,
    passed: conditions.every(([, holds]) => holds),
  };
}

const outcomesOf = (finished: FinishedCase): Expectations['outcomes'] => artefactOf(finished, 'expectations').outcomes;

export const expect: StageDefinition<ExpectOptions> = {
  name: 'expect',
  role: 'gathers',
  takes: [],
  makes: ['expectations'],
  reads: [],
  results: { passed: 'Whether every expectation holds.' },
  check: ({ that }) =>
    that.flatMap((expectation, i): Finding[] => {
      const fault = faultOf(expectation);
      return fault ? [{ message: fault[0], remedy: fault[1], path: ['options', 'that', i] }] : [];
    }),
  startBatch:
    () =>
    ({ options }) => {
      const outcomes = options.that.map(judge);
      const failures = outcomes.flatMap(({ name, value, expected, passed }, i) =>
        passed ? [] : [{ message: `${name} is ${value}, but should be ${expected}.`, path: ['options', 'that', i] }],
      );
      return { artefacts: { expectations: { outcomes } }, failures };
    },
  view: (finished) => group({ passed: outcomesOf(finished).every(({ passed }) => passed) }),
  headline(cases) {
    let [held, all] = [0, 0];
    for (const finished of cases) {
      const outcomes = outcomesOf(finished);
      held += outcomes.filter(({ passed }) => passed).length;
      all += outcomes.length;
    }
    return `${held} of ${all} expectations hold`;
  },
  report(cases) {
    let held = 0;
    const listed = cases.flatMap((finished) =>
      outcomesOf(finished).filter(({ passed }) => !passed || ++held <= MOST_HOLDING),
    );
    const rest = held > MOST_HOLDING ? ` (${held - MOST_HOLDING} more that hold are in verdicts.csv)` : '';
    return [
      {
        kind: 'table',
        title: `Expectations${rest}`,
        columns: ['Name', 'Value', 'Expected', 'Holds'],
        rows: listed.map(({ name, value, expected, passed }) => ({
          cells: [name, value, expected, passed ? 'yes' : 'no'],
          failed: !passed,
        })),
      },
    ];
  },
};
