import { couplingsOf, dofsOfNode, NoSolutionError, rounded } from '@seawright/contracts';
import type { UnitWave } from '@seawright/contracts/hulls';
import { waveNumber } from '@seawright/hydro/waves/dispersion';
import { COMPLEX_VECTOR, harmonicDrag, RegularWave } from '@seawright/hydro/hull/regular-wave';
import { ComplexLdl, entryIndex, SymmetricMatrix, type ComplexVector } from '@seawright/numerics';
import { factorOf } from '../../analysis/load-factors.ts';
import { addRadiationDamping, type WaveMaker } from './haskind.ts';
import type { Instant, LinearFloater } from './linear-floater.ts';

const TOLERANCE = 1e-5;
const MOST_ITERATIONS = 200;
/** A factor is kept while each iteration cuts the unbalance to this share. */
const QUICK = 0.4;
/** A restraint is a spring this many times as stiff as what it holds. */
const HOLDING = 1e8;
/** In one direction, the drag over the velocity is this share of its mean slope. */
const SECANT = 2 / 3;

const complexVector = (size: number): ComplexVector => ({
  real: new Float64Array(size),
  imaginary: new Float64Array(size),
});

/**
 * Balances the first harmonic of all forces in a regular wave, drag included. The drag is nonlinear in the motion, so
 * each solution is corrected with its mean slope until the forces balance.
 */
export class RegularResponse {
  residual = 0;
  private wave: UnitWave = { frequency: 0, k: 0 };
  private readonly flow: RegularWave;
  private readonly factor: ComplexLdl;
  private real!: SymmetricMatrix;
  private imaginary!: SymmetricMatrix;
  private readonly impedances: Float64Array[];
  private readonly transfers: Float64Array[];
  private readonly relative: Float64Array;
  private readonly drag: Float64Array;
  private readonly slopes: Float64Array;
  private readonly weights: Float64Array;
  private readonly load: ComplexVector;
  private readonly left: ComplexVector;
  private readonly product: Float64Array;
  /** Zero where the hull is held still. */
  private rate = 0;

  constructor(
    private readonly floater: LinearFloater,
    private readonly amplitude: number,
    private readonly waveMakers: readonly WaveMaker[] = [],
  ) {
    const { loaded: points, sea, setting, inputs, assembly } = floater;
    const { equations } = assembly.system;
    this.flow = new RegularWave(points, sea.water.depth, setting.diffraction);
    this.factor = new ComplexLdl(equations.symbolic);
    this.impedances = inputs.map(() => new Float64Array(72));
    this.transfers = inputs.map(({ values }) => new Float64Array(2 * values.length));
    [this.relative, this.drag] = [0, 1].map(() => new Float64Array(COMPLEX_VECTOR * points.length));
    this.slopes = new Float64Array(2 * points.length);
    this.weights = Float64Array.from(equations.dofs, (dof) => assembly.system.forceWeight(dof));
    [this.load, this.left] = [0, 1].map(() => complexVector(equations.count));
    this.product = new Float64Array(equations.count);
  }

  /** With `held` equations the structure stands on those, and neither its mass nor its velocity counts. */
  tune(period: number, held?: readonly number[]): UnitWave {
    const { stiffness, mass, damping, sea, inputs, assembly } = this.floater;
    const frequency = (2 * Math.PI) / period;
    this.wave = { frequency, k: waveNumber(frequency, sea.water.depth, sea.gravity) };
    this.flow.tune(this.wave, this.amplitude);
    const rate = (this.rate = held ? 0 : frequency);
    [this.real, this.imaginary] = [stiffness.plus(-(rate ** 2), mass), damping.plus(rate - 1, damping)];
    for (const equation of held ?? []) this.real.values[stiffness.pattern.columnStart[equation]] *= HOLDING;
    inputs.forEach(({ radiation }, i) => {
      if (!radiation || held) return void this.impedances[i].fill(0);
      radiation.impedance(frequency, this.impedances[i]);
      [this.real, this.imaginary].forEach((matrix, part) =>
        assembly.system.equations.assemble(
          couplingsOf([dofsOfNode(radiation.node)]),
          0,
          this.impedances[i].filter((_, at) => at % 2 === part),
          matrix,
        ),
      );
    });
    const amplitude = this.amplitude * factorOf(this.floater.setting.loads, 'flow');
    for (const maker of this.waveMakers)
      addRadiationDamping(maker, this.wave, sea, amplitude, (heading) => this.setLoad(heading), this.imaginary);
    return this.wave;
  }

  /** The motion of the unknowns, from a guess, in waves of a heading. */
  solve(heading: number, guess?: ComplexVector): ComplexVector {
    const { factor, left } = this;
    this.setLoad(heading);
    const motion = guess
      ? { real: guess.real.slice(), imaginary: guess.imaginary.slice() }
      : complexVector(this.weights.length);
    for (let iteration = 0, before = Infinity; ; iteration++) {
      const residual = this.unbalance(motion);
      if (residual <= TOLERANCE) {
        this.residual = Math.max(this.residual, residual);
        return motion;
      }
      if (iteration === MOST_ITERATIONS || !Number.isFinite(residual)) {
        const message = `There is no steady response at a period of ${rounded((2 * Math.PI) / this.wave.frequency, 6)} s and a heading of ${heading} degrees.`;
        throw new NoSolutionError({
          message,
          remedy: 'It may be a resonance that nothing damps: add drag or damping.',
        });
      }
      if (iteration === 0 || residual > QUICK * before) factor.factorise(this.real, this.withDrag(1));
      const correction = factor.solve(left);
      for (let i = 0; i < left.real.length; i++) {
        motion.real[i] += correction.real[i];
        motion.imaginary[i] += correction.imaginary[i];
      }
      before = residual;
    }
  }

