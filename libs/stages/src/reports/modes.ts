import { artefactOf, DOFS_PER_NODE, rounded, type FinishedCase, type ReportBlock } from '@seawright/contracts';
import { effectiveLengths } from '../analysis/effective-lengths.ts';
import { eachShape } from '../analysis/shape-views.ts';
import { assumptionsBlock, caseName, kilo } from './cases.ts';
import { modeShapes } from './shapes.ts';

/** A column that names the case, where there are several. */
function caseColumn(cases: readonly FinishedCase[]) {
  const named = cases.length > 1;
  return { heading: named ? ['Case'] : [], cell: (finished: FinishedCase) => (named ? [caseName(finished)] : []) };
}

export function modesReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const { heading, cell } = caseColumn(cases);
  const rows = cases.flatMap((finished) => {
    const { frequencies, participation, totalMass } = artefactOf(finished, 'modes');
    const percent = (mode: number, axis: number): number =>
      Math.round((1e4 * participation[DOFS_PER_NODE * mode + axis] ** 2) / totalMass[axis]) / 100 || 0;
    return Array.from(frequencies, (frequency, mode) => ({
      cells: [
        ...cell(finished),
        mode + 1,
        frequency,
        frequency === 0 ? null : 1 / frequency,
        ...[0, 1, 2].map((axis) => percent(mode, axis)),
      ],
    }));
  });
  const [mesh, first] = [artefactOf(cases[0], 'mesh'), artefactOf(cases[0], 'modes')];
  const modes = eachShape(mesh, first.shapes).map((shape, mode) => ({
    name: `Mode ${mode + 1}`,
    caption: `${rounded(first.frequencies[mode])} Hz`,
    shape,
  }));
  const columns = [
    ...heading,
    'Mode',
    'Frequency [Hz]',
    'Period [s]',
    ...['x', 'y', 'z'].map((axis) => `Effective mass in ${axis} [%]`),
  ];
  return [
    { kind: 'table', title: 'Natural frequencies', columns, rows },
    ...modeShapes(mesh, ['Mode shapes', ...cell(cases[0])].join(', '), modes, first.about),
    assumptionsBlock(first.assumptions),
  ];
}

export function bucklingReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const { heading, cell } = caseColumn(cases);
  const rows = cases.flatMap((finished) =>
    Array.from(artefactOf(finished, 'buckling').factors, (factor, mode) => ({
      cells: [...cell(finished), mode + 1, factor],
    })),
  );
  const lowest = (finished: FinishedCase): number => artefactOf(finished, 'buckling').factors.at(0) ?? Infinity;
  const worst = cases.reduce((a, b) => (lowest(b) < lowest(a) ? b : a));
  const [mesh, result] = [artefactOf(worst, 'mesh'), artefactOf(worst, 'buckling')];
  const modes = eachShape(mesh, result.shapes).map((shape, mode) => ({
    name: `Mode ${mode + 1}`,
    caption: `factor ${rounded(result.factors[mode])}`,
    shape,
  }));
  const struts = mesh.members.flatMap(({ id, length }, member) => {
    const lengths = effectiveLengths(mesh, result, member);
    return lengths
      ? [{ cells: [id, kilo(result.compression[member]), ...lengths, ...lengths.map((each) => each / length)] }]
      : [];
  });
  const columns = ['Member', 'Compression [kN]', 'About y [m]', 'About z [m]', 'K about y', 'K about z'];
  return [
    { kind: 'table', title: 'Buckling factors', columns: [...heading, 'Mode', 'Factor'], rows },
    ...modeShapes(mesh, ['Buckling shapes', ...cell(worst)].join(', '), modes),
    {
      kind: 'table',
      title: ['Effective lengths at the first factor', ...cell(worst)].join(', '),
      columns,
      rows: struts,
    },
    assumptionsBlock(result.assumptions),
  ];
}
