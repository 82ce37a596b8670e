import {
  DOFS_PER_NODE,
  FOLDED,
  type LineMotion,
  type LineSurroundings,
  type PerMetre,
  type Rayleigh,
  type TrialState,
} from '@seawright/contracts';
import * as at from '../../../assembly/chains/layout.ts';
import type { Rope } from '../rope.ts';

export const LANES = 2;
const NODE_STRIDE = LANES * at.NODE_SLOTS;
/** Beyond every level, and still a number that the kernel can reckon with. */
const FAR = Number.MAX_SAFE_INTEGER;

/** A straight line's section of two segments or more, and what the water and a level bed do to it. */
export interface ChainSpec {
  /** The System's nodes at its start and its end. */
  readonly ends: readonly number[];
  /** Whether a support carries each, so that the bed does not. */
  readonly carried: readonly boolean[];
  readonly segments: number;
  /** Unstretched length of a segment. */
  readonly step: number;
  readonly rope: Rope;
  readonly surroundings: LineSurroundings;
  readonly damping: Rayleigh;
}

/** One line in the kernel's memory. */
export class Chain {
  /** The index of the middle node, in the line and in each half. */
  readonly middle: number;
  /** `head` in bytes. */
  readonly address: number;
  /** Where the record of each node starts in the heap. The middle node has a second one, in the next lane. */
  readonly records: Int32Array;

  static doublesFor({ segments }: ChainSpec): number {
    return LANES * at.HEAD_SLOTS + NODE_STRIDE * (Math.ceil(segments / 2) + 1);
  }

  /** `least` is the force that unbalances are judged by at least. */
  constructor(
    readonly spec: ChainSpec,
    readonly heap: Float64Array,
    private readonly head: number,
    least: number,
  ) {
    const { segments, step, surroundings } = spec;
    const middle = (this.middle = Math.ceil(segments / 2));
    const first = head + LANES * at.HEAD_SLOTS;
    this.address = head * Float64Array.BYTES_PER_ELEMENT;
    this.records = Int32Array.from({ length: segments + 1 }, (_, i) =>
      i <= middle ? first + NODE_STRIDE * i : first + NODE_STRIDE * (2 * middle - i) + 1,
    );

    const set = (slot: number, value: number): unknown =>
      heap.fill(value, head + LANES * slot, head + LANES * (slot + 1));
    for (const [name, value] of Object.entries(surroundings.perMetre)) set(at[name as keyof PerMetre], value);
    set(at.MASS_DAMPING, spec.damping.mass);
    set(at.SCALE, least);
    set(at.LEAST_SINKING, surroundings.oneWayBed ? 0 : -Infinity);
    set(at.FOLDED, 2 * step * FOLDED);
    // The node that pads the shorter half stays clear of the surface and the bed, whose branches cost time.
    heap[first + 1 + LANES * at.SURFACE] = FAR;
    heap[first + 1 + LANES * at.BED_LEVEL] = -FAR;
    for (let i = 0; i <= segments; i++) {
      const inner = i > 0 && i < segments;
      this.set(i, at.FREE, Number(inner));
      this.set(i, at.LENGTH, inner && i !== middle ? step : step / 2);
      this.set(i, at.CENTRING, inner ? 1 / 8 : 1 / 4);
      this.set(i, at.SURFACE, 0);
      this.set(
        i,
        at.BED_LEVEL,
        surroundings.bed && (inner || !spec.carried[i / segments]) ? surroundings.bed.levelAt(0, 0) : -FAR,
      );
      if (i < segments) heap[this.ofSegment(i, at.PER_SEGMENT)] = 1 / step;
    }
  }

  /** A value of the head, as the half at the start has it. */
  of(slot: number): number {
    return this.heap[this.head + LANES * slot];
  }

  get(node: number, slot: number): number {
    return this.heap[this.records[node] + LANES * slot];
  }

  set(node: number, slot: number, value: number): void {
    const index = this.records[node] + LANES * slot;
    this.heap[index] = value;
    if (node === this.middle) this.heap[index + 1] = value;
  }

  /** The index in the heap of a slot of a segment, which the node further from the middle holds. */
  ofSegment(segment: number, slot: number): number {
    return this.records[segment < this.middle ? segment : segment + 1] + LANES * slot;
  }

