import type { Finding, RandomLoadOptions, TrialState } from '@seawright/contracts';
import { naturalModes, type System } from '@seawright/solvers';

/** Modes up to this multiple of the highest frequency respond dynamically, and the rest statically. */
const MODE_REACH = 2.5;
const [FIRST_MODES, MOST_MODES] = [6, 384];
/** So many more are looked for, so that a repeated mode is kept in all its directions. */
const SPARE_MODES = 2;
/** Modes whose frequencies differ by less than this share are one mode in several directions. */
export const REPEATED = 1e-6;

export interface DynamicModes {
  /** In rad/s. */
  readonly frequencies: readonly number[];
  /** Over all degrees of freedom, with a modal mass of 1. */
  readonly shapes: readonly Float64Array[];
  /** Of the structural damping. */
  readonly ratio: number;
  readonly warnings: Finding[];
}

export function dynamicModes(
  system: System,
  rest: TrialState,
  { modes: asked, damping }: RandomLoadOptions,
  highestFrequency: number,
): DynamicModes {
  if (asked === 0) return { frequencies: [], shapes: [], ratio: 0, warnings: [] };
  const reach = asked === undefined ? MODE_REACH * highestFrequency : 0;
  for (let count = asked ?? FIRST_MODES; ; count *= 2) {
    const found = naturalModes(system, rest, count + SPARE_MODES, false);
    const frequencyOf = (mode: number): number => found.at(mode - 1)?.angularFrequency ?? Infinity;
    if (frequencyOf(count) < reach && count < MOST_MODES) continue;
    const last = Math.min(frequencyOf(count), Math.max(reach, frequencyOf(asked ?? FIRST_MODES)));
    const kept = found.filter(({ angularFrequency }) => angularFrequency <= (1 + REPEATED) * last);
    const tooFew = {
      message: `The ${kept.length} modes used end below the highest frequency, so resonances above them are left out.`,
      remedy: 'Raise "modes", or lower frequencies.to.',
      path: ['options', 'modes'],
    };
    return {
      frequencies: kept.map(({ angularFrequency }) => angularFrequency),
      shapes: kept.map(({ shape }) => shape),
      ratio: damping?.ratio ?? 0,
      warnings: frequencyOf(kept.length + 1) < highestFrequency ? [tooFew] : [],
    };
  }
}
