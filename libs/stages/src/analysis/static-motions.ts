import {
  DIRECTIONS,
  DOFS_PER_NODE,
  type DraftModel,
  type Finding,
  type Model,
  type State,
  type StaticOptions,
} from '@seawright/contracts';
import { nodesIn } from '@seawright/geometry';
import type { Structure } from './structure.ts';
import { checkHeld } from './support-motions.ts';

type Motion = NonNullable<StaticOptions['motions']>[number];

/** The bodies that a motion moves, by naming them or nodes that they carry, and the nodes that it moves by themselves. */
function targetsOf(
  { nodes = [], body }: Motion,
  { bodies = {}, groups, nodes: known }: DraftModel,
): { bodies: string[]; nodes: string[] } {
  const named = (typeof nodes === 'string' ? (groups?.[nodes] ?? []) : nodes).filter((node) => !known || node in known);
  const carrierOf = (node: string): string | undefined =>
    Object.keys(bodies).find((id) => bodies[id]?.nodes.includes(node));
  return {
    bodies: body === undefined ? [...new Set(named.flatMap((node) => carrierOf(node) ?? []))] : [body],
    nodes: named.filter((node) => carrierOf(node) === undefined),
  };
}

export function checkStaticMotions(motions: readonly Motion[] = [], model: DraftModel): Finding[] {
  return motions.flatMap((motion, i): Finding[] => {
    const path = ['options', 'motions', i];
    if ('nodes' in motion === 'body' in motion)
      return [{ message: 'This needs either "nodes" or "body".', remedy: 'Give one of the two.', path }];
    const { bodies, nodes } = targetsOf(motion, model);
    const stuck = bodies.flatMap((id) =>
      DIRECTIONS.filter((direction) => direction in motion).flatMap((direction) => {
        if (model.bodies?.[id]?.free.includes(direction))
          return {
            message: `Body "${id}" is free in ${direction}, so it cannot be moved that way.`,
            remedy: 'Take that out of its "free".',
            path: [...path, direction],
          };
        if (direction.startsWith('r') && !('body' in motion))
          return {
            message: `These nodes turn only with body "${id}".`,
            remedy: 'Name the body instead.',
            path: [...path, direction],
          };
        return [];
      }),
    );
    return [...checkHeld(model, nodes, motion, path), ...stuck];
  });
}

export function staticMoves({ nodeIndex, mesh }: Structure, model: Model, motions: readonly Motion[]): State['moved'] {
  const masterOf = (node: number): number => mesh.ties.find((tie) => tie.node === node)?.master ?? node;
  return motions.flatMap((motion) => {
    const moved = new Set([
      ...nodesIn(model, motion.nodes ?? []).map((id) => masterOf(nodeIndex.get(id) as number)),
      ...mesh.bodies.filter(({ id }) => id === motion.body).map(({ node }) => node),
    ]);
    return [...moved].flatMap((node) =>
      DIRECTIONS.flatMap((direction, k) => {
        const value = motion[direction];
        return value === undefined ? [] : { dof: DOFS_PER_NODE * node + k, value, centre: value };
      }),
    );
  });
}
