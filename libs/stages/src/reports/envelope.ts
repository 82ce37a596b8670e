import {
  artefactOf,
  describeCase,
  DOFS_PER_NODE,
  rounded,
  type FinishedCase,
  type ReportBlock,
} from '@seawright/contracts';
import { ENVELOPED, FORCE_NAMES } from '@seawright/post';
import { kilo } from './cases.ts';

/** With more members, the place and the case of each extreme are left to `get`, to keep the report small. */
const MOST_DETAILED = 2000;

export const describeInput = ({ stage, values, index }: FinishedCase): string =>
  index === undefined ? stage : `${stage} (${describeCase(values)})`;

export function envelopeReport([first]: readonly FinishedCase[]): ReportBlock[] {
  const { cases, memberIds, supportIds, firstStation, stations, sectionForces, reactions } = artefactOf(
    first,
    'envelope',
  );
  const members = memberIds.map((id, m) => {
    const extremes = ENVELOPED.flatMap((name, i) =>
      (['min', 'max'] as const).map((side) => {
        const entries = Array.from(
          { length: firstStation[m + 1] - firstStation[m] },
          (_, j) => ENVELOPED.length * (firstStation[m] + j) + i,
        );
        const at = entries.reduce((a, b) =>
          (side === 'max' ? 1 : -1) * (sectionForces[side][b] - sectionForces[side][a]) > 0 ? b : a,
        );
        const where = `${rounded(stations[Math.floor(at / ENVELOPED.length)])} m from the start, in ${cases[sectionForces[`${side}Case`][at]]}`;
        return { name: `${name} ${side}`, value: kilo(sectionForces[side][at]), where };
      }),
    ).filter(({ name }) => name !== 'M min');
    return {
      cells: [id, ...extremes.map(({ value }) => value)],
      details:
        memberIds.length > MOST_DETAILED
          ? undefined
          : extremes.map(({ name, value, where }) => [name, `${rounded(value)} at ${where}`] as const),
    };
  });
  const supports = supportIds.map((id, support) => ({
    cells: [
      id,
      ...FORCE_NAMES.flatMap((_, i) =>
        [reactions.min, reactions.max].map((side) => kilo(side[DOFS_PER_NODE * support + i])),
      ),
    ],
  }));
  const bothSides = (names: readonly string[]): string[] =>
    names.flatMap((name) => [`${name} min`, `${name} max`]).filter((name) => name !== 'M min');
  return [
    { kind: 'table', title: 'Section forces [kN, kN m]', columns: ['Member', ...bothSides(ENVELOPED)], rows: members },
    { kind: 'table', title: 'Reactions [kN, kN m]', columns: ['Node', ...bothSides(FORCE_NAMES)], rows: supports },
    { kind: 'notes', title: 'Cases', notes: cases },
  ];
}
