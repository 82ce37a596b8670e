import {
  artefactOf,
  rounded,
  type Collapse,
  type FinishedCase,
  type PlotBlock,
  type ReportBlock,
  type TableBlock,
} from '@seawright/contracts';
import { attachments } from '../analysis/attachments.ts';
import { assumptionsBlock, caseName, kilo } from '../reports/cases.ts';
import { describeConditions } from '../reports/environment.ts';
import { assess } from './assessment.ts';
import { describeEvent } from './held-loads.ts';
import { replayOf } from './replay.ts';
import { baseShearOf } from './results.ts';

const MOST_SERIES = 12;
const MOST_MARKERS = 12;

const collapseOf = (finished: FinishedCase): Collapse => artefactOf(finished, 'collapse');
const suffixOf = (cases: readonly FinishedCase[], shown: FinishedCase): string =>
  cases.length > 1 ? ` (${caseName(shown)})` : '';

/** The weakest first, and before it any that has no peak. */
const byStrength = (cases: readonly FinishedCase[]): FinishedCase[] =>
  cases.toSorted((a, b) => (collapseOf(a).peak?.factor ?? -1) - (collapseOf(b).peak?.factor ?? -1));

export function pushoverHeadline(cases: readonly FinishedCase[]): string {
  const [weakest] = byStrength(cases);
  const { peak, events } = collapseOf(weakest);
  const strength = peak
    ? `${peak.passed ? 'peak' : 'still rising at'} factor ${rounded(peak.factor)}`
    : 'no peak found';
  return `${strength}${suffixOf(cases, weakest)}${events.length > 0 ? `; first ${describeEvent(events[0])}` : ''}`;
}

function curvesOf(cases: readonly FinishedCase[], title: string, signed: boolean): PlotBlock {
  const shown = (value: number): number => (signed ? value : Math.abs(value));
  const { watched, events, factors, displacement } = collapseOf(cases[0]);
  // Hinges are many, so they get what room the other events leave.
  const marked = events
    .map((event, i) => ({ ...event, label: `${i + 1}` }))
    .filter(({ kind }) => kind !== 'local-buckling')
    .filter(({ sample }, i, all) => i === 0 || sample !== all[i - 1].sample)
    .sort((a, b) => Number(a.kind === 'hinge' && a.label !== '1') - Number(b.kind === 'hinge' && b.label !== '1'))
    .slice(0, MOST_MARKERS);
  return {
    kind: 'plot',
    title,
    xLabel: `${cases.length > 1 ? 'watched displacement' : watched.name} [${watched.unit}]`,
    yLabel: 'load factor',
    series: cases.slice(0, MOST_SERIES).map((finished) => ({
      name: caseName(finished),
      x: Array.from(collapseOf(finished).displacement, shown),
      y: [...collapseOf(finished).factors],
    })),
    markers: marked.map(({ sample, label }) => ({ x: shown(displacement[sample]), y: factors[sample], label })),
  };
}

/** The events, the 3D replay and what was assumed, of one case. `when` names a sample. */
export function caseBlocks(
  finished: FinishedCase,
  suffix: string,
  when: { column: string; values: ArrayLike<number> },
): ReportBlock[] {
  const [collapse, response] = [collapseOf(finished), artefactOf(finished, 'response')];
  const { events, displacement, watched, ending, solver } = collapse;
  const table: TableBlock = {
    kind: 'table',
    title: `Order of events${suffix}`,
    columns: ['No.', when.column, `Displacement [${watched.unit}]`, 'What happens', 'At'],
    rows: events.map((event, i) => ({
      cells: [i + 1, when.values[event.sample], displacement[event.sample], describeEvent(event), event.at ?? null],
    })),
  };
  const labelOf = (sample: number): string =>
    `${when.column} ${rounded(when.values[sample])}, displacement ${rounded(displacement[sample], 3)} ${watched.unit}`;
  return [
    ...replayOf(artefactOf(finished, 'mesh'), collapse, `Hinges and buckled members${suffix}`, labelOf),
    ...(events.length > 0 ? [table] : []),
    ...attachments.flatMap((attachment) => attachment.report?.(finished, suffix) ?? []),
    {
      kind: 'facts',
      title: `Conditions${suffix}`,
      facts: [['Watched', watched.name], ['Solver', solver], ['End', ending], ...describeConditions(response)],
    },
    assumptionsBlock(response.assumptions),
  ];
}

const byFactor = (finished: FinishedCase) => ({ column: 'Factor', values: collapseOf(finished).factors });

export function pushoverReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const sorted = byStrength(cases);
  const suffix = suffixOf(cases, sorted[0]);
  const table: TableBlock = {
    kind: 'table',
    title: 'Reserve strength',
    columns: [
      'Case',
      'Peak factor',
      'Base shear [kN]',
      'First event at',
      'Redundancy',
      'Robustness',
      'Ductility',
      'Wave phase [deg]',
      'Residual',
    ],
    rows: cases.map((finished) => {
      const [collapse, response] = [collapseOf(finished), artefactOf(finished, 'response')];
      const [{ peak, phase = null, ending }, { firstFactor, redundancy, robustness, ductility }] = [
        collapse,
        assess(collapse),
      ];
      const shear = peak ? kilo(baseShearOf(response)[collapse.factors.indexOf(peak.factor)]) : null;
      const details = [
        ['End', ending] as const,
        ...(peak?.probability === undefined
          ? []
          : [['Annual probability of failure', rounded(peak.probability, 2)] as const]),
      ];
      return {
        cells: [
          caseName(finished),
          peak?.factor ?? null,
          shear,
          firstFactor,
          redundancy,
          robustness,
          ductility,
          phase,
          response.residual,
        ],
        failed: !peak,
        details,
      };
    }),
  };
  return [
    curvesOf(sorted, `Load against displacement, with the events${suffix}`, false),
    table,
    ...caseBlocks(sorted[0], suffix, byFactor(sorted[0])),
  ];
}

const worstOf = (cases: readonly FinishedCase[]): FinishedCase =>
  cases.find((finished) => !collapseOf(finished).cycles?.shakesDown) ?? cases[0];

export function shakedownHeadline(cases: readonly FinishedCase[]): string {
  const worst = worstOf(cases);
  const { cycles } = collapseOf(worst);
  if (cycles?.shakesDown) return 'shakes down';
  return `${cycles?.samples.length === cycles?.factors.length ? 'keeps yielding' : 'collapses'}${suffixOf(cases, worst)}`;
}

export function shakedownReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const worst = worstOf(cases);
  const [suffix, { cycles, displacement, plasticWork, watched }] = [suffixOf(cases, worst), collapseOf(worst)];
  const samples = [...(cycles?.samples ?? [])];
  const verdicts = cases.map((finished) => ({
    cells: [caseName(finished), collapseOf(finished).ending],
    failed: !collapseOf(finished).cycles?.shakesDown,
  }));
  return [
    { kind: 'table', title: 'Verdict', columns: ['Case', 'Outcome'], rows: verdicts },
    curvesOf([worst], `Load against displacement, with the events${suffix}`, true),
    {
      kind: 'table',
      title: `Turning points${suffix}`,
      columns: ['Factor', `Displacement [${watched.unit}]`, 'Plastic work on the way [kJ]'],
      rows: samples.map((sample, i) => ({
        cells: [
          cycles?.factors[i] ?? null,
          displacement[sample],
          kilo(plasticWork[sample] - plasticWork[i === 0 ? 0 : samples[i - 1]]),
        ],
      })),
    },
    ...caseBlocks(worst, suffix, byFactor(worst)),
  ];
}
