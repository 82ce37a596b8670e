import type { LineSurroundings } from '@seawright/contracts';
import type { Rope } from '../rope.ts';
import { COURANT_LIMITS } from './basis.ts';
import type { Grid } from './grid.ts';
import { PointLoads } from './point-loads.ts';

/** The reach of the third-order Runge-Kutta method along the negative real axis. */
const STABLE_RATE = 2.5;

/** A bound on the force at an edge that moves against the bed, over the stiffness of the bed under an element. */
const BED_REACH = 0.5;
/** The stiffness against a kink between elements, in EI over their length. */
const KINK = 4;

export interface CableSpec {
  readonly length: number;
  readonly rope: Rope;
  readonly surroundings: LineSurroundings;
  /** Rayleigh damping. */
  readonly damping: { readonly mass: number; readonly stiffness: number };
}

/** One end at one instant. */
export interface CableEnd {
  readonly position: Float64Array;
  readonly velocity: Float64Array;
  /** The tangent that a clamp imposes. */
  clamp?: Float64Array;
  /** Whether it has parted, and so takes no force. */
  loose: boolean;
}

function crossAt(a: Float64Array, b: Float64Array, at: number, factor: number): void {
  const x = a[at + 1] * b[at + 2] - a[at + 2] * b[at + 1];
  const y = a[at + 2] * b[at] - a[at] * b[at + 2];
  b[at + 2] = factor * (a[at] * b[at + 1] - a[at + 1] * b[at]);
  b[at] = factor * x;
  b[at + 1] = factor * y;
}

/** Adds factor · a × b to `out`, at the place of a. */
function addCross(a: Float64Array, i: number, b: Float64Array, j: number, factor: number, out: Float64Array): void {
  out[i] += factor * (a[i + 1] * b[j + 2] - a[i + 2] * b[j + 1]);
  out[i + 1] += factor * (a[i + 2] * b[j] - a[i] * b[j + 2]);
  out[i + 2] += factor * (a[i] * b[j + 1] - a[i + 1] * b[j]);
}

/**
 * The cable in conservation form, ∂q/∂t = ∂v/∂s and m·∂v/∂t = ∂T/∂s + f with q = ∂r/∂s, by the discontinuous Galerkin
 * method (Palm, Eskilsson and Bergdahl, 2017; with bending, Palm and Eskilsson, 2020). Positions are the integral of q,
 * so that the two cannot drift apart. The fluxes answer to jumps in v and in T, not in q: each then works against its own
 * jump, and can only take energy out.
 */
export class CableEquations {
  // At the points, as last evaluated.
  readonly position: Float64Array;
  readonly tangent: Float64Array;
  /** One entry a point. */
  readonly tension: Float64Array;
  // At the edges.
  readonly edgePosition: Float64Array;
  readonly edgeForce: Float64Array;
  readonly edgeMoment: Float64Array;
  readonly loads: PointLoads;
  /** The slope of the rope's law where it is steepest, at the last evaluation. */
  stiffest: number;
  /** The speed of axial waves that the fluxes take. */
  waveSpeed = 0;
  /** The velocity with which an edge gives way to a jump in force. */
  private admittance = 0;
  private readonly force: Float64Array;
  private readonly stretch: Float64Array;
  private readonly bent: Float64Array;
  private readonly bentRate: Float64Array;
  private readonly edgeVelocity: Float64Array;
  private readonly spared: Float64Array;
  private readonly edgeTangent: Float64Array;
  private readonly sideVelocity: Float64Array;
  private readonly sideForce: Float64Array;
  private readonly sideBed: Float64Array;
  private readonly sideTangent: Float64Array;
  private readonly sideMoment: Float64Array;

  constructor(
    readonly grid: Grid,
    private readonly spec: CableSpec,
  ) {
    const several = (count: number, make: () => Float64Array): Float64Array[] => Array.from({ length: count }, make);
    [this.position, this.tangent, this.force, this.bent, this.bentRate] = several(5, () => grid.newPoints());
    [this.edgePosition, this.edgeVelocity, this.edgeForce, this.edgeMoment, this.edgeTangent, this.spared] = several(
      6,
      () => grid.newEdges(),
    );
    [this.sideVelocity, this.sideForce, this.sideBed, this.sideTangent, this.sideMoment] = several(5, () =>
      grid.newSides(),
    );
    this.tension = new Float64Array(this.position.length / 3);
    this.stretch = this.tension.slice();
    this.loads = new PointLoads(grid, spec.surroundings);
    this.stiffest = spec.rope.law.slope(0);
  }

