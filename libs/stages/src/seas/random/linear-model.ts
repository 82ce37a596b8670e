import type { LoadFactors, Model, RandomLoadOptions, Response, State } from '@seawright/contracts';
import type { Sea } from '@seawright/hydro';
import { WetPoints, type WetPoint } from '@seawright/hydro/linearised/index';
import { addScaled, largestMagnitude, type SparseLdl, type SymmetricMatrix } from '@seawright/numerics';
import { innerProducts } from '@seawright/numerics/products';
import { BASIS_AXIS } from '@seawright/post/random/spectra-view';
import { copyOf, DAMPING, factoriseStiffness, type Snapshot } from '@seawright/solvers';
import type { Assembly } from '../../analysis/assembly.ts';
import { factorOf } from '../../analysis/load-factors.ts';
import { Recorder } from '../../analysis/recorder.ts';
import type { Structure } from '../../analysis/structure.ts';
import { dynamicModes, type DynamicModes } from './modes.ts';
import { linearisedAtRest } from './rest.ts';

/** A term is recorded at this share of the structure's size: small enough to be linear, and far above rounding. */
const NUDGE = 1e-7;

/** A cause of static response, per unit of a coordinate. Motions are over all degrees of freedom. */
export interface Disturbance {
  /** Of supports that move by themselves, with what they pull along. */
  readonly displacement?: Float64Array;
  readonly velocity?: Float64Array;
  readonly acceleration?: Float64Array;
  /** Per metre, at the wet points. It comes without any motion. */
  readonly force?: Float64Array;
}

export interface Setting {
  readonly structure: Structure;
  readonly model: Model;
  readonly loads: LoadFactors;
  readonly previous?: State;
  readonly options: RandomLoadOptions;
  /** In rad/s. */
  readonly highestFrequency: number;
  readonly shortestWave: number;
}

/** A model linearised about its rest in the steady loads, with its modes. The water's drag is left to the caller. */
export class LinearModel {
  readonly assembly: Assembly;
  readonly points: readonly WetPoint[];
  readonly modes: DynamicModes;
  /** Each mode at the wet points. */
  readonly shapesAtPoints: readonly Float64Array[];
  /** Between the modes, without drag. */
  readonly damping: Float64Array;
  private water?: WetPoints;
  private readonly rest: Snapshot;
  private readonly factor: SparseLdl;
  private readonly dashpots: SymmetricMatrix;
  private readonly unbalanceAtRest: Float64Array;
  /** The modes over the unknowns, and at the wet points times their lengths: a product with forces is their work. */
  private readonly freeShapes: readonly Float64Array[];
  private readonly workShapes: readonly Float64Array[];

  constructor(setting: Setting) {
    const flow = (sea: Sea): WetPoints =>
      (this.water ??= new WetPoints(sea, factorOf(setting.loads, 'flow') || 1, setting.shortestWave));
    ({ assembly: this.assembly, rest: this.rest } = linearisedAtRest(setting, flow));
    const { system } = this.assembly;
    this.unbalanceAtRest = system.unbalance(this.rest).vector.slice();
    this.points = this.water?.points ?? [];
    this.factor = factoriseStiffness(system, this.rest).factor;
    this.dashpots = system.tangent(this.rest, DAMPING);

    const { shapes, frequencies, ratio } = (this.modes = dynamicModes(
      system,
      this.rest,
      setting.options,
      setting.highestFrequency,
    ));
    this.freeShapes = shapes.map((shape) => system.equations.pick(shape));
    this.shapesAtPoints = shapes.map((shape) => this.atPoints(shape));
    this.workShapes = this.shapesAtPoints.map((shape) =>
      shape.map((value, at) => value * this.points[Math.floor(at / 3)].length),
    );
    const dashpotForces = this.freeShapes.map((shape) => this.dashpots.multiply(shape));
    this.damping = Float64Array.from(innerProducts(dashpotForces, this.freeShapes).flatMap((row) => [...row]));
    frequencies.forEach((frequency, j) => (this.damping[j * (shapes.length + 1)] += 2 * ratio * frequency));
  }

