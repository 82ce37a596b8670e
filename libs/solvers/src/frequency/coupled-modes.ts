import { ComplexDense } from '@seawright/numerics/complex-dense';

/** Modes of unit mass that are coupled by their damping, as drag and dashpots couple them. It must be positive. */
export class CoupledModes {
  private readonly matrix: ComplexDense;

  constructor(
    private readonly frequencies: readonly number[],
    private readonly damping: Float64Array,
  ) {
    this.matrix = new ComplexDense(frequencies.length);
  }

  /** Factorises ωⱼ² - ω² + iωC, plus any complex symmetric impedance, given by rows. */
  at(frequency: number, impedance?: readonly Float64Array[]): void {
    const { frequencies, damping, matrix } = this;
    const { size, values } = matrix;
    for (let i = 0; i < size; i++) {
      for (let at = i * size; at <= i * size + i; at++) {
        values[2 * at] = 0;
        values[2 * at + 1] = frequency * damping[at];
      }
      values[2 * i * (size + 1)] = frequencies[i] ** 2 - frequency ** 2;
      if (impedance) for (let k = 0; k < 2 * i + 2; k++) values[2 * i * size + k] += impedance[i][k];
    }
    matrix.factorise();
  }

  /** Turns complex modal loads into amplitudes, in place. */
  solve(x: Float64Array): void {
    this.matrix.solve(x);
  }
}
