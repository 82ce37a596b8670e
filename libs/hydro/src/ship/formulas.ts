import { evaluatePolynomial, radians } from '@seawright/numerics';

// Webster (1976), appendix B. Angles are degrees from 0, for flow from ahead, to 180.

/** Towards the stern, downstream across the ship, and turning the bow downstream. */
export type ShipLoad = readonly [end: number, side: number, moment: number];

const FORCE_DIRECTION = [0.0715608, 7.954381, -0.3254561, 0.0073131, -9.3966e-5, 6.85008e-7, -2.6323e-9, 4.1453e-12];
const CENTRE_OF_PRESSURE = [0.2004112, 0.0048641, -4.52442e-5, 5.45736e-7, -3.78789e-9, 1.02881e-11];
const [WIND_DRAG, SIDE_DRAG, WETTED_AREA, ROUGHNESS, CENTRE_TRAVEL] = [0.6, 0.215, 2.7, 0.0005, 0.00226];
/** The friction line is for turbulent flow, and is held at its value here below this Reynolds number. */
const TURBULENT = 1e6;

export function windLoad(
  ship: { length: number; endArea: number; sideArea: number },
  density: number,
  speed: number,
  angle: number,
): ShipLoad {
  const [t, direction] = [radians(angle), radians(evaluatePolynomial(FORCE_DIRECTION, angle))];
  const force =
    (WIND_DRAG * density * speed ** 2 * (ship.sideArea * Math.sin(t) ** 2 + ship.endArea * Math.cos(t) ** 2)) /
    Math.cos(direction - t);
  const side = force * Math.sin(direction);
  return [
    force * Math.cos(direction),
    side,
    side * ship.length * (0.5 - evaluatePolynomial(CENTRE_OF_PRESSURE, angle)),
  ];
}

/** The growth of the side load in shallow water, by depth over draft. */
export const shallowFactor = (ratio: number): number => 1 + 10 / (ratio ** 2 - 1);

export interface WettedShip {
  readonly length: number;
  readonly waterlineLength: number;
  readonly draft: number;
  readonly volume: number;
  readonly propellerArea: number;
  readonly residualDrag: number;
  readonly lever: number;
  readonly viscosity: number;
  readonly centre: 'upstream' | 'downstream';
}

export function currentLoad(
  ship: WettedShip,
  water: { density: number; depth: number },
  speed: number,
  angle: number,
): ShipLoad {
  const { waterlineLength, draft } = ship;
  const pressure = water.density * speed ** 2;
  const Re = Math.max(TURBULENT, (speed * waterlineLength) / ship.viscosity);
  const resistance = ship.residualDrag + ROUGHNESS + 0.456 / Math.log10(Re) ** 2.58 - 1700 / Re;
  const wetted = WETTED_AREA * Math.sqrt(ship.volume * waterlineLength);
  const side =
    SIDE_DRAG * pressure * waterlineLength * draft * Math.sin(radians(angle)) * shallowFactor(water.depth / draft);
  const travel = (ship.centre === 'downstream' ? 1 : -1) * CENTRE_TRAVEL * (angle - 90);
  return [
    (pressure / 2) * (wetted * resistance + ship.propellerArea) * Math.cos(radians(angle)),
    side,
    side * ship.length * (ship.lever + travel),
  ];
}
