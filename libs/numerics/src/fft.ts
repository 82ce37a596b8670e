import FFT from 'fft.js';

export const nextPowerOfTwo = (least: number): number => 2 ** Math.max(1, Math.ceil(Math.log2(least)));

/** Discrete Fourier transforms of one length, a power of two. Complex arrays hold real and imaginary parts in turn. */
export class Fourier {
  private readonly plan: FFT;

  constructor(readonly size: number) {
    this.plan = new FFT(size);
  }

  /** out[k] = Σ values[n]·exp(-2πi·kn/size). `out` must be another array. */
  forward(values: Float64Array, out: Float64Array = new Float64Array(2 * this.size)): Float64Array {
    this.plan.transform(out, values);
    return out;
  }

  /** Undoes `forward`: out[n] = Σ values[k]·exp(+2πi·kn/size)/size. */
  inverse(values: Float64Array, out: Float64Array = new Float64Array(2 * this.size)): Float64Array {
    this.plan.inverseTransform(out, values);
    return out;
  }
}
