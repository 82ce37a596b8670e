import type { LoadFactors, Model, State } from '@seawright/contracts';
import type { Sea } from '@seawright/hydro';
import { WetPoints, type WetPoint } from '@seawright/hydro/linearised/index';
import { atRest, type Snapshot } from '@seawright/solvers';
import { assemble, type Assembly } from './assembly.ts';
import { DamperPoints } from './damper-points.ts';
import { rayleighOf } from './damping.ts';
import { factorOf } from './load-factors.ts';
import { loadingOf } from './loading.ts';
import { meanPosition, type MeanPosition } from './mean-position.ts';
import type { Structure } from './structure.ts';

/** A motion is recorded at this share of the structure's size: small enough to be linear, and far above rounding. */
export const NUDGE = 1e-7;

export interface WaveSetting {
  readonly structure: Structure;
  /** The mean drift of its waves moves the rest. */
  readonly model: Model;
  readonly loads: LoadFactors;
  readonly previous?: State;
  readonly shortestWave: number;
}

/**
 * A model about its mean position, with points in place of Morison's equation. They bring the added mass and the drag
 * of the current, and leave the rest of the water's load to an analysis in frequency.
 */
export class ModelInWaves {
  readonly mean: MeanPosition;
  readonly assembly: Assembly;
  readonly rest: Snapshot;
  /** Those in the water, then one for each quadratic damper, which no wave moves. */
  readonly points: readonly WetPoint[];
  readonly wetPoints: number;
  private readonly dampers: DamperPoints;
  private water?: WetPoints;

  constructor({ structure, model, loads, previous, shortestWave }: WaveSetting) {
    const prestress = previous?.prestress;
    const mean = (this.mean = meanPosition(structure, model, loads, previous, prestress));
    const flow = (sea: Sea): WetPoints =>
      (this.water ??= new WetPoints(sea, factorOf(loads, 'flow') || 1, shortestWave));
    const loading = loadingOf(structure, mean.calm, loads, true, { flow, meanWaves: mean.meanWaves });
    const rest = (this.rest = atRest(0, mean.rest.displacement, rayleighOf(undefined)));
    const dampers = loading.attached.flatMap((each) => each.dampers?.(rest) ?? []);
    this.dampers = new DamperPoints(dampers, structure.freedoms, rest, loading.sea);
    const { system } = (this.assembly = assemble(structure, loading, { prestress, extra: [this.dampers] }));
    // The dampers keep no history, so both systems have the same ones.
    system.restoreHistories(mean.assembly.system.saveHistories());
    system.evaluate(rest);
    this.wetPoints = this.water?.points.length ?? 0;
    this.points = [...(this.water?.points ?? []), ...this.dampers.points];
  }

  /** A motion of all degrees of freedom, at the points. */
  atPoints(motion: Float64Array): Float64Array {
    const { water, rest } = this;
    const out = new Float64Array(3 * this.points.length);
    out.set(this.dampers.at(motion), 3 * this.wetPoints);
    if (!water) return out;
    water.velocity = out;
    this.assembly.system.evaluate({ ...rest, motion: { ...rest.motion, velocity: motion } });
    water.velocity = undefined;
    return out;
  }

  /** Loads the points per metre, beyond the drag of the current, until it is called again. */
  setForces(force: Float64Array | undefined): void {
    if (this.water) this.water.force = force;
    this.dampers.force = force?.subarray(3 * this.wetPoints);
  }
}
