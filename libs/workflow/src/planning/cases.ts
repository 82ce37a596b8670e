import {
  describeCase,
  locatedMap,
  type ArtefactKind,
  type CaseValues,
  type Finding,
  type FinishedCase,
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
  /** Read it through `declaredOf`. */
  declared?: LocatedMap;
  /** The model that a follower starts from; absent if it could not be loaded. */
  readonly model?: LocatedMap;
  readonly inputs: readonly PlannedCase[];
  gist?: unknown;
  /** One object for the run, on which stages may hang what they have worked out for its headline. */
  finished?: FinishedCase;
  /** Read it through `requestOf`. */
  request?: CaseRequest;
  /** The later cases of a large stage keep neither `declared` nor `request`, which this makes again. */
  origin?: CaseOrigin;
}

export interface CaseRequest {
  readonly options: unknown;
  readonly model: Model;
  readonly program?: Program;
  /** The model as it was typed, to place findings in. */
  readonly tree?: LocatedMap;
}

export interface CaseOrigin {
  declaredOf(planned: PlannedCase): LocatedMap | undefined;
  requestOf(planned: PlannedCase): CaseRequest | undefined;
}

/** The case's values as they were typed; undefined while they are unknown. */
export const declaredOf = (planned: PlannedCase): LocatedMap | undefined =>
  planned.declared ?? planned.origin?.declaredOf(planned);

/** Of a case that is ready, until it is settled. */
export const requestOf = (planned: PlannedCase): CaseRequest | undefined =>
  planned.request ?? planned.origin?.requestOf(planned);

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
  if (findings.length === 0) return [];
  const { spec } = planned;
  const sources = sourcesOf(spec, requestOf(planned)?.tree);
  return findings.map((finding) =>
    placeFinding({ ...finding, message: `${describePlanned(planned)}: ${finding.message}` }, sources, spec.id),
  );
}

const PRECEDENCE: readonly CaseStatus[] = ['failed', 'blocked', 'waiting', 'ready', 'ran', 'cached', 'skipped'];

/** One status for a stage: the most pressing among its cases. */
export function overallStatus(cases: readonly CaseSummary[]): CaseStatus {
  const present = new Set(cases.map(({ status }) => status));
  return PRECEDENCE.find((status) => present.has(status)) ?? 'skipped';
}
