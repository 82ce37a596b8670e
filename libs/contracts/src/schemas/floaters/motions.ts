import * as S from 'effect/Schema';
import {
  choice,
  count,
  either,
  filledListOf,
  flag,
  floats,
  idOf,
  listOf,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';
import { ExtraChannel, Response } from '../solvers/results.ts';
import { environment, loads } from '../stages/analyses.ts';
import { nodeSet } from '../structure/loads.ts';

function series(unit: string, value: ReturnType<typeof positive> | ReturnType<typeof number>, description: string) {
  const range = struct('Evenly spaced.', { from: value, to: value, step: positive(unit, 'Their spacing.') });
  return either([filledListOf(value, 'One by one.'), range], description);
}
export type Series = readonly number[] | { readonly from: number; readonly to: number; readonly step: number };

const headings = (description: string) => series('deg', number('deg', 'A direction of travel.'), description);

const inRegularWaves = {
  environment,
  loads,
  moorings: withDefault(
    choice(['dynamic', 'stiffness'], 'Lines with their mass and drag, or their stiffness alone.'),
    'dynamic',
  ),
  diffraction: withDefault(flag('Corrects the inertia load on upright members after MacCamy and Fuchs (1954).'), false),
};

export const RaoOptions = struct(
  'Finds the response to regular waves, per metre of amplitude, about the equilibrium without them.',
  {
    ...inRegularWaves,
    periods: series('s', positive('s', 'A period.'), 'Ascending.'),
    headings: withDefault(headings('Of the waves.'), [0]),
    height: withDefault(positive('m', 'Height of the waves for which the drag is linearised.'), 2),
    radiationDamping: withDefault(
      flag(
        "Gives rigid hulls of members the damping of the waves that they make, from their wave loads by Haskind's relation.",
      ),
      false,
    ),
  },
);
export type RaoOptions = typeof RaoOptions.Type;

export const HullForcesOptions = struct(
  "Finds the forces in a floating structure through a period of the environment's airy wave, for member checks.",
  {
    ...inRegularWaves,
    phases: withDefault(count(3600, 'Samples in the period.'), 24),
    restraints: optional(
      filledListOf(
        nodeSet('Nodes that are fixed together.'),
        'Holds the hull still in the wave by each of these in turn, and takes the mean. Else it moves freely.',
      ),
    ),
  },
);
export type HullForcesOptions = typeof HullForcesOptions.Type;

export const DriftOptions = struct("Finds the mean position in wind, current and the waves' mean drift.", {
  environment,
  loads,
});
export type DriftOptions = typeof DriftOptions.Type;

export const sweepOptions = {
  environment,
  loads,
  body: optional(idOf('bodies', 'The moored body; the only one if absent.')),
  headings: withDefault(headings('Added to the headings of what turns.'), { from: 0, to: 345, step: 15 }),
  turn: withDefault(
    listOf(choice(['wind', 'current', 'waves'], 'A part of the environment.'), 'What turns with the heading.'),
    ['wind', 'current', 'waves'],
  ),
  force: optional(nonNegative('N', "A further steady force on the body's origin, along each heading.")),
};

export const WatchCircleOptions = struct(
  'Finds the mean position under weather from each heading in turn.',
  sweepOptions,
);
export type WatchCircleOptions = typeof WatchCircleOptions.Type;

const RaosAtHeading = struct('The response to waves of one heading, over their period.', {
  heading: number('deg', 'Their heading.'),
  response: Response,
  imaginaryExtras: listOf(ExtraChannel, "The imaginary parts of the response's extras."),
  excitation: floats(
    'By period and direction, the real and imaginary part of the wave load without drag, about the origin.',
  ),
  damping: floats('By period and body, its 6×6 damping.'),
});

export const Raos = struct('Response amplitude operators.', {
  height: positive('m', 'Of the waves for which the drag was linearised.'),
  complete: flag('Whether reactions and member forces were recorded.'),
  headings: listOf(RaosAtHeading, 'In the order given.'),
  columns: listOf(
    S.Struct({ id: S.String, radius: S.Finite }),
    'With diffraction, the upright members that cut the surface.',
  ),
  waveNumbers: floats('By period.'),
});
export type Raos = typeof Raos.Type;
