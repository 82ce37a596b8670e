import {
  NoSolutionError,
  rounded,
  type Contribution,
  type Forces,
  type History,
  type Path,
  type TrialState,
} from '@seawright/contracts';
import type { Radiation, UnitWave, WaveInputs } from '@seawright/contracts/hulls';
import { radians, rampAt } from '@seawright/numerics';
import { turnAboutZ, type BodyLaw, type BodyPose } from '../hull/body-force.ts';
import type { Component, Train } from '../waves/irregular/trains.ts';
import { SeaResponse } from './linear-sea.ts';
import type { WaveLoads } from './tables.ts';

const SIZE = 6;
const DEGREE = radians(1);
/** The heading of the waves on a body is that at the start of its motion. It may yaw by this much from there. */
const MOST_YAW = 20;

/** Sets six complex loads in the body's axes, under a wave with a heading in those axes and its crest at the origin. */
export type BodyTransfer = (wave: UnitWave, heading: number, out: Float64Array) => void;

/** The mean drift load of a regular wave. There is none at periods beyond the table's longest. */
function driftOf(drift: WaveLoads, { intrinsic }: Component, heading: number, out: Float64Array): Float64Array {
  return intrinsic < drift.frequencies[0] * (1 - 1e-5) ? out.fill(0) : drift.nearest(intrinsic, heading, out);
}

/** The mean drift load of a sea, which changes as the body yaws. */
export function meanDrift(drift: WaveLoads, trains: readonly Train[], factor: number): BodyLaw {
  const [one, sum] = [new Float64Array(2 * SIZE), new Float64Array(SIZE)];
  // The table is linear between its rows, so a sea acts as one wave at each of them.
  const lumped = trains.flatMap(({ heading, components }) => {
    const squares = drift.frequencies.map(() => 0);
    for (const { intrinsic, amplitude } of components) {
      const next = drift.frequencies.findIndex((frequency) => frequency >= intrinsic * (1 - 1e-5));
      if (next === 0 && intrinsic < drift.frequencies[0] * (1 - 1e-5)) continue;
      const share =
        next > 0 ? (drift.frequencies[next] - intrinsic) / (drift.frequencies[next] - drift.frequencies[next - 1]) : 0;
      squares[next < 0 ? squares.length - 1 : next] += (1 - share) * amplitude ** 2;
      if (next > 0) squares[next - 1] += share * amplitude ** 2;
    }
    return squares.flatMap((squared, f) =>
      squared === 0 ? [] : { squared, heading, frequency: drift.frequencies[f] },
    );
  });
  return ({ yaw }, load) => {
    sum.fill(0);
    for (const { squared, heading, frequency } of lumped) {
      drift.nearest(frequency, heading - yaw / DEGREE, one);
      for (let k = 0; k < SIZE; k++) sum[k] += factor * squared * one[2 * k];
    }
    turnAboutZ(sum, yaw).forEach((value, k) => (load[k] += value));
  };
}

export interface ExcitationSetting {
  readonly trains: readonly Train[];
  readonly factor: number;
  readonly ramp?: number;
  /** All of the linear load, and what is left of it in time when panels bring the rest. */
  readonly whole?: BodyTransfer;
  readonly inTime?: BodyTransfer;
  readonly drift?: WaveLoads;
  /** Whether the loads are the same at any yaw. */
  readonly axial: boolean;
  readonly path: Path;
}

/** The first-order wave load on a body, and its slowly varying drift load by Newman's (1974) approximation. */
export class WaveExcitation implements Contribution {
  readonly history: History;
  /** Whether it has begun to move, and its x, y and yaw then. */
  private readonly start = new Float64Array(4);
  private responses?: { readonly first?: SeaResponse; readonly slow?: SeaResponse };
  private readonly given = new Float64Array(SIZE);
  private readonly load = new Float64Array(SIZE);

  constructor(
    private readonly pose: BodyPose,
    private readonly setting: ExcitationSetting,
  ) {
    const { start } = this;
    this.history = {
      commit: () => this.refuseTurning(),
      revert: () => undefined,
      save: () => start.slice(),
      restore: (saved) => {
        if (saved.length === start.length) start.set(saved);
        this.responses = undefined;
      },
    };
  }

