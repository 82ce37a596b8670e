import {
  DOFS_PER_NODE,
  InputError,
  type Contribution,
  type Finding,
  type RaoOptions,
  type Response,
  type TangentWeights,
} from '@seawright/contracts';
import type { WaveInputs } from '@seawright/contracts/hulls';
import { positionsIn, rigidMotion } from '@seawright/geometry';
import type { Sea } from '@seawright/hydro';
import type { WetPoint } from '@seawright/hydro/linearised/index';
import { dot, SymmetricMatrix } from '@seawright/numerics';
import { copyOf, DAMPING, MASS, STIFFNESS } from '@seawright/solvers';
import { ModelInWaves, NUDGE, type WaveSetting } from '../../analysis/model-in-waves.ts';
import { Recorder } from '../../analysis/recorder.ts';
import { linesIn } from '../../lines/line-loading.ts';
import { PointMap, probeMotions } from './point-map.ts';

export type FloaterSetting = WaveSetting & Pick<RaoOptions, 'moorings' | 'diffraction'>;

/** What one wave input loads the unknowns with, and its six totals about the origin. */
export interface UnitLoad {
  readonly equations: readonly number[];
  readonly values: readonly number[];
  readonly total: readonly number[];
}

/** The state of a linear motion at one instant. Motions are of the unknowns. */
export interface Instant {
  readonly displacement: Float64Array;
  readonly velocity?: Float64Array;
  readonly acceleration?: Float64Array;
  /** Per metre, three for each point. */
  readonly force?: Float64Array;
  /** Those of all wave inputs in turn. */
  readonly inputs?: Float64Array;
}

/** The matrices of a model in waves, and the loads on its unknowns from its points and wave inputs. */
export class LinearFloater extends ModelInWaves {
  readonly sea: Sea;
  readonly stiffness: SymmetricMatrix;
  readonly damping: SymmetricMatrix;
  readonly mass: SymmetricMatrix;
  /** The points, without the drag and inertia of lines that give their stiffness alone. */
  readonly loaded: readonly WetPoint[];
  readonly map: PointMap;
  readonly inputs: readonly WaveInputs[];
  readonly unitLoads: readonly UnitLoad[];
  readonly warnings: Finding[];

  constructor(readonly setting: FloaterSetting) {
    super(setting);
    const { points, assembly } = this;
    const { system, loading } = assembly;
    const { equations } = system;
    if (!loading.sea)
      throw new InputError([
        { message: 'There is no water for the waves.', remedy: 'Add water: { depth: … } to the environment.' },
      ]);
    this.sea = loading.sea;
    this.warnings = this.mean.warnings;

    const isStatic = setting.moorings === 'stiffness';
    const lines: readonly Contribution[] = isStatic ? (linesIn(loading)?.loads ?? []) : [];
    this.stiffness = system.tangent(this.rest, STIFFNESS);
    [this.damping, this.mass] = [DAMPING, MASS].map((weights) => this.tangentWithout(lines, weights));

    const isStill = ({ onMember, sheltered, axis }: WetPoint): boolean =>
      isStatic && !onMember && !sheltered && dot(axis, axis) > 0;
    this.loaded = points.map((point) =>
      isStill(point) ? { ...point, drag: 0, axialDrag: 0, inertia: 0, axialInertia: 0 } : point,
    );
    const motions = probeMotions(equations.pattern, points.length, (motion) =>
      this.atPoints(equations.expand(motion, 1)),
    );
    this.map = new PointMap(
      this.loaded,
      motions.map((motion, p) => (isStill(points[p]) ? { equations: [], weights: [] } : motion)),
      equations.pattern,
    );
    this.inputs = loading.attached.flatMap((each) => each.waveInputs?.(this.rest) ?? []);
    this.unitLoads = this.loadsOfInputs();
  }

  private tangentWithout(left: readonly Contribution[], weights: TangentWeights): SymmetricMatrix {
    const { equations, contributions } = this.assembly.system;
    const matrix = new SymmetricMatrix(equations.pattern);
    for (const { tangent } of contributions.filter((each) => !left.includes(each)))
      tangent?.add(this.rest, weights, (group, block) => equations.assemble(tangent.couplings, group, block, matrix));
    return matrix;
  }

  /** The equation of each of a node's six directions; -1 where it is held. */
  equationsOf(node: number): number[] {
    return [0, 1, 2, 3, 4, 5].map((direction) =>
      this.assembly.system.equations.dofs.indexOf(DOFS_PER_NODE * node + direction),
    );
  }

  private loadsOfInputs(): UnitLoad[] {
    const { system, structure } = this.assembly;
    const { mesh } = structure;
    const shape = structure.nonlinear ? { ...mesh, positions: positionsIn(mesh, this.rest.displacement) } : mesh;
    const rigid = [0, 1, 2, 3, 4, 5].map((direction) => rigidMotion(shape, direction));
    const steady = system.evaluate(this.rest).applied.slice();
    return this.inputs.flatMap(({ values, steps }) =>
      Array.from(steps, (step, i) => {
        values[i] = step;
        const change = system.evaluate(this.rest).applied.map((force, dof) => (force - steady[dof]) / step);
        values[i] = 0;
        const total = rigid.map((motion) => dot(motion, change));
        const load = system.equations.reduce(change);
        const equations = [...load.keys()].filter((equation) => load[equation] !== 0);
        return { equations, values: equations.map((equation) => load[equation]), total };
      }),
    );
  }

  /** Sample 0 is the mean position. Each other adds an instant to it, times its scale. */
  record(instants: readonly Instant[]): { basis: Response; scales: number[] } {
    const { assembly } = this;
    const { system } = assembly;
    const { equations } = system;
    const axis = { name: 'instant', unit: '', values: new Float64Array(instants.length + 1).map((_, i) => i) };
    const recorder = new Recorder(assembly, { axis, followsShape: true, sizeOption: ['options'] });
    const steps = this.inputs.flatMap((input) => [...input.steps]);
    const recordAt = ({ displacement, velocity, acceleration, force, inputs }: Instant, scale: number): void => {
      const state = copyOf(this.rest);
      system.evaluate(state);
      system.move(
        state,
        STIFFNESS,
        displacement.map((value) => scale * value),
      );
      if (velocity) equations.expand(velocity, scale, state.motion.velocity);
      if (acceleration) equations.expand(acceleration, scale, state.motion.acceleration);
      this.setForces(force?.map((value) => scale * value));
      let at = 0;
      for (const { values } of this.inputs) values.forEach((_, i) => (values[i] = scale * (inputs?.[at++] ?? 0)));
      recorder.record(state);
    };
    recordAt({ displacement: new Float64Array(equations.count) }, 0);
    const scales = instants.map((instant) => {
      const moved = instant.displacement.reduce(
        (most, value, i) => Math.max(most, Math.abs(value) / system.forceWeight(equations.dofs[i])),
        0,
      );
      const scale = steps.reduce(
        (least, step, i) => Math.min(least, step / Math.abs(instant.inputs?.[i] ?? 0)),
        Math.min(1, (NUDGE * system.freedoms.length) / moved),
      );
      recordAt(instant, scale);
      return scale;
    });
    for (const { values } of this.inputs) values.fill(0);
    this.setForces(undefined);
    system.evaluate(this.rest);
    return { basis: recorder.response({ residual: this.mean.residual, assumptions: [] }), scales };
  }
}
