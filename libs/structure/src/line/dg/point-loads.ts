import type { LineSurroundings } from '@seawright/contracts';
import type { Grid } from './grid.ts';

/** The bed limits the step for a cable within this many element lengths of it. */
const NEAR_BED = 0.5;
/** The share of the settlement under its dry weight at which a line feels the whole dashpot. */
const SETTLING = 0.1;
/** The speed through the water, in m/s, that the step allows for at least. */
const LEAST_SPEED = 1;

/** Weight, water and bed at the points of a cable. The flow and the plane of the bed are held over a step. */
export class PointLoads {
  /** Friction stops a point no faster than this, in 1/s, which an explicit step can follow. */
  stoppingRate = 0;
  /** Mass times acceleration, added mass included, at the last evaluation. */
  readonly inertia: Float64Array;
  private readonly flowVelocity: Float64Array;
  private readonly flowAcceleration: Float64Array;
  private readonly surface: Float64Array;
  /** The bed's normal, and its distance from the origin along that. */
  private readonly normal: Float64Array;
  private readonly bed: Float64Array;
  /** The mean distance between the points of each one's element. */
  private readonly spacing: Float64Array;
  private nearBed = false;
  private fastest = LEAST_SPEED;

  constructor(
    private readonly grid: Grid,
    private readonly around: LineSurroundings,
  ) {
    [this.inertia, this.flowVelocity, this.flowAcceleration, this.normal] = Array.from({ length: 4 }, () =>
      grid.newPoints(),
    );
    this.spacing = Float64Array.from(
      grid.bases.flatMap(({ points }, e) => points.map(() => grid.lengths[e] / points.length)),
    );
    this.surface = new Float64Array(this.spacing.length);
    this.bed = new Float64Array(this.spacing.length).fill(-Infinity);
  }

  sample(position: Float64Array, time: number): void {
    const { flow, bed } = this.around;
    this.nearBed = false;
    for (let i = 0, at = 0; at < position.length; i++, at += 3) {
      const x = position[at];
      const y = position[at + 1];
      const z = position[at + 2];
      if (flow) {
        this.surface[i] = flow.sample(x, y, z, time, this.spacing[i]);
        this.flowVelocity.set(flow.velocity, at);
        this.flowAcceleration.set(flow.acceleration, at);
      }
      if (!bed) continue;
      const level = bed.levelAt(x, y);
      for (let k = 0; k < 3; k++) this.normal[at + k] = bed.normal[k];
      this.bed[i] = bed.normal[0] * x + bed.normal[1] * y + bed.normal[2] * level;
      this.nearBed ||= z - level < NEAR_BED * this.grid.cellLength;
    }
  }

  /** How quickly the bed and the drag can change a point's motion, in 1/s. */
  fastestRate(): number {
    const { MASS, BED_STIFFNESS, BED_DAMPING, DRAG, AXIAL_DRAG } = this.around.perMetre;
    const drag = (2 * Math.max(DRAG, AXIAL_DRAG) * this.fastest) / MASS;
    this.fastest = LEAST_SPEED;
    if (!this.nearBed) return drag;
    const [spring, dashpot] = [BED_STIFFNESS / MASS, BED_DAMPING / MASS / 2];
    // An oscillation has less of the stable region than a decay has.
    return drag + Math.max(2 * Math.sqrt(spring), dashpot + Math.sqrt(Math.max(0, dashpot ** 2 - spring)));
  }

  /** That of the bed, in N/m², if the cable is near it. */
  get stiffness(): number {
    return this.nearBed ? this.around.perMetre.BED_STIFFNESS : 0;
  }

  /**
   * A flux moves the points of its elements as well, against the bed's springs. Sets what they add to the force at each
   * side, so that this work is accounted for.
   */
  sideForces(position: Float64Array, out: Float64Array): void {
    const { normal, bed, grid } = this;
    const { BED_STIFFNESS } = this.around.perMetre;
    if (!this.around.bed) return;
    for (let e = 0, i = 0, at = 0; e < grid.count; e++) {
      const { size, reach } = grid.bases[e];
      let x = 0;
      let y = 0;
      let z = 0;
      for (let j = 0; j < size; j++, i++, at += 3) {
        const depth =
          bed[i] - normal[at] * position[at] - normal[at + 1] * position[at + 1] - normal[at + 2] * position[at + 2];
        if (!(depth > 0)) continue;
        const force = BED_STIFFNESS * depth * reach[j] * grid.lengths[e];
        x += force * normal[at];
        y += force * normal[at + 1];
        z += force * normal[at + 2];
      }
      const sign = size % 2 === 1 ? 1 : -1;
      out[6 * e] = sign * x;
      out[6 * e + 1] = sign * y;
      out[6 * e + 2] = sign * z;
      out[6 * e + 3] = -x;
      out[6 * e + 4] = -y;
      out[6 * e + 5] = -z;
    }
  }