  /** Fixes the wave speed at that of a stiffness, and returns the longest stable step. */
  prepare(stiffness: number): number {
    const { grid, spec, loads } = this;
    const { BA, type } = spec.rope.section;
    this.waveSpeed = Math.sqrt(stiffness / type.mass);
    const finest = Math.max(...grid.cells.map(({ level, order }) => 2 ** level / COURANT_LIMITS[order - 1]));
    const derivative = (STABLE_RATE * finest) / grid.cellLength;
    const diffusion = (BA + spec.damping.stiffness * stiffness) / type.mass + Math.sqrt(type.EI / type.mass);
    const rate = this.waveSpeed * derivative + diffusion * derivative ** 2 + spec.damping.mass + loads.fastestRate();
    loads.stoppingRate = rate / STABLE_RATE;
    // Upwind, unless bending or the bed would then pull an edge back faster than the step can follow.
    const restoring = type.EI * derivative ** 3 + BED_REACH * loads.stiffness * grid.cellLength;
    this.admittance = 1 / (type.mass * (this.waveSpeed + diffusion * derivative) + restoring / rate);
    return STABLE_RATE / rate;
  }

  /** Sets the rates of q and v. `massDamping` slows every point in proportion to its speed. */
  evaluate(
    q: Float64Array,
    v: Float64Array,
    ends: readonly CableEnd[],
    massDamping: number,
    qRate: Float64Array,
    vRate: Float64Array,
  ): void {
    const { grid, spec, sideVelocity, sideForce, edgeVelocity, edgeForce, admittance } = this;
    const { type, BA } = spec.rope.section;
    const impedance = type.mass * this.waveSpeed;
    this.locate(q, ends);
    this.loads.sideForces(this.position, this.sideBed);
    this.setTensions(q);
    if (type.EI > 0) this.addShear(ends);
    this.setSideForces();
    grid.flux(grid.toSides(v, sideVelocity), admittance / 2, sideForce, edgeVelocity);
    for (let end = 0; end < 2; end++) {
      const edge = 3 * end * grid.count;
      for (let k = 0, side = end * (sideForce.length - 3); k < 3; k++, side++) {
        const unloaded = sideVelocity[side] + (1 - 2 * end) * admittance * sideForce[side];
        edgeVelocity[edge + k] = ends[end].loose ? unloaded : ends[end].velocity[k];
      }
    }
    if (type.compression === 0) this.allowSlack(impedance);
    grid.differentiate(v, edgeVelocity, qRate);
    if (BA > 0 || spec.damping.stiffness > 0) {
      this.addDamping(qRate);
      this.setSideForces();
    }

    grid.flux(sideForce, impedance / 2, sideVelocity, edgeForce);
    for (let end = 0; end < 2; end++) {
      const edge = 3 * end * grid.count;
      for (let k = 0, side = end * (sideForce.length - 3); k < 3; k++, side++) {
        const upwind = (2 * end - 1) * impedance * (edgeVelocity[edge + k] - sideVelocity[side]);
        edgeForce[edge + k] = ends[end].loose ? 0 : edgeForce[edge + k] + upwind;
      }
      if (type.compression === 0) this.slackenEnd(edge, end * (v.length - 3));
    }
    for (let at = 0; at < edgeForce.length; at++) edgeForce[at] -= this.spared[at];
    grid.differentiate(this.force, edgeForce, vRate);
    this.loads.accelerate(this.position, this.tangent, v, massDamping, vRate);
  }

  /** Sets `position`, from an end that is still attached. */
  locate(q: Float64Array, ends: readonly CableEnd[]): void {
    const { position, edgePosition } = this;
    for (let k = 0; k < 3; k++) edgePosition[k] = ends[0].position[k];
    this.grid.integrate(q, position, edgePosition);
    for (let k = 0; k < 3 && ends[0].loose; k++) {
      const gap = ends[1].position[k] - edgePosition[edgePosition.length - 3 + k];
      for (let at = k; at < position.length; at += 3) position[at] += gap;
      for (let at = k; at < edgePosition.length; at += 3) edgePosition[at] += gap;
    }
  }

  private setSideForces(): void {
    const { sideForce, sideBed } = this;
    this.grid.toSides(this.force, sideForce);
    for (let at = 0; at < sideForce.length; at++) sideForce[at] += sideBed[at];
  }

