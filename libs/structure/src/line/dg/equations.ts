import type { LineSurroundings } from '@seawright/contracts';
import type { Rope } from '../rope.ts';
import { COURANT_LIMITS } from './basis.ts';
import type { Grid } from './grid.ts';
import { PointLoads } from './point-loads.ts';

/** The reach of the third-order Runge-Kutta method along the negative real axis. */
const STABLE_RATE = 2.5;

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

/**
 * The cable in conservation form, ∂q/∂t = ∂v/∂s and m·∂v/∂t = ∂T/∂s + f with q = ∂r/∂s, by the discontinuous Galerkin
 * method with Lax-Friedrichs fluxes (Palm, Eskilsson and Bergdahl, 2017; with bending, Palm and Eskilsson, 2020).
 * Positions are the integral of q, so that the two cannot drift apart.
 */
export class CableEquations {
  // At the points, as last evaluated.
  readonly position: Float64Array;
  readonly tangent: Float64Array;
  readonly force: Float64Array;
  readonly acceleration: Float64Array;
  /** One entry a point. */
  readonly tension: Float64Array;
  // At the edges.
  readonly edgeVelocity: Float64Array;
  readonly edgeForce: Float64Array;
  readonly edgeMoment: Float64Array;
  readonly loads: PointLoads;
  /** The slope of the rope's law where it is steepest, at the last evaluation. */
  stiffest: number;
  /** The speed of axial waves that the fluxes take. */
  waveSpeed = 0;
  private readonly slope: Float64Array;
  private readonly velocity: Float64Array;
  private readonly slopeRate: Float64Array;
  private readonly stretch: Float64Array;
  private readonly bent: Float64Array;
  private readonly edges: Float64Array;
  private readonly modes: Float64Array;

  constructor(
    readonly grid: Grid,
    private readonly spec: CableSpec,
  ) {
    [this.position, this.tangent, this.force, this.acceleration, this.slope, this.velocity, this.slopeRate, this.bent] =
      Array.from({ length: 8 }, () => grid.newPoints());
    [this.edgeVelocity, this.edgeForce, this.edgeMoment, this.edges] = Array.from({ length: 4 }, () => grid.newEdges());
    this.tension = new Float64Array(this.position.length / 3);
    this.stretch = this.tension.slice();
    this.modes = grid.newModes();
    this.loads = new PointLoads(grid, spec.surroundings);
    this.stiffest = spec.rope.law.slope(0);
  }

  /** Fixes the wave speed at that of a stiffness, and returns the longest stable step. */
  prepare(stiffness: number): number {
    const { grid, spec } = this;
    const { BA, type } = spec.rope.section;
    this.waveSpeed = Math.sqrt(stiffness / type.mass);
    const finest = Math.max(...grid.cells.map(({ level, order }) => 2 ** level / COURANT_LIMITS[order - 1]));
    const derivative = (STABLE_RATE * finest) / grid.cellLength;
    const diffusion = (BA + spec.damping.stiffness * stiffness) / type.mass + Math.sqrt(type.EI / type.mass);
    const rate =
      this.waveSpeed * derivative + diffusion * derivative ** 2 + spec.damping.mass + this.loads.fastestRate();
    this.loads.stoppingRate = rate / STABLE_RATE;
    return STABLE_RATE / rate;
  }

  /** Sets the rates of the modes of q and v. `massDamping` slows every point in proportion to its speed. */
  evaluate(
    q: Float64Array,
    v: Float64Array,
    ends: readonly CableEnd[],
    massDamping: number,
    qRate: Float64Array,
    vRate: Float64Array,
  ): void {
    const { grid, slope, velocity, force, edgeVelocity, edgeForce, waveSpeed } = this;
    const impedance = this.spec.rope.section.type.mass * waveSpeed;
    grid.toPoints(q, slope);
    grid.toPoints(v, velocity);
    grid.flux(velocity, waveSpeed / 2, slope, edgeVelocity);
    for (let end = 0; end < 2; end++) {
      const edge = 3 * end * grid.count;
      const point = end * (slope.length - 3);
      for (let k = 0; k < 3; k++) edgeVelocity[edge + k] = ends[end].velocity[k];
      if (ends[end].loose) this.looseVelocity(edge, point, (1 - 2 * end) / impedance);
    }
    grid.differentiate(velocity, edgeVelocity, qRate);
    this.setTensions(qRate);
    if (this.spec.rope.section.type.EI > 0) this.addShear(ends);

    grid.flux(force, impedance / 2, velocity, edgeForce);
    for (let end = 0; end < 2; end++) {
      const edge = 3 * end * grid.count;
      const point = end * (slope.length - 3);
      for (let k = 0; k < 3; k++) {
        const upwind = (2 * end - 1) * impedance * (edgeVelocity[edge + k] - velocity[point + k]);
        edgeForce[edge + k] = ends[end].loose ? 0 : edgeForce[edge + k] + upwind;
      }
    }
    if (this.spec.rope.section.type.compression === 0) this.allowSlack();
    grid.toPoints(grid.differentiate(force, edgeForce, this.modes), this.acceleration);
    this.locate(q, ends);
    this.loads.accelerate(this.position, this.tangent, velocity, massDamping, this.acceleration);
    grid.toModes(this.acceleration, vRate);
  }

