import {
  DOFS_PER_NODE,
  rounded,
  type DynamicOptions,
  type ExtraChannel,
  type Finding,
  type LineEnvelope,
  type Recorded,
  type Response,
  type Spool,
  type TrialState,
} from '@seawright/contracts';
import { Recorder, refuseOversize } from '../analysis/recorder.ts';
import { StateAdvice } from '../lines/advice.ts';
import { linesIn } from '../lines/line-loading.ts';
import { tracksOf, type Track } from '../lines/line-recorder.ts';
import type { Simulation } from './simulation.ts';
import { StepSeries } from './step-series.ts';

/** Steps are recorded in blocks of about this many values. The first, which shows how wide a step is, is short. */
const BLOCK = { values: 300_000, firstSteps: 4, mostSteps: 1024 };
/** Unless asked for, values along lines are kept only while each history has fewer than these. */
const MOST_ALONG = { tension: 2e7, shape: 1e6 };
/** Samples that miss a line's highest tension by more than this share get a warning. */
const MISSED_PEAK = 0.01;

type Solution = Parameters<Recorder['response']>[0];

export interface RecordingPlan {
  readonly record: DynamicOptions['record'];
  readonly duration: number;
  readonly startTime: number;
  /** The longest interval that may be chosen. */
  readonly coarsest: number;
}

const isAlongLine = ({ path }: ExtraChannel): boolean => path[0] === 'lines' && path[2] === 'along';

/** Records a run at the ends of its steps, where it is in equilibrium, and makes the response from that. */
export class Recording {
  private readonly series: StepSeries;
  private readonly envelopes = new Map<string, LineEnvelope>();
  private readonly found = new Map<string, Finding>();
  private readonly advice?: StateAdvice;
  private block!: { recorder: Recorder; lines: Track[][]; wanted: Track[][]; times: Float64Array; count: number };
  /** The response of the first block, whose arrays are the tracks: those of `Recorded`, then the extras. */
  private pattern?: Response;
  private readonly keys: (keyof Recorded)[] = [];
  private readonly dropped = new Set<string>();

  constructor(
    private readonly simulation: Simulation,
    private readonly plan: RecordingPlan,
    spool: Spool,
  ) {
    const { record, duration, coarsest } = plan;
    const lines = linesIn(simulation.whole.loading);
    this.advice = lines && simulation.stepped && new StateAdvice(lines);
    this.series = new StepSeries({ ...record, duration, coarsest, keeps: (...args) => this.keeps(...args) }, spool);
    this.open(BLOCK.firstSteps);
    this.keys = Object.keys(this.block.recorder.recorded) as (keyof Recorded)[];
  }

  private open(steps: number): void {
    const { core, stepped } = this.simulation;
    const times = new Float64Array(steps);
    const pieces = this.pattern?.pieces;
    const recorder = new Recorder(core, {
      axis: { name: 'time', unit: 's', values: times },
      followsShape: true,
      sizeOption: ['options', 'record'],
      pieces,
    });
    const again = this.pattern && this.block.times.length === steps ? this.block.lines : undefined;
    const lines = again ?? stepped?.lines.map((line) => tracksOf(line, steps)) ?? [];
    let track = this.keys.length + (this.pattern?.extras.length ?? 0) - lines.flat().length;
    const wanted = lines.map((tracks) =>
      tracks.filter(({ path }) => this.series.isKept(track++) || path[3] === 'tension'),
    );
    this.block = { recorder, lines, wanted, times, count: 0 };
  }

  private keeps(track: number, width: number, samples: number): boolean {
    const extra = this.pattern?.extras[track - this.keys.length];
    const { along } = this.plan.record;
    if (extra && isAlongLine(extra)) {
      const kind = extra.path[3] === 'tension' ? 'tension' : 'shape';
      const kept = along ? along === 'all' || along === kind : width * samples <= MOST_ALONG[kind];
      if (!kept && !along) this.dropped.add(kind);
      if (!kept) return false;
    }
    refuseOversize(width * samples, ['options', 'record'], 'Keep fewer samples.');
    return true;
  }

  /** The system must have been evaluated at the state. */
  record(state: TrialState): void {
    const { block, simulation } = this;
    const { stepped } = simulation;
    const row = block.count++;
    block.times[row] = state.time - this.plan.startTime;
    block.recorder.record(state);
    if (stepped) {
      stepped.addInertia(block.recorder.recorded.totalLoad.subarray(DOFS_PER_NODE * row, DOFS_PER_NODE * (row + 1)));
      for (let l = 0; l < stepped.lines.length; l++) {
        const line = simulation.read(stepped.lines[l].id, state);
        for (const track of block.wanted[l]) track.write(line, row);
      }
    }
    if (block.count < block.times.length) return;
    const width = this.close() / block.count;
    this.open(Math.max(BLOCK.firstSteps, Math.min(BLOCK.mostSteps, Math.floor(BLOCK.values / width))));
  }