  /**
   * An edge carries no compression along the line, and no tension until the slack on its two sides is taken up. It then
   * moves with the tauter side. Sets the force that it is `spared`, which is never so much as to put energy in.
   */
  private allowSlack(impedance: number): void {
    const { grid, tangent, stretch, sideForce, sideVelocity, edgeVelocity, spared, admittance } = this;
    const stiffness = this.spec.rope.law.slope(0);
    spared.fill(0);
    for (let e = 1, side = 3; e < grid.count; e++, side += 6) {
      const at = grid.firstPoint[e] - 3;
      const slack = (Math.max(0, 1 - stretch[at / 3]) + Math.max(0, 1 - stretch[at / 3 + 1])) / 2;
      let before = 0;
      let after = 0;
      let opening = 0;
      for (let k = 0; k < 3; k++) {
        const axis = (tangent[at + k] + tangent[at + 3 + k]) / 2;
        before += axis * sideForce[side + k];
        after += axis * sideForce[side + 3 + k];
        opening += axis * (sideVelocity[side + 3 + k] - sideVelocity[side + k]);
      }
      let lost = Math.min((before + after + impedance * opening) / 2, stiffness * slack);
      if (lost === 0) continue;
      const jump = after - before;
      const follows = (admittance * jump) / (Math.abs(before) + Math.abs(after)) || 0;
      const [gained, dissipated] = [
        lost * (opening - follows * jump),
        (impedance * opening ** 2 + admittance * jump ** 2) / 2,
      ];
      if (gained > dissipated) lost *= dissipated / gained;
      for (let k = 0; k < 3; k++) {
        spared[3 * e + k] = (lost * (tangent[at + k] + tangent[at + 3 + k])) / 2;
        edgeVelocity[3 * e + k] += follows * spared[3 * e + k];
      }
    }
  }

  /** Likewise at an end. */
  private slackenEnd(edge: number, point: number): void {
    const { tangent, edgeForce } = this;
    let along = 0;
    for (let k = 0; k < 3; k++) along += edgeForce[edge + k] * tangent[point + k];
    const lost = Math.min(along, this.spec.rope.law.slope(0) * Math.max(0, 1 - this.stretch[point / 3]));
    for (let k = 0; k < 3; k++) edgeForce[edge + k] -= lost * tangent[point + k];
  }

  /** Without their damping. */
  private setTensions(q: Float64Array): void {
    const { tangent, force, tension, stretch } = this;
    const { rope } = this.spec;
    let stiffest = 0;
    for (let i = 0, at = 0; i < tension.length; i++, at += 3) {
      const length = (stretch[i] = Math.sqrt(q[at] * q[at] + q[at + 1] * q[at + 1] + q[at + 2] * q[at + 2]));
      const perLength = length > 0 ? 1 / length : 0;
      const pull = (tension[i] = rope.at(length - 1, 0, 0).tension);
      if (rope.byStrain > stiffest) stiffest = rope.byStrain;
      for (let k = at; k < at + 3; k++) force[k] = pull * (tangent[k] = q[k] * perLength);
    }
    this.stiffest = stiffest;
  }

  private addDamping(qRate: Float64Array): void {
    const { tangent, force, tension, stretch } = this;
    const { rope, damping } = this.spec;
    for (let i = 0, at = 0; i < tension.length; i++, at += 3) {
      const rate = tangent[at] * qRate[at] + tangent[at + 1] * qRate[at + 1] + tangent[at + 2] * qRate[at + 2];
      const pull = rope.at(stretch[i] - 1, rate, damping.stiffness).tension;
      for (let k = at; k < at + 3; k++) force[k] += (pull - tension[i]) * tangent[k];
      tension[i] = pull;
    }
  }

  /** M = EI·t × ∂t/∂s, and the shear t × ∂M/∂s over the stretch. */
  private addShear(ends: readonly CableEnd[]): void {
    const { grid, tangent, bent, bentRate, sideTangent, edgeTangent, edgeMoment, force, stretch } = this;
    const { EI } = this.spec.rope.section.type;
    grid.flux(grid.toSides(tangent, sideTangent), 0, sideTangent, edgeTangent);
    ends.forEach(({ clamp, loose }, end) => clamp && !loose && edgeTangent.set(clamp, 3 * end * grid.count));
    grid.differentiate(tangent, edgeTangent, bent);
    for (let at = 0; at < bent.length; at += 3) crossAt(tangent, bent, at, EI);
    grid.flux(grid.toSides(bent, this.sideMoment), 0, this.sideMoment, edgeMoment);
    // Mean values alone would let the elements zigzag without a moment.
    for (let e = 0; e < grid.count; e++) {
      const stiffness = (KINK * EI) / grid.lengths[e];
      addCross(edgeTangent, 3 * e, sideTangent, 6 * e, stiffness, edgeMoment);
      addCross(edgeTangent, 3 * e + 3, sideTangent, 6 * e + 3, -stiffness, edgeMoment);
    }
    ends.forEach(
      ({ clamp, loose }, end) =>
        (!clamp || loose) && edgeMoment.fill(0, 3 * end * grid.count, 3 * end * grid.count + 3),
    );
    grid.differentiate(bent, edgeMoment, bentRate);
    for (let i = 0, at = 0; at < bent.length; i++, at += 3) {
      crossAt(tangent, bentRate, at, 1 / stretch[i]);
      for (let k = at; k < at + 3; k++) force[k] += bentRate[k];
    }
  }
}