  /** Sets `position`, from an end that is still attached. */
  locate(q: Float64Array, [start, end]: readonly CableEnd[]): void {
    const { position } = this;
    this.grid.integrate(q, start.position, position);
    for (let k = 0; k < 3 && start.loose; k++) {
      const gap = end.position[k] - position[position.length - 3 + k];
      for (let at = k; at < position.length; at += 3) position[at] += gap;
    }
  }

  /** A flux carries no compression along a line, and no tension until the slack on its two sides is taken up. */
  private allowSlack(): void {
    const { grid, tangent, stretch, edgeForce } = this;
    const stiffness = this.spec.rope.law.slope(0);
    for (let e = 0, edge = 0; e <= grid.count; e++, edge += 3) {
      const before = e === 0 ? 0 : grid.firstPoint[e] - 3;
      const after = e === grid.count ? before : grid.firstPoint[e];
      const slack = (Math.max(0, 1 - stretch[before / 3]) + Math.max(0, 1 - stretch[after / 3])) / 2;
      let along = 0;
      for (let k = 0; k < 3; k++) along += (edgeForce[edge + k] * (tangent[before + k] + tangent[after + k])) / 2;
      const lost = Math.min(along, stiffness * slack);
      for (let k = 0; k < 3 && lost !== 0; k++)
        edgeForce[edge + k] -= (lost * (tangent[before + k] + tangent[after + k])) / 2;
    }
  }

  /** The upwind velocity of an end without force. */
  private looseVelocity(edge: number, point: number, admittance: number): void {
    const { slope, velocity } = this;
    const stretch = Math.sqrt(slope[point] ** 2 + slope[point + 1] ** 2 + slope[point + 2] ** 2) || 1;
    const { tension } = this.spec.rope.at(stretch - 1, 0, 0);
    for (let k = 0; k < 3; k++)
      this.edgeVelocity[edge + k] = velocity[point + k] + (admittance * tension * slope[point + k]) / stretch;
  }

  private setTensions(qRate: Float64Array): void {
    const { slope, slopeRate, tangent, force, tension, stretch } = this;
    const { rope, damping } = this.spec;
    if (rope.section.BA > 0 || damping.stiffness > 0) this.grid.toPoints(qRate, slopeRate);
    let stiffest = 0;
    for (let i = 0, at = 0; i < tension.length; i++, at += 3) {
      const length = (stretch[i] = Math.sqrt(slope[at] ** 2 + slope[at + 1] ** 2 + slope[at + 2] ** 2));
      const perLength = length > 0 ? 1 / length : 0;
      const x = (tangent[at] = slope[at] * perLength);
      const y = (tangent[at + 1] = slope[at + 1] * perLength);
      const z = (tangent[at + 2] = slope[at + 2] * perLength);
      const pull = (tension[i] = rope.at(
        length - 1,
        x * slopeRate[at] + y * slopeRate[at + 1] + z * slopeRate[at + 2],
        damping.stiffness,
      ).tension);
      if (rope.byStrain > stiffest) stiffest = rope.byStrain;
      force[at] = pull * x;
      force[at + 1] = pull * y;
      force[at + 2] = pull * z;
    }
    this.stiffest = stiffest;
  }

  /** M = EI·t × ∂t/∂s, and the shear t × ∂M/∂s over the stretch. */
  private addShear(ends: readonly CableEnd[]): void {
    const { grid, tangent, bent, edges, edgeMoment, modes, force, stretch } = this;
    grid.flux(tangent, 0, tangent, edges);
    ends.forEach(({ clamp, loose }, end) => clamp && !loose && edges.set(clamp, 3 * end * grid.count));
    grid.toPoints(grid.differentiate(tangent, edges, modes), bent);
    for (let at = 0; at < bent.length; at += 3) crossAt(tangent, bent, at, this.spec.rope.section.type.EI);
    grid.flux(bent, 0, bent, edgeMoment);
    ends.forEach(
      ({ clamp, loose }, end) =>
        (!clamp || loose) && edgeMoment.fill(0, 3 * end * grid.count, 3 * end * grid.count + 3),
    );
    grid.toPoints(grid.differentiate(bent, edgeMoment, modes), bent);
    for (let i = 0, at = 0; at < bent.length; i++, at += 3) {
      crossAt(tangent, bent, at, 1 / stretch[i]);
      for (let k = at; k < at + 3; k++) force[k] += bent[k];
    }
  }
}
