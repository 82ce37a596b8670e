/** The load cycles of one condition, by their range. */
export interface Cycles {
  /** Σ rangeᵏ, over the cycles of one second whose range lies from `from` up to `to`. */
  powerRate(k: number, from: number, to: number): number;
}

/** N = intercept/rangeˢˡᵒᵖᵉ, for ranges from `from` up to `to`. */
export interface CurveSegment {
  readonly from: number;
  readonly to: number;
  readonly slope: number;
  readonly intercept: number;
}

export const NO_CYCLES: Cycles = { powerRate: () => 0 };

/** The damage of one second (Palmgren, 1924; Miner, 1945). Ranges that no segment covers do none. */
export function damageRate(cycles: Cycles, curve: readonly CurveSegment[]): number {
  let rate = 0;
  for (const { from, to, slope, intercept } of curve) rate += cycles.powerRate(slope, from, to) / intercept;
  return rate;
}

/** Cycles that were counted over a duration. */
export function countedCycles(
  { ranges, counts }: { ranges: Float64Array; counts: Float64Array },
  duration: number,
): Cycles {
  return {
    powerRate(k, from, to) {
      let sum = 0;
      for (let i = 0; i < ranges.length; i++)
        if (ranges[i] >= from && ranges[i] < to) sum += counts[i] * ranges[i] ** k;
      return sum / duration;
    },
  };
}
