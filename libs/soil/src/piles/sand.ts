import type { SandLayer } from '@seawright/contracts';
import { interpolate, radians } from '@seawright/numerics';
import { NO_SPRING, Polyline, Tanh } from './curves.ts';
import { apiBearingCurve, type LayerLaw } from './layer-law.ts';

const K0 = 0.4;
const CYCLIC_A = 0.9;
const SUBMERGED_MODULUS = { angles: [25, 30, 35, 40], values: [5.4e6, 11e6, 22e6, 45e6] };

const PACKINGS = {
  'medium-dense': { beta: 0.37, frictionLimit: 81e3, Nq: 20, bearingLimit: 5e6 },
  dense: { beta: 0.46, frictionLimit: 96e3, Nq: 40, bearingLimit: 10e6 },
  'very-dense': { beta: 0.56, frictionLimit: 115e3, Nq: 50, bearingLimit: 12e6 },
};

export const AXIAL_KEYS = ['beta', 'frictionLimit', 'Nq', 'bearingLimit'] as const;

/** A checked layer has the value, or a packing. */
const axial = (layer: SandLayer, key: (typeof AXIAL_KEYS)[number]): number =>
  layer[key] ?? PACKINGS[layer.packing as keyof typeof PACKINGS][key];

/** C1, C2 and C3 of the wedge and flow-round mechanisms (Reese, Cox and Koop, 1974). */
export function sandCoefficients(frictionAngle: number): [number, number, number] {
  const f = radians(frictionAngle);
  const B = Math.PI / 4 + f / 2;
  const Ka = Math.tan(Math.PI / 4 - f / 2) ** 2;
  const [tanF, tanHalf, tanB, tanWedge] = [f, f / 2, B, B - f].map(Math.tan);
  const sides = (tanF * Math.sin(B)) / (Math.cos(f / 2) * tanWedge) + tanB * (tanF * Math.sin(B) - tanHalf);
  return [
    (tanB ** 2 * tanHalf) / tanWedge + K0 * sides,
    tanB / tanWedge - Ka,
    Ka * (tanB ** 8 - 1) + K0 * tanF * tanB ** 4,
  ];
}

/** API RP 2GEO, after O'Neill and Murchison (1983). */
export const sand: LayerLaw<SandLayer> = {
  lateral({ frictionAngle, k }, { diameter: D, depth, stress }, cyclic) {
    const [C1, C2, C3] = sandCoefficients(frictionAngle);
    const pu = stress * Math.min(C1 * depth + C2 * D, C3 * D);
    const A = cyclic ? CYCLIC_A : Math.max(CYCLIC_A, 3 - (0.8 * depth) / D);
    const modulus = k ?? interpolate(SUBMERGED_MODULUS.angles, SUBMERGED_MODULUS.values, frictionAngle);
    return pu > 0 ? new Tanh(modulus * depth, A * pu) : NO_SPRING;
  },
  shaft(layer, { diameter, stress }) {
    const friction = Math.min(axial(layer, 'beta') * stress, axial(layer, 'frictionLimit'));
    return new Polyline([layer.peakSlip], [Math.PI * diameter * friction]);
  },
  bearing: (layer, { diameter, stress }) =>
    apiBearingCurve(diameter, Math.min(axial(layer, 'Nq') * stress, axial(layer, 'bearingLimit'))),
};
