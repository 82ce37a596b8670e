/** Ratios this near to 1 are critical. */
const CRITICAL = 1e-6;

export interface Oscillator {
  readonly frequency: number;
  readonly ratio: number;
}

/** The displacement and the velocity, a time after it was let go with the given ones. */
export function freeVibration(
  { frequency: w, ratio: z }: Oscillator,
  y: number,
  v: number,
  t: number,
): [number, number] {
  if (z > 1 + CRITICAL) {
    const spread = z + Math.sqrt(z * z - 1);
    const [slow, fast] = [-w / spread, -w * spread];
    const ofFast = (v - slow * y) / (fast - slow);
    const [first, second] = [(y - ofFast) * Math.exp(slow * t), ofFast * Math.exp(fast * t)];
    return [first + second, slow * first + fast * second];
  }
  const damped = z < 1 - CRITICAL ? w * Math.sqrt(1 - z * z) : 0;
  const [decay, cos, sinOverDamped] = [
    Math.exp(-z * w * t),
    Math.cos(damped * t),
    damped === 0 ? t : Math.sin(damped * t) / damped,
  ];
  return [
    decay * (y * cos + (v + z * w * y) * sinOverDamped),
    decay * (v * cos - (w * w * y + z * w * v) * sinOverDamped),
  ];
}
