import { artefactOf, type FinishedCase, type MooringDesign, type ReportBlock } from '@seawright/contracts';
import { assumptionsBlock, caseName } from '../../reports/cases.ts';
import { watchPlot } from '../drift.ts';

export function mooringHeadline(cases: readonly FinishedCase[]): string {
  const designs = cases.map((finished) => artefactOf(finished, 'mooringDesign'));
  const { passed, components } = designs.find((design) => !design.passed) ?? designs[0];
  return `${passed ? '' : 'Not adequate: '}${components
    .filter(({ alternative }) => !alternative)
    .map(({ name }) => name)
    .join(', ')}`;
}

function layoutBlocks(
  name: string,
  { legs, headings, watch, rejected }: NonNullable<MooringDesign['layout']>,
): ReportBlock[] {
  const [x, y] = [0, 1].map((k) => [...watch.filter((_, at) => at % 2 === k)]);
  return [
    {
      kind: 'plot',
      title: 'Plan of the moor',
      xLabel: 'x [m]',
      yLabel: 'y [m]',
      equalScale: true,
      series: legs.map(({ anchor, top }, i) => ({
        name: `leg ${i + 1}`,
        x: [top[0], anchor[0]],
        y: [top[1], anchor[1]],
      })),
    },
    watchPlot([{ name, x, y, headings: [...headings] }]),
    {
      kind: 'table',
      title: 'Legs',
      columns: ['Leg', 'Fairlead', 'Length [m]', 'Radius [m]', 'Anchor x [m]', 'Anchor y [m]'],
      rows: legs.map(({ fairlead, length, radius, anchor }, i) => ({
        cells: [i + 1, fairlead, length, radius, anchor[0], anchor[1]],
      })),
    },
    ...(rejected.length > 0 ? [{ kind: 'notes', title: 'Sizes that will not do', notes: rejected } as const] : []),
  ];
}

export function mooringReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const designs = cases.map((finished) => ({ of: caseName(finished), ...artefactOf(finished, 'mooringDesign') }));
  const [{ of, layout, assumptions }] = designs;
  const rows = designs.flatMap((design) =>
    design.components.map(({ role, name, load, safety, utilisation, governing, alternative }) => ({
      cells: [
        design.of,
        alternative ? `other ${role}` : role,
        name,
        load / 1000,
        safety,
        utilisation,
        governing ?? null,
      ],
      failed: utilisation > 1,
    })),
  );
  return [
    {
      kind: 'table',
      title: 'Components',
      columns: ['Case', 'For', 'Choice', 'Load [kN]', 'Safety factor', 'Utilisation', 'Governed'],
      rows,
    },
    ...(layout ? layoutBlocks(of, layout) : []),
    assumptionsBlock(assumptions),
  ];
}
