import type { PanelMesh, Vector } from '@seawright/contracts/hulls';
import { writeNemohMesh } from '../meshes/write.ts';

export interface NemohCase {
  readonly density: number;
  readonly gravity: number;
  readonly depth: number;
  /** Of the rotations, and of the phase of the waves. */
  readonly origin: Vector;
  /** Each as count, first and last; in rad/s and degrees. */
  readonly frequencies: Vector;
  readonly headings: Vector;
}

/** The input files of Nemoh 3 for one rigid body, by name. */
export function writeNemohCase(
  mesh: PanelMesh,
  { density, gravity, depth, origin, frequencies, headings }: NemohCase,
): Record<string, string> {
  const line = (values: readonly (number | string)[], meaning: string): string =>
    `${values.join(' ').padEnd(32)} ! ${meaning}`;
  const six = (names: readonly string[]): string[] =>
    names.map((name, i) =>
      line([i < 3 ? 1 : 2, ...[0, 1, 2].map((axis) => Number(axis === i % 3)), ...(i < 3 ? [0, 0, 0] : origin)], name),
    );
  const control = [
    '--- Environment ---',
    line([density], 'density, kg/m3'),
    line([gravity], 'gravity, m/s2'),
    line([depth], 'depth, m'),
    line(origin.slice(0, 2), 'where the waves are measured'),
    '--- Bodies ---',
    line([1], 'bodies'),
    '--- Body 1 ---',
    line(['mesh.dat'], 'mesh'),
    line([mesh.vertices.length / 3, mesh.panels.length / 4], 'points and panels'),
    line([6], 'motions'),
    ...six(['surge', 'sway', 'heave', 'roll', 'pitch', 'yaw']),
    line([6], 'loads'),
    ...six(['fx', 'fy', 'fz', 'mx', 'my', 'mz']),
    line([0], 'further lines'),
    '--- Load cases ---',
    line([1, ...frequencies], 'in rad/s: count, lowest, highest'),
    line(headings, 'headings in degrees: count, first, last'),
    '--- Post-processing ---',
    line([0, 0.1, 10], 'no impulse responses'),
    line([0], 'no pressures'),
    line([0, 0, 180], 'no Kochin functions'),
    line([0, 0, 0, 0], 'no surface elevations'),
    line([0], 'no RAOs'),
    line([1], 'results by rad/s'),
    '--- QTF ---',
    line([0], 'no QTFs'),
  ];
  const solver = [
    line([2], 'Gauss points per side'),
    line([0.001], 'least depth of a source, over the size'),
    line([1], 'LU'),
    line([10, 1e-5, 1000], 'for GMRES'),
  ];
  return {
    'Nemoh.cal': `${control.join('\n')}\n`,
    'input_solver.txt': `${solver.join('\n')}\n`,
    'mesh.dat': writeNemohMesh(mesh),
  };
}
