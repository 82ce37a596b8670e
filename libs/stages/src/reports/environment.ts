import { rounded, type Current, type Response } from '@seawright/contracts';

function describeProfile({ profile }: Current): string {
  if (!profile) return 'uniform';
  if ('exponent' in profile) return `power law with exponent ${rounded(profile.exponent)}`;
  return profile.map(({ z, factor }) => `× ${rounded(factor)} at z = ${rounded(z)} m`).join(', ');
}

/** The loads and the environment of a case, in words. */
export function describeConditions({ loads, environment, stepping }: Response): [string, string][] {
  const { gravity, water, waves, current, marineGrowth = [] } = environment;
  const ramped = (ramp?: number): string => (ramp === undefined ? '' : `, ramped over ${rounded(ramp)} s`);
  const facts: [string, string | undefined][] = [
    ['Loads', loads.map(({ name, factor }) => `${rounded(factor)} × ${name}`).join(' + ') || 'none'],
    ['Gravity', `${gravity} m/s²`],
    ['Water', water && `${rounded(water.depth)} m deep, ${rounded(water.density)} kg/m³`],
    [
      'Waves',
      waves &&
        `${waves.type}, ${rounded(waves.height)} m, ${rounded(waves.period)} s, heading ${rounded(waves.heading)}°, stretching: ${waves.stretching}${waves.doppler ? ', Doppler-shifted' : ''}${ramped(waves.ramp)}`,
    ],
    [
      'Current',
      current &&
        `${rounded(current.speed)} m/s, heading ${rounded(current.heading)}°, ${describeProfile(current)}${ramped(current.ramp)}`,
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
