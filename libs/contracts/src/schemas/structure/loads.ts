import {
  between,
  byId,
  choice,
  either,
  filledListOf,
  flag,
  idOf,
  number,
  optional,
  perDirection,
  positive,
  struct,
  vector,
  withDefault,
} from '../fields.ts';
import { LineLoad } from '../lines/lines.ts';
import { PipelineLoad } from '../soil/pipelines.ts';
import { GroundLoad } from '../soil/rayleigh-wave.ts';

const oneOrMore = (part: string, noun: string) =>
  either(
    [idOf(part, `Id of a ${noun}.`), filledListOf(idOf(part, `Id of a ${noun}.`), 'Each gets the whole load.')],
    `The ${noun}, or a list of them.`,
  );

const [node, member] = [oneOrMore('nodes', 'node'), oneOrMore('members', 'member')];
const [force, moment] = [optional(vector('N', 'Force.')), optional(vector('N m', 'Moment.'))];
const axes = withDefault(
  choice(['global', 'local'], "Whether its vectors are in global or in the member's axes."),
  'global',
);
const follower = optional(flag('In nonlinear geometry, it turns with what it acts on. Else it keeps its direction.'));
const fraction = (description: string) =>
  between('1', 0, 1, `${description}, as a fraction of the member's flexible length.`);

export const NodeLoad = struct('A force and a moment on a node, in global axes.', { node, force, moment, follower });

export const BodyLoad = struct("A force and a moment at a body's origin, in global axes.", {
  body: idOf('bodies', 'Id of the body.'),
  force,
  moment,
  follower,
});

export const Displacements = struct(
  'By direction.',
  perDirection(number('m', 'Translation.'), number('rad', 'Rotation.')),
);

export const Watched = struct("A displacement from the model's position, of one node or body in one direction.", {
  node: optional(idOf('nodes', 'Id of the node.')),
  body: optional(idOf('bodies', 'Id of the body.')),
  ...Displacements.fields,
});
export type Watched = typeof Watched.Type;

export const Settlement = struct('Moves a support in directions that it holds.', { node, displacement: Displacements });

export const PointLoad = struct('A force and a moment at a point of a member.', {
  member,
  at: fraction('Its place'),
  force,
  moment,
  axes,
  follower,
});
export type PointLoad = typeof PointLoad.Type;

export const DistributedLoad = struct('A load per metre on a member, varying linearly.', {
  member,
  distributed: optional(vector('N/m', 'Force per metre, at `from`.')),
  distributedEnd: optional(vector('N/m', 'Force per metre at `to`; the same if absent.')),
  distributedMoment: optional(vector('N', 'Moment per metre, at `from`.')),
  distributedMomentEnd: optional(vector('N', 'Moment per metre at `to`; the same if absent.')),
  from: withDefault(fraction('Where it starts'), 0),
  to: withDefault(fraction('Where it ends'), 1),
  projected: withDefault(
    flag("Each component of the force is per metre of the member's projection across that component."),
    false,
  ),
  axes,
  follower,
});
export type DistributedLoad = typeof DistributedLoad.Type;

export const StrainLoad = struct("Changes a member's stress-free shape.", {
  member,
  temperature: optional(number('K', 'Rise in temperature at the axis.')),
  temperatureGradient: optional(
    struct("How the temperature rises across the section, along the member's axes.", {
      y: withDefault(number('K/m', 'Along y.'), 0),
      z: withDefault(number('K/m', 'Along z.'), 0),
    }),
  ),
  alpha: optional(number('1/K', "Coefficient of thermal expansion, in place of the material's.")),
  prestress: optional(number('N', 'The tension that the member has while its ends are held in place.')),
});
export type StrainLoad = typeof StrainLoad.Type;

export const MassLoad = struct("A force on the structure's own mass, as gravity in any direction would give.", {
  acceleration: vector('m/s^2', 'Force per unit of mass.'),
  pointMasses: withDefault(flag('Whether it acts on point masses and bodies too.'), true),
});

export const Load = either(
  [
    NodeLoad,
    BodyLoad,
    Settlement,
    DistributedLoad,
    PointLoad,
    StrainLoad,
    MassLoad,
    LineLoad,
    PipelineLoad,
    GroundLoad,
  ],
  'One load.',
);
export type Load = typeof Load.Type;
/** What acts on the frame directly. */
export type FrameLoad = Exclude<Load, LineLoad | PipelineLoad | typeof GroundLoad.Type>;

export const Combination = byId(number('1', 'Load factor.'), 'A factor for each load case or load of the environment.');

/** A group's id, or a list of nodes. */
export const nodeSet = (description: string) =>
  either([idOf('groups', 'Id of a group.'), filledListOf(idOf('nodes', 'Id of a node.'), 'Its nodes.')], description);

export const harmonic = (unit: string) =>
  struct("amplitude · sin(2πt/period + phase), with t from the stage's start.", {
    amplitude: number(unit, 'Amplitude.'),
    period: positive('s', 'Period.'),
    phase: withDefault(number('deg', 'Phase at the start.'), 0),
    ramp: optional(positive('s', 'Time over which it grows by (1 - cos(πt/ramp))/2.')),
  });
export type Harmonic = ReturnType<typeof harmonic>['Type'];
