import type { Axis, DynamicOptions } from '@seawright/contracts';
import { copyOf, interpolateStep, type MarchSummary, type Snapshot } from '@seawright/solvers';
import { refuseOversize, type Recorder } from './recorder.ts';

/** Radians of the motion's pace between samples: a hundred to a period, which miss a peak by 0.05% at most. */
const SAMPLE_ANGLE = 0.06;
const ROUND_INTERVALS = [5, 2.5, 2, 1];
/** Times that differ by less than this share of the interval are the same. */
const ROUNDING = 1e-6;

function roundedDown(interval: number): number {
  const decade = 10 ** Math.floor(Math.log10(interval));
  return decade * (ROUND_INTERVALS.find((multiple) => multiple * decade <= interval * (1 + ROUNDING)) ?? 1);
}

/** Records a run at evenly spaced times. With no interval given, it keeps the steps until their pace is known. */
export class Sampler {
  private sampling?: { recorder: Recorder; times: Float64Array; next: number };
  private readonly kept: Snapshot[] = [];
  private readonly between: Snapshot;
  private readonly startTime: number;

  constructor(
    private readonly options: DynamicOptions,
    start: Snapshot,
    private readonly recorderFor: (axis: Axis) => Recorder,
  ) {
    this.startTime = start.time;
    this.between = copyOf(start);
    if (options.record.every !== undefined) this.begin(options.record.every);
  }

  onStep(before: Snapshot, after: Snapshot): void {
    if (this.sampling) return this.sample(before, after);
    if (after.time - this.startTime < this.options.record.from - ROUNDING * (after.time - before.time)) return;
    if (this.kept.length === 0) this.kept.push(copyOf(before));
    this.kept.push(copyOf(after));
    refuseOversize(
      3 * this.kept.length * after.displacement.length,
      ['options', 'record'],
      'Set record.every, or a later record.from.',
    );
  }

  finish({ pace, steps }: MarchSummary): Recorder {
    const { duration, step = duration / steps } = this.options;
    const { recorder } =
      this.sampling ?? this.begin(this.options.step ?? roundedDown(Math.min(SAMPLE_ANGLE / pace, step)));
    this.kept.slice(1).forEach((after, i) => this.sample(this.kept[i], after));
    return recorder;
  }

  private begin(every: number): NonNullable<Sampler['sampling']> {
    const { duration, record } = this.options;
    const count = Math.floor((duration - record.from) / every + ROUNDING) + 1;
    refuseOversize(count, ['options', 'record', 'every'], 'Keep fewer samples.');
    const times = new Float64Array(count).map((_, i) => Math.min(duration, record.from + i * every));
    return (this.sampling = { recorder: this.recorderFor({ name: 'time', unit: 's', values: times }), times, next: 0 });
  }

  private sample(before: Snapshot, after: Snapshot): void {
    const { sampling, startTime } = this;
    const reached = after.time + ROUNDING * (after.time - before.time) - startTime;
    while (sampling && sampling.times[sampling.next] <= reached) {
      sampling.recorder.record(
        interpolateStep(before, after, startTime + sampling.times[sampling.next++], this.between),
      );
    }
  }
}