  private withDrag(share: number): SymmetricMatrix {
    const matrix = new SymmetricMatrix(this.imaginary.pattern, this.imaginary.values.slice());
    this.floater.map.addDamping(this.slopes, share * this.rate, matrix.values);
    return matrix;
  }

  private setLoad(heading: number): ComplexVector {
    const { floater, flow, load } = this;
    flow.turn(heading);
    flow.velocity.fill(0, COMPLEX_VECTOR * floater.wetPoints);
    load.real.fill(0);
    load.imaginary.fill(0);
    floater.map.addForces(flow.inertia, load);
    let input = 0;
    floater.inputs.forEach((inputs, i) => {
      const transfer = this.transfers[i];
      inputs.transfer(this.wave, heading, transfer);
      for (let at = 0; at < transfer.length; at += 2) {
        const { equations, values } = floater.unitLoads[input++];
        transfer[at] *= this.amplitude;
        transfer[at + 1] *= this.amplitude;
        for (let e = 0; e < equations.length; e++) {
          load.real[equations[e]] += values[e] * transfer[at];
          load.imaginary[equations[e]] += values[e] * transfer[at + 1];
        }
      }
    });
    return load;
  }

  /** Sets `left` to the unbalanced force, and gives its size over that of the loads. */
  private unbalance(motion: ComplexVector): number {
    const { floater, left, load, product, weights } = this;
    floater.map.relative(this.flow.velocity, this.rate, motion, this.relative);
    harmonicDrag(floater.loaded, this.relative, this.drag, this.slopes);
    left.real.set(load.real);
    left.imaginary.set(load.imaginary);
    const size = ({ real, imaginary }: ComplexVector): number => {
      let largest = 0;
      for (let i = 0; i < weights.length; i++)
        largest = Math.max(largest, weights[i] * (Math.abs(real[i]) + Math.abs(imaginary[i])));
      return largest;
    };
    floater.map.addForces(this.drag, left);
    const scale = Math.max(size(load), size(left));
    const subtract = (from: Float64Array, sign: number, matrix: SymmetricMatrix, vector: Float64Array): void => {
      matrix.multiply(vector, product);
      for (let i = 0; i < product.length; i++) from[i] -= sign * product[i];
    };
    subtract(left.real, 1, this.real, motion.real);
    subtract(left.real, -1, this.imaginary, motion.imaginary);
    subtract(left.imaginary, 1, this.real, motion.imaginary);
    subtract(left.imaginary, 1, this.imaginary, motion.real);
    const largest = size(left);
    return largest === 0 ? 0 : largest / scale;
  }

  /** Of the last wave, without drag: the six complex totals about the origin on members and hulls held still. */
  excitation(): Float64Array {
    const { loaded: points, unitLoads } = this.floater;
    const total = new Float64Array(12);
    const { inertia } = this.flow;
    for (let p = 0; p < points.length; p++) {
      const { onMember, length, position } = points[p];
      for (let part = 0, at = COMPLEX_VECTOR * p; onMember && part < 2; part++, at += 3) {
        for (let k = 0; k < 3; k++) {
          total[2 * k + part] += length * inertia[at + k];
          total[6 + 2 * k + part] +=
            length *
            (position[(k + 1) % 3] * inertia[at + ((k + 2) % 3)] - position[(k + 2) % 3] * inertia[at + ((k + 1) % 3)]);
        }
      }
    }
    let input = 0;
    for (const transfer of this.transfers) {
      for (let at = 0; at < transfer.length; at += 2, input++)
        for (let i = 0; i < total.length; i++) total[i] += unitLoads[input].total[i >> 1] * transfer[at + (i % 2)];
    }
    return total;
  }

  /** Of the last solution: the 6×6 damping between some equations, with the drag's as for motion along one line. */
  dampingAt(groups: readonly (readonly number[])[]): number[] {
    const { values, pattern } = this.withDrag(SECANT);
    return groups.flatMap((equations) =>
      equations.flatMap((a) =>
        equations.map((b) =>
          a < 0 || b < 0 ? 0 : values[entryIndex(pattern, Math.max(a, b), Math.min(a, b))] / this.wave.frequency,
        ),
      ),
    );
  }

  /** The real and the imaginary part of the last solution, each as a state to record. */
  instants(motion: ComplexVector): Instant[] {
    const { floater, rate } = this;
    const parts = [motion.real, motion.imaginary];
    const inputs = floater.inputs.flatMap(({ radiation }, i) => {
      const [values, Z] = [this.transfers[i].slice(), this.impedances[i]];
      for (const [j, equation] of radiation ? floater.equationsOf(radiation.node).entries() : []) {
        for (let row = 0, at = 2 * j; row < 6 && equation >= 0; row++, at += 12) {
          values[2 * row] -= Z[at] * motion.real[equation] - Z[at + 1] * motion.imaginary[equation];
          values[2 * row + 1] -= Z[at] * motion.imaginary[equation] + Z[at + 1] * motion.real[equation];
        }
      }
      return [...values];
    });
    return parts.map((displacement, part) => ({
      displacement,
      velocity: parts[1 - part].map((value) => (part === 0 ? -rate : rate) * value),
      acceleration: displacement.map((value) => -rate * rate * value),
      force: new Float64Array(3 * floater.points.length).map((_, i) => {
        const at = COMPLEX_VECTOR * Math.floor(i / 3) + 3 * part + (i % 3);
        return this.flow.inertia[at] + this.drag[at];
      }),
      inputs: Float64Array.from(inputs.filter((_, at) => at % 2 === part)),
    }));
  }
}
