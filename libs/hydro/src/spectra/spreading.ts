import type { RandomWaves } from '@seawright/contracts';

export interface Direction {
  /** In degrees. */
  readonly heading: number;
  /** Of the sea's variance. */
  readonly share: number;
}

/** Directions whose density is below this share of the main one's are left out, so that a narrow sea is resolved. */
const FAINT = 1e-6;

/** The cosⁿ spreading function by the trapezoidal rule, which converges very fast as the function dies out smoothly. */
export function directionsOf({ heading, spreading }: Pick<RandomWaves, 'heading' | 'spreading'>): Direction[] {
  if (!spreading) return [{ heading, share: 1 }];
  const { exponent, directions } = spreading;
  const widest = Math.acos(FAINT ** (1 / exponent));
  const angles = Array.from({ length: directions }, (_, i) => widest * ((2 * (i + 1)) / (directions + 1) - 1));
  const total = angles.reduce((sum, angle) => sum + Math.cos(angle) ** exponent, 0);
  return angles.map((angle) => ({
    heading: heading + (180 * angle) / Math.PI,
    share: Math.cos(angle) ** exponent / total,
  }));
}
