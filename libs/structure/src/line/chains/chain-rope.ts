import * as at from '../../../assembly/chains/layout.ts';
import type { Chain } from './chain.ts';

/** Gives the kernel each segment's tension as a straight line in strain and rate, and keeps that true to the rope. */
export class ChainRope {
  /** Of each segment at the last accepted step: its strain, then the creep of a viscoelastic rope. */
  readonly memory: Float64Array;
  readonly severed = new Set<number>();

  constructor(private readonly chain: Chain) {
    this.memory = new Float64Array(2 * chain.spec.segments);
    for (let i = 0; i < chain.spec.segments; i++) this.linearise(i, 0);
  }

  /** Before a step. A viscoelastic rope is linear within it, but depends on its length. */
  begin(elapsed: number): void {
    const { chain, memory } = this;
    const { rope } = chain.spec;
    for (let i = 0; rope.section.type.viscoelastic && i < chain.spec.segments; i++) {
      rope.viscoelasticAt(1, 0, elapsed, memory[2 * i], memory[2 * i + 1]);
      this.set(i, 1);
    }
  }

  /** Follows a nonlinear law to the strains last evaluated. Returns the most that this changed a tension. */
  follow(): number {
    const { chain } = this;
    const { heap, spec } = chain;
    let change = 0;
    for (let i = 0; spec.rope.section.type.law && i < chain.spec.segments; i++) {
      const strain = Math.max(0, heap[chain.ofSegment(i, at.STRAIN)]);
      const before = heap[chain.ofSegment(i, at.OFFSET)] + heap[chain.ofSegment(i, at.EA)] * strain;
      this.linearise(i, strain);
      if (!this.severed.has(i)) change = Math.max(change, Math.abs(spec.rope.tension - before));
    }
    return change;
  }

  commit(elapsed: number): void {
    const { chain, memory } = this;
    const { rope } = chain.spec;
    for (let i = 0; rope.section.type.viscoelastic && i < chain.spec.segments; i++) {
      const strain = chain.heap[chain.ofSegment(i, at.STRAIN)];
      memory[2 * i + 1] = rope.viscoelasticAt(strain, 0, elapsed, memory[2 * i], memory[2 * i + 1]).creep;
      memory[2 * i] = strain;
    }
  }

  sever(segment: number): void {
    this.severed.add(segment);
    this.set(segment, 0);
  }

  private linearise(segment: number, strain: number): void {
    const { rope, damping } = this.chain.spec;
    rope.at(strain, 0, damping.stiffness);
    this.set(segment, strain);
  }

  /** From the rope as it was last evaluated, at a strain. */
  private set(segment: number, strain: number): void {
    const { chain } = this;
    const { tension, byStrain, byRate } = chain.spec.rope;
    const intact = this.severed.size > 0 && this.severed.has(segment) ? 0 : 1;
    chain.heap[chain.ofSegment(segment, at.OFFSET)] = intact * (tension - byStrain * strain);
    chain.heap[chain.ofSegment(segment, at.EA)] = intact * byStrain;
    chain.heap[chain.ofSegment(segment, at.BA)] = intact * byRate;
  }
}
