import { artefactOf, type FinishedCase, type ReportBlock } from '@seawright/contracts';
import { assumptionsBlock, caseName } from './cases.ts';

export function modesReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const named = cases.length > 1;
  const rows = cases.flatMap((finished) =>
    Array.from(artefactOf(finished, 'modes').frequencies, (frequency, mode) => ({
      cells: [...(named ? [caseName(finished)] : []), mode + 1, frequency, frequency === 0 ? null : 1 / frequency],
    })),
  );
  return [
    {
      kind: 'table',
      title: 'Natural frequencies',
      columns: [...(named ? ['Case'] : []), 'Mode', 'Frequency [Hz]', 'Period [s]'],
      rows,
    },
    assumptionsBlock(artefactOf(cases[0], 'modes').assumptions),
  ];
}
