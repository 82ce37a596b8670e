import {
  describeProblem,
  rounded,
  type Json,
  type Report,
  type ReportBlock,
  type ReportSection,
} from '@seawright/contracts';
import { EXIT, type FinishedRun, type FinishedStage } from '@seawright/workflow';
import { createHash } from 'node:crypto';

const LONGEST_VALUE = 200;
/** Longer input files are named with their hash, but not shown. */
const LONGEST_LISTING = 40_000;
const HASH_DIGITS = 16;

function shown(value: Json): string {
  const shortened = (_: string, entry: Json): Json => (typeof entry === 'number' ? Number(rounded(entry, 6)) : entry);
  const text = typeof value === 'string' ? value : JSON.stringify(value, shortened, 1).replace(/\n */g, ' ');
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}… (whole in summary.json)` : text;
}

function factsOf(title: string, values: Readonly<Record<string, Json>>): ReportBlock[] {
  const facts = Object.entries(values).map(([name, value]) => [name, shown(value)] as const);
  return facts.length > 0 ? [{ kind: 'facts', title, facts }] : [];
}

function sectionOf({ id, definition, cases }: FinishedStage, { summary }: FinishedRun): ReportSection {
  const stage = Object.hasOwn(summary.stages, id) ? summary.stages[id] : undefined;
  const unfinished = stage && stage.status !== 'ran' && stage.status !== 'cached';
  return {
    stage: id,
    use: definition.name,
    status: unfinished ? stage.status : stage?.passed === undefined ? '' : stage.passed ? 'passed' : 'failed',
    headline: stage?.headline ?? (cases.length > 0 ? definition.headline(cases) : ''),
    verdict: definition.results.passed !== undefined,
    blocks: cases.length > 0 ? definition.report(cases) : [],
  };
}

function verdictOf(status: number, anyChecked: boolean): string {
  if (status === EXIT.passed) return anyChecked ? 'All checks passed' : 'Finished, with no checks';
  if (status === EXIT.checkFailed) return 'A check failed';
  if (status === EXIT.badInput) return 'Not finished: bad input';
  return status === EXIT.noSolution ? 'Not finished: an analysis found no solution' : 'Not finished: a fault';
}

export function composeReport(run: FinishedRun): Report {
  const { summary, stages, files } = run;
  const anyChecked = Object.values(summary.stages).some(({ passed }) => passed !== undefined);
  const hashes = files.map(({ path, text }) => [
    path,
    createHash('sha256').update(text).digest('hex').slice(0, HASH_DIGITS),
  ]);
  return {
    title: summary.name,
    passed: summary.status === EXIT.passed ? anyChecked || undefined : false,
    verdict: verdictOf(summary.status, anyChecked),
    errors: summary.errors.map(describeProblem),
    warnings: summary.warnings.map(describeProblem),
    sections: stages.map((stage) => sectionOf(stage, run)),
    outputs: factsOf('Outputs, in bare units', summary.outputs),
    inputs: [
      ...factsOf('Program', { Seawright: summary.program }),
      ...factsOf('Parameters, in bare units', summary.parameters),
      ...factsOf(
        'Files, with the start of the SHA-256 of their text',
        Object.fromEntries(hashes) as Record<string, string>,
      ),
      ...files
        .filter(({ text }) => text.length <= LONGEST_LISTING)
        .map(({ path, text }) => ({ kind: 'listing' as const, title: path, text })),
    ],
  };
}
