import * as S from 'effect/Schema';
import {
  flag,
  floats,
  index,
  indices,
  listOf,
  nonNegative,
  number,
  numbers,
  optional,
  struct,
  texts,
} from '../fields.ts';
import { Environment } from '../hydro/environment.ts';

export const LoadFactors = listOf(S.Struct({ name: S.String, factor: S.Finite }), 'The loads applied.');
export type LoadFactors = typeof LoadFactors.Type;

export const State = struct('Where an analysis left the structure, for the next one to start from.', {
  time: number('s', "The waves' clock."),
  loads: LoadFactors,
  environment: Environment,
  displacement: floats('Of every degree of freedom.'),
  nonlinear: optional(flag('Whether the geometry was nonlinear. Rotations are then rotation vectors.')),
  motion: optional(
    struct('Present after a dynamic analysis.', {
      velocity: floats('Velocity.'),
      acceleration: floats('Acceleration.'),
      lagged: optional(floats('The acceleration that the generalised-α method steps with.')),
      step: optional(nonNegative('s', 'The length of its last step.')),
      cables: optional(listOf(floats('One cable.'), 'The elements and modes of each section of a dg line.')),
    }),
  ),
  moved: listOf(
    S.Struct({ dof: S.Int, value: S.Finite, centre: S.Finite }),
    'Where `motions` have left the supports, and what they swung about.',
  ),
  histories: listOf(floats('One history.'), 'What the contributions with a past have saved, in order.'),
  prestress: optional(
    struct('The static equilibrium that later analyses linearise about.', {
      axialForces: floats('At the start and the end of every element, in N.'),
      armNodes: indices('Nodes with a rigid arm that carries a force.'),
      armStiffness: floats('The 3×3 rotational stiffness that the force gives each.'),
      displacement: floats('The displacement from which they act.'),
    }),
  ),
});
export type State = typeof State.Type;

export const Pieces = struct('Stretches of members within which section forces are smooth.', {
  first: indices('Member m has the pieces first[m] … first[m + 1] - 1, from start to end.'),
  from: floats('Where each piece starts along its member, in m.'),
  to: floats('Where each piece ends.'),
});
export type Pieces = typeof Pieces.Type;

const recorded = {
  displacements: floats('By sample, node and direction. The bodies follow the nodes.'),
  reactions: floats('By sample, support and direction.'),
  totalReaction: floats('By sample and direction, with moments about the origin.'),
  totalLoad: floats('Likewise.'),
  sectionForces: floats('By sample, piece, point (four, evenly spaced) and N, Vy, Vz, T, My, Mz.'),
  memberEnds: floats('By sample and member: the translations of its start, then of its end.'),
  translations: floats('By sample, piece, point and ux, uy, uz. Empty unless the geometry is nonlinear.'),
  curvatures: floats('By sample and member: the stress-free curvatures about y and z. Empty if there are none.'),
};

export const Recorded = struct('What is recorded of each state.', recorded);
export type Recorded = typeof Recorded.Type;

const Axis = S.Struct({ name: S.String, unit: S.String, values: floats('Its points.') });

export const ExtraChannel = struct('A further result, which some part of the model adds.', {
  path: texts('Its path under the stage.'),
  unit: S.String,
  axis: optional(Axis),
  values: floats('By sample, and by point of its own axis if it has one.'),
  members: optional(listOf(S.Int, 'The members that it holds for, in order.')),
});
export type ExtraChannel = typeof ExtraChannel.Type;

export const Response = struct('Displacements and forces, in one state or sample after sample.', {
  axis: optional(Axis),
  environment: Environment,
  loads: LoadFactors,
  nodeIds: texts("The model's nodes."),
  clock: optional(number('s', "The waves' clock at time 0.")),
  bodyIds: texts('The rigid bodies.'),
  positions: floats('x, y and z in the model of the nodes, then of the bodies.'),
  supportIds: texts('The supported nodes.'),
  memberIds: texts('The members.'),
  pieces: Pieces,
  ...recorded,
  imaginary: optional(Recorded),
  extras: listOf(ExtraChannel, 'Further results.'),
  secondOrder: optional(
    struct('How the second-order solution came about, in its first sample.', {
      history: numbers('The largest translation after each iteration, the first being the linear one.'),
    }),
  ),
  residual: nonNegative('1', 'Largest unbalanced force of any solved state, over the size of the forces.'),
  stepping: optional(
    struct('How time was stepped.', {
      steps: index('Steps taken.'),
      shortest: number('s', 'Shortest step.'),
      longest: number('s', 'Longest step.'),
    }),
  ),
  assumptions: texts('What the analysis took to hold.'),
});
export type Response = typeof Response.Type;

export const Modes = struct('Natural frequencies and mode shapes.', {
  frequencies: floats('Ascending, in Hz.'),
  nodeIds: texts("The model's nodes."),
  shapes: floats('By mode and degree of freedom, scaled to a modal mass of 1 kg.'),
  about: optional(floats('In nonlinear geometry: the displacement that they are about.')),
  participation: floats('By mode and direction: the shape times the mass times a rigid unit motion about the origin.'),
  totalMass: floats('By direction: the mass, or the inertia about the origin, of that motion.'),
  residual: nonNegative('1', 'Largest relative residual of a mode.'),
  assumptions: texts('What the analysis took to hold.'),
});
export type Modes = typeof Modes.Type;

export const Buckling = struct('Linear buckling loads and their shapes.', {
  factors: floats('Positive and ascending.'),
  shapes: floats('By mode and degree of freedom, scaled to a largest translation of 1 m.'),
  compression: floats('By mode and member: its largest compression at that factor, in N; 0 if it has none.'),
  loads: LoadFactors,
  assumptions: texts('What the analysis took to hold.'),
});
export type Buckling = typeof Buckling.Type;

export const Reduction = struct('A structure reduced to its interface and its lowest fixed-interface modes.', {
  freedoms: texts('The names of the interface freedoms.'),
  stiffness: floats('Square, over those freedoms.'),
  mass: floats('Likewise.'),
  coupling: floats('The mass that couples each interface freedom with each mode.'),
  frequencies: floats('Of the modes, with the interface held, in Hz.'),
  reducedFrequencies: floats('Of the reduced model with its interface free, in Hz.'),
  assumptions: texts('What the analysis took to hold.'),
});
export type Reduction = typeof Reduction.Type;

const Extremes = struct('The highest and the lowest value of each entry.', {
  max: floats('Highest.'),
  min: floats('Lowest.'),
  maxCase: indices('Index in `cases` of the highest.'),
  minCase: indices('Likewise of the lowest.'),
});
export type Extremes = typeof Extremes.Type;

export const Envelope = struct('The extremes of the response over many cases.', {
  cases: texts('The name of each case.'),
  nodeIds: texts('The nodes.'),
  supportIds: texts('The supported nodes.'),
  memberIds: texts('The members that are not rigid.'),
  displacements: Extremes,
  reactions: Extremes,
  firstStation: indices('Member m has the stations firstStation[m] … firstStation[m + 1] - 1.'),
  stations: floats("Each station's distance along its member."),
  sectionForces: Extremes,
});
export type Envelope = typeof Envelope.Type;
