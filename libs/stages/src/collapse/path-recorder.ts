import {
  DOFS_PER_NODE,
  type Axis,
  type Collapse,
  type Finding,
  type Recorded,
  type Response,
  type TrialState,
} from '@seawright/contracts';
import type { LoadScale } from '@seawright/solvers/pseudo-force/index';
import type { Assembly } from '../analysis/assembly.ts';
import { Recorder, refuseOversize } from '../analysis/recorder.ts';

/** Samples are recorded this many at a time, as a path does not know its length. */
const CHUNK = 8;
const MOST_FRAMES = 40;
/** Numbers in all frames together. */
const FRAME_BUDGET = 600_000;

function concatenated(chunks: readonly Float64Array[], samples: number): Float64Array {
  const whole = new Float64Array((samples * chunks[0].length) / CHUNK);
  chunks.forEach((chunk, i) => whole.set(chunk.subarray(0, whole.length - i * chunk.length), i * chunk.length));
  return whole;
}

/** The translations of all nodes in every sample, of which the report draws a few. */
export class Frames {
  private readonly all: Float32Array[] = [];

  add({ displacement }: TrialState): void {
    const translations = new Float32Array(displacement.length / 2);
    for (let i = 0; i < translations.length; i++)
      translations[i] = displacement[DOFS_PER_NODE * Math.floor(i / 3) + (i % 3)];
    this.all.push(translations);
  }

  /** Evenly spread, with the first and the last, and those that are `wanted` as far as there is room. */
  chosen(wanted: readonly number[]): Collapse['frames'] {
    const { all } = this;
    const room = Math.max(3, Math.min(MOST_FRAMES, Math.floor(FRAME_BUDGET / all[0].length)));
    const picked = new Set([0, all.length - 1, ...[...new Set(wanted)].slice(0, room >> 1)]);
    const spare = room - picked.size;
    for (let i = 1; i <= spare; i++) picked.add(Math.round((i * (all.length - 1)) / (spare + 1)));
    const samples = Int32Array.from(picked).sort();
    const translations = new Float64Array(samples.length * all[0].length);
    samples.forEach((sample, i) => translations.set(all[sample], i * all[0].length));
    return { samples, translations };
  }
}

/** Records the response against a step count that grows. */
export class PathRecorder {
  samples = 0;
  residual = 0;
  readonly frames = new Frames();
  private readonly chunks: Recorder[] = [];
  private largestForce = 0;

  /** Without a `scale`, unbalance is judged by the largest force so far. */
  constructor(
    private readonly assembly: Assembly,
    private readonly followsShape: boolean,
    private readonly scale?: LoadScale,
  ) {}

  /** The state just as sudden loads arrive is not `balanced` where there is no mass. */
  record(state: TrialState, balanced = true): void {
    const { assembly, chunks, followsShape } = this;
    if (this.samples % CHUNK === 0) {
      const axis = { name: 'step', unit: '1', values: new Float64Array(CHUNK) };
      chunks.push(
        new Recorder(assembly, { axis, followsShape, sizeOption: ['options', 'steps'], pieces: chunks.at(0)?.pieces }),
      );
      refuseOversize(
        chunks.length * chunks[0].recorded.sectionForces.length,
        ['options', 'steps'],
        'Take fewer steps, or end the path sooner.',
      );
    }
    const { largest, scale } = assembly.system.unbalance(state);
    this.largestForce = Math.max(this.largestForce, scale);
    if (balanced)
      this.residual = Math.max(this.residual, this.scale?.shareOf(largest) ?? (largest && largest / this.largestForce));
    chunks[chunks.length - 1].record(state);
    this.frames.add(state);
    this.samples++;
  }

  warnings(): Finding[] {
    return this.chunks.map((chunk) => chunk.warnings()).findLast(({ length }) => length > 0) ?? [];
  }

  response(assumptions: readonly string[], times?: Axis): Response {
    const { samples, residual } = this;
    const parts = this.chunks.map((chunk) => chunk.response({ residual, assumptions }));
    const axis: Axis = times ?? { name: 'step', unit: '1', values: new Float64Array(samples).map((_, i) => i) };
    const keys = Object.keys(this.chunks[0].recorded) as (keyof Recorded)[];
    return {
      ...parts[0],
      ...Object.fromEntries(
        keys.map((key) => [
          key,
          concatenated(
            parts.map((part) => part[key]),
            samples,
          ),
        ]),
      ),
      extras: parts[0].extras.map((extra, i) => ({
        ...extra,
        values: concatenated(
          parts.map(({ extras }) => extras[i].values),
          samples,
        ),
      })),
      axis,
    };
  }
}
