// The p-y curves of Jeanjean (2009, OTC 20158) for soft clay, with shaft friction by the alpha method.
import type { PlaceOnPile, Plugin, SoilCurves } from 'seawright';

interface SoftClay {
  readonly su: number;
  readonly gradient: number;
  readonly rigidity: number;
  readonly alpha: number;
}

/** Deflections over the diameter, closer together where the curve is steep. */
const DEFLECTIONS = Array.from({ length: 40 }, (_, i) => 0.5 * ((i + 1) / 40) ** 3);
const PEAK_SLIP = 0.01;

function curves({ su: atTop, gradient, rigidity, alpha }: SoftClay, { diameter, depth }: PlaceOnPile): SoilCurves {
  const su = atTop + gradient * depth;
  const xi = Math.min(0.55, 0.25 + (0.05 * atTop) / (gradient * diameter));
  const ultimate = (12 - 4 * Math.exp((-xi * depth) / diameter)) * su * diameter;
  return {
    py: DEFLECTIONS.map((share) => [share * diameter, ultimate * Math.tanh((rigidity / 100) * Math.sqrt(share))]),
    tz: [[PEAK_SLIP * diameter, alpha * su]],
  };
}

export default {
  soilLaws: {
    'soft-clay': {
      options: {
        properties: {
          su: { type: 'number', minimum: 0, 'x-unit': 'Pa', description: 'Undrained strength at the mudline.' },
          gradient: { type: 'number', exclusiveMinimum: 0, 'x-unit': 'Pa/m', description: 'Its rise with depth.' },
          rigidity: { type: 'number', exclusiveMinimum: 0, default: 550, description: 'Gmax over su.' },
          alpha: { type: 'number', exclusiveMinimum: 0, maximum: 1, default: 0.8, description: 'Friction over su.' },
        },
        required: ['su', 'gradient'],
      },
      make: curves,
    },
  },
} satisfies Plugin;