  /** `net` comes with the slope of the cable's force, and is left with the acceleration. */
  accelerate(
    position: Float64Array,
    tangent: Float64Array,
    velocity: Float64Array,
    massDamping: number,
    net: Float64Array,
  ): void {
    const { flowVelocity: u, flowAcceleration: a, surface, spacing, normal, bed, inertia } = this;
    const {
      MASS,
      WEIGHT,
      BUOYANCY,
      DIAMETER,
      DRAG,
      AXIAL_DRAG,
      ADDED_MASS,
      AXIAL_ADDED_MASS,
      FLUID_INERTIA,
      AXIAL_FLUID_INERTIA,
    } = this.around.perMetre;
    for (let i = 0, at = 0; at < net.length; i++, at += 3) {
      const depth =
        bed[i] - normal[at] * position[at] - normal[at + 1] * position[at + 1] - normal[at + 2] * position[at + 2];
      if (depth >= 0) this.addBed(depth, velocity, at, net);
      const tx = tangent[at];
      const ty = tangent[at + 1];
      const tz = tangent[at + 2];
      const submergence = surface[i] - position[at + 2];
      let wet = 1;
      if (submergence < DIAMETER + spacing[i]) {
        const height = Math.max(Math.abs(tz) * spacing[i], DIAMETER * Math.sqrt(Math.max(0, 1 - tz * tz)));
        wet = Math.max(0, Math.min(1, 0.5 + submergence / height)) || 0;
      }

      let ux = u[at] - velocity[at];
      let uy = u[at + 1] - velocity[at + 1];
      let uz = u[at + 2] - velocity[at + 2];
      const along = ux * tx + uy * ty + uz * tz;
      ux -= along * tx;
      uy -= along * ty;
      uz -= along * tz;
      const speed = Math.sqrt(ux * ux + uy * uy + uz * uz);
      if (speed > this.fastest) this.fastest = speed;
      const drag = wet * DRAG * speed;
      const carried = wet * FLUID_INERTIA;
      const axial =
        wet * AXIAL_DRAG * Math.abs(along) * along +
        (wet * AXIAL_FLUID_INERTIA - carried) * (a[at] * tx + a[at + 1] * ty + a[at + 2] * tz);
      const fx = (inertia[at] = net[at] + drag * ux + carried * a[at] + axial * tx);
      const fy = (inertia[at + 1] = net[at + 1] + drag * uy + carried * a[at + 1] + axial * ty);
      const fz = (inertia[at + 2] =
        net[at + 2] + drag * uz + carried * a[at + 2] + axial * tz + wet * BUOYANCY - WEIGHT);

      const perMass = 1 / (MASS + wet * ADDED_MASS);
      const extra = (1 / (MASS + wet * AXIAL_ADDED_MASS) - perMass) * (fx * tx + fy * ty + fz * tz);
      net[at] = perMass * fx + extra * tx - massDamping * velocity[at];
      net[at + 1] = perMass * fy + extra * ty - massDamping * velocity[at + 1];
      net[at + 2] = perMass * fz + extra * tz - massDamping * velocity[at + 2];
    }
  }

  private addBed(depth: number, velocity: Float64Array, at: number, net: Float64Array): void {
    const { normal } = this;
    const { MASS, BED_STIFFNESS, BED_DAMPING, FRICTION } = this.around.perMetre;
    const rising = normal[at] * velocity[at] + normal[at + 1] * velocity[at + 1] + normal[at + 2] * velocity[at + 2];
    // The dashpot grows over the line's own settlement, so that the force does not jump at contact.
    const settled = Math.min(1, (BED_STIFFNESS * depth) / (this.around.perMetre.WEIGHT || 1) / SETTLING);
    const pressed =
      BED_STIFFNESS * depth - settled * BED_DAMPING * (this.around.oneWayBed ? Math.min(0, rising) : rising);
    if (pressed <= 0) return;
    const sliding = Math.sqrt(
      Math.max(0, velocity[at] ** 2 + velocity[at + 1] ** 2 + velocity[at + 2] ** 2 - rising ** 2),
    );
    const grip = FRICTION > 0 ? Math.min((FRICTION * pressed) / sliding, MASS * this.stoppingRate) : 0;
    for (let k = at; k < at + 3; k++) net[k] += pressed * normal[k] - grip * (velocity[k] - rising * normal[k]);
  }
}
