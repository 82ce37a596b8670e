import type { ClayLayer } from '@seawright/contracts';
import { NO_SPRING, Polyline } from './curves.ts';
import { apiBearingCurve, valueAt, type LayerLaw } from './layer-law.ts';

const DEEP_BEARING = 9;
/** y/yc and p/pu, up to where the static and the cyclic curve part. */
const RISING = { y: [0.1, 0.3, 1, 3], p: [0.23, 0.33, 0.5, 0.72] };
const CYCLIC_CAP = 0.72;
/** w/D and t/tmax, up to the peak. */
const SHAFT = { w: [0.0016, 0.0031, 0.0057, 0.008, 0.01], t: [0.3, 0.5, 0.75, 0.9, 1] };
const RESIDUAL_SLIP = 0.02;

/** α: the share of su that the shaft raises. */
function adhesionFactor(su: number, stress: number): number {
  const psi = su / stress;
  return Math.min(1, 0.5 * psi ** (psi <= 1 ? -0.5 : -0.25));
}

/** API RP 2GEO, after Matlock (1970). */
export const clay: LayerLaw<ClayLayer> = {
  lateral(layer, { diameter: D, depth, stress, share }, cyclic) {
    const su = valueAt(layer.su, share);
    if (su === 0) return NO_SPRING;
    const pu = Math.min((3 * su + stress) * D + layer.J * su * depth, DEEP_BEARING * su * D);
    const yc = 2.5 * layer.eps50 * D;
    if (!cyclic) return new Polyline([...RISING.y, 8], [...RISING.p, 1], yc, pu);
    const wedgeDepth = depth > 0 ? Math.max(2.5 * D, (6 * D) / ((stress * D) / (depth * su) + layer.J)) : Infinity;
    return new Polyline([...RISING.y, 15], [...RISING.p, CYCLIC_CAP * Math.min(1, depth / wedgeDepth)], yc, pu);
  },
  shaft(layer, { diameter, stress, share }) {
    const su = valueAt(layer.su, share);
    if (su === 0 || stress === 0) return NO_SPRING;
    const peak = Math.PI * diameter * adhesionFactor(su, stress) * su;
    return new Polyline([...SHAFT.w, RESIDUAL_SLIP], [...SHAFT.t, layer.residual], diameter, peak);
  },
  bearing: (layer, { diameter, share }) => apiBearingCurve(diameter, DEEP_BEARING * valueAt(layer.su, share)),
};
