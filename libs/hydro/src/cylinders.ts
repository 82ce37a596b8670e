import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  withRayleigh,
  type Contribution,
  type Cylinder,
  type Forces,
  type Tangent,
  type TrialState,
} from '@seawright/contracts';
import { dot, GAUSS_POINTS, GAUSS_WEIGHTS, largestMagnitude, lerp, norm, scale } from '@seawright/numerics';
import { rotate, rotationMatrix, turnBy } from '@seawright/numerics/rotations';
import type { Sea } from './sea.ts';

const SIZE = DOFS_PER_NODE;
/** The nudge by which the tangent is differenced: in radians, or as a share of the diameter. */
const NUDGE = 1e-6;
const ROUNDING = 1e-14;
/** Gauss rules along each stretch of the axis. Drag kinks where the flow across it reverses. */
const STRIPS = 2;

export interface PlacedCylinder {
  readonly node: number;
  readonly cylinder: Cylinder;
}

/** The six displacements, velocities and accelerations of a node. */
type NodeMotion = readonly [Float64Array, Float64Array, Float64Array];

/** The area of a unit disc under a line at u above its centre. Its moment about the centre is 2(1 - u²)^1.5/3. */
const wetArea = (u: number): number => (u === 1 ? Math.PI : Math.acos(-u) + u * Math.sqrt(1 - u * u));

/** Component k of the cross product of the vector at `first` in one array with another. */
const crossPart = (one: Float64Array, first: number, other: Float64Array, k: number): number =>
  one[first + ((k + 1) % 3)] * other[(k + 2) % 3] - one[first + ((k + 2) % 3)] * other[(k + 1) % 3];

const [axis, offset, origin, arm, swing, relative, acceleration, force, resisted, fromCentre, turning] = Array.from(
  { length: 11 },
  () => new Float64Array(3),
);

/** Buoyancy and Morison's equation on rigid cylinders, strip by strip, at any attitude and draught. */
export class Cylinders implements Contribution {
  readonly tangent: Tangent;
  private readonly motion: NodeMotion = [new Float64Array(SIZE), new Float64Array(SIZE), new Float64Array(SIZE)];
  private readonly load = new Float64Array(SIZE);
  private readonly inertia = new Float64Array(SIZE);
  private readonly turn = new Float64Array(9);
  private readonly flow = { velocity: new Float64Array(3), acceleration: new Float64Array(3), level: 0 };

  /** `factors.flow` multiplies the drag and the water's inertia force, but not the added mass. */
  constructor(
    private readonly cylinders: readonly PlacedCylinder[],
    private readonly positions: Float64Array,
    private readonly sea: Sea,
    private readonly factors: { readonly buoyancy: number; readonly flow: number },
  ) {
    this.tangent = {
      couplings: couplingsOf(cylinders.map(({ node }) => dofsOfNode(node))),
      symmetric: !sea.waves && !sea.current,
      add: (state, weights, sink) => {
        const byOrder = [weights.stiffness, weights.damping, withRayleigh(weights, state).mass];
        cylinders.forEach((placed, c) => sink(c, this.differenced(placed, state, byOrder)));
      },
    };
  }

  addForces(state: TrialState, { applied, resisting }: Forces): void {
    for (const placed of this.cylinders) {
      this.take(placed, state);
      this.evaluate(placed, state.time);
      for (let k = 0; k < SIZE; k++) {
        applied[SIZE * placed.node + k] += this.load[k];
        resisting[SIZE * placed.node + k] += this.inertia[k];
      }
    }
  }

  private take({ node }: PlacedCylinder, { displacement, motion }: TrialState): void {
    const [u, v, a] = this.motion;
    for (let k = 0, dof = SIZE * node; k < SIZE; k++, dof++) {
      u[k] = displacement[dof];
      v[k] = motion?.velocity[dof] ?? 0;
      a[k] = motion ? motion.acceleration[dof] + motion.rayleigh.mass * v[k] : 0;
    }
  }

  /** `weights` are those of displacement, velocity and acceleration. */
  private differenced(placed: PlacedCylinder, state: TrialState, weights: readonly number[]): Float64Array {
    const block = new Float64Array(SIZE * SIZE);
    const leading = weights.find((weight) => weight !== 0);
    for (let j = 0; j < SIZE && leading; j++) {
      const size = (j < 3 ? NUDGE * placed.cylinder.diameter : NUDGE) / leading;
      for (let nudge = size, side = 0; side < 2; side++, nudge = -nudge) {
        const moved = nudge * weights[0];
        this.take(placed, state);
        if (j < 3) this.motion[0][j] += moved;
        else turnBy(this.motion[0], 3, j === 3 ? moved : 0, j === 4 ? moved : 0, j === 5 ? moved : 0);
        for (let order = 1; order < 3; order++) this.motion[order][j] += nudge * weights[order];
        this.evaluate(placed, state.time);
        for (let i = 0; i < SIZE; i++) block[SIZE * i + j] += (this.inertia[i] - this.load[i]) / (2 * nudge);
      }
      // A cylinder's spin about its axis meets no stiffness, and rounding must not give it any.
      const noise = (ROUNDING * largestMagnitude(this.load.subarray(0, 3))) / size;
      for (let i = 0; i < SIZE; i++)
        if (Math.abs(block[SIZE * i + j]) < noise * (i < 3 ? 1 : placed.cylinder.height)) block[SIZE * i + j] = 0;
    }
    for (let i = 0; i < SIZE && this.tangent.symmetric; i++) {
      for (let j = 0; j < i; j++)
        block[SIZE * i + j] = block[SIZE * j + i] = (block[SIZE * i + j] + block[SIZE * j + i]) / 2;
    }
    return block;
  }

