import type { DynamicOptions, Spool } from '@seawright/contracts';
import { copyOf, type MarchSummary, type Snapshot, type Step } from '@seawright/solvers';
import type { Assembly } from '../analysis/assembly.ts';
import { roundedDown, ROUNDING, sampleTimes } from '../analysis/sampling.ts';
import { SpooledRecorder } from './spooled-recorder.ts';

/** Radians of the motion's pace between samples: a hundred to a period, which miss a peak by 0.05% at most. */
const SAMPLE_ANGLE = 0.06;
/** The memory that waiting steps may take, in numbers, and what each takes besides its state. */
const WAITING = { most: 12e6, overhead: 120 };

/**
 * Records a run at evenly spaced times. With no interval given, it keeps the steps until their pace is known, or, if
 * they are too many, has the run repeated.
 */
export class Sampler {
  private recorder?: SpooledRecorder;
  private kept: Step[] | undefined = [];
  private readonly between: Snapshot;
  private readonly startTime: number;

  constructor(
    private readonly assembly: Assembly,
    private readonly plan: Pick<DynamicOptions, 'duration' | 'record'>,
    start: Snapshot,
    private readonly spool: Spool,
  ) {
    this.startTime = start.time;
    this.between = copyOf(start);
    if (plan.record.every !== undefined) this.begin(plan.record.every);
  }

  onStep(step: Step): void {
    const { kept } = this;
    if (this.recorder) return this.sample(this.recorder, step);
    if (!kept || step.to - this.startTime < this.plan.record.from - ROUNDING * (step.to - step.from)) return;
    kept.push(step.kept(kept.at(-1)));
    if (kept.length * (3 * this.between.displacement.length + WAITING.overhead) > WAITING.most) this.kept = undefined;
  }

  /** `repeat` must take the same steps again, and pass them to `onStep`. */
  finish({ pace, steps }: MarchSummary, repeat: () => void): SpooledRecorder {
    if (this.recorder) return this.recorder;
    const recorder = this.begin(roundedDown(Math.min(SAMPLE_ANGLE / pace, this.plan.duration / steps)));
    if (!this.kept) repeat();
    for (const step of this.kept ?? []) this.sample(recorder, step);
    return recorder;
  }

  private begin(every: number): SpooledRecorder {
    const times = sampleTimes(this.plan.duration, this.plan.record.from, every);
    return (this.recorder = new SpooledRecorder(this.assembly, times, this.spool));
  }

  private sample(recorder: SpooledRecorder, step: Step): void {
    const reached = step.to + ROUNDING * (step.to - step.from) - this.startTime;
    while (recorder.nextTime <= reached)
      recorder.record(step.stateAt(this.startTime + recorder.nextTime, this.between));
  }
}
