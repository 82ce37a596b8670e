import type { Finding, GrowingArray, Pieces, Recorded, Response, Spool, TrialState } from '@seawright/contracts';
import type { Assembly } from '../analysis/assembly.ts';
import { Recorder, refuseOversize } from '../analysis/recorder.ts';

/** Samples are recorded in blocks of about this many values. The first, which shows how wide a sample is, is short. */
const BLOCK = { values: 500_000, firstSamples: 4 };
const SIZE_OPTION = ['options', 'record'];

type Solution = Parameters<Recorder['response']>[0];

/** A Recorder of given times, whose samples leave memory block by block. */
export class SpooledRecorder {
  private block: Recorder;
  /** The samples taken, and those that the present block starts and ends with. */
  private taken = 0;
  private first = 0;
  private last = 0;
  private readonly keys: (keyof Recorded)[];
  /** Those of `Recorded`, then the extras. */
  private readonly arrays: GrowingArray[] = [];
  private readonly found = new Map<string, Finding>();

  constructor(
    private readonly assembly: Assembly,
    private readonly times: Float64Array,
    private readonly spool: Spool,
  ) {
    this.block = this.open(BLOCK.firstSamples);
    this.keys = Object.keys(this.block.recorded) as (keyof Recorded)[];
    const { displacements, sectionForces } = this.block.recorded;
    const width = (displacements.length + sectionForces.length) / this.last;
    refuseOversize(width * times.length, SIZE_OPTION, 'Keep fewer samples.');
  }

  /** Infinite once all are taken. */
  get nextTime(): number {
    return this.taken < this.times.length ? this.times[this.taken] : Infinity;
  }

  private open(samples: number, pieces?: Pieces): Recorder {
    [this.first, this.last] = [this.taken, Math.min(this.times.length, this.taken + samples)];
    const axis = { name: 'time', unit: 's', values: this.times.subarray(this.first, this.last) } as const;
    return new Recorder(this.assembly, { axis, followsShape: true, sizeOption: SIZE_OPTION, pieces });
  }

  record(state: TrialState): void {
    const { block, arrays } = this;
    block.record(state);
    if (++this.taken < this.last) return;
    const response = block.response({ residual: 0, assumptions: [] });
    const tracks = [...this.keys.map((key) => response[key]), ...response.extras.map(({ values }) => values)];
    tracks.forEach((values, track) => (arrays[track] ??= this.spool.start()).append(values));
    for (const finding of block.warnings()) this.found.set(JSON.stringify([finding.path, finding.remedy]), finding);
    const width = tracks.reduce((sum, { length }) => sum + length, 0) / (this.last - this.first);
    if (this.taken < this.times.length) this.block = this.open(Math.ceil(BLOCK.values / width), block.pieces);
  }

  warnings(): Finding[] {
    return [...this.found.values()];
  }

  response(solution: Solution): Response {
    const { keys } = this;
    const [pattern, arrays] = [this.block.response(solution), this.arrays.map((array) => array.finish())];
    return {
      ...pattern,
      ...Object.fromEntries(keys.map((key, track) => [key, arrays[track]])),
      axis: { name: 'time', unit: 's', values: this.times },
      extras: pattern.extras.map((extra, e) => ({ ...extra, values: arrays[keys.length + e] })),
    };
  }
}
