import { InputError, type DraftModel, type Finding } from '@seawright/contracts';
import type { Shaking } from '@seawright/soil/piles/foundation';
import { groundLevel } from '@seawright/soil/piles/profile';
import { GroundWave } from '@seawright/soil/piles/rayleigh-wave';
import type { Attached, Site } from '../../analysis/attachment.ts';

/** The Rayleigh waves among the loads. */
export function shakingAt({ given = [], model, moving }: Site): Shaking {
  return given.flatMap(({ load, factorAt }) => {
    if (!('rayleighWave' in load)) return [];
    const { surface = groundLevel(model.environment), ramp } = load.rayleighWave;
    const wave = new GroundWave({ ...load.rayleighWave, ramp: moving ? ramp : undefined }, surface);
    return [{ wave, factor: factorAt }];
  });
}

export function checkGroundWaves({ loadCases = {}, members }: DraftModel): Finding[] {
  if (!members || Object.values(members).some((member) => !member || 'foundation' in member)) return [];
  const [message, remedy] = [
    'A Rayleigh wave acts through foundations, and no member has one.',
    'Give one a foundation.',
  ];
  return Object.entries(loadCases).flatMap(([name, loads = []]) =>
    loads.flatMap((load, i) =>
      'rayleighWave' in load ? [{ message, remedy, path: ['model', 'loadCases', name, i] }] : [],
    ),
  );
}

/** For analyses that choose the frequencies themselves. */
export function refuseGroundWaves(attached: readonly Attached[]): void {
  if (attached.every(({ period }) => period === undefined)) return;
  const message = 'A Rayleigh wave has a period of its own, which this stage cannot follow.';
  throw new InputError([
    { message, remedy: 'Use a dynamic stage, or leave it out of "loads".', path: ['options', 'loads'] },
  ]);
}
