import { rounded, type Current, type Response, type Waves } from '@seawright/contracts';
import { gammaOf, isRandom, isRegular, waveSpectrum } from '@seawright/hydro';

function describeProfile({ profile }: Current): string {
  if (!profile) return 'uniform';
  if ('exponent' in profile) return `power law with exponent ${rounded(profile.exponent)}`;
  return profile.map(({ z, factor }) => `× ${rounded(factor)} at z = ${rounded(z)} m`).join(', ');
}

function describeSize(waves: Waves, gravity: number): (string | false | undefined)[] {
  if (isRegular(waves))
    return [`${rounded(waves.height)} m`, `${rounded(waves.period)} s`, waves.doppler && 'Doppler-shifted'];
  if (!isRandom(waves)) return [`${waves.components.length} waves`];
  const { variance, peak } = waveSpectrum(waves, gravity);
  return [
    `Hs ${rounded(4 * Math.sqrt(variance))} m`,
    `Tp ${rounded((2 * Math.PI) / peak)} s`,
    waves.type === 'jonswap' && `γ ${rounded(gammaOf(waves, gravity))}`,
    waves.band && `cut to ${rounded(waves.band.from)}–${rounded(waves.band.to)} Hz`,
    waves.spreading && `spread as cos^${rounded(waves.spreading.exponent)}`,
    waves.interaction && 'changed by the current',
    `seed ${waves.seed}`,
  ];
}

export function describeWaves(waves: Waves, gravity: number): string {
  return [
    waves.type === 'plugin' ? `${waves.name} (a plugin)` : waves.type,
    waves.type === 'stokes' && `order ${waves.order}`,
    ...describeSize(waves, gravity),
    `heading ${rounded(waves.heading)}°`,
    'stretching' in waves && `stretching: ${waves.stretching}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** The loads and the environment of a case, in words. */
export function describeConditions({ loads, environment, stepping }: Response): [string, string][] {
  const { gravity, water, waves, current, marineGrowth = [] } = environment;
  const ramped = (ramp?: number): string => (ramp === undefined ? '' : `, ramped over ${rounded(ramp)} s`);
  const idle = loads.some(({ name, factor }) => name === 'flow' && factor !== 0) ? '' : ' (not applied)';
  const facts: [string, string | undefined][] = [
    ['Loads', loads.map(({ name, factor }) => `${rounded(factor)} × ${name}`).join(' + ') || 'none'],
    ['Gravity', `${gravity} m/s²`],
    ['Water', water && `${rounded(water.depth)} m deep, ${rounded(water.density)} kg/m³`],
    ['Waves', waves && `${describeWaves(waves, gravity)}${ramped(waves.ramp)}${idle}`],
    [
      'Current',
      current &&
        `${rounded(current.speed)} m/s, heading ${rounded(current.heading)}°, ${describeProfile(current)}${ramped(current.ramp)}${idle}`,
    ],
    [
      'Marine growth',
      marineGrowth
        .map(
          ({ top, bottom, thickness, density }) =>
            `${rounded(1000 * thickness)} mm of ${rounded(density)} kg/m³ from z = ${bottom} to ${top} m`,
        )
        .join('; ') || undefined,
    ],
    [
      'Time steps',
      stepping && `${stepping.steps}, of ${rounded(stepping.shortest, 2)} to ${rounded(stepping.longest, 2)} s`,
    ],
  ];
  return facts.filter((fact): fact is [string, string] => fact[1] !== undefined);
}
