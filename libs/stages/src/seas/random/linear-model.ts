import type { Finding, RandomLoadOptions, RandomWaves, Response } from '@seawright/contracts';
import { steadyDrag } from '@seawright/hydro/linearised/index';
import {
  addScaled,
  largestMagnitude,
  norm,
  seededRandom,
  type SparseLdl,
  type SymmetricMatrix,
} from '@seawright/numerics';
import { innerProducts } from '@seawright/numerics/products';
import { BASIS_AXIS } from '@seawright/post/random/spectra-view';
import { copyOf, DAMPING, factoriseStiffness, type Snapshot } from '@seawright/solvers';
import { ModelInWaves, NUDGE, type WaveSetting } from '../../analysis/model-in-waves.ts';
import { Recorder } from '../../analysis/recorder.ts';
import { HullInputs, type HullInput } from './hull-inputs.ts';
import { dynamicModes, type DynamicModes } from './modes.ts';

/** Far above the rounding of a unit force beside the model's own. */
const SAME_WORK = 1e-4;

/** A cause of static response, per unit of a coordinate. Motions are over all degrees of freedom. */
export interface Disturbance {
  /** Of supports that move by themselves, with what they pull along. */
  readonly displacement?: Float64Array;
  readonly velocity?: Float64Array;
  readonly acceleration?: Float64Array;
  /** Per metre, at the wet points. It comes without any motion. */
  readonly force?: Float64Array;
  readonly input?: HullInput;
}

export interface Setting extends WaveSetting {
  /** Their mean drift moves the rest, in place of that of the model's waves. */
  readonly meanWaves?: RandomWaves;
  readonly options: RandomLoadOptions;
  /** In rad/s. */
  readonly highestFrequency: number;
}

/** All that a response holds for each sample. */
const arraysOf = (response: Response): Float64Array[] => [
  response.displacements,
  response.reactions,
  response.totalReaction,
  response.totalLoad,
  response.sectionForces,
  response.memberEnds,
  ...response.extras.map(({ values }) => values),
];

/** A model linearised about its rest in the steady loads, with its modes. The water's drag is left to the caller. */
export class LinearModel extends ModelInWaves {
  readonly modes: DynamicModes;
  /** Each mode at the wet points. */
  readonly shapesAtPoints: readonly Float64Array[];
  /** Between the modes, without drag. */
  readonly damping: Float64Array;
  readonly warnings: readonly Finding[];
  readonly hulls: HullInputs;
  private readonly factor: SparseLdl;
  private readonly dashpots: SymmetricMatrix;
  private readonly unbalanceAtRest: Float64Array;
  private readonly steadyDrag: Float64Array;
  /** The modes over the unknowns, and at the wet points times their lengths: a product with forces is their work. */
  private readonly freeShapes: readonly Float64Array[];
  private readonly workShapes: readonly Float64Array[];

  constructor(setting: Setting) {
    const { model, meanWaves: waves } = setting;
    super({ ...setting, model: { ...model, environment: { ...model.environment, waves } } });
    const { system, loading } = this.assembly;
    this.unbalanceAtRest = system.unbalance(this.rest).vector.slice();
    this.hulls = new HullInputs(loading.attached, this.rest);
    this.steadyDrag = Float64Array.from(this.points.flatMap((point) => [...steadyDrag(point)]));
    this.factor = factoriseStiffness(system, this.rest).factor;
    this.dashpots = system.tangent(this.rest, DAMPING);

    const { shapes, frequencies, ratio } = (this.modes = dynamicModes(
      system,
      this.rest,
      setting.options,
      setting.highestFrequency,
    ));
    this.warnings = [...this.mean.ofEquilibrium, ...this.modes.warnings];
    this.freeShapes = shapes.map((shape) => system.equations.pick(shape));
    this.shapesAtPoints = shapes.map((shape) => this.atPoints(shape));
    this.workShapes = this.shapesAtPoints.map((shape) =>
      shape.map((value, at) => value * this.points[Math.floor(at / 3)].length),
    );
    const dashpotForces = this.freeShapes.map((shape) => this.dashpots.multiply(shape));
    this.damping = Float64Array.from(innerProducts(dashpotForces, this.freeShapes).flatMap((row) => [...row]));
    frequencies.forEach((frequency, j) => (this.damping[j * (shapes.length + 1)] += 2 * ratio * frequency));
    this.confirmWork();
  }

