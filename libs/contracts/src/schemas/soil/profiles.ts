import * as S from 'effect/Schema';
import {
  between,
  choice,
  either,
  filledListOf,
  flag,
  idOf,
  listOf,
  nonNegative,
  number,
  numbers,
  optional,
  positive,
  struct,
  vector,
  withDefault,
} from '../fields.ts';
import { pluginChoice } from '../plugin.ts';
import { environment } from '../stages/analyses.ts';
import { table } from '../table.ts';

function throughLayer(unit: string, description: string) {
  const pair = S.Tuple([nonNegative(unit, 'At the top.'), nonNegative(unit, 'At the bottom.')]);
  return either([nonNegative(unit, 'Uniform.'), pair.annotate({ description: '[top, bottom]' })], description);
}

const damping = optional(
  struct('Dashpots per metre of member.', {
    lateral: withDefault(nonNegative('N s/m^2', 'Across the member.'), 0),
    axial: withDefault(nonNegative('N s/m^2', 'Along it.'), 0),
    shear: withDefault(nonNegative('N s', 'Of the Pasternak shear layer.'), 0),
  }),
);

const beyondWinkler = {
  twist: withDefault(nonNegative('N', 'Torque per metre and radian.'), 0),
  rocking: withDefault(nonNegative('N', 'Bending moment per metre and radian.'), 0),
  shear: withDefault(nonNegative('N', 'Pasternak shear layer: force per unit of slope.'), 0),
};

const everyLayer = {
  top: nonNegative('m', 'Depth of its top below the mudline.'),
  bottom: positive('m', 'Depth of its bottom.'),
  damping,
};
const unitWeight = positive('N/m^3', 'Effective unit weight: under water, the submerged one.');

export const SandLayer = struct('Sand, with the p-y, t-z and Q-z curves of API RP 2GEO.', {
  type: S.Literal('sand'),
  ...everyLayer,
  unitWeight,
  frictionAngle: between('deg', 15, 50, 'Angle of internal friction.'),
  k: optional(positive('N/m^3', 'Initial modulus of subgrade reaction; if absent, that of submerged sand.')),
  packing: optional(choice(['medium-dense', 'dense', 'very-dense'], 'Sets beta, Nq and their limits.')),
  beta: optional(positive('1', 'Shaft friction over the vertical effective stress.')),
  frictionLimit: optional(positive('Pa', 'Highest shaft friction.')),
  Nq: optional(positive('1', 'End bearing over the vertical effective stress.')),
  bearingLimit: optional(positive('Pa', 'Highest end bearing.')),
  peakSlip: withDefault(positive('m', 'Axial movement at which the shaft friction is fully raised.'), 0.00254),
});
export type SandLayer = typeof SandLayer.Type;

export const ClayLayer = struct('Soft clay, with the p-y, t-z and Q-z curves of API RP 2GEO.', {
  type: S.Literal('clay'),
  ...everyLayer,
  unitWeight,
  su: throughLayer('Pa', 'Undrained shear strength.'),
  eps50: positive('1', 'Strain at half the peak stress in an undrained compression test.'),
  J: withDefault(between('1', 0.25, 0.5, "Matlock's constant."), 0.5),
  residual: withDefault(between('1', 0.1, 1, 'Shaft friction after large slip, over its peak.'), 0.9),
});
export type ClayLayer = typeof ClayLayer.Type;

export const LinearLayer = struct('Linear springs per metre of member.', {
  type: S.Literal('linear'),
  ...everyLayer,
  unitWeight: optional(unitWeight),
  lateral: throughLayer('N/m^2', 'Across the member.'),
  axial: throughLayer('N/m^2', 'Along it.'),
  ...beyondWinkler,
});
export type LinearLayer = typeof LinearLayer.Type;

const curve = <const Fields extends S.Struct.Fields>(description: string, fields: Fields) =>
  table(
    struct('One point. The curve starts at the origin, and is level beyond its last point.', fields),
    description,
  ).check(S.isMinLength(1));

export const TableLayer = struct("The user's own curves.", {
  type: S.Literal('table'),
  ...everyLayer,
  unitWeight: optional(unitWeight),
  py: curve('Lateral resistance.', { y: nonNegative('m', 'Deflection.'), p: nonNegative('N/m', 'Force per metre.') }),
  tz: curve('Shaft friction.', { z: nonNegative('m', 'Axial movement.'), t: nonNegative('Pa', 'Shear stress.') }),
  qz: optional(curve('End bearing.', { z: nonNegative('m', 'Settlement.'), q: nonNegative('Pa', 'Pressure.') })),
});
export type TableLayer = typeof TableLayer.Type;

export const PluginLayer = pluginChoice('soilLaws', "A layer with a plugin's curves.", { ...everyLayer, unitWeight });
export type PluginLayer = typeof PluginLayer.Type;

export const SoilLayer = either([SandLayer, ClayLayer, LinearLayer, TableLayer, PluginLayer], 'A layer of soil.');
export type SoilLayer = typeof SoilLayer.Type;

export const Soil = struct('A profile of level layers.', {
  mudline: optional(number('m', 'Level of its top: the seabed if absent, or z = 0 in a dry model.')),
  layers: filledListOf(SoilLayer, 'From the top down, without gaps.'),
  scour: withDefault(
    struct('Soil that the flow has taken away.', {
      general: withDefault(nonNegative('m', 'Depth lost over the whole site, with its weight.'), 0),
      local: withDefault(nonNegative('m', 'Further depth of the hole round each pile.'), 0),
    }),
    {},
  ),
});
export type Soil = typeof Soil.Type;

export const LinearFoundation = struct('Linear springs per metre, over the whole member.', {
  lateral: withDefault(
    either(
      [
        nonNegative('N/m^2', 'The same in every direction across the member.'),
        struct('By member axis.', { y: nonNegative('N/m^2', 'Along y.'), z: nonNegative('N/m^2', 'Along z.') }),
      ],
      'Force per metre and metre of deflection.',
    ),
    0,
  ),
  axial: withDefault(nonNegative('N/m^2', 'Force per metre and metre of axial movement.'), 0),
  global: optional(vector('N/m^2', 'Further springs along the global axes.')),
  ...beyondWinkler,
  damping,
});
export type LinearFoundation = typeof LinearFoundation.Type;

export const PileFoundation = struct('The springs of a soil profile, wherever the member is below its mudline.', {
  soil: idOf('soils', 'Id of the profile.'),
  cyclic: withDefault(flag('Use the p-y curves for cyclic loading.'), false),
  tip: withDefault(
    choice(
      ['open', 'closed', 'none'],
      'End bearing, where the pile ends in this member. `open`: the wall and the friction inside, up to that of a plug.',
    ),
    'open',
  ),
  pMultiplier: withDefault(positive('1', 'Factor on the lateral resistance, as for a pile in a group.'), 1),
});
export type PileFoundation = typeof PileFoundation.Type;

export const Foundation = either([LinearFoundation, PileFoundation], 'The soil round the member.');
export type Foundation = typeof Foundation.Type;

export const PileHeadsOptions = struct('Finds the 6×6 stiffness at the head of each pile.', { environment });
export type PileHeadsOptions = typeof PileHeadsOptions.Type;

export const PileHeads = struct('The stiffness of piles at their heads.', {
  piles: listOf(S.Struct({ id: S.String, stiffness: listOf(numbers('One row.'), '6×6.') }), 'The piles.'),
});
