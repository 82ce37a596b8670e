import * as S from 'effect/Schema';
import { choice, either, nonNegative, number, optional, positive, struct, withDefault } from '../fields.ts';
import { table } from '../table.ts';

const row = {
  angle: number('deg', 'Where the flow comes from: 0 ahead, 90 starboard. A table that ends at 180 is mirrored.'),
  end: number('N', 'Force towards the stern.'),
  side: number('N', 'Force to port.'),
  moment: number('N m', 'Moment that turns the bow to port.'),
  speed: positive('m/s', 'Speed of the test. Of several, the nearest is used.'),
};
const rows = table(struct('The loads at one angle and speed.', row), 'The loads measured.').check(S.isMinLength(2));

const areas = {
  endArea: positive('m^2', 'Area above the water, seen from ahead.'),
  sideArea: positive('m^2', 'Area above the water, seen from abeam.'),
};

const WindFormula = struct("Hughes' formula, with the fits of Webster (1976).", {
  type: S.Literal('formula'),
  ...areas,
});

const WindTable = struct('Wind-tunnel loads on a model of a like ship.', {
  type: S.Literal('table'),
  ...areas,
  rows,
  scale: withDefault(positive('1', 'The tested ship over its model.'), 1),
  tested: optional(
    struct('The tested ship at full size, if it is another.', { length: positive('m', 'Its length.'), ...areas }),
  ),
  density: optional(positive('kg/m^3', "Density of the air in the test; the environment's if absent.")),
});

const underwater = {
  waterlineLength: positive('m', 'Length at the waterline.'),
  volume: positive('m^3', 'Displaced volume.'),
  propellerArea: withDefault(nonNegative('m^2', 'Projected area of the propellers.'), 0),
};
const draft = positive('m', 'Mean draft.');

const CurrentFormula = struct('The formulas of Webster (1976).', {
  type: S.Literal('formula'),
  ...underwater,
  draft,
  residualDrag: withDefault(
    nonNegative('1', 'Residual resistance coefficient; 0.0005 is added for roughness.'),
    0.0005,
  ),
  lever: withDefault(number('1', 'Centre of the load in a beam current, in ship lengths ahead of the origin.'), 0),
  viscosity: withDefault(positive('m^2/s', 'Kinematic viscosity of the water.'), 1.19e-6),
  centre: withDefault(
    choice(
      ['upstream', 'downstream'],
      'Towards which end the centre of an oblique load moves. The source prints `downstream`; tests show `upstream`.',
    ),
    'upstream',
  ),
});

const CurrentTable = struct('Full-size loads on a like ship, scaled by the Froude number.', {
  type: S.Literal('table'),
  ...underwater,
  draft,
  rows,
  depth: positive('m', 'Depth of the water in the test, at full size.'),
  tested: optional(struct('The tested ship, if it is another.', underwater)),
  shallowWater: optional(
    table(
      struct('One point.', {
        ratio: positive('1', 'Depth over draft.'),
        factor: positive('1', 'Load over that in deep water.'),
      }),
      'By rising ratio; 1 + 10/(ratio² - 1) if absent.',
    ).check(S.isMinLength(2)),
  ),
});

export const Ship = struct("Wind and current loads on a ship, at its body's origin, which lies amidships.", {
  length: positive('m', 'Length overall.'),
  bow: withDefault(number('deg', 'Where the bow points in the model, from +x towards +y.'), 0),
  wind: optional(either([WindFormula, WindTable], 'The load of the wind.')),
  current: optional(either([CurrentFormula, CurrentTable], 'The load of the current.')),
});
export type Ship = typeof Ship.Type;
