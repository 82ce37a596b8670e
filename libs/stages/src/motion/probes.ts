import type { DraftModel, DynamicOptions, Environment, ExtraChannel, Finding, Probe } from '@seawright/contracts';
import type { Sea } from '@seawright/hydro';

export const PROBE_RESULTS = {
  probes:
    "probes.ID.elevation: the level of the sea's surface. With a z also vx vy vz and ax ay az, which are 0 out of the water.",
};

export function checkProbes({ probes = {} }: DynamicOptions, { environment }: DraftModel): Finding[] {
  const water: Environment['water'] = environment?.water;
  return Object.entries(probes).flatMap(([id, { z = 0 }]): Finding[] => {
    const path = ['options', 'probes', id];
    if (environment && !('water' in environment))
      return [{ message: `Probe "${id}" has no water to record.`, remedy: 'Give the environment "water".', path }];
    return water && z < -water.depth
      ? [{ message: `Probe "${id}" is under the seabed.`, remedy: 'Raise it.', path: [...path, 'z'] }]
      : [];
  });
}

/** The sea at fixed places, at times counted from `clock`. */
export function probeChannels(
  probes: Readonly<Record<string, Probe>>,
  sea: Sea,
  clock: number,
  times: Float64Array,
): ExtraChannel[] {
  const flow = { velocity: new Float64Array(3), acceleration: new Float64Array(3), level: 0 };
  return Object.entries(probes).flatMap(([id, { x, y, z }]) => {
    const channel = (name: string, unit: string): ExtraChannel => ({
      path: ['probes', id, name],
      unit,
      values: new Float64Array(times.length),
    });
    const elevation = channel('elevation', 'm');
    const axes = z === undefined ? [] : ['x', 'y', 'z'];
    const [velocities, accelerations] = [
      axes.map((axis) => channel(`v${axis}`, 'm/s')),
      axes.map((axis) => channel(`a${axis}`, 'm/s^2')),
    ];
    times.forEach((time, i) => {
      elevation.values[i] = sea.waves?.elevation(x, y, clock + time) ?? 0;
      if (z === undefined || z > (sea.waves?.surface(x, y, clock + time) ?? 0)) return;
      sea.sample(x, y, z, clock + time, flow);
      velocities.forEach(({ values }, k) => (values[i] = flow.velocity[k]));
      accelerations.forEach(({ values }, k) => (values[i] = flow.acceleration[k]));
    });
    return [elevation, ...velocities, ...accelerations];
  });
}
