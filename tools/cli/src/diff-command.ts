import { SeawrightError, type Json } from '@seawright/seawright';
import { diffRuns, type Change, type VerdictChange } from '@seawright/seawright/services';
import { columns } from './other-commands.ts';
import { print, say, sayProblems } from './terminal.ts';

export interface DiffFlags {
  readonly json?: boolean;
  readonly maxRise?: number;
}

const MOST_ROWS = 30;
const LONGEST_VALUE = 60;
const DIGITS = 6;

function shown(value: Json | undefined): string {
  const text =
    typeof value === 'number'
      ? String(Number(value.toPrecision(DIGITS)))
      : typeof value === 'string'
        ? value
        : (JSON.stringify(value) ?? '(absent)');
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

const signed = (value: number, digits: number): string => `${value > 0 ? '+' : ''}${value.toFixed(digits)}`;

const changeRow = ({ path, before, after }: Change): [string, string] => [path, `${shown(before)} → ${shown(after)}`];

function outputRow(change: Change): [string, string] {
  const { before, after } = change;
  const share =
    typeof before === 'number' && typeof after === 'number' && before !== 0
      ? ` (${signed((100 * (after - before)) / Math.abs(before), 2)}%)`
      : '';
  return [change.path, changeRow(change)[1] + share];
}

function verdictRow({ check, before, after, rise }: VerdictChange): [string, string] {
  const side = (standing: VerdictChange['before']): string =>
    standing ? [standing.utilisation?.toFixed(3), standing.status].filter(Boolean).join(' ') : '(absent)';
  return [check, `${side(before)} → ${side(after)}${rise === undefined ? '' : ` (${signed(rise, 3)})`}`];
}

function section(title: string, rows: readonly [string, string][]): string[] {
  const rest = rows.length > MOST_ROWS ? `\n  and ${rows.length - MOST_ROWS} more, which --json lists` : '';
  return rows.length === 0 ? [] : [`${title}:\n${columns(rows.slice(0, MOST_ROWS))}${rest}`];
}

export function diffCommand(before: string, after: string, { json, maxRise }: DiffFlags): number {
  if (maxRise !== undefined && !(maxRise >= 0))
    throw new SeawrightError([{ message: '--max-rise must be a number from 0 up.', remedy: 'Write --max-rise 0.02.' }]);
  const difference = diffRuns(before, after);
  const { run, input, outputs, verdicts, warnings } = difference;
  sayProblems(
    'warning',
    warnings.map((message) => ({ message })),
  );
  const others = verdicts.filter(({ worse }) => !worse);
  const sections = [
    ...section('Run', run.map(changeRow)),
    ...section('Input', input.map(changeRow)),
    ...section('Outputs', outputs.map(outputRow)),
    ...section('No longer passing', verdicts.filter(({ worse }) => worse).map(verdictRow)),
    ...section('Utilisations that rose', others.filter(({ rise = 0 }) => rise > 0).map(verdictRow)),
    ...section(
      'Utilisations that fell',
      others
        .filter(({ rise = 0 }) => rise < 0)
        .reverse()
        .map(verdictRow),
    ),
    ...section('Other checks that changed', others.filter(({ rise }) => !rise).map(verdictRow)),
  ];
  print(json ? JSON.stringify(difference) : sections.join('\n\n') || 'The runs do not differ.');
  const beyond = maxRise === undefined ? [] : verdicts.filter(({ worse, rise = 0 }) => worse || rise > maxRise);
  if (beyond.length > 0)
    say(`error: ${beyond.length} checks no longer pass or rose by more than ${maxRise}, first ${beyond[0].check}.`);
  return beyond.length > 0 ? 1 : 0;
}
