import {
  describeCase,
  locatedMap,
  type ArtefactKind,
  type CaseValues,
  type Finding,
  type LocatedMap,
  type Model,
  type Problem,
} from '@seawright/contracts';
import { placeFinding } from '../problem-list.ts';
import type { Program } from '../programs/program.ts';
import type { StageSpec } from './stage-specs.ts';

/**
 * `ready` can run; `waiting` needs a result that is not there yet; `blocked` needs one that failed.
 * The others are final.
 */
export type CaseStatus = 'ready' | 'waiting' | 'blocked' | 'skipped' | 'failed' | 'ran' | 'cached';

/** The key of the output that holds each kind of artefact, along the chain of stages up to a case. */
export type Lineage = Readonly<Partial<Record<ArtefactKind, string>>>;

/** What is kept of a case in a run's summary. */
export interface CaseSummary {
  readonly values: CaseValues;
  status: CaseStatus;
  readonly key?: string;
  readonly artefacts?: Lineage;
  /** Of a failed case: the key of what it had recorded by then. */
  kept?: string;
}

export interface PlannedCase extends CaseSummary {
  readonly spec: StageSpec;
  /** Absent if the stage has no cases of its own or inherited. */
  readonly index?: number;
  /** The case's values as they were typed; absent while they are unknown. */
  readonly declared?: LocatedMap;
  /** The model that a follower starts from; absent if it could not be loaded. */
  readonly model?: LocatedMap;
  readonly inputs: readonly PlannedCase[];
  /** Present while it is ready. `tree` is the model as it was typed, to place findings in. */
  request?: {
    readonly options: unknown;
    readonly model: Model;
    readonly program?: Program;
    readonly tree?: LocatedMap;
  };
}

export const isFinished = ({ status }: CaseSummary): boolean => status === 'ran' || status === 'cached';

export const keptKeyOf = (key: string): string => `${key}0`;

/** A failed case as if it had ended with what it kept: to be looked at, never to be built on. */
export function withKept<Case extends CaseSummary>(summary: Case): Case {
  const { kept, key, artefacts = {} } = summary;
  if (kept === undefined) return summary;
  return {
    ...summary,
    status: 'ran',
    artefacts: Object.fromEntries(Object.entries(artefacts).map(([kind, from]) => [kind, from === key ? kept : from])),
  };
}

/** The case that runs with its defaults where `from` is absent. */
export const impliedInputOf = ({ spec, inputs }: PlannedCase): PlannedCase | undefined =>
  spec.from.length === 0 ? inputs.at(0) : undefined;

export const describePlanned = ({ spec, index, values }: PlannedCase): string =>
  `Stage "${spec.id}"${index === undefined ? '' : `, case ${index} (${describeCase(values)})`}`;

/** What the paths of a stage's findings lead into. */
export const sourcesOf = ({ options, at }: StageSpec, model?: LocatedMap): LocatedMap =>
  locatedMap([['options', options], ...(model ? [['model', model] as const] : [])], at);

/** A case's findings, each at its place and with the case named. */
export function placeFindings(planned: PlannedCase, findings: readonly Finding[]): Problem[] {
  const { spec, request } = planned;
  return findings.map((finding) =>
    placeFinding(
      { ...finding, message: `${describePlanned(planned)}: ${finding.message}` },
      sourcesOf(spec, request?.tree),
      spec.id,
    ),
  );
}

const PRECEDENCE: readonly CaseStatus[] = ['failed', 'blocked', 'waiting', 'ready', 'ran', 'cached', 'skipped'];

/** One status for a stage: the most pressing among its cases. */
export function overallStatus(cases: readonly CaseSummary[]): CaseStatus {
  const present = new Set(cases.map(({ status }) => status));
  return PRECEDENCE.find((status) => present.has(status)) ?? 'skipped';
}
