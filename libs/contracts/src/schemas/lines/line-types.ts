import * as S from 'effect/Schema';
import {
  between,
  either,
  filledListOf,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';
import { pluginChoice } from '../plugin.ts';
import { table } from '../table.ts';

const ExponentialLaw = struct('T = K (exp(a ε) - 1).', {
  type: S.Literal('exponential'),
  K: positive('N', 'Scale of the tension.'),
  a: positive('1', 'Rate of stiffening.'),
});

const PolynomialLaw = struct('T = C₁ ε + C₂ ε² + …', {
  type: S.Literal('polynomial'),
  coefficients: filledListOf(number('N', 'A coefficient.'), 'C₁, C₂, …'),
});

const TableLaw = struct('Straight lines from the origin through points, and on along the last.', {
  type: S.Literal('table'),
  points: table(
    struct('One point.', { strain: nonNegative('1', 'Engineering strain.'), tension: nonNegative('N', 'Tension.') }),
    'Both rise from row to row.',
  ).check(S.isMinLength(1)),
});

const PluginLaw = pluginChoice('materialLaws', "A plugin's law.", {});

export const TensionLaw = either(
  [ExponentialLaw, PolynomialLaw, TableLaw, PluginLaw],
  'Tension against strain, in place of EA.',
);
export type TensionLaw = typeof TensionLaw.Type;

export const LineType = struct('A chain, wire, rope or cable. Values per metre are of its unstretched length.', {
  mass: nonNegative('kg/m', 'Mass per metre in air.'),
  diameter: optional(
    nonNegative('m', 'Diameter of the cylinder that displaces as much water. A dry model needs none.'),
  ),
  EA: optional(positive('N', 'Axial stiffness: tension over strain.')),
  law: optional(TensionLaw),
  compression: withDefault(
    between('1', 0, 1, 'Stiffness in compression, as a share of that at the start of tension.'),
    0,
  ),
  BA: withDefault(
    number(
      'N s',
      'Axial damping: tension over strain rate. A negative value is a damping ratio of one segment, as in MoorDyn.',
    ),
    0,
  ),
  viscoelastic: optional(
    struct(
      'Makes the rope two springs with dashpots in series. EA is then that of both, at rest, and BA is of the slow one.',
      {
        EA: positive('N', 'Stiffness of the quick spring, which is that of the rope under quick loading.'),
        BA: withDefault(nonNegative('N s', 'Its dashpot.'), 0),
      },
    ),
  ),
  EI: withDefault(nonNegative('N m^2', 'Bending stiffness.'), 0),
  Cd: withDefault(nonNegative('1', 'Drag coefficient across the axis, on the diameter.'), 1.2),
  Ca: withDefault(nonNegative('1', 'Added-mass coefficient across the axis.'), 1),
  CdAxial: withDefault(nonNegative('1', 'Drag coefficient along the axis, on the circumference.'), 0),
  CaAxial: withDefault(nonNegative('1', 'Added-mass coefficient along the axis.'), 0),
  CdWind: optional(positive('1', 'Drag coefficient in the wind, across the axis. Without it the line takes no wind.')),
  MBL: optional(positive('N', 'Minimum breaking load.')),
});
export type LineType = typeof LineType.Type;
