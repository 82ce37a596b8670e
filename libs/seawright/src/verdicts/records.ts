import {
  artefactOf,
  describeCase,
  describeProblem,
  type FinishedCase,
  type Governing,
  type Result,
} from '@seawright/contracts';
import type { FinishedRun, FinishedStage } from '@seawright/workflow';

export const VERDICTS_FILE = 'verdicts.json';

/** One line of a run's verdicts: a component, an expectation, or a stage as a whole. */
export interface VerdictRecord {
  readonly stage: string;
  /** The values of the check's own case, if it has a matrix. */
  readonly case?: string;
  readonly component: string;
  readonly id: string;
  /** `unchecked` is no pass. */
  readonly status: 'passed' | 'failed' | 'unchecked' | 'skipped';
  readonly utilisation?: number;
  readonly code?: string;
  readonly edition?: string;
  readonly governing?: Governing;
  readonly parts?: readonly Governing[];
  readonly notes: readonly string[];
}

/** verdicts.json */
export interface VerdictFile {
  readonly seawright: number;
  readonly program: string;
  readonly name: string;
  readonly status: number;
  readonly passed: boolean;
  /** By check stage. */
  readonly assumptions: Readonly<Record<string, readonly string[]>>;
  readonly verdicts: readonly VerdictRecord[];
}

type Finding = Omit<VerdictRecord, 'stage' | 'case'>;

const statusOf = (passed: Result | undefined): VerdictRecord['status'] => (passed === true ? 'passed' : 'failed');

export const isFault = ({ status }: VerdictRecord): boolean => status === 'failed' || status === 'unchecked';

/** `members (code = api): member 12` */
export const titleOf = ({ stage, case: values, component, id }: VerdictRecord): string =>
  `${stage}${values ? ` (${values})` : ''}${component === 'stage' ? '' : `: ${component} ${id}`}`;

function componentsOf(finished: FinishedCase): Finding[] {
  const { component, code, edition, verdicts, excluded } = artefactOf(finished, 'verdicts');
  const checked = verdicts.map(({ id, passed, governing, parts, unchecked, warnings }): Finding => ({
    component,
    id,
    status: unchecked === undefined ? statusOf(passed) : 'unchecked',
    utilisation: governing?.utilisation,
    code,
    edition,
    governing,
    parts,
    notes: [unchecked ?? [], warnings].flat(),
  }));
  const left = excluded.map((id): Finding => ({
    component,
    id,
    status: 'skipped',
    code,
    edition,
    notes: ['left out by the workflow'],
  }));
  const none: Finding = {
    component: 'stage',
    id: finished.stage,
    status: 'unchecked',
    notes: [`no ${component} was checked`],
  };
  return [...(checked.length > 0 ? checked : [none]), ...left];
}

function findingsOf({ id, definition }: FinishedStage, finished: FinishedCase): Finding[] {
  if (definition.makes.includes('verdicts')) return componentsOf(finished);
  if (definition.makes.includes('expectations')) {
    const seen = new Map<string, number>();
    const unique = (name: string): string => {
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      return count > 1 ? `${name} (${count})` : name;
    };
    return artefactOf(finished, 'expectations').outcomes.map(({ name, value, expected, passed }) => ({
      component: 'expectation',
      id: unique(name),
      status: statusOf(passed),
      notes: [`${value}, expected ${expected}`],
    }));
  }
  const results = definition.view(finished);
  const utilisation = results.get('utilisation');
  return [
    {
      component: 'stage',
      id,
      status: statusOf(results.get('passed')),
      utilisation: typeof utilisation === 'number' ? utilisation : undefined,
      notes: [definition.headline([finished])],
    },
  ];
}

const isCheck = ({ definition }: FinishedStage): boolean => definition.results.passed !== undefined;

/** Any stage's cases without a result are listed too, as whatever rests on them has not been checked. */
function recordsOf(stage: FinishedStage, { summary }: FinishedRun): VerdictRecord[] {
  const { id } = stage;
  const caseOf = (values: FinishedCase['values']): string | undefined => describeCase(values) || undefined;
  const judged = (isCheck(stage) ? stage.cases : []).flatMap((finished) =>
    findingsOf(stage, finished).map((finding) => Object.assign({ stage: id, case: caseOf(finished.values) }, finding)),
  );
  const unfinished = summary.stages[id].cases.flatMap(({ status, values }): VerdictRecord[] => {
    const whole = { stage: id, case: caseOf(values), component: 'stage', id };
    if (status === 'failed')
      return [{ ...whole, status: 'unchecked', notes: ['it has no result; see the errors of the run'] }];
    if (status === 'ran' || status === 'cached' || !isCheck(stage)) return [];
    return status === 'skipped'
      ? [{ ...whole, status, notes: [] }]
      : [{ ...whole, status: 'unchecked', notes: ['a stage that it needs has no result'] }];
  });
  return [...judged, ...unfinished];
}

/** Undefined for a workflow without checks. A run that did not pass always has a record that says so. */
export function verdictsOf(run: FinishedRun): VerdictFile | undefined {
  const { seawright, program, name, status, errors } = run.summary;
  const stages = run.stages.filter(({ id }) => Object.hasOwn(run.summary.stages, id));
  if (!stages.some(isCheck)) return undefined;
  const verdicts = stages.flatMap((stage) => recordsOf(stage, run));
  if (status > 0 && !verdicts.some(isFault))
    verdicts.push({
      stage: '(run)',
      component: 'stage',
      id: '(run)',
      status: 'failed',
      notes: errors.map(describeProblem),
    });
  const assumptions = stages
    .filter(({ definition }) => definition.makes.includes('verdicts'))
    .map(({ id, cases }) => [id, [...new Set(cases.flatMap((each) => artefactOf(each, 'verdicts').assumptions))]]);
  return {
    seawright,
    program,
    name,
    status,
    passed: status === 0,
    assumptions: Object.fromEntries(assumptions),
    verdicts,
  };
}