  /** Passes the block on, and returns its number of values. */
  private close(): number {
    const { recorder, lines, times, count } = this.block;
    const own = recorder.response({ residual: 0, assumptions: [] });
    const response = { ...own, extras: [...own.extras, ...lines.flat()] };
    this.pattern ??= response;
    const filled = (values: Float64Array): Float64Array => values.subarray(0, (values.length / times.length) * count);
    const tracks = [...this.keys.map((key) => response[key]), ...response.extras.map(({ values }) => values)].map(
      filled,
    );
    for (const extra of response.extras) if (isAlongLine(extra) && extra.path[3] === 'tension') this.widen(extra);
    for (const finding of recorder.warnings()) this.found.set(JSON.stringify([finding.path, finding.remedy]), finding);
    if (count > 0) this.series.add({ times: filled(times), tracks });
    return tracks.reduce((sum, { length }) => sum + length, 0);
  }

  private widen({ path: [, id], axis, values }: ExtraChannel): void {
    const { times, count } = this.block;
    const position = axis?.values ?? new Float64Array(0);
    const envelope = this.envelopes.get(id) ?? {
      id,
      position,
      max: position.map(() => -Infinity),
      min: position.map(() => Infinity),
    };
    const { max, min } = envelope;
    for (let row = 0; row < count; row++) {
      if (times[row] < this.plan.record.from) continue;
      this.envelopes.set(id, envelope);
      for (let i = 0, at = row * max.length; i < max.length; i++, at++) {
        if (values[at] > max[i]) max[i] = values[at];
        if (values[at] < min[i]) min[i] = values[at];
      }
    }
  }

  private missedPeaks(extras: readonly ExtraChannel[]): Finding[] {
    const missed = extras.flatMap(({ path: [part, id, end, name] }, e) => {
      const highest =
        part === 'lines' && name === 'tension' && end !== 'along'
          ? this.envelopes.get(id)?.max.at(end === 'start' ? 0 : -1)
          : undefined;
      const share = highest ? 1 - this.series.peaks[this.keys.length + e] / highest : 0;
      return share > MISSED_PEAK ? [{ id, share }] : [];
    });
    const worst = missed.sort((a, b) => b.share - a.share).at(0);
    if (!worst) return [];
    const message = `The samples miss the highest tension of line "${worst.id}" by ${rounded(100 * worst.share, 2)}%.`;
    return [
      {
        message,
        remedy: 'Record more often, or read its "envelope", which sees every step.',
        path: ['options', 'record', 'every'],
      },
    ];
  }

  /** Undefined if the run did not get as far as the first sample. */
  finish(solution: Solution): { response: Response; envelopes: LineEnvelope[]; warnings: Finding[] } | undefined {
    const { simulation, keys, series, advice } = this;
    this.close();
    const [pattern, arrays] = [this.pattern as Response, series.finish()];
    if (series.times.length === 0) return undefined;
    const extras = pattern.extras.flatMap(({ path, unit, axis, members }, e) => {
      const values = arrays[keys.length + e];
      return values ? [{ path, unit, values, axis, members }] : [];
    });
    const notes = [...this.dropped].map(
      (kind) =>
        `The record is too long to keep the ${kind} along lines, unless record.along asks for it. Their envelopes see every step.`,
    );
    const response: Response = {
      ...pattern,
      ...Object.fromEntries(keys.map((key, track) => [key, arrays[track]])),
      ...solution,
      axis: { name: 'time', unit: 's', values: series.times },
      extras,
      assumptions: [...solution.assumptions, ...notes],
    };
    for (const line of simulation.stepped?.lines ?? []) {
      const [last, envelope] = [simulation.read(line.id, simulation.marcher.state), this.envelopes.get(line.id)];
      if (envelope && last.position.every(Number.isFinite))
        advice?.look(simulation.whole.structure.mesh.lines.indexOf(line), { ...last, tension: envelope.max });
    }
    return {
      response,
      envelopes: [...this.envelopes.values()],
      warnings: [...this.found.values(), ...(advice?.warnings() ?? []), ...this.missedPeaks(pattern.extras)],
    };
  }
}
