import type { TangentWeights } from '@seawright/contracts';
import type { YieldingPart } from '@seawright/contracts/yielding';
import { dot, lerp, type SparseLdl, type SymmetricMatrix } from '@seawright/numerics';
import { STIFFNESS, type System } from '../system.ts';
import { combined, negativePlaces, spread, type Space, type Unbalanced, type YieldingProblem } from './space.ts';

/** All the unknowns of the structure, with its sparse tangent factorised afresh on one pattern. */
export class NewtonSpace implements Space {
  private readonly loads: readonly Float64Array[];
  private readonly initial: SymmetricMatrix;
  private readonly factor: SparseLdl;

  /** `unyielded` is the system without its yielding members. */
  constructor(
    readonly problem: YieldingProblem,
    unyielded: System,
    private readonly weights: TangentWeights = STIFFNESS,
  ) {
    const { system, state, patterns } = problem;
    this.loads = patterns.map((pattern) => system.equations.reduce(pattern.slice()));
    this.initial = unyielded.tangent(state, weights, system.equations);
    this.factor = system.equations.newFactor();
  }

  get watched(): readonly YieldingPart[] {
    return this.problem.partsAt();
  }

  loadOf(pattern: number): Float64Array {
    return this.loads[pattern];
  }

  loadOn(part: YieldingPart, forces: Float64Array): Float64Array {
    const { equations, freedoms } = this.problem.system;
    return equations.reduce(spread(part, forces, new Float64Array(freedoms.count)));
  }

  work(load: Float64Array, motion: Float64Array): number {
    return dot(load, motion);
  }

  energy(motion: Float64Array): number {
    return dot(motion, this.initial.multiply(motion));
  }

  elasticMotion(load: Float64Array): Float64Array {
    return this.problem.elastic.factor.solve(load);
  }

  displacementOf(motion: Float64Array): Float64Array {
    return this.problem.system.equations.expand(motion, 1);
  }

  /** In motion, the velocity and the acceleration follow the displacement. */
  private get fields(): Float64Array[] {
    const { displacement, motion } = this.problem.state;
    return motion ? [displacement, motion.velocity, motion.acceleration] : [displacement];
  }

  position(): Float64Array {
    const { fields } = this;
    const position = new Float64Array(fields.length * fields[0].length);
    fields.forEach((field, i) => position.set(field, i * field.length));
    return position;
  }

  moveTo(position: Float64Array, motion: Float64Array, share: number): void {
    const { system, state } = this.problem;
    this.fields.forEach((field, i) => field.set(position.subarray(i * field.length, (i + 1) * field.length)));
    system.move(state, this.weights, combined(share, motion));
  }

  unbalance(): Unbalanced {
    const { system, state, scale } = this.problem;
    const { vector, largest } = system.unbalance(state);
    return { vector: vector.slice(), residual: scale.shareOf(largest) };
  }

  factorise(elasticShare: number): number {
    const { system, state, elastic } = this.problem;
    const tangent = system.tangent(state, this.weights);
    const { values, pattern } = tangent;
    for (let i = 0; i < values.length; i++) values[i] = lerp(values[i], this.initial.values[i], elasticShare);
    for (const equation of elastic.idle)
      values[pattern.columnStart[equation]] += this.initial.values[pattern.columnStart[equation]] || 1;
    return this.factor.factorise(tangent).negativePivots;
  }

  solve(load: Float64Array, flipped: boolean): Float64Array {
    const { factor } = this;
    if (!flipped) return factor.solve(load);
    const eliminated = new Float64Array(load.length);
    factor.substitution.forward(load, eliminated);
    return this.backward(eliminated.map((value, i) => value / Math.abs(factor.pivots[i])));
  }

  fallingMotion(index: number): Float64Array {
    const { pivots } = this.factor;
    const place = negativePlaces(pivots)[index];
    return this.backward(new Float64Array(pivots.length).fill(1, place, place + 1));
  }

  private backward(eliminated: Float64Array): Float64Array {
    const motion = new Float64Array(eliminated.length);
    this.factor.substitution.backward(eliminated, motion);
    return motion;
  }

  complete(): boolean {
    return true;
  }
}
