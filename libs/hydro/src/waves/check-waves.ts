import {
  rounded,
  type Environment,
  type Finding,
  type RandomWaves,
  type RegularWaves,
  type Waves,
  type WavesOf,
} from '@seawright/contracts';
import { firstOutOfOrder } from '@seawright/numerics';
import { waveSpectrum } from '../spectra/wave-spectra.ts';
import { breakingHeight, waveNumber } from './dispersion.ts';
import { stokesShape } from './stokes.ts';
import { streamFunctionShape } from './stream-function.ts';
import { isRandom, isRegular } from './theories.ts';

/** Morison's equation holds for members narrower than this share of the wavelength. */
const SLENDER = 0.2;
/** Above this Ursell number, HL²/d³, Stokes's series no longer converges well (Hedges, 1995). */
const STOKES_URSELL = 40;
/** A last term above this share of the first shows a stream function that has not converged. */
const LAST_TERM = 5e-3;
/** Limits on Hs in a real sea: as a share of the depth, and of the deep-water length at the peak. */
const [DEPTH_LIMITED, STEEPEST_SEA] = [0.6, 1 / 12];
/** Limits on the number of components of a random sea in time. */
const [FEWEST_COMPONENTS, MOST_COMPONENTS] = [50, 1e6];

const finding = (message: string, remedy: string, ...path: (string | number)[]): Finding => ({
  message,
  remedy,
  path: ['model', 'environment', 'waves', ...path],
});

function checkComponents({ components }: WavesOf<'components'>): Finding[] {
  return components.flatMap(({ period, frequency }, i) =>
    (period === undefined) === (frequency === undefined)
      ? [finding('A wave component needs either a period or a frequency.', 'Give one of them.', 'components', i)]
      : [],
  );
}

function checkRandom(waves: RandomWaves, gravity: number): Finding[] {
  const { band, repeat } = waves;
  if (waves.type === 'spectrum') {
    const { points } = waves;
    const late = firstOutOfOrder(points.map(({ frequency }) => frequency));
    if (late > 0) return [finding('The frequencies of the spectrum do not rise here.', 'Sort them.', 'points', late)];
  } else if (waves.Tp !== undefined && waves.Tz !== undefined) {
    return [finding('The sea has both Tp and Tz.', 'Keep one: the shape of the spectrum fixes the other.', 'Tz')];
  }
  const { variance, lowest, highest } = waveSpectrum(waves, gravity);
  if (variance === 0)
    return [finding('The spectrum has no area.', 'Give it two points or more, not all zero.', 'points')];
  if (band && highest <= lowest)
    return [finding('The band holds none of the sea.', 'Check its limits, which are in Hz.', 'band')];
  const components = ((highest - lowest) * repeat) / (2 * Math.PI);
  if (components >= 1 && components <= MOST_COMPONENTS) return [];
  const message = `A sea that repeats after ${rounded(repeat)} s has ${rounded(components, 2)} components.`;
  return [finding(message, 'Make "repeat" about as long as the run.', 'repeat')];
}

/** What is wrong with waves beyond what their schema can say. */
export function checkWaves(waves: Waves, depth: number, gravity: number): Finding[] {
  if (isRandom(waves)) return checkRandom(waves, gravity);
  if (!isRegular(waves)) return checkComponents(waves);
  if (waves.height / 2 < depth) return [];
  const message = `The trough of a ${rounded(waves.height)} m wave lies below the seabed at ${rounded(depth)} m.`;
  return [finding(message, 'Check the height and the depth.', 'height')];
}

