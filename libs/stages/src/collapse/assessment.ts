import type { Collapse, PushoverOptions, ShakedownOptions } from '@seawright/contracts';

/** A level stretch within this share of the highest factor is at the peak, and a fall by this share is past it. */
const AT_PEAK = 0.005;
/** The load has levelled out where it grows by less than this share for each share of displacement. */
const LEVEL = 0.005;
/** Ductility counts the displacement up to which the structure carries this share of its peak. */
const STILL_CARRIED = 0.8;
/** The hazard is given by two wave heights, whose return periods differ by this factor. */
const RARER = 100;

/** `works` are the displacements on which the loads work. */
export function peakOf(factors: readonly number[], works: readonly number[]): NonNullable<Collapse['peak']> {
  const factor = factors.reduce((a, b) => Math.max(a, b));
  const last = factors.length - 1;
  const levelsOut = (i: number): boolean =>
    (factors[i + 1] - factors[i]) * works[i] < LEVEL * factor * Math.abs(works[i + 1] - works[i]);
  const sample = factors.findIndex(
    (each, i) =>
      each === factor || (each >= factor * (1 - AT_PEAK) && i < last && factors[i + 1] >= each && levelsOut(i)),
  );
  // Steps can be very short, so the slope is taken over the last hundredth of the way at least.
  const before = Math.max(
    0,
    works.findLastIndex((work) => work < 0.99 * works[last]),
  );
  const isLevel =
    last > 0 &&
    (factors[last] - factors[before]) * works[last] < LEVEL * factor * Math.abs(works[last] - works[before]);
  return { sample, factor, passed: isLevel || factors[last] < factor * (1 - AT_PEAK) };
}

export interface Assessment {
  readonly firstFactor: number | null;
  readonly residualFactor: number | null;
  readonly redundancy: number | null;
  readonly robustness: number | null;
  readonly ductility: number | null;
}

/** The measures of Stewart (1995). Each is null where the path does not tell it. */
export function assess({ factors, displacement, events, peak }: Collapse): Assessment {
  const firstFactor = events.length > 0 ? factors[events[0].sample] : null;
  const redundancy = peak && firstFactor ? peak.factor / firstFactor : null;
  if (!peak?.passed) return { firstFactor, redundancy, residualFactor: null, robustness: null, ductility: null };
  const residualFactor = factors[factors.length - 1];
  const limit = displacement.reduce(
    (most, value, i) =>
      factors[i] >= STILL_CARRIED * peak.factor ? Math.max(most, value / displacement[peak.sample]) : most,
    1,
  );
  return {
    firstFactor,
    redundancy,
    residualFactor,
    robustness: residualFactor / peak.factor,
    ductility: Number.isFinite(limit) ? limit : null,
  };
}

/** That the year's largest wave is higher than the one whose load is the peak. */
export function failureProbability(
  factor: number,
  { returnPeriod, heightRatio, exponent }: NonNullable<PushoverOptions['hazard']>,
): number {
  const reduced = (period: number): number => -Math.log(-Math.log1p(-1 / period));
  const [design, rare] = [reduced(returnPeriod), reduced(RARER * returnPeriod)];
  const atCollapse = design + ((rare - design) * (factor ** (1 / exponent) - 1)) / (heightRatio - 1);
  return -Math.expm1(-Math.exp(-atCollapse));
}

/** The heights of a storm's largest waves over that of the design wave, which comes first (Stewart, 1995). */
export function stormHeights({
  waves,
  heightRatio,
  wavesInStorm,
}: Pick<NonNullable<ShakedownOptions['storm']>, 'waves' | 'heightRatio' | 'wavesInStorm'>): number[] {
  return Array.from({ length: waves }, (_, i) =>
    i === 0 ? 1 : heightRatio * Math.sqrt(1 - Math.log(i + 1) / Math.log(wavesInStorm)),
  );
}
