import { seededRandom } from '@seawright/numerics';
import { Fourier, nextPowerOfTwo } from '@seawright/numerics/fft';

/** Of the shortest period. Its peaks are then missed by 0.3% on average, and longer ones by less. */
export const SAMPLES_PER_PERIOD = 24;

/** One period of a history with random phases and a one-sided density per hertz, which ends at `highest`. */
export function synthesise(
  densityAt: (hertz: number) => number,
  highest: number,
  asked: { readonly duration: number; readonly seed: number },
): { values: Float64Array; duration: number } {
  const step = 1 / (SAMPLES_PER_PERIOD * highest);
  const fourier = new Fourier(nextPowerOfTwo(asked.duration / step));
  const [duration, random, lines] = [fourier.size * step, seededRandom(asked.seed), new Float64Array(2 * fourier.size)];
  for (let line = 1; line <= highest * duration; line++) {
    const amplitude = Math.sqrt((2 * densityAt(line / duration)) / duration);
    const phase = 2 * Math.PI * random();
    lines[2 * line] = amplitude * Math.cos(phase);
    lines[2 * line + 1] = amplitude * Math.sin(phase);
  }
  const history = fourier.forward(lines);
  return { values: new Float64Array(fourier.size).map((_, i) => history[2 * i]), duration };
}