  /** `nodes` are its own in the mesh of `positions` and `motion`. `sticks` are the points that they stick to on the bed. */
  load(nodes: Int32Array, positions: Float64Array, motion: LineMotion, sticks?: Float64Array): void {
    nodes.forEach((node, i) => {
      for (let k = 0, dof = DOFS_PER_NODE * node; k < 3; k++, dof++) {
        const position = positions[3 * node + k] + motion.displacement[dof];
        for (const slot of [at.POSITION, at.LAST_POSITION]) this.set(i, slot + k, position);
        for (const slot of [at.VELOCITY, at.LAST_VELOCITY]) this.set(i, slot + k, motion.velocity[dof]);
        for (const slot of [at.ACCELERATION, at.LAST_ACCELERATION]) this.set(i, slot + k, motion.acceleration[dof]);
        this.set(i, at.AUXILIARY + k, motion.lagged[dof]);
        if (k < 2) this.set(i, at.STICK + k, sticks?.[3 * i + k] ?? position);
      }
      this.set(i, at.PENETRATION, Math.max(0, this.get(i, at.BED_LEVEL) - this.get(i, at.POSITION + 2)));
    });
  }

  /** Writes the accepted motion of the inner nodes, and returns the points that all nodes stick to. */
  store(nodes: Int32Array, positions: Float64Array, motion: LineMotion): Float64Array {
    const sticks = new Float64Array(3 * nodes.length);
    nodes.forEach((node, i) => {
      for (let k = 0; k < 3; k++) sticks[3 * i + k] = this.get(i, (k < 2 ? at.STICK : at.LAST_POSITION) + k);
      for (let k = 0, dof = DOFS_PER_NODE * node; k < 3 && i > 0 && i < this.spec.segments; k++, dof++) {
        motion.displacement[dof] = this.get(i, at.LAST_POSITION + k) - positions[3 * node + k];
        motion.velocity[dof] = this.get(i, at.LAST_VELOCITY + k);
        motion.acceleration[dof] = this.get(i, at.LAST_ACCELERATION + k);
        motion.lagged[dof] = this.get(i, at.AUXILIARY + k);
      }
    });
    return sticks;
  }

  /** Writes positions and tensions from the node `first` on, and the forces on the two end nodes, without their inertia. */
  read(position: Float64Array, tension: Float64Array, first: number, endForces: Float64Array): void {
    const { heap, records } = this;
    const { segments } = this.spec;
    for (let i = 0, to = 3 * first, before = 0; i <= segments; i++) {
      for (let k = 0, from = records[i] + LANES * at.POSITION; k < 3; k++, from += LANES) position[to++] = heap[from];
      const after = i < segments ? heap[this.ofSegment(i, at.TENSION)] : 0;
      tension[first + i] = (before + after) / 2;
      before = after;
    }
    for (let end = 0; end < 2; end++) {
      let squared = 0;
      for (let k = 0; k < 3; k++)
        squared +=
          (endForces[3 * end + k] =
            this.get(end * segments, at.RESIDUAL + k) + this.get(end * segments, at.INERTIA + k)) ** 2;
      tension[first + end * segments] = Math.sqrt(squared);
    }
  }

  /** Puts an end where its node is. Returns whether that moved it. */
  placeEnd(end: number, positions: Float64Array, { displacement, motion }: TrialState): boolean {
    const { heap, spec } = this;
    const node = spec.ends[end];
    let moved = false;
    for (
      let k = 0, dof = DOFS_PER_NODE * node, slot = this.records[end * spec.segments];
      k < 3;
      k++, dof++, slot += LANES
    ) {
      const position = positions[3 * node + k] + displacement[dof];
      const velocity = motion ? motion.velocity[dof] : 0;
      const acceleration = motion ? motion.acceleration[dof] : 0;
      moved ||=
        heap[slot + LANES * at.POSITION] !== position ||
        heap[slot + LANES * at.VELOCITY] !== velocity ||
        heap[slot + LANES * at.ACCELERATION] !== acceleration;
      heap[slot + LANES * at.POSITION] = position;
      heap[slot + LANES * at.VELOCITY] = velocity;
      heap[slot + LANES * at.ACCELERATION] = acceleration;
    }
    return moved;
  }

  /** Makes the state last evaluated the one that errors are measured from. */
  startWatching(): void {
    const watched = LANES * (at.TENSION + 1 - at.POSITION);
    for (let i = 0; i <= this.middle; i++) {
      const now = this.records[i] + LANES * at.POSITION;
      for (const past of [at.LAST_POSITION, at.SECOND_LAST, at.THIRD_LAST, at.FIRST])
        this.heap.copyWithin(this.records[i] + LANES * past, now, now + watched);
    }
  }

  /** After the kernel has condensed it: the 6×6 tangent at the two ends, times a weight. */
  readTangent(weight: number, block: Float64Array): void {
    for (let end = 0; end < LANES; end++) {
      for (let k = 0; k < 9; k++) {
        const row = 6 * (3 * end + Math.floor(k / 3)) + (k % 3);
        block[row + 3 * end] = weight * this.heap[this.head + LANES * (at.OWN + k) + end];
        block[row + 3 - 3 * end] = weight * this.heap[this.head + LANES * (at.MUTUAL + k) + end];
      }
    }
  }
}