  /** Sets `load` and `inertia`, with moments about the node. */
  private evaluate({ node, cylinder }: PlacedCylinder, time: number): void {
    const { diameter, height } = cylinder;
    rotationMatrix(this.motion[0], 3, this.turn);
    rotate(this.turn, cylinder.axis, 0, axis, 0);
    rotate(this.turn, cylinder.offset, 0, offset, 0);
    scale(axis, (axis[2] < 0 ? -1 : 1) / norm(axis));
    for (let k = 0; k < 3; k++) origin[k] = this.positions[3 * node + k] + this.motion[0][k];
    const draught =
      (this.sea.waves?.surface(origin[0] + offset[0], origin[1] + offset[1], time) ?? 0) - origin[2] - offset[2];
    const lean = Math.sqrt(axis[0] ** 2 + axis[1] ** 2);
    const rim = (lean * diameter) / 2;
    const reaches = (level: number): number => Math.max(-height / 2, Math.min(height / 2, level / axis[2] || 0));

    this.load.fill(0);
    this.inertia.fill(0);
    // Along the axis it is first wholly wet, and then in part.
    for (let partly = 0; partly < 2; partly++) {
      const from = partly ? reaches(draught - rim) : -height / 2;
      const to = reaches(partly ? draught + rim : draught - rim);
      for (let i = 0; i < STRIPS * GAUSS_POINTS.length && to > from; i++) {
        const g = i % GAUSS_POINTS.length;
        const s = lerp(from, to, (Math.floor(i / GAUSS_POINTS.length) + GAUSS_POINTS[g]) / STRIPS);
        const u = partly ? Math.max(-1, Math.min(1, (draught - s * axis[2]) / rim)) : 1;
        const area = wetArea(u);
        const drop = u < 1 && area > 0 ? (diameter * (1 - u * u) ** 1.5) / (3 * area * lean) : 0;
        for (let k = 0; k < 3; k++) arm[k] = offset[k] + s * axis[k] + drop * (axis[k] * axis[2] - (k === 2 ? 1 : 0));
        this.sea.sample(origin[0] + arm[0], origin[1] + arm[1], origin[2] + arm[2], time, this.flow);
        this.addStrip(cylinder, ((area / Math.PI) * (to - from) * GAUSS_WEIGHTS[g]) / STRIPS);
      }
    }
  }

  /** Of the wet part of a strip at `arm`, which is worth a length of the whole section. */
  private addStrip({ diameter, height, Cd, CdEnd, CdSkin, Ca, CaAxial, drag: kind }: Cylinder, length: number): void {
    const { flow, factors, sea, motion } = this;
    const v = motion[1];
    const a = motion[2];
    for (let k = 0; k < 3; k++) swing[k] = crossPart(v, 3, arm, k);
    for (let k = 0; k < 3; k++) {
      relative[k] = flow.velocity[k] - v[k] - swing[k];
      acceleration[k] = a[k] + crossPart(v, 3, swing, k) + crossPart(a, 3, arm, k);
    }
    const decoupled = kind === 'decoupled';
    for (let k = 0; k < 3 && decoupled; k++) fromCentre[k] = arm[k] - offset[k];
    for (let k = 0; k < 3 && decoupled; k++) relative[k] += turning[k] = crossPart(v, 3, fromCentre, k);
    const along = dot(relative, axis);
    const across = Math.sqrt(Math.max(0, dot(relative, relative) - along * along));
    const displaced = (sea.water.density * length * Math.PI * diameter ** 2) / 4;
    const drag = (factors.flow * sea.water.density * length * diameter) / 2;
    const axialDrag = drag * ((CdEnd * Math.PI * diameter) / (4 * height) + CdSkin) * Math.abs(along) * along;
    const axialFlow = (CaAxial - Ca) * dot(flow.acceleration, axis);
    const axialMotion = (CaAxial - Ca) * dot(acceleration, axis);
    for (let k = 0; k < 3; k++) {
      const carried = factors.flow * displaced * ((1 + Ca) * flow.acceleration[k] + axialFlow * axis[k]);
      force[k] = drag * Cd * across * (relative[k] - along * axis[k]) + axialDrag * axis[k] + carried;
      resisted[k] = displaced * (Ca * acceleration[k] + axialMotion * axis[k]);
    }
    if (decoupled) this.decouple(drag * Cd, across, along);
    force[2] += factors.buoyancy * displaced * sea.gravity;
    const twist = v[3] * axis[0] + v[4] * axis[1] + v[5] * axis[2];
    for (let k = 0; k < 3; k++) {
      this.load[k] += force[k];
      this.load[3 + k] +=
        crossPart(arm, 0, force, k) - drag * CdSkin * (diameter / 2) ** 3 * Math.abs(twist) * twist * axis[k];
      this.inertia[k] += resisted[k];
      this.inertia[3 + k] += crossPart(arm, 0, resisted, k);
    }
  }

  /** Takes the moment about the centre out of a strip's drag, and puts in that of its `turning` alone. */
  private decouple(drag: number, across: number, along: number): void {
    const twisting = dot(turning, axis);
    const speed = Math.sqrt(Math.max(0, dot(turning, turning) - twisting * twisting));
    for (let k = 0; k < 3; k++)
      turning[k] = drag * (speed * (turning[k] - twisting * axis[k]) + across * (relative[k] - along * axis[k]));
    for (let k = 0; k < 3; k++) this.load[3 + k] -= crossPart(fromCentre, 0, turning, k);
  }
}
