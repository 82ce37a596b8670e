import {
  artefactOf,
  rounded,
  type FatigueLives,
  type FinishedCase,
  type ReportBlock,
  type SceneBlock,
  type TableBlock,
  type TableRow,
} from '@seawright/contracts';
import { minimum } from '@seawright/post';
import { assumptionsBlock, caseName } from '../../reports/cases.ts';
import { sceneOf } from '../../reports/mesh.ts';
import { assess, driversOf, YEAR, type Assessed } from '../fatigue/lives.ts';
import { scatterField } from './scatter-field.ts';

const MOST_CONDITIONS = 20;
/** The colours of the life map span this ratio, from the decade of the shortest life or at most from so many years. */
const [LIFE_SPAN, LONGEST_SHOWN] = [1e5, 100];

const inYears = (life: number | null): number | null => (life === null ? null : Number((life / YEAR).toPrecision(3)));

export function fatigueHeadline(cases: readonly FinishedCase[]): string {
  const all = cases.flatMap((finished) => assess(artefactOf(finished, 'lives')));
  const shortest = all
    .filter(({ life }) => life !== null)
    .sort((a, b) => (a.life ?? 0) - (b.life ?? 0))
    .at(0);
  const flagged = all.filter(({ detail }) => detail.warnings.length > 0).length;
  return [
    `${all.filter(({ passed }) => passed).length} of ${all.length} details last their design life`,
    shortest && `shortest life ${inYears(shortest.life)} years in "${shortest.name}"`,
    flagged > 0 && `${flagged} outside the range of the formulae`,
  ]
    .filter(Boolean)
    .join('; ');
}

function rowOf(
  { detail, name, spot, life, damage, utilisation, passed }: Assessed,
  { conditions, designLife }: FatigueLives,
): TableRow {
  const status = detail.unchecked === undefined ? (passed ? 'passes' : 'fails') : 'not checked';
  const notes = [detail.unchecked ?? [], detail.warnings].flat().join('; ');
  return {
    cells: [
      name,
      inYears(life),
      Number(utilisation.toPrecision(3)),
      status,
      detail.jointClass ?? null,
      spot,
      detail.curve,
      notes,
    ],
    failed: !passed,
    member: name,
    details: [
      [
        'Damage',
        `${rounded(damage)} in ${rounded(designLife / YEAR)} years, times a design factor of ${rounded(detail.designFactor)}`,
      ],
      ...driversOf(detail).map((i): [string, string] => [
        `${rounded(100 * detail.shares[i], 2)}% from`,
        conditions[i].name,
      ]),
      ...detail.values.map(({ name: key, value, unit }): [string, string] => [key, `${rounded(value)} ${unit}`.trim()]),
      [
        'Damage by hot spot',
        detail.spots.map((each, i) => `${each}: ${rounded(detail.rates[i] * designLife, 2)}`).join(', '),
      ],
    ],
  };
}

function lifeMap(finished: FinishedCase, ranked: readonly Assessed[], suffix: string): SceneBlock[] {
  const mesh = finished.find('mesh');
  const yearsOf = ({ life, detail }: Assessed): number | null =>
    detail.unchecked === undefined ? (life ?? Number.MAX_VALUE) / YEAR : null;
  const markers = ranked.flatMap((each) =>
    each.detail.position ? [{ id: each.name, position: each.detail.position, value: yearsOf(each) }] : [],
  );
  if (!mesh || markers.length === 0) return [];
  const shortest = Math.min(LONGEST_SHOWN, minimum(markers.map(({ value }) => value ?? Infinity)));
  const least = 10 ** Math.floor(Math.log10(shortest));
  const colouring = { label: 'Life [years]', log: true, reversed: true, range: [least, LIFE_SPAN * least] } as const;
  return [
    {
      ...sceneOf(mesh, `Fatigue life${suffix}`),
      markers,
      colouring,
      waterDepth: artefactOf(finished, 'verdicts').waterDepth,
    },
  ];
}

function driversTable({ name, detail: { shares } }: Assessed, { conditions }: FatigueLives): TableBlock[] {
  const rows = [...shares.keys()]
    .sort((a, b) => shares[b] - shares[a])
    .slice(0, MOST_CONDITIONS)
    .map((i) => ({ cells: [conditions[i].name, 100 * conditions[i].probability, 100 * shares[i]] }));
  return rows.length < 2
    ? []
    : [{ kind: 'table', title: `What damages ${name} most`, columns: ['Condition', 'Time [%]', 'Damage [%]'], rows }];
}

export function fatigueReport(cases: readonly FinishedCase[]): ReportBlock[] {
  return cases.flatMap((finished): ReportBlock[] => {
    const [lives, { excluded, assumptions }] = [artefactOf(finished, 'lives'), artefactOf(finished, 'verdicts')];
    const suffix = cases.length > 1 ? ` (${caseName(finished)})` : '';
    const ranked = assess(lives);
    const worst = ranked.find(({ detail }) => detail.shares.length > 0);
    const columns = ['Detail', 'Life [years]', 'Utilisation', 'Verdict', 'Class', 'Hot spot', 'Curve', 'Notes'];
    return [
      ...lifeMap(finished, ranked, suffix),
      { kind: 'table', title: `Lives${suffix}`, columns, rows: ranked.map((assessed) => rowOf(assessed, lives)) },
      ...(worst
        ? scatterField(
            `Damage of ${worst.name} over the scatter diagram`,
            'damage [%]',
            lives.conditions,
            worst.detail.shares,
          )
        : []),
      ...(worst ? driversTable(worst, lives) : []),
      assumptionsBlock([
        ...(excluded.length > 0 ? [`Joints left out on request: ${excluded.join(', ')}.`] : []),
        ...assumptions,
      ]),
    ];
  });
}
