import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  type Contribution,
  type Forces,
  type Tangent,
  type TrialState,
} from '@seawright/contracts';
import { addScaled, cross, dot } from '@seawright/numerics';

type Vector = readonly number[];

/** The axis of the hole beside a point in it. */
export interface BoreAxis {
  readonly position: Vector;
  readonly tangent: Vector;
  readonly curvature: Vector;
}

/** A node that may touch the wall. */
export interface BoreNode {
  readonly node: number;
  /** The length of string that it stands for. */
  readonly length: number;
  readonly clearance: number;
  readonly radius: number;
  /** The coefficient of friction, split between sliding out of the hole and turning clockwise seen from above. */
  readonly along: number;
  readonly round: number;
  /** What of `round` also pushes the node up the wall. */
  readonly climb: number;
  axisNear(point: Vector): BoreAxis;
}

const NO_FRICTION = { along: 0, round: 0, climb: 0, radius: 0 };

/** Where a node is in the hole, and how hard it presses on the wall. */
class Touch {
  readonly point = [NaN, NaN, NaN];
  readonly outward = [NaN, NaN, NaN];
  axis: BoreAxis = { position: [], tangent: [], curvature: [] };
  sideways: Vector = [];
  offset = NaN;
  force = NaN;

  place(axis: BoreAxis): void {
    const { point, outward } = this;
    const { position, tangent } = (this.axis = axis);
    let ahead = 0;
    for (let k = 0; k < 3; k++) ahead += (point[k] - position[k]) * tangent[k];
    for (let k = 0; k < 3; k++) outward[k] = point[k] - position[k] - ahead * tangent[k];
    this.offset = Math.sqrt(outward[0] ** 2 + outward[1] ** 2 + outward[2] ** 2);
    for (let k = 0; k < 3; k++) outward[k] /= this.offset;
    this.sideways = cross(tangent, outward);
  }
}

function addFriction(
  { node, along, round, climb, radius }: BoreNode,
  { axis, sideways, force }: Touch,
  applied: Float64Array,
): void {
  for (let k = 0, at = DOFS_PER_NODE * node; k < 3 && force > 0; k++, at++) {
    applied[at] += force * (along * axis.tangent[k] - climb * sideways[k]);
    applied[at + 3] -= force * round * radius * axis.tangent[k];
  }
}

/** The wall of a hole: a spring that only pushes, and Coulomb friction against a steady sliding of the string. */
export class BoreContact implements Contribution {
  readonly tangent: Tangent;
  /** Force per metre of string, at a penetration of one clearance. */
  stiffness = 0;
  /** Of each node, at the last evaluation. */
  readonly offsets: Float64Array;
  readonly forces: Float64Array;
  private frozen?: Float64Array;
  /** Where each node was last seen, as the tangent follows the forces at the same place. */
  private readonly seen: Touch[] = [];
  private readonly block = new Float64Array(DOFS_PER_NODE * DOFS_PER_NODE);

  constructor(
    readonly nodes: readonly BoreNode[],
    private readonly positions: Float64Array,
  ) {
    this.offsets = new Float64Array(nodes.length);
    this.forces = new Float64Array(nodes.length);
    this.tangent = {
      couplings: couplingsOf(nodes.map(({ node }) => dofsOfNode(node))),
      symmetric: nodes.every(({ along, round }) => along === 0 && round === 0),
      add: (state, weights, sink) => {
        if (weights.stiffness !== 0)
          nodes.forEach((node, i) => sink(i, this.stiffnessOf(node, state, weights.stiffness)));
      },
    };
  }

  /** Holds the friction at what it is in a state, which leaves a problem that has a potential. No state frees it again. */
  freeze(state?: TrialState): void {
    this.frozen = state && new Float64Array(state.displacement.length);
    for (const each of this.nodes) if (state && this.frozen) addFriction(each, this.touch(each, state), this.frozen);
  }

  addForces(state: TrialState, { applied }: Forces): void {
    this.nodes.forEach((each, i) => {
      const touch = this.touch(each, state);
      this.offsets[i] = touch.offset;
      this.forces[i] = touch.force;
      for (let k = 0; k < 3 && touch.force > 0; k++)
        applied[DOFS_PER_NODE * each.node + k] -= touch.force * touch.outward[k];
      if (!this.frozen) addFriction(each, touch, applied);
    });
    if (this.frozen) addScaled(applied, 1, this.frozen);
  }

  private springOf({ length, clearance }: BoreNode): number {
    return (this.stiffness * length) / clearance;
  }

  private touch(each: BoreNode, { displacement }: TrialState): Touch {
    const touch = (this.seen[each.node] ??= new Touch());
    let moved = false;
    for (let k = 0; k < 3; k++) {
      const coordinate = this.positions[3 * each.node + k] + displacement[DOFS_PER_NODE * each.node + k];
      moved ||= coordinate !== touch.point[k];
      touch.point[k] = coordinate;
    }
    if (moved) touch.place(each.axisNear(touch.point));
    touch.force = this.springOf(each) * Math.max(0, touch.offset - each.clearance);
    return touch;
  }

  private stiffnessOf(each: BoreNode, state: TrialState, weight: number): Float64Array {
    const { axis, offset, outward: n, sideways: b, force } = this.touch(each, state);
    const block = this.block.fill(0);
    if (force === 0) return block;
    const { tangent: t, curvature } = axis;
    const { along, round, climb, radius } = this.frozen ? NO_FRICTION : each;
    const spring = this.springOf(each);
    const outwardCurvature = dot(curvature, n);
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        const pressing = spring * (n[i] + climb * b[i] - along * t[i]) * n[j];
        const climbing = (force / offset) * (b[i] - climb * n[i]) * b[j];
        const sliding = force * (outwardCurvature * t[i] + along * curvature[i]) * t[j];
        block[DOFS_PER_NODE * i + j] = weight * (pressing + climbing - sliding);
        block[DOFS_PER_NODE * (3 + i) + j] = weight * spring * round * radius * t[i] * n[j];
      }
    }
    return block;
  }
}
