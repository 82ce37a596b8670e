import {
  DOFS_PER_NODE,
  InputError,
  type Contribution,
  type Finding,
  type LoadFactors,
  type Model,
  type RaoOptions,
  type Response,
  type State,
  type TangentWeights,
} from '@seawright/contracts';
import type { QuadraticDamper, WaveInputs } from '@seawright/contracts/hulls';
import { positionsIn, rigidMotion } from '@seawright/geometry';
import type { Sea } from '@seawright/hydro';
import { steadyDrag, WetPoints, type WetPoint } from '@seawright/hydro/linearised/index';
import { addScaled, dot, SymmetricMatrix } from '@seawright/numerics';
import { atRest, copyOf, DAMPING, MASS, STIFFNESS, type Snapshot } from '@seawright/solvers';
import { assemble, type Assembly } from '../../analysis/assembly.ts';
import { rayleighOf } from '../../analysis/damping.ts';
import { factorOf } from '../../analysis/load-factors.ts';
import { loadingOf } from '../../analysis/loading.ts';
import { Recorder } from '../../analysis/recorder.ts';
import type { Structure } from '../../analysis/structure.ts';
import { linesIn } from '../../lines/line-loading.ts';
import { meanPosition, type MeanPosition } from '../mean-position.ts';
import { PointMap, probeMotions, type PointMotion } from './point-map.ts';

/** A motion is recorded at this share of the structure's size: small enough to be linear, and far above rounding. */
const NUDGE = 1e-7;

export interface FloaterSetting extends Pick<RaoOptions, 'moorings' | 'diffraction'> {
  readonly structure: Structure;
  readonly model: Model;
  readonly loads: LoadFactors;
  readonly previous?: State;
  readonly shortestWave: number;
}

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

/** A structure linearised about its mean position, with the points and inputs through which waves load it. */
export class LinearFloater {
  readonly mean: MeanPosition;
  readonly assembly: Assembly;
  readonly sea: Sea;
  readonly rest: Snapshot;
  readonly stiffness: SymmetricMatrix;
  readonly damping: SymmetricMatrix;
  readonly mass: SymmetricMatrix;
  /** Those in the water, then one for each quadratic damper, which no wave moves. */
  readonly points: readonly WetPoint[];
  readonly wetPoints: number;
  readonly map: PointMap;
  readonly inputs: readonly WaveInputs[];
  readonly unitLoads: readonly UnitLoad[];
  readonly warnings: Finding[];
  private water?: WetPoints;
  private readonly meanDrag: Float64Array;

  constructor(readonly setting: FloaterSetting) {
    const { structure, model, loads, previous, moorings } = setting;
    const mean = (this.mean = meanPosition(structure, model, loads, previous));
    const flow = (sea: Sea): WetPoints =>
      (this.water ??= new WetPoints(sea, factorOf(loads, 'flow'), setting.shortestWave));
    const loading = loadingOf(structure, mean.calm, loads, true, { flow, meanWaves: mean.meanWaves });
    if (!loading.sea)
      throw new InputError([
        { message: 'There is no water for the waves.', remedy: 'Add water: { depth: … } to the environment.' },
      ]);
    this.sea = loading.sea;
    const { system } = (this.assembly = assemble(structure, loading, { prestress: previous?.prestress }));
    system.restoreHistories(mean.assembly.system.saveHistories());
    this.rest = atRest(0, mean.rest.displacement, rayleighOf(undefined));
    system.evaluate(this.rest);
    this.warnings = mean.warnings;

    const lines: readonly Contribution[] = moorings === 'stiffness' ? (linesIn(loading)?.loads ?? []) : [];
    this.stiffness = system.tangent(this.rest, STIFFNESS);
    [this.damping, this.mass] = [DAMPING, MASS].map((weights) => this.tangentWithout(lines, weights));

    const wet = this.water?.points ?? [];
    this.meanDrag = Float64Array.from(wet.flatMap((point) => [...steadyDrag(point)]));
    const dampers = loading.attached
      .flatMap((each) => each.dampers?.(this.rest) ?? [])
      .flatMap((damper) => this.pointsOf(damper));
    const isStill = (point: WetPoint): boolean =>
      moorings === 'stiffness' && !point.onMember && dot(point.axis, point.axis) > 0;
    const motions = probeMotions(system.equations.pattern, wet.length, (motion) => this.velocitiesIn(motion));
    this.wetPoints = wet.length;
    this.points = [
      ...wet.map((point) =>
        isStill(point) ? { ...point, drag: 0, axialDrag: 0, inertia: 0, axialInertia: 0 } : point,
      ),
      ...dampers.map(({ point }) => point),
    ];
    this.map = new PointMap(
      this.points,
      [
        ...motions.map((motion, p) => (isStill(wet[p]) ? { equations: [], weights: [] } : motion)),
        ...dampers.map(({ motion }) => motion),
      ],
      system.equations.pattern,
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

  private velocitiesIn(motion: Float64Array): Float64Array {
    const { system } = this.assembly;
    const water = this.water as WetPoints;
    const out = (water.velocity = new Float64Array(3 * water.points.length));
    system.evaluate({ ...this.rest, motion: { ...this.rest.motion, velocity: system.equations.expand(motion, 1) } });
    water.velocity = undefined;
    return out;
  }

  /** The equation of each of a node's six directions; -1 where it is held. */
  equationsOf(node: number): number[] {
    return [0, 1, 2, 3, 4, 5].map((direction) =>
      this.assembly.system.equations.dofs.indexOf(DOFS_PER_NODE * node + direction),
    );
  }

  private pointsOf({ node, axes, coefficients }: QuadraticDamper): { point: WetPoint; motion: PointMotion }[] {
    const current = new Float64Array(3);
    this.sea.current?.addVelocity(Math.min(0, this.assembly.structure.mesh.positions[3 * node + 2]), Infinity, current);
    return coefficients.flatMap((axialDrag, i) => {
      const equations = this.equationsOf(node).slice(i - (i % 3), i - (i % 3) + 3);
      const axis = Float64Array.from(axes.slice(3 * (i % 3), 3 * (i % 3) + 3));
      const none = { diameter: 0, drag: 0, inertia: 0, axialInertia: 0, onMember: false, afloat: false };
      const point = {
        ...none,
        position: new Float64Array(3),
        axis,
        length: 1,
        axialDrag,
        current: i < 3 ? current : new Float64Array(3),
      };
      const motion = {
        equations: equations.filter((each) => each >= 0),
        weights: equations.flatMap((each, k) => (each < 0 ? [] : [0, 1, 2].map((j) => Number(j === k)))),
      };
      return axialDrag > 0 ? [{ point, motion }] : [];
    });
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
    const { assembly, water, meanDrag } = this;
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
      if (water) water.force = meanDrag.slice();
      if (water?.force && force) addScaled(water.force, scale, force);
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
    if (water) water.force = undefined;
    system.evaluate(this.rest);
    return { basis: recorder.response({ residual: this.mean.residual, assumptions: [] }), scales };
  }
}