  /** The modes are loaded through the points, and the static terms through the system. Both must do the same work. */
  private confirmWork(): void {
    const force = this.steadyDrag.map(seededRandom(1));
    const [atPoints, inSystem] = [
      this.modalLoads([{ force }])[0],
      innerProducts([this.loadOf({ force })], this.freeShapes)[0],
    ];
    const apart = largestMagnitude(atPoints.map((work, j) => work - inSystem[j]));
    if (apart > SAME_WORK * largestMagnitude([...this.workShapes, ...this.freeShapes].map(norm)))
      throw new Error('The wet points of this model do not load it as their lengths say.');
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
    const load = this.changeOfLoad(this.nudged(step, motion));
    return system.equations.expand(this.factor.solve(load), 1 / step, motion);
  }

  /** Sample 0 is the mean: the rest, or that under a mean drag. Each other adds a scaled disturbance to it. */
  record(
    meanDrag: Float64Array | undefined,
    disturbances: readonly Disturbance[],
    followsShape: boolean,
  ): { basis: Response; scales: Float64Array } {
    const recorded = this.recordAtRest(disturbances, followsShape);
    const force = meanDrag?.map((value, at) => value - this.steadyDrag[at]);
    if (force?.some((value) => value !== 0)) {
      // A whole step would stretch lines in second order, so it is scaled up from a small one too.
      const { basis, scales } = this.recordAtRest([{ force }], followsShape);
      const steps = arraysOf(basis);
      arraysOf(recorded.basis).forEach((values, part) => {
        const [step, size] = [steps[part], steps[part].length / 2];
        for (let at = 0; at < values.length; at++)
          values[at] += (step[size + (at % size)] - step[at % size]) / scales[0];
      });
    }
    return recorded;
  }

  private recordAtRest(
    disturbances: readonly Disturbance[],
    followsShape: boolean,
  ): { basis: Response; scales: Float64Array } {
    const { system, structure } = this.assembly;
    const axis = { name: BASIS_AXIS, unit: '', values: new Float64Array(disturbances.length + 1).map((_, i) => i) };
    const recorder = new Recorder(this.assembly, {
      axis,
      followsShape: followsShape || structure.nonlinear,
      sizeOption: ['options', 'modes'],
    });
    system.evaluate(this.rest);
    recorder.record(this.rest);
    const scales = Float64Array.from(disturbances, (disturbance) => {
      const { velocity, acceleration } = disturbance;
      const displacement =
        disturbance.displacement ?? system.equations.expand(this.factor.solve(this.loadOf(disturbance)), 1);
      // A velocity counts by the way that it covers in a second.
      const size = Math.max(
        ...[displacement, velocity ?? displacement].map((motion) =>
          largestMagnitude(motion.map((value, dof) => value / system.forceWeight(dof))),
        ),
      );
      const scale = size > 0 ? (NUDGE * system.freedoms.length) / size : 1;
      const state = this.nudged(scale, displacement);
      if (velocity) addScaled(state.motion.velocity, scale, velocity);
      if (acceleration) addScaled(state.motion.acceleration, scale, acceleration);
      this.under(disturbance, scale, () => recorder.record(state));
      return scale;
    });
    system.evaluate(this.rest);
    return { basis: recorder.response({ residual: 0, assumptions: [] }), scales };
  }

  /** The rest, moved by a small multiple of a motion that may include the supports'. */
  private nudged(scale: number, motion: Float64Array): Snapshot {
    const { system } = this.assembly;
    const state = copyOf(this.rest);
    system.advance(
      state.displacement,
      motion.map((value) => scale * value),
    );
    system.freedoms.held.forEach(
      (held, dof) => held && (state.displacement[dof] = this.rest.displacement[dof] + scale * motion[dof]),
    );
    return state;
  }

  private loadOf(disturbance: Disturbance): Float64Array {
    const { velocity, acceleration, input } = disturbance;
    const state = acceleration ? { ...this.rest, motion: { ...this.rest.motion, acceleration } } : this.rest;
    const step = input ? input.of.steps[input.index] : 1;
    const load = this.under(disturbance, step, () => this.changeOfLoad(state)).map((value) => value / step);
    if (velocity) addScaled(load, -1, this.dashpots.multiply(this.assembly.system.equations.pick(velocity)));
    return load;
  }

  private changeOfLoad(state: Snapshot): Float64Array {
    return this.assembly.system.unbalance(state).vector.map((value, i) => value - this.unbalanceAtRest[i]);
  }

  private under<Value>({ force, input }: Disturbance, scale: number, action: () => Value): Value {
    const apply = (forces: Float64Array | undefined, value: number): void => {
      this.setForces(forces);
      if (input) input.of.values[input.index] = value;
    };
    apply(scale === 1 ? force : force?.map((value) => scale * value), scale);
    const value = action();
    apply(undefined, 0);
    return value;
  }
}
