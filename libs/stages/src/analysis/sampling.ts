import type { Axis, DynamicOptions } from '@seawright/contracts';
import { copyOf, type MarchSummary, type Snapshot, type Step } from '@seawright/solvers';
import { refuseOversize, type Recorder } from './recorder.ts';

/** Radians of the motion's pace between samples: a hundred to a period, which miss a peak by 0.05% at most. */
const SAMPLE_ANGLE = 0.06;
const ROUND_INTERVALS = [5, 2.5, 2, 1];
/** Times that differ by less than this share of the interval are the same. */
const ROUNDING = 1e-6;

export function roundedDown(interval: number): number {
  const decade = 10 ** Math.floor(Math.log10(interval));
  return decade * (ROUND_INTERVALS.find((multiple) => multiple * decade <= interval * (1 + ROUNDING)) ?? 1);
}

export function sampleTimes(duration: number, from: number, every: number): Float64Array {
  const count = Math.floor((duration - from) / every + ROUNDING) + 1;
  refuseOversize(count, ['options', 'record', 'every'], 'Keep fewer samples.');
  return new Float64Array(count).map((_, i) => Math.min(duration, from + i * every));
}

/** Records a run at evenly spaced times. With no interval given, it keeps the steps until their pace is known. */
export class Sampler {
  private sampling?: { recorder: Recorder; times: Float64Array; next: number };
  private readonly kept: Step[] = [];
  private readonly between: Snapshot;
  private readonly startTime: number;

  constructor(
    private readonly duration: number,
    private readonly record: DynamicOptions['record'],
    start: Snapshot,
    private readonly recorderFor: (axis: Axis) => Recorder,
  ) {
    this.startTime = start.time;
    this.between = copyOf(start);
    if (record.every !== undefined) this.begin(record.every);
  }

  onStep(step: Step): void {
    if (this.sampling) return this.sample(step);
    if (step.to - this.startTime < this.record.from - ROUNDING * (step.to - step.from)) return;
    this.kept.push(step.kept(this.kept.at(-1)));
    refuseOversize(
      3 * this.kept.length * this.between.displacement.length,
      ['options', 'record'],
      'Set record.every, or a later record.from.',
    );
  }

  finish({ pace, steps }: MarchSummary): Recorder {
    const { recorder } = this.sampling ?? this.begin(roundedDown(Math.min(SAMPLE_ANGLE / pace, this.duration / steps)));
    for (const step of this.kept) this.sample(step);
    return recorder;
  }

  private begin(every: number): NonNullable<Sampler['sampling']> {
    const times = sampleTimes(this.duration, this.record.from, every);
    return (this.sampling = { recorder: this.recorderFor({ name: 'time', unit: 's', values: times }), times, next: 0 });
  }

  private sample(step: Step): void {
    const { sampling, startTime } = this;
    const reached = step.to + ROUNDING * (step.to - step.from) - startTime;
    while (sampling && sampling.times[sampling.next] <= reached) {
      sampling.recorder.record(step.stateAt(startTime + sampling.times[sampling.next++], this.between));
    }
  }
}