  /** A motion of all degrees of freedom, at the wet points. */
  atPoints(motion: Float64Array): Float64Array {
    const out = new Float64Array(3 * this.points.length);
    if (!this.water) return out;
    this.water.velocity = out;
    this.assembly.system.evaluate({ ...this.rest, motion: { ...this.rest.motion, velocity: motion } });
    this.water.velocity = undefined;
    return out;
  }

  /** What each disturbance loads each mode with. */
  modalLoads(disturbances: readonly Disturbance[]): Float64Array[] {
    const forces = disturbances.map(({ force }) => force).filter((force) => force !== undefined);
    const works = innerProducts(forces, this.workShapes);
    let next = 0;
    return disturbances.map((each) =>
      each.force ? works[next++] : innerProducts([this.loadOf(each)], this.freeShapes)[0],
    );
  }

  /** The displacement of all degrees of freedom when a held one moves by a unit, slowly. */
  influenceOf(held: number): Float64Array {
    const { system } = this.assembly;
    const step = NUDGE * system.freedoms.length;
    const motion = new Float64Array(system.freedoms.count);
    system.equations.shift(held, 1, motion);
    const moved = copyOf(this.rest);
    addScaled(moved.displacement, step, motion);
    return system.equations.expand(this.factor.solve(this.changeOfLoad(moved)), 1 / step, motion);
  }

  /** Sample 0 is the equilibrium under a mean force at the wet points. Each other adds a scaled disturbance to it. */
  record(
    meanForce: Float64Array,
    disturbances: readonly Disturbance[],
    followsShape: boolean,
  ): { basis: Response; scales: Float64Array } {
    const { system } = this.assembly;
    const axis = { name: BASIS_AXIS, unit: '', values: new Float64Array(disturbances.length + 1).map((_, i) => i) };
    const recorder = new Recorder(this.assembly, { axis, followsShape, sizeOption: ['options', 'modes'] });
    const mean = copyOf(this.rest);
    this.under(meanForce, () => {
      system.equations.expand(this.factor.solve(system.unbalance(mean).vector), 1, mean.displacement);
      recorder.record(mean);
    });
    const scales = Float64Array.from(disturbances, (disturbance) => {
      const { velocity, acceleration, force } = disturbance;
      const displacement =
        disturbance.displacement ?? system.equations.expand(this.factor.solve(this.loadOf(disturbance)), 1);
      const size = largestMagnitude(displacement.map((value, dof) => value / system.forceWeight(dof)));
      const scale = size > 0 ? (NUDGE * system.freedoms.length) / size : 1;
      const state = copyOf(mean);
      addScaled(state.displacement, scale, displacement);
      if (velocity) addScaled(state.motion.velocity, scale, velocity);
      if (acceleration) addScaled(state.motion.acceleration, scale, acceleration);
      this.under(force ? meanForce.map((value, at) => value + scale * force[at]) : meanForce, () =>
        recorder.record(state),
      );
      return scale;
    });
    return { basis: recorder.response({ residual: 0, assumptions: [] }), scales };
  }

  private loadOf({ velocity, acceleration, force }: Disturbance): Float64Array {
    const state = acceleration ? { ...this.rest, motion: { ...this.rest.motion, acceleration } } : this.rest;
    const load = this.under(force, () => this.changeOfLoad(state));
    if (velocity) addScaled(load, -1, this.dashpots.multiply(this.assembly.system.equations.pick(velocity)));
    return load;
  }

  private changeOfLoad(state: Snapshot): Float64Array {
    return this.assembly.system.unbalance(state).vector.map((value, i) => value - this.unbalanceAtRest[i]);
  }

  private under<Value>(force: Float64Array | undefined, action: () => Value): Value {
    if (this.water) this.water.force = force;
    const value = action();
    if (this.water) this.water.force = undefined;
    return value;
  }
}
