import * as S from 'effect/Schema';
import {
  choice,
  either,
  idOf,
  nonNegative,
  number,
  optional,
  perDirection,
  positive,
  struct,
  vector,
  withDefault,
} from '../fields.ts';
import { harmonic, nodeSet } from '../structure/loads.ts';
import { table } from '../table.ts';

const ramp = (what: string) => optional(positive('s', `Time over which ${what} grows by (1 - cos(πt/ramp))/2.`));
const time = number('s', "Time from the stage's start, ascending.");

const window = {
  from: optional(nonNegative('s', 'When it sets in. Its own time, that of ramps and tables too, counts from then.')),
  until: optional(positive('s', "When it stops, from the stage's start. It then keeps the value that it has reached.")),
  fade: optional(
    positive('s', 'Time before `until` over which it dies away by half a cosine. A steady speed comes to rest.'),
  ),
};

const steady = (unit: string) =>
  struct('A steady speed, as in towing, from where the support stands.', {
    velocity: number(unit, 'The speed.'),
    ramp: ramp('the speed'),
  });
export type Steady = ReturnType<typeof steady>['Type'];

const MotionRow = struct('One time.', {
  time,
  ...perDirection(number('m', 'Translation.'), number('rad', 'Rotation.')),
});

export const SupportMotion = struct(
  'Moves supports, or a body in directions that are not `free`. Motions of one support add.',
  {
    nodes: optional(nodeSet('The supported nodes.')),
    body: optional(idOf('bodies', 'In place of `nodes`: id of a body.')),
    ...perDirection<S.Codec<ReturnType<typeof harmonic>['Type'] | Steady>>(
      either([harmonic('m'), steady('m/s')], 'A swing about where it stands, or a steady speed.'),
      either([harmonic('rad'), steady('1/s')], 'A swing about where it stands, or a steady turn in rad/s.'),
    ),
    table: optional(
      table(MotionRow, 'Displacements, on a smooth curve through the rows. It must cover the whole stage.').check(
        S.isMinLength(2),
      ),
    ),
    ramp: ramp("the table's motion"),
    ...window,
    about: optional(vector('m', 'Makes it the motion of this point of a rigid vessel, which carries the `nodes`.')),
  },
);
export type SupportMotion = typeof SupportMotion.Type;

const held = (unit: string) => struct('A constant value.', { value: number(unit, 'The value.'), ramp: ramp('it') });
export type Held = ReturnType<typeof held>['Type'];

function perComponent<Field extends S.Top>(force: Field, moment: Field) {
  const [along, about] = [optional(force), optional(moment)];
  return { fx: along, fy: along, fz: along, mx: about, my: about, mz: about };
}

const ForceRow = struct('One time.', { time, ...perComponent(number('N', 'Force.'), number('N m', 'Moment.')) });

export const TimedForce = struct('Forces and moments in global axes that vary in time, besides the `loads`.', {
  nodes: optional(nodeSet('The nodes; each gets the whole force.')),
  body: optional(idOf('bodies', 'In place of `nodes`: id of a body, on whose origin they act.')),
  ...perComponent<S.Codec<ReturnType<typeof harmonic>['Type'] | Held>>(
    either([harmonic('N'), held('N')], 'A harmonic or a constant force.'),
    either([harmonic('N m'), held('N m')], 'A harmonic or a constant moment.'),
  ),
  table: optional(table(ForceRow, 'Linear between its rows. It must cover the whole stage.').check(S.isMinLength(2))),
  ramp: ramp("the table's force"),
  ...window,
});
export type TimedForce = typeof TimedForce.Type;

const lineEnd = choice(['start', 'end'], 'The end at which it parts.');

export const LineBreak = struct('Parts a line at a time or at a tension, whichever comes first.', {
  line: idOf('lines', 'Id of the line.'),
  at: withDefault(lineEnd, 'end'),
  time: optional(nonNegative('s', "Time from the stage's start.")),
  tension: optional(positive('N', 'Tension at that end.')),
});
export type LineBreak = typeof LineBreak.Type;

export const BrokenLine = struct('A line that has parted.', {
  line: S.String,
  at: lineEnd,
  time: number('s', "When, by the waves' clock."),
});
export type BrokenLine = typeof BrokenLine.Type;

export const Probe = struct('A fixed place at which the sea is recorded.', {
  x: withDefault(number('m', 'Its x.'), 0),
  y: withDefault(number('m', 'Its y.'), 0),
  z: optional(number('m', "A level at which the water's velocity and acceleration are recorded too.")),
});
export type Probe = typeof Probe.Type;

export const Release = struct('Holds nodes or a body while all else comes to rest, and lets them go at the start.', {
  nodes: optional(nodeSet('The nodes.')),
  body: optional(idOf('bodies', 'In place of `nodes`: id of a body.')),
  ...perDirection(
    number('m', 'From where the analysis before left it, or else from its place in the model.'),
    number('rad', 'Likewise.'),
  ),
  velocity: optional(
    struct('With which it starts.', perDirection(number('m/s', 'Speed.'), number('1/s', 'Spin, in rad/s.'))),
  ),
});
export type Release = typeof Release.Type;
