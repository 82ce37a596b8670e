import { findRoot } from './roots.ts';

/** Coefficients come lowest power first. */
export function evaluatePolynomial(coefficients: ArrayLike<number>, x: number): number {
  let value = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) value = value * x + coefficients[power];
  return value;
}

export function derivative(coefficients: ArrayLike<number>): number[] {
  return Array.from({ length: coefficients.length - 1 }, (_, power) => (power + 1) * coefficients[power + 1]);
}

export function multiplyPolynomials(a: ArrayLike<number>, b: ArrayLike<number>): number[] {
  const product = new Array<number>(a.length + b.length - 1).fill(0);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) product[i + j] += a[i] * b[j];
  return product;
}

/** The places in (0, 1) where the slope changes sign. The slope's own turning points bracket them. */
export function turningPoints(coefficients: ArrayLike<number>): number[] {
  if (coefficients.length < 3) return [];
  const slope = derivative(coefficients);
  const slopeAt = (x: number): number => evaluatePolynomial(slope, x);
  const bounds = [0, ...turningPoints(slope), 1];
  return bounds
    .slice(1)
    .flatMap((upper, i) => (slopeAt(bounds[i]) * slopeAt(upper) < 0 ? [findRoot(slopeAt, bounds[i], upper)] : []));
}

/** Finds the polynomial through values at a fixed set of points. */
export class PolynomialFit {
  private readonly lagrange: Float64Array;
  readonly size: number;

  constructor(points: ArrayLike<number>) {
    const nodes = Array.from(points);
    const basis = (own: number): number[] =>
      nodes
        .filter((other) => other !== own)
        .reduce((product, other) => multiplyPolynomials(product, [-other / (own - other), 1 / (own - other)]), [1]);
    this.size = nodes.length;
    this.lagrange = Float64Array.from(nodes.flatMap(basis));
  }

  static evenlySpaced(count: number): PolynomialFit {
    return new PolynomialFit(Array.from({ length: count }, (_, i) => i / (count - 1)));
  }

  /** Reads the value at point i from `values[offset + i·stride]`. */
  coefficients(values: Float64Array, offset: number, stride: number, out = new Float64Array(this.size)): typeof out {
    const { size, lagrange } = this;
    for (let power = 0; power < size; power++) {
      let sum = 0;
      for (let i = 0; i < size; i++) sum += values[offset + i * stride] * lagrange[i * size + power];
      out[power] = sum;
    }
    return out;
  }
}
