import {
  rounded,
  type DraftModel,
  type DynamicOptions,
  type Finding,
  type LineBreak,
  type StepWatch,
  type TrialState,
} from '@seawright/contracts';
import { norm } from '@seawright/numerics';
import type { LineState } from '../lines/line-states.ts';

/** A step that takes the tension further than this share beyond the breaking load is taken again, shorter. */
const OVERSHOOT = 5e-4;
/** Times that differ by less than this are the same. */
const ROUNDING = 1e-9;

export function checkBreaks({ breaks = [], duration }: DynamicOptions, { lines = {} }: DraftModel): Finding[] {
  return breaks.flatMap(({ line, time, tension }, i): Finding[] => {
    const path = ['options', 'breaks', i];
    if (time === undefined && tension === undefined)
      return [{ message: `Nothing makes line "${line}" break.`, remedy: 'Give a time or a tension.', path }];
    if (time !== undefined && time >= duration)
      return [
        {
          message: `The break at ${time} s is not within the stage, which lasts ${duration} s.`,
          remedy: 'Make it earlier.',
          path: [...path, 'time'],
        },
      ];
    if (lines[line]?.element === 'catenary')
      return [
        {
          message: `Line "${line}" is a catenary element, which cannot fall.`,
          remedy: 'Use straight elements for it.',
          path,
        },
      ];
    return breaks.findIndex((other) => other.line === line) < i
      ? [{ message: `Line "${line}" breaks twice.`, remedy: 'Give one entry both its time and its tension.', path }]
      : [];
  });
}

export interface Breakable {
  read(id: string, state: TrialState): LineState;
  /** `end` is 0 at the start and 1 at the end. */
  sever(id: string, end: number): void;
}

/** Parts lines when their time or their tension comes. */
export class Breaks implements StepWatch {
  /** When each line that has parted did so, from the stage's start. */
  readonly times = new Map<string, number>();
  private pending: readonly LineBreak[];

  constructor(
    breaks: readonly LineBreak[],
    private readonly lines: Breakable,
    private readonly startTime: number,
  ) {
    this.pending = breaks;
  }

  private loadOf({ line, at, tension }: LineBreak, state: TrialState): number {
    const first = at === 'start' ? 0 : 3;
    return tension === undefined
      ? 0
      : norm(this.lines.read(line, state).endForces.subarray(first, first + 3)) / tension;
  }

  error(_: Float64Array, state: TrialState): number {
    if (this.pending.length === 0) return 0;
    const overshoot = this.pending.reduce((most, each) => Math.max(most, this.loadOf(each, state) - 1), 0) / OVERSHOOT;
    return overshoot > 1 ? overshoot ** 3 : 0;
  }

  /** At a state just evaluated. Returns whether a line parted. */
  strike(state: TrialState): boolean {
    if (this.pending.length === 0) return false;
    const time = state.time - this.startTime;
    const due = this.pending.filter(
      (each) => time >= (each.time ?? Infinity) - ROUNDING || this.loadOf(each, state) >= 1,
    );
    this.pending = this.pending.filter((each) => !due.includes(each));
    for (const { line, at } of due) {
      this.lines.sever(line, at === 'start' ? 0 : 1);
      this.times.set(line, time);
    }
    return due.length > 0;
  }

  assumptions(): string[] {
    return [...this.times].map(([line, time]) => `Line "${line}" parted at ${rounded(time, 6)} s.`);
  }
}