function regularWarnings(waves: RegularWaves, depth: number, gravity: number): Finding[] {
  const warnings: Finding[] = [];
  const limit = breakingHeight(waveNumber((2 * Math.PI) / waves.period, depth, gravity), depth);
  if (waves.type !== 'stream-function' && waves.height > limit) {
    const message = `A wave of ${rounded(waves.height)} m breaks: the limit at this period and depth is ${rounded(limit, 3)} m.`;
    warnings.push(finding(message, 'Check the height and the period.', 'height'));
  }
  if (waves.type === 'stokes') {
    const ursell = (waves.height * ((2 * Math.PI) / stokesShape(waves, { depth, gravity }).k) ** 2) / depth ** 3;
    const message = `The wave is too long and high for Stokes's theory: HL²/d³ is ${rounded(ursell, 3)}, above ${STOKES_URSELL}.`;
    if (ursell > STOKES_URSELL) warnings.push(finding(message, 'Use type: stream-function.', 'type'));
  }
  if (waves.type === 'stream-function') {
    const { elevation } = streamFunctionShape(waves, { depth, gravity });
    const last = Math.abs(elevation[elevation.length - 1] / elevation[0]);
    const message = `The wave's last harmonic is still ${rounded(100 * last, 2)}% of its first.`;
    if (waves.height > 0 && last > LAST_TERM) warnings.push(finding(message, 'Give it more terms.', 'terms'));
  }
  return warnings;
}

function randomWarnings(waves: RandomWaves, depth: number, gravity: number): Finding[] {
  const { variance, peak } = waveSpectrum(waves, gravity);
  const limit = Math.min(DEPTH_LIMITED * depth, (STEEPEST_SEA * 2 * Math.PI * gravity) / peak ** 2);
  const Hs = 4 * Math.sqrt(variance);
  const message = `A sea of Hs = ${rounded(Hs)} m breaks: the limit at this period and depth is about ${rounded(limit, 2)} m.`;
  return Hs > limit ? [finding(message, 'Check the height and the period.')] : [];
}

/** In rad/s: that of a regular wave, a spectrum's peak, or the highest component's. */
function mainFrequency(waves: Waves, gravity: number): number {
  if (isRegular(waves)) return (2 * Math.PI) / waves.period;
  if (isRandom(waves)) return waveSpectrum(waves, gravity).peak;
  const { period = NaN, frequency = 1 / period } = waves.components.reduce((a, b) =>
    b.amplitude > a.amplitude ? b : a,
  );
  return 2 * Math.PI * frequency;
}

/** Where the waves lie outside the theory's range, for members up to a diameter. */
export function waveWarnings({ gravity, water, waves }: Environment, widestDiameter: number): Finding[] {
  if (!water || !waves) return [];
  const warnings = isRegular(waves) ? regularWarnings(waves, water.depth, gravity) : [];
  if (isRandom(waves)) warnings.push(...randomWarnings(waves, water.depth, gravity));
  const length = (2 * Math.PI) / waveNumber(mainFrequency(waves, gravity), water.depth, gravity);
  if (widestDiameter > SLENDER * length) {
    const message = `A member of ${rounded(widestDiameter)} m diameter diffracts a wave ${rounded(length, 3)} m long.`;
    warnings.push(
      finding(
        message,
        "Morison's equation overstates its inertia load. For upright members, set diffraction: true in the environment.",
        'period',
      ),
    );
  }
  return warnings;
}

/** Where a random sea does not suit a run that lasts until a time on its clock, which is 0 in statics. */
export function recordWarnings({ gravity, waves }: Environment, until: number): Finding[] {
  if (!waves || isRegular(waves)) return [];
  if (until === 0) {
    const remedy = 'For its extremes use a dynamic or spectral stage; to leave it out, set waves: null in this stage.';
    return [finding('A static stage takes an irregular sea as it stands at time 0.', remedy)];
  }
  if (!isRandom(waves)) return [];
  const { lowest, highest } = waveSpectrum(waves, gravity);
  const components = Math.floor(
    ((highest - lowest) * waves.repeat) / (2 * Math.PI) / (waves.spreading?.directions ?? 1),
  );
  if (components < FEWEST_COMPONENTS)
    return [finding(`The sea has only ${components} components in a direction.`, 'Make "repeat" longer.', 'repeat')];
  // What passes under the ramp is not the full sea, so meeting it again is no repetition.
  if (until <= waves.repeat + (waves.ramp ?? 0)) return [];
  const message = `The sea repeats itself after ${rounded(waves.repeat, 6)} s, and the run lasts until ${rounded(until, 6)} s.`;
  return [finding(message, 'Make "repeat" as long as the run.', 'repeat')];
}
