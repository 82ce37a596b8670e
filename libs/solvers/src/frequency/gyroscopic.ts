import { dot, symmetricEigenpairs } from '@seawright/numerics';
import { solveDense } from '@seawright/numerics/dense-solve';

/** Modes of unit mass, coupled by a skew matrix that grows with the rate of spin: q'' + ΩGq' + 2ζωq' + ω²q = f. */
export class GyroscopicModes {
  constructor(
    private readonly frequencies: readonly number[],
    private readonly coupling: readonly (readonly number[])[],
    private readonly ratio: number,
  ) {}

  /** Undamped, from the lowest `count` modes. In (ωq, q') the system is skew, so its square has each ω² twice. */
  frequenciesAt(spin: number, count: number): number[] {
    const omega = this.frequencies.slice(0, count);
    const none = omega.map(() => 0);
    const rows = [
      ...omega.map((value, i) => [...none, ...none.with(i, value)]),
      ...omega.map((value, i) => [...none.with(i, -value), ...omega.map((_, j) => -spin * this.coupling[i][j])]),
    ];
    return symmetricEigenpairs(rows.map((row) => rows.map((other) => dot(row, other))))
      .filter((_, i) => i % 2 === 0)
      .map(({ value }) => Math.sqrt(Math.max(0, value)))
      .reverse();
  }

  /** The amplitudes under loads that vary as exp(i·frequency·t). Both are a real part and an imaginary one. */
  respond(spin: number, frequency: number, loads: readonly (readonly number[])[]): number[][] {
    const count = this.frequencies.length;
    const size = 2 * count;
    const matrix = new Float64Array(size * size);
    this.frequencies.forEach((omega, i) => {
      matrix[i * (size + 1)] = matrix[(count + i) * (size + 1)] = omega ** 2 - frequency ** 2;
      for (let j = 0; j < count; j++) {
        const imaginary = frequency * (spin * this.coupling[i][j] + (i === j ? 2 * this.ratio * omega : 0));
        matrix[i * size + count + j] = -imaginary;
        matrix[(count + i) * size + j] = imaginary;
      }
    });
    const solution = solveDense(matrix, Float64Array.from(loads.flat()));
    if (!solution) throw new Error('A damped system of modes is singular.');
    return [[...solution.subarray(0, count)], [...solution.subarray(count)]];
  }
}
