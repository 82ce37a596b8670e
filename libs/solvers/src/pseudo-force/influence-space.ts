import { DOFS_PER_NODE } from '@seawright/contracts';
import type { YieldingPart } from '@seawright/contracts/yielding';
import { dot } from '@seawright/numerics';
import { Influence, type SparseLoads } from './influence.ts';
import { ReducedTangent } from './reduced-tangent.ts';
import { combined, spread, type Space, type Unbalanced, type YieldingProblem } from './space.ts';

const MOST_DEFORMATIONS = 6;
/** In place of the equation of a degree of freedom. */
const [HELD, TIED] = [-1, -2];

/**
 * The pseudo-force influence method (Stewart, 1995). The unknowns are the amounts of the load patterns and of the
 * pseudo-forces of the parts that have left their elastic range, and a motion is that of the elastic structure under
 * them. The stiffness is never factorised again.
 */
export class InfluenceSpace implements Space {
  readonly watched: YieldingPart[] = [];
  private readonly influence: Influence;
  private readonly tangent: ReducedTangent;
  private readonly firstOf = new Map<YieldingPart, number>();
  /** The displacement with no amounts at all, and the deformations in it. */
  private readonly base: Float64Array;
  private readonly atBase: number[];
  /** What turns each amount into a force. */
  private readonly weights: number[];
  /** The deformations that go with vectors of amounts. */
  private readonly images = new WeakMap<Float64Array, Float64Array>();
  private amounts: Float64Array;
  private readonly deformation = new Float64Array(MOST_DEFORMATIONS);
  private readonly loss = new Float64Array(MOST_DEFORMATIONS ** 2);
  private readonly onDofs: Float64Array;
  private readonly equationOf: Int32Array;

  /** The state is in equilibrium without the patterns, and with nothing yielded. */
  constructor(readonly problem: YieldingProblem) {
    const { system, state, patterns, elastic } = problem;
    this.influence = new Influence(
      elastic.factor,
      patterns.map((pattern) => system.equations.reduce(pattern.slice())),
    );
    this.tangent = new ReducedTangent(this.influence);
    this.base = state.displacement.slice();
    this.onDofs = new Float64Array(system.freedoms.count);
    this.equationOf = new Int32Array(system.freedoms.count).fill(HELD);
    system.equations.dofs.forEach((dof, equation) => (this.equationOf[dof] = equation));
    for (const { node } of system.freedoms.ties)
      this.equationOf.fill(TIED, DOFS_PER_NODE * node, DOFS_PER_NODE * (node + 1));
    this.weights = [...problem.scale.sizes];
    this.atBase = patterns.map(() => 0);
    this.amounts = new Float64Array(patterns.length);
  }

  /** Of a unit force on each of its deformations. */
  private loadsOf(part: YieldingPart): SparseLoads {
    const [dofs, gauge, rows] = [Array.from(part.dofs), part.gauge(), [...Array(part.law.size).keys()]];
    if (dofs.every((dof) => this.equationOf[dof] !== TIED)) {
      const free = [...dofs.keys()].filter((k) => this.equationOf[dofs[k]] !== HELD);
      return {
        equations: free.map((k) => this.equationOf[dofs[k]]),
        loads: rows.map((i) => Float64Array.from(free, (k) => gauge[i * dofs.length + k])),
      };
    }
    const whole = rows.map((i) =>
      this.problem.system.equations.reduce(
        spread(
          part,
          rows.map((k) => Number(k === i)),
          this.onDofs.fill(0),
        ),
      ),
    );
    const loaded = new Set<number>();
    for (const load of whole) for (let k = 0; k < load.length; k++) if (load[k] !== 0) loaded.add(k);
    return { equations: [...loaded], loads: whole.map((load) => Float64Array.from(loaded, (k) => load[k])) };
  }

  private admit(part: YieldingPart): number {
    const { influence, deformation } = this;
    const { freedoms } = this.problem.system;
    const first = influence.size;
    part.deform(this.base, deformation);
    influence.add(this.loadsOf(part));
    for (let i = 0; i < part.law.size; i++) {
      this.atBase.push(deformation[i]);
      this.weights.push(part.turns(i) ? 1 / freedoms.length : 1);
    }
    this.watched.push(part);
    this.firstOf.set(part, first);
    return first;
  }

