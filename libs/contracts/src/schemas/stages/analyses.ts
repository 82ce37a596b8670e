import * as S from 'effect/Schema';
import {
  byId,
  choice,
  count,
  either,
  idOf,
  listOf,
  number,
  optional,
  positive,
  struct,
  vector,
  withDefault,
} from '../fields.ts';
import { Displacements, nodeSet, Watched } from '../structure/loads.ts';

const overlay = (part: string, description: string) =>
  optional(S.String.annotate({ description, 'x-overlay': part }) as unknown as S.Codec<never>);

export const environment = overlay('environment', "Merged over the model's environment, for this stage alone.");

const loadFactors = (description: string) =>
  either(
    [
      byId(number('1', 'Load factor.'), 'A factor by name.'),
      S.String.annotate({ description: 'One name, at factor 1.' }),
    ],
    description,
  );

export const loads = optional(
  loadFactors(
    'A factor for each load to apply: load cases, combinations, `gravity`, `buoyancy`, `flow` and `wind`. If absent, ' +
      'those of the analysis before, or else everything but the combinations, at factor 1.',
  ),
);

export const geometry = optional(
  choice(['linear', 'second-order'], '`second-order` lets axial forces act on the deflected shape. Linear if absent.'),
);

export const anyGeometry = optional(
  choice(
    ['linear', 'second-order', 'nonlinear'],
    '`second-order` lets axial forces act on the deflected shape; `nonlinear` allows displacements and rotations of any size. If absent, nonlinear with lines and otherwise linear.',
  ),
);
export type Geometry = NonNullable<typeof anyGeometry.Type>;

export const mass = withDefault(
  choice(
    ['consistent', 'lumped', 'hrz'],
    "The members' mass: consistent, as a rigid half element at each end, or the scaled diagonal of Hinton, Rock and Zienkiewicz.",
  ),
  'consistent',
);

export const StaticMotion = struct("Displaces supports or a body from the model's position.", {
  nodes: optional(nodeSet('The supported nodes. Those on a held body move that body.')),
  body: optional(idOf('bodies', 'In place of `nodes`: a body, in directions that are not `free`.')),
  ...Displacements.fields,
});

export const PreprocessOptions = struct('Cuts members and lines into elements and weighs the structure.', {
  model: overlay('', "Merged over the workflow's model, for this stage and those that follow it."),
  maxLength: optional(positive('m', 'Longest element. It only refines.')),
  lineSegments: optional(count(1_000_000, 'Elements of every line, in place of its own `segments`.')),
  broken: optional(
    either(
      [idOf('lines', 'Id of a line.'), listOf(idOf('lines', 'Id of a line.'), 'Any number of them.')],
      'Lines that have parted, and are left out.',
    ),
  ),
});
export type PreprocessOptions = typeof PreprocessOptions.Type;

export const StaticOptions = struct('Finds the equilibrium under steady loads, or under a wave held at each phase.', {
  environment,
  loads,
  geometry: anyGeometry,
  solver: optional(
    choice(
      ['newton', 'modified-newton', 'relaxation'],
      'For a nonlinear model. `newton` if absent, which falls back on dynamic relaxation by itself.',
    ),
  ),
  steps: optional(
    count(
      100_000,
      'For a nonlinear model: the fewest load steps to take. They are cut as needed. A path takes 50 if absent.',
    ),
  ),
  until: optional(
    Watched.annotate({
      description: 'Scales the load cases from 0, through limit points, until this displacement is reached.',
    }),
  ),
  control: optional(
    choice(
      ['displacement', 'riks', 'orthogonal'],
      'With `until`: steps of that displacement, or of arc length by Riks-Wempner or on an orthogonal trajectory (the default).',
    ),
  ),
  constant: optional(loadFactors('With `until`: loads that stay as they are while the others grow.')),
  motions: optional(listOf(StaticMotion, 'Moves of supports. If absent, those of the analysis before stay.')),
  phases: optional(count(36_000, 'Steps a regular wave through its period: t = iT/N for i = 0 … N-1.')),
});
export type StaticOptions = typeof StaticOptions.Type;

export const ModalOptions = struct('Finds the lowest natural frequencies, with added mass.', {
  environment,
  mass,
  modes: withDefault(count(2000, 'Number of modes.'), 6),
});
export type ModalOptions = typeof ModalOptions.Type;

export const BucklingOptions = struct('Finds the factors on the loads at which the elastic structure buckles.', {
  environment,
  loads,
  constant: optional(loadFactors('Loads that stay as they are while the others grow.')),
  modes: withDefault(count(2000, 'Number of buckling modes.'), 3),
});
export type BucklingOptions = typeof BucklingOptions.Type;

export const ReduceOptions = struct('Reduces the structure to an interface: Craig-Bampton, or with no modes Guyan.', {
  environment,
  mass,
  interface: withDefault(nodeSet('The nodes of the interface.'), 'interface'),
  point: optional(
    vector(
      'm',
      'Ties the interface rigidly to this point, as to a transition piece. Else every node keeps its freedoms.',
    ),
  ),
  modes: withDefault(
    S.Int.check(S.isBetween({ minimum: 0, maximum: 500 })).annotate({ description: 'Fixed-interface modes to keep.' }),
    0,
  ),
});
export type ReduceOptions = typeof ReduceOptions.Type;

export const EnvelopeOptions = struct(
  'Finds the highest and lowest response over the cases and samples of analyses.',
  {},
);
