import { rounded, type Environment, type Finding } from '@seawright/contracts';
import { breakingHeight, waveNumber } from './waves/dispersion.ts';

const at = (...path: (string | number)[]): (string | number)[] => ['model', 'environment', ...path];

/** What is wrong with an environment beyond what its schema can say. */
export function checkEnvironment(environment: Environment): Finding[] {
  const { gravity, water, waves, current, marineGrowth = [] } = environment;
  const findings: Finding[] = [];
  for (const key of ['waves', 'current', 'marineGrowth']) {
    if (!(key in environment) || 'water' in environment) continue;
    findings.push({
      message: `The environment has ${key} but no water.`,
      remedy: 'Add water: { depth: … }.',
      path: at(key),
    });
  }
  if (waves && gravity === 0) {
    const remedy = "To leave out weight, leave gravity out of the stage's loads instead.";
    findings.push({ message: 'Waves need gravity, which is 0.', remedy, path: at('gravity') });
  }
  if (waves && water && waves.height / 2 >= water.depth) {
    const message = `The trough of a ${rounded(waves.height)} m wave lies below the seabed at ${rounded(water.depth)} m.`;
    findings.push({ message, remedy: 'Check the height and the depth.', path: at('waves', 'height') });
  }
  const profile = current?.profile && !('exponent' in current.profile) ? current.profile : [];
  profile.forEach(({ z }, i) => {
    const path = at('current', 'profile', i, 'z');
    if (z > 0)
      findings.push({
        message: `The current's profile has a point above the water, at z = ${z}.`,
        remedy: 'Levels under water are negative.',
        path,
      });
    if (profile.findIndex((other) => other.z === z) < i) {
      findings.push({ message: `The current's profile has two points at z = ${z}.`, remedy: 'Keep one.', path });
    }
  });
  marineGrowth.forEach(({ top, bottom }, i) => {
    const path = at('marineGrowth', i);
    if (top <= bottom) {
      findings.push({
        message: `The growth zone's top (${top}) is not above its bottom (${bottom}).`,
        remedy: 'Levels under water are negative.',
        path,
      });
    } else if (marineGrowth.slice(0, i).some((other) => other.top > bottom && other.bottom < top)) {
      findings.push({
        message: 'This zone of marine growth overlaps an earlier one.',
        remedy: 'Let one end where the next starts.',
        path,
      });
    }
  });
  return findings;
}

/** Morison's equation holds for members narrower than this share of the wavelength. */
const SLENDER = 0.2;

/** Where the waves lie outside the theory's range, for members up to a diameter. */
export function waveWarnings({ gravity, water, waves }: Environment, widestDiameter: number): Finding[] {
  if (!water || !waves) return [];
  const k = waveNumber((2 * Math.PI) / waves.period, water.depth, gravity);
  const [limit, length] = [breakingHeight(k, water.depth), (2 * Math.PI) / k];
  const warnings: Finding[] = [];
  if (waves.height > limit) {
    const message = `A wave of ${rounded(waves.height)} m breaks: the limit at this period and depth is ${rounded(limit, 3)} m.`;
    warnings.push({ message, remedy: 'Check the height and the period.', path: at('waves', 'height') });
  }
  if (widestDiameter > SLENDER * length) {
    const message = `A member of ${rounded(widestDiameter)} m diameter diffracts a wave ${rounded(length, 3)} m long.`;
    warnings.push({ message, remedy: "Morison's equation overstates its inertia load.", path: at('waves', 'period') });
  }
  return warnings;
}
