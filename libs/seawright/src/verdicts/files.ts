// A run's verdicts as spreadsheets, CI servers and reviewers read them.
import { rounded } from '@seawright/contracts';
import { describePlace } from '@seawright/stages';
import { csvLine } from '@seawright/formats/export/csv';
import { escapeXml, XML_DECLARATION } from '@seawright/formats/export/xml';
import { isFault, titleOf, type VerdictFile, type VerdictRecord } from './records.ts';

/** Of the Markdown summary, which must fit a comment on a pull request. */
const MOST_ROWS = { faults: 100, highest: 10 };

const COLUMNS: Readonly<Record<string, (record: VerdictRecord) => string | number | undefined>> = {
  stage: ({ stage }) => stage,
  case: (record) => record.case,
  component: ({ component }) => component,
  id: ({ id }) => id,
  status: ({ status }) => status,
  utilisation: ({ utilisation }) => utilisation,
  code: ({ code }) => code,
  edition: ({ edition }) => edition,
  formula: ({ governing }) => governing?.formula,
  analysis: ({ governing }) => governing?.stage,
  analysisCase: ({ governing }) => governing?.caseName,
  axis: ({ governing }) => governing?.sample && `${governing.sample.name} [${governing.sample.unit}]`,
  sample: ({ governing }) => governing?.sample?.value,
  'position [m]': ({ governing }) => governing?.position,
  part: ({ governing }) => governing?.part,
  notes: ({ notes }) => notes.join('; '),
};

export function* asCsv({ verdicts }: VerdictFile): Iterable<string> {
  // The byte-order mark tells spreadsheets that it is UTF-8.
  yield `\ufeff${csvLine(Object.keys(COLUMNS))}`;
  for (const record of verdicts) yield csvLine(Object.values(COLUMNS).map((cell) => cell(record) ?? null));
}

function describe({ utilisation, governing, code, notes }: VerdictRecord): string {
  const how = governing
    ? ` (${code}, ${governing.formula}${governing.unstable ? ', unstable' : ''}) in ${describePlace(governing)}`
    : '';
  return [...(utilisation === undefined ? [] : [`utilisation ${utilisation.toFixed(3)}${how}`]), ...notes].join('; ');
}

function byStage(verdicts: readonly VerdictRecord[]): Map<string, VerdictRecord[]> {
  const stages = new Map(verdicts.map(({ stage }) => [stage, [] as VerdictRecord[]]));
  for (const record of verdicts) stages.get(record.stage)?.push(record);
  return stages;
}

const countOf = (records: readonly VerdictRecord[], status: VerdictRecord['status']): number =>
  records.filter((each) => each.status === status).length;

function testCase(record: VerdictRecord): string {
  const text = escapeXml(describe(record));
  const outcome = {
    passed: `<system-out>${text}</system-out>`,
    failed: `<failure message="${text}"/>`,
    unchecked: `<error message="Not checked: ${text}"/>`,
    skipped: `<skipped message="${text}"/>`,
  }[record.status];
  return `    <testcase classname="${escapeXml(record.stage)}" name="${escapeXml(titleOf(record))}">${outcome}</testcase>\n`;
}

export function* asJunit({ name, verdicts }: VerdictFile): Iterable<string> {
  const heading = (title: string, records: readonly VerdictRecord[]): string =>
    `name="${escapeXml(title)}" tests="${records.length}" failures="${countOf(records, 'failed')}" ` +
    `errors="${countOf(records, 'unchecked')}" skipped="${countOf(records, 'skipped')}"`;
  yield `${XML_DECLARATION}<testsuites ${heading(name, verdicts)}>\n`;
  for (const [stage, records] of byStage(verdicts)) {
    yield `  <testsuite ${heading(stage, records)}>\n`;
    for (const record of records) yield testCase(record);
    yield '  </testsuite>\n';
  }
  yield '</testsuites>\n';
}

const asText = (text: string): string => text.replace(/[\\`*_[\]<>|&#~!$@]/g, '\\$&').replace(/\s+/g, ' ');

function table(columns: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const line = (cells: readonly (string | number)[]): string =>
    `| ${cells.map((cell) => asText(String(cell))).join(' | ')} |`;
  return [line(columns), line(columns.map(() => '---')), ...rows.map(line)].join('\n');
}

const byUtilisation = (a: VerdictRecord, b: VerdictRecord): number => (b.utilisation ?? 0) - (a.utilisation ?? 0);

function listing(title: string, records: readonly VerdictRecord[], most: number): string[] {
  if (records.length === 0) return [];
  const rows = records.slice(0, most).map((record) => [titleOf(record), record.status, describe(record)]);
  return [`## ${title}`, table(['Check', 'Status', 'Detail'], rows)];
}

export function asMarkdown({ name, passed, program, verdicts, assumptions }: VerdictFile): string {
  const stages = [...byStage(verdicts)].map(([stage, records]) => {
    const codes = new Set(records.flatMap(({ code, edition }) => (code ? `${code}, ${edition}` : [])));
    const { utilisation } = records.toSorted(byUtilisation)[0];
    const counts = (['passed', 'failed', 'unchecked', 'skipped'] as const).map((status) => countOf(records, status));
    return [stage, [...codes].join('; '), ...counts, utilisation === undefined ? '' : rounded(utilisation, 3)];
  });
  const faults = verdicts.filter(isFault).sort(byUtilisation);
  const passes = verdicts.filter(({ status, utilisation }) => status === 'passed' && utilisation !== undefined);
  const notes = [...new Set(Object.values(assumptions).flat())].map((note) => `- ${asText(note)}`);
  const parts = [
    `# ${asText(name)}: ${passed ? 'PASSED' : 'NOT PASSED'}`,
    table(['Stage', 'Code', 'Passed', 'Failed', 'Not checked', 'Skipped', 'Highest utilisation'], stages),
    ...listing('Not passed', faults, MOST_ROWS.faults),
    ...(faults.length > MOST_ROWS.faults ? [`The other ${faults.length - MOST_ROWS.faults} are in verdicts.csv.`] : []),
    ...listing('Highest utilisations that pass', passes.sort(byUtilisation), MOST_ROWS.highest),
    ...(notes.length > 0 ? ['## Assumptions', notes.join('\n')] : []),
    `Seawright ${program}`,
  ];
  return `${parts.join('\n\n')}\n`;
}
