import { type Environment, type Finding } from '@seawright/contracts';
import { checkWaves } from './waves/check-waves.ts';

const at = (...path: (string | number)[]): (string | number)[] => ['model', 'environment', ...path];

/** What is wrong with an environment beyond what its schema can say. */
export function checkEnvironment(environment: Environment): Finding[] {
  const { gravity, water, waves, current, marineGrowth = [] } = environment;
  const findings: Finding[] = [];
  for (const key of ['waves', 'diffraction', 'current', 'marineGrowth']) {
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
  if (environment.diffraction && waves?.type === 'plugin') {
    const message = "A plugin's wave has no harmonics to diffract.";
    findings.push({ message, remedy: 'Use a theory of our own.', path: at('diffraction') });
  }
  if (waves && water && gravity > 0) findings.push(...checkWaves(waves, water.depth, gravity));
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
