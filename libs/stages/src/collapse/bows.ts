import { DOFS_PER_NODE, type Mesh, type MeshMember } from '@seawright/contracts';
import { profileAt } from '@seawright/geometry';
import { dot, lerp } from '@seawright/numerics';
import type { Bend } from './members.ts';
import type { Column } from './struts.ts';

/** An axial force below this share of the loads, or a deflection below this share of the stretch, is rounding. */
const NEGLIGIBLE = 1e-6;

export interface ElasticCase {
  readonly displacement: Float64Array;
  /** The size of its loads. */
  readonly force: number;
}

export const nodesAlong = ({ elementNodes }: Mesh, { firstElement, elements }: MeshMember): number[] => [
  elementNodes[2 * firstElement],
  ...Array.from({ length: elements }, (_, i) => elementNodes[2 * (firstElement + i) + 1]),
];

/** The member's stretch, and the deflection of its middle from its chord along y and z. */
function shapeIn(mesh: Mesh, member: MeshMember, displacement: Float64Array): number[] {
  const nodes = nodesAlong(mesh, member);
  const middle = member.elements >> 1;
  return [0, 1, 2].map((axis) => {
    const [start, inner, end] = [0, middle, member.elements].map((i) =>
      dot(member.axes.slice(3 * axis, 3 * axis + 3), displacement.subarray(DOFS_PER_NODE * nodes[i])),
    );
    return axis === 0 ? end - start : inner - lerp(start, end, middle / member.elements);
  });
}

/** Along y and z: the way that the loads bend it, as far as its section lets it choose. */
function directionOf(mesh: Mesh, member: MeshMember, { axis }: Column, shapes: readonly number[][]): number[] {
  const weak = axis === 1 ? [0, 1] : [1, 0];
  const [, ...bent] = shapes.find(([stretch, y, z]) => Math.hypot(y, z) > NEGLIGIBLE * Math.abs(stretch)) ?? [
    0,
    ...weak,
  ];
  const { Iy, Iz } = profileAt(mesh, member, 0);
  const isRound = Iy === Iz && member.effectiveLengths[0] === member.effectiveLengths[1] && !mesh.plane;
  return isRound
    ? bent.map((part) => part / Math.hypot(...bent))
    : weak.map((part) => (dot(weak, bent) < 0 ? -part : part));
}

/**
 * Bows each member that carries any axial force, in the buckling mode of its effective length, by moving its inner
 * nodes in `start`. The first of the `cases` that bends it decides the direction.
 */
export function bowInto(start: Float64Array, mesh: Mesh, cases: readonly ElasticCase[]): Bend {
  return (member, column, amplitude) => {
    const { length, elements, axes } = member;
    const { E, A } = profileAt(mesh, member, length / 2);
    const shapes = cases.map(({ displacement }) => shapeIn(mesh, member, displacement));
    if (!shapes.some(([stretch], i) => Math.abs((E * A * stretch) / length) > NEGLIGIBLE * cases[i].force))
      return undefined;
    const [y, z] = directionOf(mesh, member, column, shapes);
    const waveNumber = Math.PI / Math.max(length / 2, column.effectiveLength);
    const angleAt = (node: number): number => waveNumber * length * (node / elements - 1 / 2);
    const offsetAt = (node: number): number => amplitude * (Math.cos(angleAt(node)) - Math.cos(angleAt(0)));
    nodesAlong(mesh, member).forEach((node, i) => {
      for (let k = 0; k < 3 && i > 0 && i < elements; k++)
        start[DOFS_PER_NODE * node + k] = offsetAt(i) * (y * axes[3 + k] + z * axes[6 + k]);
    });
    return Array.from({ length: elements }, (_, i) => {
      const chord = ((offsetAt(i + 1) - offsetAt(i)) * elements) / length;
      const slopes = [i, i + 1].map((node) => -amplitude * waveNumber * Math.sin(angleAt(node)) - chord);
      return Float64Array.of(0, 0, ...slopes.map((slope) => -z * slope), ...slopes.map((slope) => y * slope));
    });
  };
}
