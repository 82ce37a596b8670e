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
  /** The steps that wait: the times, then each track. The arrays are used again, and are longer than that. */
  private readonly window: Float64Array[] = [];
  private widths: readonly number[] = [];
  private steps = 0;
  private made = 0;
  private scratch = new Float64Array(0);

  constructor(
    private readonly plan: SeriesPlan,
    private readonly spool: Spool,
  ) {}

  isKept(track: number): boolean {
    return !this.arrays || this.arrays[track] !== undefined;
  }

  add({ times, tracks }: StepBlock): void {
    const { window, steps } = this;
    const all = [times, ...tracks];
    this.widths = all.map(({ length }, i) => (i === 0 || this.isKept(i - 1) ? length / times.length : 0));
    this.steps += times.length;
    this.widths.forEach((width, i) => {
      const room = window[i] ?? new Float64Array(0);
      window[i] = room.length < width * this.steps ? joined([room, new Float64Array(width * this.steps)]) : room;
      if (width > 0) window[i].set(all[i], width * steps);
    });
    const values = this.steps * this.widths.reduce((sum, width) => sum + width, 0);
    if (this.arrays || this.plan.every !== undefined || this.steps >= WAITING.steps || values >= WAITING.values)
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
    const { window, steps } = this;
    if (steps === 0) return;
    const [times, ...tracks] = this.widths.map((width, i) => window[i].subarray(0, width * steps));
    const arrays = (this.arrays ??= this.begin({ times, tracks }, isLast));
    const widths = tracks.map(({ length }) => length / times.length);
    const reached = isLast ? times[times.length - 1] * (1 + 4 * Number.EPSILON) + 1e-9 : (times.at(-2) ?? -1);
    const most = Math.ceil(AT_ONCE / Math.max(1, ...widths));
    while (this.times[this.made] <= reached) {
      const first = this.made;
      while (this.times[this.made] <= reached && this.made - first < most) this.made++;
      const resampling = new Resampling(times, this.times.subarray(first, this.made));
      const needed = resampling.count * Math.max(...widths);
      const scratch = (this.scratch = this.scratch.length < needed ? new Float64Array(needed) : this.scratch);
      arrays.forEach((array, track) => {
        if (!array) return;
        const samples = resampling.apply(
          tracks[track],
          widths[track],
          scratch.subarray(0, resampling.count * widths[track]),
        );
        array.append(samples);
        for (let i = 0; widths[track] === 1 && i < samples.length; i++)
          if (!(samples[i] <= this.peaks[track])) this.peaks[track] = samples[i];
      });
    }
    this.steps = Math.min(OVERLAP, steps);
    this.widths.forEach((width, i) => window[i].copyWithin(0, width * (steps - this.steps), width * steps));
  }
}
