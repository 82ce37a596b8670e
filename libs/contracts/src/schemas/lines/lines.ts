import * as S from 'effect/Schema';
import {
  choice,
  count,
  filledListOf,
  flag,
  idOf,
  indices,
  listOf,
  nonNegative,
  optional,
  positive,
  struct,
  vector,
  withDefault,
} from '../fields.ts';
import { CableMethod } from '../motion/cable.ts';
import { LineType } from './line-types.ts';

const MOST_SEGMENTS = 1_000_000;
export const segmentCount = (description: string) => optional(count(MOST_SEGMENTS, description));

const element = choice(
  ['straight', 'curved', 'catenary', 'dg'],
  '`straight`: two-node segments with lumped mass. `curved`: three-node elements with consistent mass. `catenary`: exact, for statics in still water. `dg`: discontinuous Galerkin elements in time, for snap loads.',
);
const integration = choice(
  ['mixed', 'reduced'],
  'Of curved elements: two regions of constant tension (the default), or two Gauss points.',
);

const direction = optional(vector('1', 'The direction of the line there, from start to end. It turns with the node.'));
const Clamps = struct('Ends that carry a bending moment. The others are pinned.', { start: direction, end: direction });

const LineSection = struct('A length of one type.', {
  type: idOf('lineTypes', 'Id of the line type.'),
  length: optional(positive('m', 'Unstretched length. One section leaves it out if the line has a `tension`.')),
  segments: segmentCount('Number of elements; chosen for you if absent.'),
});

export const Line = struct('A line between two nodes. Positions of free nodes are only first guesses.', {
  nodes: S.Tuple([idOf('nodes', 'Start node.'), idOf('nodes', 'End node.')]).annotate({ description: '[start, end]' }),
  type: optional(idOf('lineTypes', 'Id of the line type.')),
  length: optional(positive('m', 'Unstretched length.')),
  sections: optional(filledListOf(LineSection, 'In place of `type` and `length`: its sections, from start to end.')),
  pretension: optional(
    nonNegative('N', 'In place of `length`: its tension when straight between the nodes of the model.'),
  ),
  tension: optional(
    struct('In place of `length`: the tension to reach at rest in still water, with bodies and members held.', {
      value: positive('N', 'The tension.'),
      at: withDefault(choice(['start', 'end'], 'Where.'), 'end'),
      horizontal: withDefault(flag('Whether the value is its horizontal part.'), false),
    }),
  ),
  segments: segmentCount('Number of elements; chosen for you if absent.'),
  element: withDefault(element, 'straight'),
  integration: optional(integration),
  clamped: optional(Clamps),
  dg: optional(CableMethod),
});
export type Line = typeof Line.Type;

export const MeshLineSection = struct('A length of one type, in equal elements.', {
  typeId: S.String,
  type: LineType,
  length: positive('m', 'Unstretched length.'),
  BA: nonNegative('N s', 'Axial damping, with a damping ratio worked out.'),
  segments: count(MOST_SEGMENTS, 'Number of elements; of a catenary, of the intervals at which it is reported.'),
  nodes: indices('From start to end, evenly spaced along the unstretched line. A catenary has only its two ends.'),
});
export type MeshLineSection = typeof MeshLineSection.Type;

export const MeshLine = struct('A line, cut into elements.', {
  id: S.String,
  element,
  integration: optional(integration),
  clamped: optional(Clamps),
  dg: optional(CableMethod),
  sections: listOf(MeshLineSection, 'From start to end.'),
});
export type MeshLine = typeof MeshLine.Type;

export const LineLoad = struct('A load along a line, in global axes.', {
  line: idOf('lines', 'Id of the line.'),
  distributed: vector('N/m', 'Force per unstretched metre.'),
  projected: withDefault(
    flag("Each component is per metre of the line's projection across it, as the line now lies."),
    false,
  ),
});
export type LineLoad = typeof LineLoad.Type;
