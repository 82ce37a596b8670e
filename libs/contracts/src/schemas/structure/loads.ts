import { either, idOf, optional, struct, vector } from '../fields.ts';

export const NodeLoad = struct('A force and a moment on a node, in global axes.', {
  node: idOf('nodes', 'Id of the node.'),
  force: optional(vector('N', 'Force.')),
  moment: optional(vector('N m', 'Moment.')),
});
export type NodeLoad = typeof NodeLoad.Type;

export const Load = either([NodeLoad], 'One load.');
export type Load = typeof Load.Type;
