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
import { cross, dot, GAUSS_POINTS, GAUSS_WEIGHTS, lerp, unit } from '@seawright/numerics';
import { rotate, rotationMatrix, turnBy } from '@seawright/numerics/rotations';
import type { Sea } from './sea.ts';

const SIZE = DOFS_PER_NODE;
/** The nudge by which the tangent is differenced: in radians, or as a share of the diameter. */
const NUDGE = 1e-6;
/** Gauss rules along each stretch of the axis. Drag kinks where the flow across it reverses. */
const STRIPS = 2;

export interface PlacedCylinder {
  readonly node: number;
  readonly cylinder: Cylinder;
}

/** The six displacements, velocities and accelerations of a node. */
type NodeMotion = readonly [Float64Array, Float64Array, Float64Array];

/** The share of a disc under a line at u radii above its centre, and how far below the centre that part's centroid lies, in radii. */
function wetPart(u: number): [share: number, drop: number] {
  if (u >= 1) return [1, 0];
  const chord = Math.sqrt(Math.max(0, 1 - u * u));
  const area = Math.acos(-Math.max(-1, u)) + u * chord;
  return area > 0 ? [area / Math.PI, (2 * chord ** 3) / (3 * area)] : [0, 1];
}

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
      symmetric: true,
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

  /** The symmetric part of the tangent. */
  private differenced(placed: PlacedCylinder, state: TrialState, weights: readonly number[]): Float64Array {
    const block = new Float64Array(SIZE * SIZE);
    weights.forEach((weight, order) => {
      for (let j = 0; j < SIZE && weight !== 0; j++) {
        const size = j < 3 ? NUDGE * placed.cylinder.diameter : NUDGE;
        for (const nudge of [size, -size]) {
          this.take(placed, state);
          if (order > 0 || j < 3) this.motion[order][j] += nudge;
          else turnBy(this.motion[0], 3, j === 3 ? nudge : 0, j === 4 ? nudge : 0, j === 5 ? nudge : 0);
          this.evaluate(placed, state.time);
          for (let i = 0; i < SIZE; i++) {
            const half = (weight * (this.inertia[i] - this.load[i])) / (4 * nudge);
            block[SIZE * i + j] += half;
            block[SIZE * j + i] += half;
          }
        }
      }
    });
    return block;
  }

  /** Sets `load` and `inertia`, with moments about the node. */
  private evaluate(placed: PlacedCylinder, time: number): void {
    const { node, cylinder } = placed;
    const { diameter, height } = cylinder;
    const [axis, offset] = [new Float64Array(3), new Float64Array(3)];
    rotationMatrix(this.motion[0], 3, this.turn);
    rotate(this.turn, unit(cylinder.axis), 0, axis, 0);
    rotate(this.turn, cylinder.offset, 0, offset, 0);
    if (axis[2] < 0) axis.forEach((x, k) => (axis[k] = -x));
    const origin = offset.map((_, k) => this.positions[3 * node + k] + this.motion[0][k]);
    const draught =
      (this.sea.waves?.surface(origin[0] + offset[0], origin[1] + offset[1], time) ?? 0) - origin[2] - offset[2];
    const lean = Math.hypot(axis[0], axis[1]);
    const rim = (lean * diameter) / 2;
    // Along the axis it is wholly wet up to the first of these, and dry beyond the second.
    const [wet, dry] = [draught - rim, draught + rim].map((level) =>
      Math.max(-height / 2, Math.min(height / 2, level / axis[2] || 0)),
    );
    const downhill = lean > 0 ? [(axis[0] * axis[2]) / lean, (axis[1] * axis[2]) / lean, -lean] : [0, 0, 0];

    this.load.fill(0);
    this.inertia.fill(0);
    for (const [from, to] of [
      [-height / 2, wet],
      [wet, dry],
    ]) {
      for (let i = 0; i < STRIPS * GAUSS_POINTS.length && to > from; i++) {
        const g = i % GAUSS_POINTS.length;
        const s = lerp(from, to, (Math.floor(i / GAUSS_POINTS.length) + GAUSS_POINTS[g]) / STRIPS);
        const [share, drop] = wetPart((draught - s * axis[2]) / rim);
        const arm = offset.map((x, k) => x + s * axis[k] + (drop * diameter * downhill[k]) / 2);
        this.sea.sample(origin[0] + arm[0], origin[1] + arm[1], origin[2] + arm[2], time, this.flow);
        this.addStrip(cylinder, axis, arm, (share * (to - from) * GAUSS_WEIGHTS[g]) / STRIPS);
      }
    }
  }

  private addStrip(
    { diameter, height, Cd, CdEnd, CdSkin, Ca, CaAxial }: Cylinder,
    axis: Float64Array,
    arm: Float64Array,
    length: number,
  ): void {
    const { flow, factors, sea } = this;
    const [, v, a] = this.motion;
    const spin = v.subarray(3);
    const swing = cross(spin, arm);
    const [inward, forward] = [cross(spin, swing), cross(a.subarray(3), arm)];
    const relative = flow.velocity.map((u, k) => u - v[k] - swing[k]);
    const acceleration = arm.map((_, k) => a[k] + inward[k] + forward[k]);
    const along = dot(relative, axis);
    const across = Math.sqrt(Math.max(0, dot(relative, relative) - along * along));
    const displaced = (sea.water.density * length * Math.PI * diameter ** 2) / 4;
    const drag = (factors.flow * sea.water.density * length * diameter) / 2;
    const axialDrag = drag * ((CdEnd * Math.PI * diameter) / (4 * height) + CdSkin) * Math.abs(along) * along;
    const added = (of: Float64Array, k: number): number =>
      displaced * (Ca * of[k] + (CaAxial - Ca) * dot(of, axis) * axis[k]);

    const force = arm.map((_, k) => {
      const carried = factors.flow * (displaced * flow.acceleration[k] + added(flow.acceleration, k));
      return drag * Cd * across * (relative[k] - along * axis[k]) + axialDrag * axis[k] + carried;
    });
    force[2] += factors.buoyancy * displaced * sea.gravity;
    const resisted = arm.map((_, k) => added(acceleration, k));
    const [moment, resistedMoment, twist] = [cross(arm, force), cross(arm, resisted), dot(spin, axis)];
    for (let k = 0; k < 3; k++) {
      this.load[k] += force[k];
      this.load[3 + k] += moment[k] - drag * CdSkin * (diameter / 2) ** 3 * Math.abs(twist) * twist * axis[k];
      this.inertia[k] += resisted[k];
      this.inertia[3 + k] += resistedMoment[k];
    }
  }
}
