import * as S from 'effect/Schema';
import { floats, index, indices, listOf, nonNegative, number, optional, struct, texts } from '../fields.ts';
import { Environment } from '../hydro/environment.ts';

export const LoadFactors = listOf(S.Struct({ name: S.String, factor: S.Finite }), 'The loads applied.');
export type LoadFactors = typeof LoadFactors.Type;

export const State = struct('Where an analysis left the structure, for the next one to start from.', {
  time: number('s', "The waves' clock."),
  loads: LoadFactors,
  environment: Environment,
  displacement: floats('Of every degree of freedom.'),
  motion: optional(
    struct('Present after a dynamic analysis.', {
      velocity: floats('Velocity.'),
      acceleration: floats('Acceleration.'),
    }),
  ),
  prestress: optional(
    struct('The static equilibrium that later analyses linearise about.', {
      axialForces: floats('At the start and the end of every element, in N.'),
      displacement: floats('The displacement that goes with them.'),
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

export const Response = struct('Displacements and forces, in one state or sample after sample.', {
  axis: optional(S.Struct({ name: S.String, unit: S.String, values: floats('One for each sample.') })),
  environment: Environment,
  loads: LoadFactors,
  nodeIds: texts("The model's nodes."),
  positions: floats('Their x, y and z in the model.'),
  displacements: floats('By sample, node and direction.'),
  supportIds: texts('The supported nodes.'),
  reactions: floats('By sample, support and direction.'),
  totalReaction: floats('By sample and direction, with moments about the origin.'),
  totalLoad: floats('Likewise.'),
  memberIds: texts('The members.'),
  pieces: Pieces,
  sectionForces: floats('By sample, piece, point (four, evenly spaced) and N, Vy, Vz, T, My, Mz.'),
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
  residual: nonNegative('1', 'Largest relative residual of a mode.'),
  assumptions: texts('What the analysis took to hold.'),
});
export type Modes = typeof Modes.Type;
