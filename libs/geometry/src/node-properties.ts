import { DIRECTIONS, type MeshMass, type MeshSupport, type PointMass, type Support } from '@seawright/contracts';
import { cross, dot } from '@seawright/numerics';

const matrixOf = (entry: (row: number, column: number) => number): number[] =>
  Array.from({ length: 36 }, (_, i) => entry(Math.floor(i / 6), i % 6));

export function meshSupport(node: number, support: Support): MeshSupport {
  if (typeof support === 'string') return { node, held: DIRECTIONS.map((_, i) => support === 'fixed' || i < 3) };
  const restraints = DIRECTIONS.map((direction) => support[direction]);
  const stiffness = matrixOf((row, column) => {
    const spring = restraints[row];
    return (support.stiffness?.[row][column] ?? 0) + (row === column && typeof spring === 'number' ? spring : 0);
  });
  const held = restraints.map((restraint) => restraint === 'fixed');
  return stiffness.some((entry) => entry !== 0) ? { node, held, stiffness } : { node, held };
}

export function inertiaTensor({ inertia = 0 }: Pick<PointMass, 'inertia'>): number[][] {
  const [xx, yy, zz, xy = 0, xz = 0, yz = 0] = typeof inertia === 'number' ? [inertia, inertia, inertia] : inertia;
  return [
    [xx, xy, xz],
    [xy, yy, yz],
    [xz, yz, zz],
  ];
}

export function meshMass(node: number, point: PointMass): MeshMass {
  const { mass, offset = [0, 0, 0] } = point;
  const axes = [0, 1, 2].map((axis) => [0, 1, 2].map((i) => (i === axis ? 1 : 0)));
  const centreMotion = [...axes, ...axes.map((axis) => cross(axis, offset))];
  const tensor = inertiaTensor(point);
  const own = (row: number, column: number): number => (row >= 3 && column >= 3 ? tensor[row - 3][column - 3] : 0);
  return {
    node,
    offset,
    matrix: matrixOf((row, column) => mass * dot(centreMotion[row], centreMotion[column]) + own(row, column)),
  };
}