  rebase(): void {
    const { base, deformation, atBase } = this;
    const { system, state } = this.problem;
    base.set(state.displacement);
    system.equations.expand(this.influence.motionUnder(this.amounts), -1, base);
    for (const [part, first] of this.firstOf) {
      part.deform(base, deformation);
      for (let i = 0; i < part.law.size; i++) atBase[first + i] = deformation[i];
    }
  }

  /** The pseudo-forces that the elastic structure now carries, less those that the laws ask for, on all degrees of freedom. */
  mismatch(): Float64Array {
    const forces = this.onDofs.fill(0);
    for (const [part, first] of this.firstOf) {
      const mismatch = part.law.pseudoForce.map((force, i) => (this.amounts.at(first + i) ?? 0) - force);
      spread(part, mismatch, forces);
    }
    return forces;
  }

  loadOf(pattern: number): Float64Array {
    return new Float64Array(pattern + 1).fill(1, pattern);
  }

  loadOn(part: YieldingPart, forces: Float64Array): Float64Array {
    const first = this.firstOf.get(part) ?? this.admit(part);
    const load = new Float64Array(first + part.law.size);
    load.set(forces.subarray(0, part.law.size), first);
    return load;
  }

  private imageOf(amounts: Float64Array): Float64Array {
    const known = this.images.get(amounts);
    if (known?.length === this.influence.size) return known;
    const image = known
      ? new Float64Array(this.influence.size).map((_, i) =>
          i < known.length ? known[i] : this.influence.rowTimes(i, amounts),
        )
      : this.influence.times(amounts);
    this.images.set(amounts, image);
    return image;
  }

  work(load: Float64Array, motion: Float64Array): number {
    return this.images.has(motion) ? dot(load, this.imageOf(motion)) : dot(motion, this.imageOf(load));
  }

  energy(motion: Float64Array): number {
    return dot(motion, this.imageOf(motion));
  }

  elasticMotion(load: Float64Array): Float64Array {
    return load;
  }

  displacementOf(motion: Float64Array): Float64Array {
    return this.problem.system.equations.expand(this.influence.motionUnder(motion), 1);
  }

  position(): Float64Array {
    return this.amounts;
  }

  moveTo(position: Float64Array, motion: Float64Array, share: number): void {
    this.amounts = combined(1, position, share, motion);
    this.images.set(this.amounts, combined(1, this.imageOf(position), share, this.imageOf(motion)));
  }

  unbalance(): Unbalanced {
    const { amounts, atBase, deformation, weights } = this;
    const image = this.imageOf(amounts);
    const vector = new Float64Array(image.length);
    vector.set(this.problem.factors);
    for (const [{ law }, first] of this.firstOf) {
      for (let i = 0; i < law.size; i++) deformation[i] = atBase[first + i] + image[first + i];
      law.respond(deformation);
      for (let i = 0; i < law.size; i++) vector[first + i] = law.pseudoForce[i];
    }
    let largest = 0;
    for (let i = 0; i < vector.length; i++) {
      if (i < amounts.length) vector[i] -= amounts[i];
      largest = Math.max(largest, weights[i] * Math.abs(vector[i]));
    }
    return { vector, residual: this.problem.scale.shareOf(largest) };
  }

  factorise(elasticShare: number): number {
    const { tangent, loss } = this;
    tangent.clear();
    for (const [{ law }, first] of this.firstOf)
      if (law.softening(loss)) tangent.add(first, law.size, loss, 1 - elasticShare, elasticShare);
    return tangent.factorise();
  }

  solve(load: Float64Array, flipped: boolean): Float64Array {
    const motion = new Float64Array(this.influence.size);
    motion.set(load);
    return this.tangent.addResponse(this.imageOf(load), flipped, motion);
  }

  fallingMotion(index: number): Float64Array {
    return this.tangent.fallingMotion(index);
  }

  complete(): boolean {
    const { amounts, deformation, firstOf } = this;
    const { system, state } = this.problem;
    state.displacement.set(this.base);
    system.equations.expand(this.influence.motionUnder(amounts), 1, state.displacement);
    const known = firstOf.size;
    for (const part of this.problem.partsAt(state.displacement)) {
      if (firstOf.has(part)) continue;
      part.deform(state.displacement, deformation);
      if (part.law.respond(deformation)) this.admit(part);
    }
    return firstOf.size === known;
  }
}
