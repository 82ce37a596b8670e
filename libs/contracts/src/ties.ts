import { DOFS_PER_NODE } from './contribution.ts';
import type { Tie } from './schemas/index.ts';

/** From the master to the node that follows it. */
export function armOf({ node, master }: Pick<Tie, 'node' | 'master'>, positions: Float64Array): number[] {
  return [0, 1, 2].map((axis) => positions[3 * node + axis] - positions[3 * master + axis]);
}

/** The six small motions at the end of a rigid arm, each as weights of the six at its start. */
export function rigidTransfer([x, y, z]: readonly number[]): number[][] {
  return [
    [1, 0, 0, 0, z, -y],
    [0, 1, 0, -z, 0, x],
    [0, 0, 1, y, -x, 0],
    [0, 0, 0, 1, 0, 0],
    [0, 0, 0, 0, 1, 0],
    [0, 0, 0, 0, 0, 1],
  ];
}

/** Each released direction as a unit vector over the six global ones. */
export function releasedVectors({ release }: Tie): number[][] {
  return (release?.directions ?? []).map((direction) => {
    const axis = release?.axes.slice(3 * (direction % 3), 3 * (direction % 3) + 3) ?? [];
    return direction < 3 ? [...axis, 0, 0, 0] : [0, 0, 0, ...axis];
  });
}

/** How far each release opens, as weights of the master's six motions and then the node's. */
export function openingWeights(tie: Tie, positions: Float64Array): number[][] {
  const transfer = rigidTransfer(armOf(tie, positions));
  return releasedVectors(tie).map((vector) => [
    ...vector.map((_, column) => -vector.reduce((sum, weight, row) => sum + weight * transfer[row][column], 0)),
    ...vector,
  ]);
}

export function releaseOpenings(tie: Tie, positions: Float64Array, motion: Float64Array): number[] {
  const at = (i: number): number =>
    motion[DOFS_PER_NODE * (i < DOFS_PER_NODE ? tie.master : tie.node) + (i % DOFS_PER_NODE)];
  return openingWeights(tie, positions).map((weights) => weights.reduce((sum, weight, i) => sum + weight * at(i), 0));
}