  addForces(state: TrialState, { applied }: Forces): void {
    const { pose, start, load, given } = this;
    const { trains, factor, ramp, drift } = this.setting;
    const moving = state.motion !== undefined;
    pose.follow(state);
    if (!moving || !start[0]) {
      start.set([Number(moving), pose.coordinate(0), pose.coordinate(1), pose.yaw]);
      this.responses = undefined;
    }
    load.fill(0);
    if (trains.length > 0) {
      const { first, slow } = (this.responses ??= this.responsesAtStart(!moving));
      const grown = rampAt(state.time, ramp);
      first?.at(state.time).forEach((value, k) => (load[k] = factor * grown * value));
      slow
        ?.at(state.time)
        .forEach(
          (value, c) =>
            (load[(drift as WaveLoads).directions[c >> 2]] += (c & 2 ? -1 : 1) * factor * (grown * value) ** 2),
        );
      turnAboutZ(load, start[3]);
    }
    for (let k = 0; k < SIZE; k++) applied[SIZE * pose.node + k] += load[k] + given[k];
  }

  /** The drift load is the squared envelope of the sea weighted by the root of its coefficient, for each sign. */
  private responsesAtStart(once: boolean): { first?: SeaResponse; slow?: SeaResponse } {
    const { trains, inTime, drift } = this.setting;
    const [, x, y, yaw] = this.start;
    const mean = new Float64Array(2 * SIZE);
    return {
      first:
        inTime &&
        new SeaResponse(
          trains,
          x,
          y,
          SIZE,
          ({ intrinsic, k }, heading, out) => inTime({ frequency: intrinsic, k }, heading - yaw / DEGREE, out),
          once,
        ),
      slow:
        drift &&
        new SeaResponse(
          trains,
          x,
          y,
          4 * drift.directions.length,
          (component, heading, out) => {
            driftOf(drift, component, heading - yaw / DEGREE, mean);
            drift.directions.forEach((k, i) => {
              const root = Math.sqrt(Math.abs(mean[2 * k]));
              out.fill(0, 8 * i, 8 * i + 8).set([root, 0, 0, root], 8 * i + (mean[2 * k] < 0 ? 4 : 0));
            });
          },
          once,
        ),
    };
  }

  private refuseTurning(): void {
    const { pose, start } = this;
    const { trains, axial, path } = this.setting;
    if (axial || trains.length === 0 || Math.cos(pose.yaw - start[3]) >= Math.cos(radians(MOST_YAW))) return;
    const message = `By ${rounded(pose.time)} s the body has yawed more than ${MOST_YAW} degrees from where it started, so its wave loads no longer hold.`;
    throw new NoSolutionError({
      message,
      remedy: 'Start from its mean position in this sea, which a drift stage finds.',
      path,
    });
  }

  /** The six loads as inputs of a linear analysis about the state last evaluated. `force` is a small one for this body. */
  waveInputs(force: number, size: number, more: Pick<WaveInputs, 'range'> & { radiation?: Radiation }): WaveInputs {
    const { pose, setting } = this;
    const [x, y, { yaw }] = [pose.coordinate(0), pose.coordinate(1), pose];
    return {
      ...more,
      values: this.given,
      steps: this.given.map((_, k) => (k < 3 ? force : force * size)),
      transfer(wave, heading, out) {
        out.fill(0);
        setting.whole?.(wave, heading - yaw / DEGREE, out);
        const angle = wave.k * (x * Math.cos(radians(heading)) + y * Math.sin(radians(heading)));
        const [cos, sin] = [setting.factor * Math.cos(angle), setting.factor * Math.sin(angle)];
        for (let at = 0; at < 2 * SIZE; at += 2)
          out.set([cos * out[at] + sin * out[at + 1], cos * out[at + 1] - sin * out[at]], at);
        for (const part of [0, 1]) turnAboutZ(out, yaw, part, 2);
      },
    };
  }
}
