import {
  couplingsOf,
  withRayleigh,
  type Contribution,
  type Forces,
  type History,
  type Tangent,
  type TrialState,
} from '@seawright/contracts';
import { joinedHistory } from '@seawright/contracts/histories';
import type { YieldingPart } from '@seawright/contracts/yielding';
import type { ScalarLaw } from './scalar-law.ts';

/** A spring on degrees of freedom, whose deformation is their sum with `weights`. */
export class SpringPart implements YieldingPart {
  /** What a solver has found it to carry besides its law, as that of an impedance. */
  furtherForce = 0;

  constructor(
    readonly id: string,
    readonly law: ScalarLaw,
    readonly damping: number,
    readonly dofs: readonly number[],
    readonly weights: readonly number[],
    private readonly isRotation: boolean,
  ) {}

  gauge(): Float64Array {
    return Float64Array.from(this.weights);
  }

  turns(): boolean {
    return this.isRotation;
  }

  deformationIn(motion: Float64Array): number {
    let sum = 0;
    for (let i = 0; i < this.dofs.length; i++) sum += this.weights[i] * motion[this.dofs[i]];
    return sum;
  }

  deform(displacement: Float64Array, out: Float64Array): void {
    out[0] = this.deformationIn(displacement);
  }

  addForce(force: number, forces: Float64Array): void {
    for (let i = 0; i < this.dofs.length; i++) forces[this.dofs[i]] += this.weights[i] * force;
  }

  /** Rayleigh damping goes with the initial stiffness, and ends when the spring breaks. */
  dampingWith(rayleighStiffness: number): number {
    return this.law.isBroken ? 0 : this.damping + rayleighStiffness * this.law.stiffness;
  }

  /** With its damping. */
  forceIn({ displacement, motion }: TrialState): number {
    const viscous = motion ? this.dampingWith(motion.rayleigh.stiffness) * this.deformationIn(motion.velocity) : 0;
    return this.law.forceAt(this.deformationIn(displacement)) + viscous + this.furtherForce;
  }
}

/** Springs of any law, with their dampers. */
export class Springs implements Contribution {
  readonly tangent: Tangent;
  readonly history?: History;

  constructor(readonly parts: readonly SpringPart[]) {
    const laws = parts.map(({ law }) => law).filter(({ reach, fracture }) => Math.min(reach, fracture) < Infinity);
    this.history = joinedHistory(
      laws.map((law) => ({
        commit: () => law.commit(),
        revert: () => law.history.revert(),
        save: () => law.history.save(),
        restore: (saved) => law.history.restore(saved),
      })),
    );
    this.tangent = {
      couplings: couplingsOf(parts.map(({ dofs }) => dofs)),
      symmetric: true,
      add(state, weights, sink) {
        const rayleigh = withRayleigh({ mass: 0, damping: 1, stiffness: 0 }, state).stiffness;
        parts.forEach((part, i) => {
          part.law.forceAt(part.deformationIn(state.displacement));
          const entry = weights.stiffness * part.law.slope + weights.damping * part.dampingWith(rayleigh);
          sink(i, Float64Array.from(part.weights.flatMap((row) => part.weights.map((column) => entry * row * column))));
        });
      },
    };
  }

  addForces(state: TrialState, forces: Forces): void {
    for (const part of this.parts) {
      const force = part.forceIn(state);
      part.addForce(force, forces.resisting);
      if (!part.turns()) forces.internal = Math.max(forces.internal, Math.abs(force));
    }
  }
}
