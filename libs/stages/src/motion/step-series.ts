import { joined, type GrowingArray, type Spool } from '@seawright/contracts';
import { Resampling } from '@seawright/numerics/resample';
import { roundedDown, sampleTimes } from '../analysis/sampling.ts';

/** With no interval given, steps wait in memory until they hold this many values, or are this many, and then show what it should be. */
const WAITING = { values: 4e6, steps: 4000 };
/** Samples may miss a peak by this share of the range. */
const MISSED = 1e-3;
/** A chosen interval gives no more samples than these, nor more than one a step unless the whole run is known. */
const MOST_SAMPLES = 1e6;
const FINEST_OF_WHOLE = 4;
/** The rows that an interval needs before and after it. */
const OVERLAP = 3;
/** Samples are made this many values at a time. */
const AT_ONCE = 200_000;

/** Steps in a row: their times from the stage's start, and for each track its values by step. */
export interface StepBlock {
  readonly times: Float64Array;
  readonly tracks: readonly Float64Array[];
}

export interface SeriesPlan {
  readonly from: number;
  readonly duration: number;
  readonly every?: number;
  /** The longest interval that may be chosen. */
  readonly coarsest: number;
  /** Whether to keep a track of a width, once the number of samples is known. */
  keeps(track: number, width: number, samples: number): boolean;
}

/** The interval that catches the highest peak of a track's widest column. */
function intervalFor(times: Float64Array, rows: Float64Array): number {
  const width = rows.length / times.length;
  let widest = { range: 0, at: 0 };
  for (let column = 0; column < width; column++) {
    let [low, high] = [column, column];
    for (let at = column; at < rows.length; at += width) {
      if (rows[at] < rows[low]) low = at;
      if (rows[at] > rows[high]) high = at;
    }
    const range = Math.max(rows[high] - rows[low], MISSED * Math.abs(rows[high]));
    if (range > widest.range) widest = { range, at: rows[high] > -rows[low] ? high : low };
  }
  const { range, at } = widest;
  const row = Math.floor(at / width);
  if (!(row > 0 && row < times.length - 1)) return Infinity;
  const [before, after] = [times[row] - times[row - 1], times[row + 1] - times[row]];
  const curvature =
    (2 * Math.abs((rows[at + width] - rows[at]) / after - (rows[at] - rows[at - width]) / before)) / (before + after);
  return Math.max((before + after) / 4, Math.sqrt((8 * MISSED * range) / curvature));
}

/**
 * Turns what was recorded at the ends of steps into evenly spaced samples, and passes those on as they come. Results
 * are interpolated, not states, because a state between two steps is not in equilibrium.
 */
export class StepSeries {
  /** Of the samples; empty until their interval is known. */
  times: Float64Array = new Float64Array(0);
  /** The highest sample of each track that has one column. */
  readonly peaks: number[] = [];
  private arrays?: (GrowingArray | undefined)[];
  private waiting: StepBlock[] = [];
  private made = 0;

  constructor(
    private readonly plan: SeriesPlan,
    private readonly spool: Spool,
  ) {}

  isKept(track: number): boolean {
    return !this.arrays || this.arrays[track] !== undefined;
  }

  add(block: StepBlock): void {
    const { waiting } = this;
    waiting.push(block);
    const steps = waiting.reduce((sum, { times }) => sum + times.length, 0);
    const values = (steps / block.times.length) * block.tracks.reduce((sum, { length }) => sum + length, 0);
    if (this.arrays || this.plan.every !== undefined || steps >= WAITING.steps || values >= WAITING.values)
      this.pass(false);
  }

  /** The tracks by sample. Those that are not kept are absent. */
  finish(): (Float64Array | undefined)[] {
    this.pass(true);
    this.times = this.times.slice(0, this.made);
    return this.arrays?.map((array) => array?.finish()) ?? [];
  }

  private begin({ times, tracks }: StepBlock, isWhole: boolean): (GrowingArray | undefined)[] {
    const { from, duration, coarsest, every } = this.plan;
    const meanStep = (times[times.length - 1] - times[0]) / times.length;
    const finest = Math.max((duration - from) / MOST_SAMPLES, isWhole ? meanStep / FINEST_OF_WHOLE : meanStep);
    const chosen = (): number =>
      roundedDown(Math.min(coarsest, Math.max(finest, Math.min(...tracks.map((rows) => intervalFor(times, rows))))));
    this.times = sampleTimes(duration, from, every ?? chosen());
    return tracks.map((rows, track) =>
      this.plan.keeps(track, rows.length / times.length, this.times.length) ? this.spool.start() : undefined,
    );
  }

  private pass(isLast: boolean): void {
    const { waiting } = this;
    const times = joined(waiting.map((block) => block.times));
    if (times.length === 0) return;
    const tracks = waiting[0].tracks.map((_, track) =>
      joined(this.isKept(track) ? waiting.map((block) => block.tracks[track]) : []),
    );
    const arrays = (this.arrays ??= this.begin({ times, tracks }, isLast));
    const widths = tracks.map(({ length }) => length / times.length);
    const reached = isLast ? times[times.length - 1] * (1 + 4 * Number.EPSILON) + 1e-9 : (times.at(-2) ?? -1);
    const most = Math.ceil(AT_ONCE / Math.max(1, ...widths));
    while (this.times[this.made] <= reached) {
      const first = this.made;
      while (this.times[this.made] <= reached && this.made - first < most) this.made++;
      const resampling = new Resampling(times, this.times.subarray(first, this.made));
      const scratch = new Float64Array(resampling.count * Math.max(...widths));
      arrays.forEach((array, track) => {
        if (!array) return;
        const samples = resampling.apply(
          tracks[track],
          widths[track],
          scratch.subarray(0, resampling.count * widths[track]),
        );
        array.append(samples);
        if (widths[track] === 1)
          this.peaks[track] = samples.reduce((peak, value) => Math.max(peak, value), this.peaks[track] ?? -Infinity);
      });
    }
    const kept = Math.min(OVERLAP, times.length);
    this.waiting = [
      {
        times: times.slice(-kept),
        tracks: tracks.map((rows, track) => rows.slice(rows.length - kept * widths[track])),
      },
    ];
  }
}
