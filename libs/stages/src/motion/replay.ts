import { DOFS_PER_NODE, joined, type Replay, type TrialState } from '@seawright/contracts';
import { distancesOf } from '../lines/line-states.ts';
import type { Simulation } from './simulation.ts';

/** A replay holds about this many points in all its frames, and has frames and points on each line within these limits. */
const POINT_BUDGET = 30_000;
const FRAMES = { fewest: 24, most: 160 };
const MOST_POINTS_ON_A_LINE = 41;
const FRAMES_PER_PERIOD = 20;

interface Frame {
  readonly time: number;
  readonly points: Float64Array;
  readonly tensions: Float64Array;
}

/** Keeps frames of a run: all of a short one, and of a long one those around the highest tension, or else the last. */
export class ReplayRecorder {
  /** Members, and the arms from bodies to their nodes. */
  private readonly paths: number[][];
  private readonly lines: { id: string; picks: number[] }[];
  private readonly count: number;
  private readonly interval: number;
  private readonly recent: Frame[] = [];
  private chosen?: Frame[];
  private highest = -Infinity;
  private sinceHighest = 0;
  private next: number;

  constructor(
    private readonly simulation: Simulation,
    from: number,
    to: number,
    loadPeriod: number,
  ) {
    const { members, elementNodes, ties, lines } = simulation.whole.structure.mesh;
    this.paths = [
      ...members.map(({ firstElement: first, elements }) => [
        elementNodes[2 * first],
        ...Array.from({ length: elements }, (_, e) => elementNodes[2 * (first + e) + 1]),
      ]),
      ...ties.filter(({ release }) => !release).map(({ master, node }) => [master, node]),
    ];
    this.lines = lines.map((line) => {
      const last = distancesOf(line).length - 1;
      const intervals = Math.min(last, MOST_POINTS_ON_A_LINE - 1);
      return {
        id: line.id,
        picks: Array.from({ length: intervals + 1 }, (_, i) => Math.round((last * i) / intervals)),
      };
    });
    const points = this.sizes().reduce((sum, size) => sum + size, 1);
    this.count = Math.max(FRAMES.fewest, Math.min(FRAMES.most, Math.floor(POINT_BUDGET / points)));
    this.interval = Math.min((to - from) / (this.count - 1), loadPeriod / FRAMES_PER_PERIOD);
    this.next = from;
  }

  private sizes(): number[] {
    return [...this.paths.map(({ length }) => length), ...this.lines.map(({ picks }) => picks.length)];
  }

  /** The system must have been evaluated at the state. */
  look(state: TrialState): void {
    if (state.time < this.next) return;
    const { recent, count } = this;
    this.next = Math.max(state.time, this.next + this.interval);
    const frame = this.frameOf(
      state,
      recent.length === count && !this.chosen?.includes(recent[0]) ? recent[0] : undefined,
    );
    if (recent.push(frame) > count) recent.shift();
    let peak = -Infinity;
    for (let i = 0; i < frame.tensions.length && this.lines.length > 0; i++) peak = Math.max(peak, frame.tensions[i]);
    if (peak > this.highest) [this.highest, this.sinceHighest, this.chosen] = [peak, 0, undefined];
    if (++this.sinceHighest >= count / 2 && recent.length === count && this.lines.length > 0)
      this.chosen ??= [...recent];
  }

  private frameOf(state: TrialState, spare?: Frame): Frame {
    const { positions } = this.simulation.whole.structure.mesh;
    const tensions = spare?.tensions ?? new Float64Array(this.sizes().reduce((sum, size) => sum + size, 0));
    const points = spare?.points ?? new Float64Array(3 * tensions.length);
    let at = 0;
    for (const path of this.paths) {
      for (const node of path)
        for (let k = 0; k < 3; k++)
          points[at++] = positions[3 * node + k] + state.displacement[DOFS_PER_NODE * node + k];
    }
    for (const { id, picks } of this.lines) {
      const { position, tension } = this.simulation.read(id, state);
      for (const point of picks) {
        tensions[at / 3] = tension[point];
        for (let k = 0; k < 3; k++) points[at++] = position[3 * point + k];
      }
    }
    return { time: state.time, points, tensions };
  }

  finish(startTime: number): Replay {
    const frames = this.chosen ?? this.recent;
    return {
      lines: this.sizes(),
      times: Float64Array.from(frames, ({ time }) => time - startTime),
      points: joined(frames.map(({ points }) => points)),
      tensions: joined(this.lines.length > 0 ? frames.map(({ tensions }) => tensions) : []),
    };
  }
}
