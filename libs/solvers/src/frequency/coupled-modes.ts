/**
 * Modes of unit mass that are coupled by their damping, as drag and dashpots couple them. Complex numbers are a real and
 * an imaginary part in turn. The damping must be positive, which lets LDLᵀ do without pivoting.
 */
export class CoupledModes {
  /** By rows: L below the diagonal, and 1/D on it. */
  private readonly factor: Float64Array;
  private readonly scaled: Float64Array;

  constructor(
    private readonly frequencies: readonly number[],
    private readonly damping: Float64Array,
  ) {
    this.factor = new Float64Array(2 * frequencies.length ** 2);
    this.scaled = new Float64Array(2 * frequencies.length);
  }

  /** Factorises ωⱼ² - ω² + iωC, plus any symmetric impedance, whose lower triangle is given by rows. */
  at(frequency: number, impedance?: readonly Float64Array[]): void {
    const { frequencies, damping, factor, scaled } = this;
    const size = frequencies.length;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        let real = i === j ? frequencies[i] ** 2 - frequency ** 2 : 0;
        let imaginary = frequency * damping[i * size + j];
        if (impedance) {
          real += impedance[i][2 * j];
          imaginary += impedance[i][2 * j + 1];
        }
        for (let k = 0, at = 2 * j * size; k < 2 * j; k += 2, at += 2) {
          real -= scaled[k] * factor[at] - scaled[k + 1] * factor[at + 1];
          imaginary -= scaled[k] * factor[at + 1] + scaled[k + 1] * factor[at];
        }
        const to = 2 * (i * size + j);
        const pivot = 2 * j * (size + 1);
        scaled[2 * j] = real;
        scaled[2 * j + 1] = imaginary;
        factor[to] =
          i === j ? real / (real ** 2 + imaginary ** 2) : real * factor[pivot] - imaginary * factor[pivot + 1];
        factor[to + 1] =
          i === j ? -imaginary / (real ** 2 + imaginary ** 2) : real * factor[pivot + 1] + imaginary * factor[pivot];
      }
    }
  }

  /** Turns modal loads into amplitudes, in place. */
  solve(x: Float64Array): void {
    const { factor } = this;
    const size = this.frequencies.length;
    for (let i = 0; i < 2 * size; i += 2) {
      for (let k = 0, at = i * size; k < i; k += 2, at += 2) {
        x[i] -= factor[at] * x[k] - factor[at + 1] * x[k + 1];
        x[i + 1] -= factor[at] * x[k + 1] + factor[at + 1] * x[k];
      }
    }
    for (let i = 0, pivot = 0; i < 2 * size; i += 2, pivot += 2 * (size + 1)) {
      const real = x[i] * factor[pivot] - x[i + 1] * factor[pivot + 1];
      x[i + 1] = x[i] * factor[pivot + 1] + x[i + 1] * factor[pivot];
      x[i] = real;
    }
    for (let i = 2 * size - 2; i > 0; i -= 2) {
      for (let k = 0, at = i * size; k < i; k += 2, at += 2) {
        x[k] -= factor[at] * x[i] - factor[at + 1] * x[i + 1];
        x[k + 1] -= factor[at] * x[i + 1] + factor[at + 1] * x[i];
      }
    }
  }
}
