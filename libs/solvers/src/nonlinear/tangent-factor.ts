import type { TangentWeights, TrialState } from '@seawright/contracts';
import { SymmetricMatrix, type SparseLdl } from '@seawright/numerics';
import { SparseLu } from '@seawright/numerics/sparse/lu';
import type { System } from '../system.ts';

/** The factorised tangent of a system: LDLᵀ if every contribution is symmetric, and otherwise LU. */
export class TangentFactor {
  /** The lower triangle. */
  readonly below: SymmetricMatrix;
  /** That of the transpose; the same object if the tangent is symmetric. */
  readonly above: SymmetricMatrix;
  private readonly ldl: SparseLdl;
  private readonly lu?: SparseLu;
  private transposed = new Float64Array(0);
  private shift = 0;

  constructor(readonly system: System) {
    const { equations } = system;
    const symmetric = system.contributions.every(({ tangent }) => tangent?.symmetric ?? true);
    this.below = new SymmetricMatrix(equations.pattern);
    this.above = symmetric ? this.below : new SymmetricMatrix(equations.pattern);
    this.ldl = equations.newFactor();
    if (!symmetric) this.lu = new SparseLu(this.ldl.symbolic);
  }

  get symmetric(): boolean {
    return !this.lu;
  }

  get negativePivots(): number {
    return (this.lu ?? this.ldl).negativePivots;
  }

  assemble(state: TrialState, weights: TangentWeights): this {
    const { below, above } = this;
    const { equations } = this.system;
    const contributions = this.system.contributions;
    below.values.fill(0);
    above.values.fill(0);
    this.shift = 0;
    for (const { tangent } of contributions) {
      tangent?.add(state, weights, (group, block) => {
        const { couplings } = tangent;
        if (above !== below) {
          const size = couplings.start[group + 1] - couplings.start[group];
          equations.assemble(couplings, group, this.transpose(block, size), above);
        }
        equations.assemble(couplings, group, block, below);
      });
    }
    return this;
  }

  private transpose(block: Float64Array, size: number): Float64Array {
    if (this.transposed.length < size * size) this.transposed = new Float64Array(size * size);
    const { transposed } = this;
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) transposed[i * size + j] = block[j * size + i];
    return transposed;
  }

  /** Factorises what was assembled, with a spring of `shift` N/m, or its equivalent in rotation, on every unknown. */
  factorise(shift = 0): this {
    const { below, above, system } = this;
    const { columnStart, size } = below.pattern;
    for (let i = 0; i < size && shift !== this.shift; i++) {
      below.values[columnStart[i]] += (shift - this.shift) / system.forceWeight(system.equations.dofs[i]) ** 2;
      above.values[columnStart[i]] = below.values[columnStart[i]];
    }
    this.shift = shift;
    if (this.lu) this.lu.factorise(below, above);
    else this.ldl.factorise(below);
    return this;
  }

  /** x = A⁻¹·b. The two may be the same array. */
  solve(b: Float64Array, x?: Float64Array): Float64Array {
    return (this.lu ?? this.ldl).solve(b, x);
  }

  diagonal(equation: number): number {
    return this.below.values[this.below.pattern.columnStart[equation]];
  }
}
