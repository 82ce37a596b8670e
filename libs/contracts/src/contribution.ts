import type { Tie } from './schemas/index.ts';

export const DIRECTIONS = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** Node n owns the degrees of freedom 6n … 6n + 5, in the order of DIRECTIONS. */
export const DOFS_PER_NODE = 6;

/** Damping of `mass`·M + `stiffness`·K. Each contribution applies it to its own M and K. */
export interface Rayleigh {
  readonly mass: number;
  readonly stiffness: number;
}

/** A state that a solver tries, over all degrees of freedom, held ones included. */
export interface TrialState {
  time: number;
  readonly displacement: Float64Array;
  /** Absent in statics. */
  readonly motion?: Motion;
}

export interface Motion {
  readonly velocity: Float64Array;
  readonly acceleration: Float64Array;
  readonly rayleigh: Rayleigh;
}

/** In equilibrium the two are equal on every free degree of freedom; their difference at a held one is its reaction. */
export interface Forces {
  /** What the surroundings and the load cases exert. */
  readonly applied: Float64Array;
  /** Elastic, damping and inertia forces. */
  readonly resisting: Float64Array;
  /** The largest force within any element. It sets the scale of a state whose nodal sums all vanish. */
  internal: number;
}

/** The tangent asked for is `mass`·M + `damping`·C + `stiffness`·K, the derivatives of resisting less applied force. */
export interface TangentWeights {
  readonly mass: number;
  readonly damping: number;
  readonly stiffness: number;
}

/** Groups of degrees of freedom that act on each other: group g is `dofs[start[g]] … dofs[start[g + 1] - 1]`. */
export interface Couplings {
  readonly start: Int32Array;
  readonly dofs: Int32Array;
}

/** Takes the square, row-major matrix of one group. It leaves `block` as it is, and keeps no hold of it. */
export type BlockSink = (group: number, block: Float64Array) => void;

/** What has a past: plasticity, friction, contact. */
export interface History {
  /** Accepts the last trial state. */
  commit(): void;
  /** Returns to the last accepted state. */
  revert(): void;
  save(): Float64Array;
  restore(saved: Float64Array): void;
}

/** A batch of like things that put force on degrees of freedom. Solvers see only the sum of all contributions. */
export interface Contribution {
  /** Absent on a load that does not depend on the state. */
  readonly tangent?: Tangent;
  readonly history?: History;
  addForces(state: TrialState, forces: Forces): void;
}

/** Degrees of freedom that a support holds and moves. */
export interface Drive {
  readonly dofs: readonly number[];
  displacement(index: number, time: number): number;
  velocity(index: number, time: number): number;
  acceleration(index: number, time: number): number;
}

export interface Tangent {
  /** A contribution redeclares its couplings by putting a new object here between steps. */
  readonly couplings: Couplings;
  readonly symmetric: boolean;
  add(state: TrialState, weights: TangentWeights, sink: BlockSink): void;
}

/** What a System needs to know of the degrees of freedom themselves. */
export interface Freedoms {
  readonly count: number;
  /** 1 where a support holds the degree of freedom. */
  readonly held: Uint8Array;
  /** 1 for a rotation, 0 for a translation. */
  readonly rotation: Uint8Array;
  /** Nodes that follow others. The slot of each released direction holds the motion along it. */
  readonly ties: readonly Tie[];
  /** x, y and z of every node. */
  readonly positions: Float64Array;
  /** The size of the structure, which makes moments comparable with forces. */
  readonly length: number;
  /** Whether it may stay unresisted so long as nothing loads it, as the rotation of a truss joint does. */
  mayIdle(dof: number): boolean;
  /** Whether the user gave it a name: messages prefer such a place to a node inside a member. */
  isNamed(dof: number): boolean;
  describe(dof: number): { readonly text: string; readonly path: readonly string[] };
  /** The ids of the members whose releases open in a motion of all degrees of freedom. */
  hingesIn(motion: Float64Array): string[];
}

export function noForces(dofs: number): Forces {
  return { applied: new Float64Array(dofs), resisting: new Float64Array(dofs), internal: 0 };
}

export function couplingsOf(groups: readonly ArrayLike<number>[]): Couplings {
  const start = new Int32Array(groups.length + 1);
  groups.forEach((dofs, g) => (start[g + 1] = start[g] + dofs.length));
  const dofs = new Int32Array(start[groups.length]);
  groups.forEach((members, g) => dofs.set(members, start[g]));
  return { start, dofs };
}

export function dofsOfNode(node: number): number[] {
  return DIRECTIONS.map((_, direction) => DOFS_PER_NODE * node + direction);
}

/** The weights of M and K once Rayleigh damping is counted in them. */
export function withRayleigh(weights: TangentWeights, state: TrialState): { mass: number; stiffness: number } {
  const rayleigh = state.motion?.rayleigh;
  return {
    mass: weights.mass + weights.damping * (rayleigh?.mass ?? 0),
    stiffness: weights.stiffness + weights.damping * (rayleigh?.stiffness ?? 0),
  };
}

/** What M multiplies, a + α·v, written to `out`. */
export function inertialMotion({ acceleration, velocity, rayleigh }: Motion, out: Float64Array): Float64Array {
  if (rayleigh.mass === 0) return acceleration;
  for (let i = 0; i < out.length; i++) out[i] = acceleration[i] + rayleigh.mass * velocity[i];
  return out;
}

/** What K multiplies, u + β·v, written to `out`. */
export function elasticMotion({ displacement, motion }: TrialState, out: Float64Array): Float64Array {
  if (!motion || motion.rayleigh.stiffness === 0) return displacement;
  for (let i = 0; i < out.length; i++) out[i] = displacement[i] + motion.rayleigh.stiffness * motion.velocity[i];
  return out;
}
