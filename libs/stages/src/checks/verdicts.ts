import {
  group,
  groupByName,
  listed,
  rounded,
  type Finding,
  type Governing,
  type NamedValue,
  type ResultGroup,
  type Verdict,
  type Verdicts,
} from '@seawright/contracts';

/** Failed components beyond this many share one message. */
const MOST_NAMED = 20;

export type CheckedVerdict = Verdict & { readonly governing: Governing };

/** The components that have a utilisation, highest first. */
export function ranked({ verdicts }: Verdicts): CheckedVerdict[] {
  return verdicts
    .filter((verdict): verdict is CheckedVerdict => verdict.governing !== undefined)
    .sort((a, b) => b.governing.utilisation - a.governing.utilisation);
}

/** `storm (heading = 45), phase 350 deg` */
export function describeLoadCase({ stage, caseName, sample }: Governing): string {
  return `${stage}${caseName && ` (${caseName})`}${sample ? `, ${sample.name} ${rounded(sample.value, 6)} ${sample.unit}` : ''}`;
}

/** The load case, and how far along the component. */
export function describePlace(governing: Governing): string {
  const { position, part } = governing;
  const along = position === undefined ? [] : [`${rounded(position)} m from its start`];
  return [describeLoadCase(governing), ...along, ...(part === undefined ? [] : [`at brace "${part}"`])].join(', ');
}

/** One finding for each distinct reason, naming the components that share it. */
function byReason(
  verdicts: readonly Verdict[],
  part: string,
  reasons: (verdict: Verdict) => readonly string[],
  word: (ids: string, reason: string, isOne: boolean) => Finding,
): Finding[] {
  const idsByReason = new Map<string, string[]>();
  for (const verdict of verdicts) {
    for (const reason of reasons(verdict)) {
      const ids = idsByReason.get(reason) ?? [];
      ids.push(verdict.id);
      idsByReason.set(reason, ids);
    }
  }
  return [...idsByReason].map(([reason, ids]) => ({
    ...word(listed(ids), reason, ids.length === 1),
    path: ['model', part, ids[0]],
  }));
}

export function verdictFailures(all: Verdicts, part: string): Finding[] {
  const { component, code, verdicts } = all;
  if (verdicts.length === 0)
    return [{ message: `No ${component} was checked, which is not a pass.`, remedy: 'Check the selection.' }];
  const failed = ranked(all).filter(({ governing }) => governing.utilisation > 1 || governing.unstable);
  const named = failed.slice(0, MOST_NAMED).map(({ id, governing }) => ({
    message:
      `The ${component} "${id}" fails ${code}: utilisation ${governing.utilisation.toFixed(3)} ` +
      `(${governing.formula}${governing.unstable ? ', unstable' : ''}) in ${describePlace(governing)}.`,
    path: ['model', part, id],
  }));
  const rest = failed.slice(MOST_NAMED).map(({ id }) => id);
  return [
    ...named,
    ...(rest.length > 0 ? [{ message: `These fail too: ${rest.join(', ')}.` }] : []),
    ...byReason(
      verdicts,
      part,
      ({ unchecked }) => (unchecked === undefined ? [] : [unchecked]),
      (ids, reason) => ({
        message: `The ${component} ${ids} could not be checked: ${reason}.`,
        remedy: 'Correct that, or list it under "exclude".',
      }),
    ),
  ];
}

export function verdictWarnings({ component, code, verdicts }: Verdicts, part: string): Finding[] {
  return byReason(
    verdicts,
    part,
    ({ warnings }) => warnings,
    (ids, reason, isOne) => ({
      message: `The ${isOne ? `${component} ${ids} lies` : `${component}s ${ids} lie`} outside the range of ${code}: ${reason}.`,
    }),
  );
}

export function groupOfValues(values: readonly NamedValue[]): ResultGroup {
  const entries = new Map(values.map((entry) => [entry.name, entry]));
  return {
    keys: () => entries.keys(),
    get: (name) => entries.get(name)?.value,
    unitOf: (name) => entries.get(name)?.unit,
  };
}

/** The parts of a component as verdicts of their own. */
export const partsOf = ({ parts = [], warnings }: Verdict): Verdict[] =>
  parts.map((governing) => ({
    id: governing.part ?? '',
    passed: governing.utilisation <= 1 && !governing.unstable,
    governing,
    warnings,
  }));

function viewVerdict(verdict: Verdict): ResultGroup {
  const { passed, governing, warnings } = verdict;
  const parts = new Map(partsOf(verdict).map((part) => [part.id, viewVerdict(part)]));
  const unchecked = verdict.unchecked ?? null;
  if (!governing) return group({ utilisation: null, passed, unchecked, warnings });
  const { sample, ratios, values, case: index = null, ...plain } = governing;
  return group({
    ...plain,
    passed,
    case: index,
    ...(sample && { [sample.name]: sample.value }),
    ratios: groupOfValues(ratios),
    values: groupOfValues(values),
    ...(parts.size > 0 && { braces: parts }),
    unchecked,
    warnings,
  });
}

export function viewVerdicts(all: Verdicts, part: string): ResultGroup {
  const { verdicts, code, edition } = all;
  const worst = ranked(all).at(0);
  return group({
    utilisation: worst?.governing.utilisation ?? null,
    passed: verdicts.length > 0 && verdicts.every(({ passed }) => passed),
    governing: worst?.id ?? null,
    [part]: groupByName(
      verdicts.map(({ id }) => id),
      (index) => viewVerdict(verdicts[index]),
    ),
    unchecked: verdicts.filter(({ unchecked }) => unchecked !== undefined).map(({ id }) => id),
    code,
    edition,
  });
}
