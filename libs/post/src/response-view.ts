import {
  channel,
  DIRECTIONS,
  DOFS_PER_NODE,
  group,
  groupByName,
  type Response,
  type Result,
  type ResultGroup,
} from '@seawright/contracts';
import { MemberForces } from './member-forces.ts';

const FORCES = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'];
const COORDINATES = ['x', 'y', 'z'];

export const sampleCount = ({ axis }: Response): number => axis?.values.length ?? 1;

/** One direction of one entry, through all samples, from an array by sample, entry and direction. */
export function historyOf(response: Response, values: Float64Array, entry: number, direction: number): Float64Array {
  const stride = values.length / sampleCount(response);
  return new Float64Array(sampleCount(response)).map(
    (_, sample) => values[sample * stride + DOFS_PER_NODE * entry + direction],
  );
}

/** The response as the named channels that expressions read. */
export function responseView(response: Response): Record<string, Result> {
  const { nodeIds, positions, displacements, supportIds, reactions, memberIds, axis } = response;
  const axes = axis ? [axis] : [];

  const forces = (values: Float64Array, entry: number): ResultGroup =>
    groupByName(FORCES, (direction) =>
      channel(direction < 3 ? 'N' : 'N m', axes, historyOf(response, values, entry, direction)),
    );

  const node = (index: number): ResultGroup =>
    groupByName([...DIRECTIONS, ...COORDINATES], (quantity) => {
      const direction = quantity % DOFS_PER_NODE;
      const origin = quantity < DOFS_PER_NODE ? 0 : positions[3 * index + direction];
      const moved = historyOf(response, displacements, index, direction).map((value) => origin + value);
      return channel(direction < 3 ? 'm' : 'rad', axes, moved);
    });

  return {
    nodes: groupByName(nodeIds, node),
    reactions: groupByName(supportIds, (support) => forces(reactions, support)),
    totals: group({ reaction: forces(response.totalReaction, 0), load: forces(response.totalLoad, 0) }),
    members: groupByName(memberIds, (member) => new MemberForces(response, member).view()),
    residual: response.residual,
    ...(axis && { [axis.name]: channel(axis.unit, axes, axis.values) }),
  };
}
