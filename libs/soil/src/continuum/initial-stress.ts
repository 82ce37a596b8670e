import type { SoilBlockOptions } from '@seawright/contracts';

type Initial = SoilBlockOptions['initial'];

/**
 * The water's pressure balances itself in any shape of the block, so the solid carries only the effective stress. A
 * deep sea's pressure would otherwise swamp the residual.
 */
export const porePressure = ({ water }: Initial, depth: number): number =>
  water ? water.pressure + water.unitWeight * depth : 0;

export function effectiveStress({ unitWeight, water, surcharge, K0, stress }: Initial, depth: number): number[] {
  const vertical = -(surcharge + (unitWeight - (water?.unitWeight ?? 0)) * depth);
  const { sxx = 0, syy = 0, szz = 0, sxy = 0, syz = 0, szx = 0 } = stress ?? {};
  return [K0 * vertical + sxx, K0 * vertical + syy, vertical + szz, sxy, syz, szx];
}
