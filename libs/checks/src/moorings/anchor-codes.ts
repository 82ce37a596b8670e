import type { AnchorCapacity } from '@seawright/contracts';
import { radians } from '@seawright/numerics';
import { constantsOf, unconfirmed, type DesignCode, type Overrides } from '../design-code.ts';
import { explainRatios, named, type Explanation } from '../explanation.ts';

const CONSTANTS = {
  dragIntact: unconfirmed(1.5, 'Safety factor of a drag anchor, intact'),
  dragDamaged: unconfirmed(1, 'Safety factor of a drag anchor, one line broken'),
  plateIntact: unconfirmed(2, 'Safety factor of a plate anchor, intact'),
  plateDamaged: unconfirmed(1.5, 'Safety factor of a plate anchor, one line broken'),
  lateralIntact: unconfirmed(1.6, 'Safety factor of a pile, suction or gravity anchor sideways, intact'),
  lateralDamaged: unconfirmed(1.2, 'The same, one line broken'),
  axialIntact: unconfirmed(2, 'Safety factor of a pile, suction or gravity anchor upwards, intact'),
  axialDamaged: unconfirmed(1.5, 'The same, one line broken'),
};

export const anchorCode: DesignCode = {
  name: 'API RP 2SK',
  edition: '3rd edition',
  constants: CONSTANTS,
  assumptions: ['The safety factors are those of a permanent mooring, and the capacities are given by the user.'],
};

/** The pull of the lines on an anchor: sideways, and upwards. */
export interface AnchorLoad {
  readonly H: number;
  readonly V: number;
}

/** A slope below this, in radians, is a line that lies on the bed. */
const LEVEL = radians(0.1);

export function explainAnchor(
  anchor: AnchorCapacity,
  load: AnchorLoad,
  damaged: boolean,
  overrides: Overrides,
): Explanation {
  const [factors, state] = [constantsOf(CONSTANTS, overrides), damaged ? ('Damaged' as const) : ('Intact' as const)];
  const [H, V] = [load.H, Math.max(0, load.V)];
  const slope = Math.atan2(V, H);
  const values = [...named('N', { H, V }), ...named('deg', { angle: slope / radians(1) })];
  if (anchor.type === 'pile') {
    const { horizontal: Hu, vertical: Vu, exponent: n } = anchor;
    const [Fh, Fv] = [factors[`lateral${state}`], factors[`axial${state}`]];
    const value = (((Fh * H) / Hu) ** n + ((Fv * V) / Vu) ** n) ** (1 / n);
    const ratio = { name: 'envelope', expression: '((Fh H/Hu)^n + (Fv V/Vu)^n)^(1/n)', value };
    return explainRatios([ratio], [...values, ...named('N', { Hu, Vu }), ...named('', { Fh, Fv, n })]);
  }
  const F = factors[`${anchor.type}${state}`];
  const ratios = [{ name: 'holding', expression: 'F hypot(H, V)/R', value: (F * Math.hypot(H, V)) / anchor.capacity }];
  if (anchor.type === 'drag')
    ratios.push({
      name: 'uplift',
      expression: 'angle/max(uplift, 0.1 deg)',
      value: slope / Math.max(LEVEL, radians(anchor.uplift)),
    });
  return explainRatios(ratios, [...values, ...named('N', { R: anchor.capacity }), ...named('', { F })]);
}
