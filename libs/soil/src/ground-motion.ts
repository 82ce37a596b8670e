import type { Coherency, Earthquake, ShakingEnvelope } from '@seawright/contracts';

const DEFAULT_FILTER_SHARE = 0.1;
/** An exponential envelope is followed for this many decay times, and its rise and fall are each cut in so many steps. */
const [DECAY_TIMES, ENVELOPE_STEPS] = [5, 100];

/** In rad/s. */
export const filterFrequency = ({ filter, frequency }: Earthquake): number =>
  2 * Math.PI * (filter.frequency ?? DEFAULT_FILTER_SHARE * frequency);

/** The one-sided density of the acceleration, per rad/s (Kanai, 1957; Tajimi, 1960; Clough and Penzien, 1975). */
export function groundSpectrum(earthquake: Earthquake, frequency: number): number {
  const { acceleration, damping, filter } = earthquake;
  const own = 2 * Math.PI * earthquake.frequency;
  const white = (4 * damping * acceleration ** 2) / (Math.PI * (1 + 4 * damping ** 2) * own);
  const [r, p] = [(frequency / own) ** 2, (frequency / filterFrequency(earthquake)) ** 2];
  const soil = (1 + 4 * damping ** 2 * r) / ((1 - r) ** 2 + 4 * damping ** 2 * r);
  return (white * soil * p ** 2) / ((1 - p) ** 2 + 4 * filter.damping ** 2 * p);
}

/** The modulus of the coherency of two points a distance apart (Harichandran and Vanmarcke, 1986). */
export function laggedCoherency(
  { A, a, k, b, frequency: corner }: Coherency,
  distance: number,
  frequency: number,
): number {
  const decay = (2 * distance * (1 - A + a * A) * Math.sqrt(1 + (frequency / (2 * Math.PI * corner)) ** b)) / k;
  return A * Math.exp(-decay / a) + (1 - A) * Math.exp(-decay);
}

/** An envelope as points with straight lines between them. */
export function envelopePoints(envelope: ShakingEnvelope): { times: Float64Array; factors: Float64Array } {
  if (!('rise' in envelope)) {
    return {
      times: Float64Array.from(envelope, ({ time }) => time),
      factors: Float64Array.from(envelope, ({ factor }) => factor),
    };
  }
  const { rise, hold, decay } = envelope;
  const shares = Array.from({ length: ENVELOPE_STEPS + 1 }, (_, i) => i / ENVELOPE_STEPS);
  return {
    times: Float64Array.of(...shares.map((s) => s * rise), ...shares.map((s) => rise + hold + s * DECAY_TIMES * decay)),
    factors: Float64Array.of(...shares.map((s) => s * s), ...shares.map((s) => Math.exp(-s * DECAY_TIMES))),
  };
}
