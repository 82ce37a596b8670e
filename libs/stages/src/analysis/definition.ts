import { artefactOf, group, type FinishedCase, type ResultGroup } from '@seawright/contracts';
import { responseView } from '@seawright/post';

/** What the definitions of all analyses have in common. */
export const ANALYSIS = {
  role: 'follows',
  takes: ['mesh', 'state', 'modes'],
  defaultFrom: 'preprocess',
  overlay: { option: 'environment', path: ['environment'], inherited: false },
} as const;

export const LOADED_PARTS = ['environment', 'loadCases'];

export const RESPONSE_RESULTS = {
  nodes: 'nodes.ID.ux … rz: displacement from the position in the model; .x .y .z: position.',
  reactions: 'reactions.NODE.fx fy fz mx my mz: what the support exerts on the structure.',
  totals: 'totals.reaction and totals.load: the same six, summed, with moments about the origin.',
  members: 'members.ID.start, .end and .along, each with N Vy Vz T My Mz M, in member axes.',
  residual: 'The largest unbalanced force over the size of the forces.',
};

export const viewResponse = (finished: FinishedCase): ResultGroup =>
  group(responseView(artefactOf(finished, 'response')));
