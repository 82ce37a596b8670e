import * as S from 'effect/Schema';
import {
  choice,
  either,
  filledListOf,
  flag,
  idOf,
  listOf,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';

function overBed(unit: string, description: string) {
  const gridLine = listOf(number('m', 'A coordinate.'), 'Ascending.').check(S.isMinLength(2));
  const grid = struct('Values on a grid, bilinear within it.', {
    x: gridLine,
    y: gridLine,
    values: listOf(listOf(nonNegative(unit, 'A value.'), 'One for each x.'), 'One row for each y.'),
  });
  return either([nonNegative(unit, 'The same everywhere.'), grid], description);
}

const coupled = withDefault(flag('Axial and lateral resistance share one elliptical limit.'), false);

export const SandBed = struct('Coulomb friction on the force with which the pipe bears on the bed.', {
  type: S.Literal('sand'),
  lateral: overBed('1', 'Coefficient of friction across the pipe.'),
  axial: overBed('1', 'Along it.'),
  lateralSlip: optional(
    positive('m', 'Movement that raises the lateral friction fully; 2% of the diameter if absent.'),
  ),
  axialSlip: optional(positive('m', 'Likewise along the pipe; 0.2% of the diameter if absent.')),
  coupled,
});

export const ClayBed = struct('Cohesive resistance of a pipe that has settled under its own weight.', {
  type: S.Literal('clay'),
  su: overBed('Pa', 'Undrained shear strength.'),
  unitWeight: nonNegative('N/m^3', 'Submerged unit weight.'),
  Ns: withDefault(positive('1', "Factor on the pipe's weight for its settlement."), 2.5),
  Nc: withDefault(positive('1', 'Bearing capacity factor.'), 5.14),
  coupled,
});

export const PipeBed = either([SandBed, ClayBed], 'The soil under the pipe.');
export type PipeBed = typeof PipeBed.Type;
export type BedValue = (typeof ClayBed.Type)['su'];

export const Pipeline = struct(
  'Members that form a pipe on the seabed. Its axis rests half a diameter above the bed.',
  {
    members: filledListOf(idOf('members', 'Id of a member.'), 'Tubes, each starting where the one before ends.'),
    soil: optional(PipeBed),
    contact: withDefault(
      choice(
        ['resting', 'held', 'none'],
        '`resting` lets it lift off and span; `held` ties it to the bed; `none` has no bed.',
      ),
      'resting',
    ),
    CL: withDefault(
      nonNegative('1', 'Lift coefficient on the bed. Lift fades to nothing at a gap of one diameter.'),
      1,
    ),
    relaxes: withDefault(flag("The soil's elastic resistance has faded when a stage follows a dynamic one."), false),
  },
);
export type Pipeline = typeof Pipeline.Type;

export const PipelineLoad = struct('The working state of a pipeline.', {
  pipeline: idOf('pipelines', 'Id of the pipeline.'),
  pressure: optional(nonNegative('Pa', 'Gauge pressure inside, at the level of the pipe, which was laid without any.')),
  temperature: optional(number('K', 'Rise in temperature since it was laid.')),
  tension: optional(number('N', 'Effective tension left from laying.')),
});
export type PipelineLoad = typeof PipelineLoad.Type;

export const tubeKeys = {
  coating: optional(
    struct('A coat on a tube, which adds mass and diameter but no stiffness.', {
      thickness: nonNegative('m', 'Thickness.'),
      density: nonNegative('kg/m^3', 'Density.'),
    }),
  ),
  contents: optional(struct('What fills a tube that is not flooded.', { density: nonNegative('kg/m^3', 'Density.') })),
};
