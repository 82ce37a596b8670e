import {
  artefactOf,
  rounded,
  type FinishedCase,
  type NamedValue,
  type ReportBlock,
  type TableRow,
  type Verdict,
  type Verdicts,
} from '@seawright/contracts';
import { describeLoadCase, describePlace, partsOf, ranked } from './verdicts.ts';
import { assumptionsBlock, caseName } from '../reports/cases.ts';
import { sceneOf } from '../reports/mesh.ts';

/** Enough to redo a utilisation by hand to four digits. */
const DIGITS = 6;
/** Only so many of the highest rows carry their working, which keeps the report of a large model small. */
const MOST_WORKED = 1000;
/** Forces and stresses below this, in N and Pa, are rounding. */
const NOISE = 1e-5;
/** The components that are members, and so can be coloured in the 3D view. */
const IN_SCENE = ['member', 'pile', 'pipe'];
const SOURCES = { confirmed: 'a public implementation', unconfirmed: 'UNCONFIRMED', user: 'set in the workflow' };
const SHOWN_UNITS: Readonly<Partial<Record<string, readonly [string, number]>>> = {
  Pa: ['MPa', 1e6],
  N: ['kN', 1e3],
  'N m': ['kN m', 1e3],
};

function shown({ name, value, unit }: NamedValue): [string, string] {
  const [label, size] = SHOWN_UNITS[unit] ?? [unit, 1];
  return [name, `${rounded(size > 1 && Math.abs(value) < NOISE ? 0 : value / size, DIGITS)} ${label}`.trim()];
}

function rowOf(
  { id, passed, governing, unchecked, warnings }: Verdict,
  { component, code, edition }: Verdicts,
  rank: number,
): TableRow {
  const member = IN_SCENE.includes(component) ? id : undefined;
  const status =
    unchecked !== undefined ? 'not checked' : passed ? 'passes' : governing?.unstable ? 'fails, unstable' : 'fails';
  const notes = [unchecked ?? [], warnings].flat().join('; ');
  if (!governing)
    return {
      cells: [id, null, status, null, null, null, notes],
      failed: true,
      member,
      details: [['Not checked', notes]],
    };
  const { utilisation, formula, expression, position, ratios, values } = governing;
  const working: [string, string][] = [
    [`${code}:${edition}, ${formula}`, `${expression} = ${rounded(utilisation, DIGITS)}`],
    ['Governing', describePlace(governing)],
    ['All ratios there', ratios.map(({ name, value }) => `${name} ${value.toFixed(3)}`).join(', ')],
    ...values.map(shown),
  ];
  return {
    cells: [
      id,
      Number(utilisation.toFixed(3)),
      status,
      formula,
      describeLoadCase(governing),
      position === undefined ? null : Number(position.toFixed(3)),
      notes,
    ],
    failed: !passed,
    member,
    details: rank < MOST_WORKED ? working : [['Working', 'in verdicts.json']],
  };
}

export function verdictsHeadline(cases: readonly FinishedCase[]): string {
  const each = cases.map((finished) => artefactOf(finished, 'verdicts'));
  const all = { ...each[0], verdicts: each.flatMap(({ verdicts }) => verdicts) };
  const { component, code, edition, verdicts, excluded } = all;
  const worst = ranked(all).at(0);
  const unchecked = verdicts.filter((verdict) => verdict.unchecked !== undefined).length;
  return [
    `${verdicts.filter(({ passed }) => passed).length} of ${verdicts.length} ${component}s pass ${code}:${edition}`,
    unchecked > 0 && `${unchecked} could not be checked`,
    excluded.length > 0 && `${excluded.length} excluded`,
    worst && `highest utilisation ${worst.governing.utilisation.toFixed(3)} in "${worst.id}"`,
  ]
    .filter(Boolean)
    .join('; ');
}

function utilisationScene(finished: FinishedCase, all: Verdicts, suffix: string): ReportBlock[] {
  if (!IN_SCENE.includes(all.component)) return [];
  const utilisations = new Map(all.verdicts.map(({ id, governing }) => [id, governing?.utilisation ?? null]));
  const scene = sceneOf(artefactOf(finished, 'mesh'), `Utilisation${suffix}`);
  const members = scene.members.map((member) => ({ ...member, utilisation: utilisations.get(member.id) ?? null }));
  return [{ ...scene, members, waterDepth: all.waterDepth }];
}

function constantsTable({ code, edition, constants = [] }: Verdicts): ReportBlock[] {
  const rows = constants.map(({ name, value, meaning, source }) => ({
    cells: [name, value, meaning, SOURCES[source]],
  }));
  const columns = ['Name', 'Value', 'Meaning', 'Source'];
  return rows.length > 0 ? [{ kind: 'table', title: `Constants of ${code}:${edition}`, columns, rows }] : [];
}

export function verdictsReport(cases: readonly FinishedCase[]): ReportBlock[] {
  return cases.flatMap((finished): ReportBlock[] => {
    const all = artefactOf(finished, 'verdicts');
    const suffix = cases.length > 1 ? ` (${caseName(finished)})` : '';
    const ordered = [...all.verdicts.filter(({ governing }) => !governing), ...ranked(all)].flatMap((verdict) =>
      verdict.parts && verdict.unchecked === undefined
        ? partsOf(verdict).map((part) => ({ ...part, id: `${verdict.id}, brace ${part.id}` }))
        : [verdict],
    );
    const heading = all.component[0].toUpperCase() + all.component.slice(1);
    const columns = [heading, 'Utilisation', 'Verdict', 'Formula', 'Load case', 'Place [m]', 'Notes'];
    const excluded = all.excluded.length > 0 ? [`Left out of the check on request: ${all.excluded.join(', ')}.`] : [];
    return [
      ...utilisationScene(finished, all, suffix),
      {
        kind: 'table',
        title: `${heading}s${suffix}`,
        columns,
        rows: ordered.map((verdict, rank) => rowOf(verdict, all, rank)),
      },
      assumptionsBlock([...excluded, ...all.assumptions]),
      ...constantsTable(all),
    ];
  });
}
