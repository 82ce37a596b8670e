import { plan, run, SeawrightError, validate, type Summary } from '@seawright/seawright';
import { collectLessOften } from './heap.ts';
import { progressDisplay } from './progress.ts';
import { describeStage, print, say, sayProblems } from './terminal.ts';

export interface WorkflowFlags {
  readonly out?: string;
  readonly set: readonly string[];
  readonly json?: boolean;
  readonly cache?: boolean;
  readonly allowCode?: boolean;
  readonly jobs?: number;
  readonly queue?: string;
}

const LONGEST_OUTPUT = 200;
const VERDICTS = [
  'PASSED',
  'FAILED: a check did not pass',
  'STOPPED: bad input',
  'STOPPED: an analysis found no solution',
  'STOPPED: a fault',
];

export function overridesOf({ set }: WorkflowFlags): Record<string, string> {
  const entries = set.map((assignment) => {
    const split = assignment.indexOf('=');
    if (split < 1)
      throw new SeawrightError([{ message: `--set ${assignment} names no value.`, remedy: 'Write --set NAME=VALUE.' }]);
    return [assignment.slice(0, split).trim(), assignment.slice(split + 1).trim()] as const;
  });
  return Object.fromEntries(entries);
}

/** Messages go to standard error, and with `--json` the summary to standard output. */
export function conclude({ status, outputs, stages, warnings, errors }: Summary, json = false): number {
  sayProblems('warning', warnings);
  sayProblems('error', errors);
  if (json) print(JSON.stringify({ status, outputs, stages, warnings, errors }));
  return status;
}

export async function runCommand(file: string, flags: WorkflowFlags): Promise<number> {
  collectLessOften();
  const progress = progressDisplay();
  const summary = await run(file, {
    ...flags,
    set: overridesOf(flags),
    onProgress: progress.show,
  });
  progress.end();
  conclude(summary, flags.json);
  if (!summary.report) return summary.status;
  const tell = flags.json ? say : print;
  for (const [name, value] of flags.json ? [] : Object.entries(summary.outputs)) {
    const text = JSON.stringify(value);
    print(
      `${name} = ${text.length > LONGEST_OUTPUT ? `${text.slice(0, LONGEST_OUTPUT)}… (whole in summary.json)` : text}`,
    );
  }
  const checks = Object.values(summary.stages).filter(({ passed }) => passed !== undefined);
  const verdict = summary.status === 0 && checks.length === 0 ? 'FINISHED, with no checks' : VERDICTS[summary.status];
  tell([verdict, ...checks.map(({ headline }) => headline)].join('. ') + '.');
  tell(`Report: ${summary.report}`);
  return summary.status;
}

export function validateCommand(file: string, flags: WorkflowFlags): number {
  const status = conclude(validate(file, { ...flags, set: overridesOf(flags) }), flags.json);
  if (status === 0) say(`${file} is valid.`);
  return status;
}

export function planCommand(file: string, flags: WorkflowFlags): number {
  const summary = plan(file, { ...flags, set: overridesOf(flags) });
  for (const [id, stage] of flags.json ? [] : Object.entries(summary.stages)) print(describeStage(id, stage));
  return conclude(summary, flags.json);
}
