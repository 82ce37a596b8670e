import type { Excitation, Spectra } from '@seawright/contracts';
import { hermitianColumns } from '@seawright/numerics/low-rank';
import { trapezoidWeights } from '../spectral-moments.ts';

/** Coordinates as the excitations drive them. */
export type RandomCoordinates = Pick<Spectra, 'frequencies' | 'coordinates' | 'excitations'>;
export type Terms = Pick<Spectra, 'termCoordinates' | 'termOrders'>;

const ROUNDING = 1e-14;

/** out[to …] += factor · values[from …], for `count` complex numbers. */
export function addComplexMultiple(
  real: number,
  imaginary: number,
  values: Float64Array,
  from: number,
  out: Float64Array,
  to: number,
  count: number,
): void {
  for (let i = 0; i < 2 * count; i += 2) {
    out[to + i] += real * values[from + i] - imaginary * values[from + i + 1];
    out[to + i + 1] += real * values[from + i + 1] + imaginary * values[from + i];
  }
}

/** The same excitation in terms of independent inputs. */
export function decorrelated(excitation: Excitation): Excitation {
  const { coherency, inputs, density, transfer } = excitation;
  if (!coherency) return excitation;
  const perInput = transfer.length / inputs;
  const perLine = perInput / density.length;
  const mixed = new Float64Array(transfer.length);
  for (let f = 0; f < density.length; f++) {
    const matrix = coherency.subarray(2 * inputs ** 2 * f, 2 * inputs ** 2 * (f + 1));
    hermitianColumns(matrix, inputs, ROUNDING).forEach((column, to) => {
      for (let from = 0; from < inputs; from++) {
        addComplexMultiple(
          column[2 * from],
          column[2 * from + 1],
          transfer,
          from * perInput + f * perLine,
          mixed,
          to * perInput + f * perLine,
          perLine / 2,
        );
      }
    });
  }
  return { ...excitation, transfer: mixed, coherency: undefined };
}

/** For each order n, the symmetric matrix of ∫ ωⁿ·Re S dω between all terms. */
export function crossMoments(
  { frequencies, coordinates, excitations }: RandomCoordinates,
  { termCoordinates, termOrders }: Terms,
  orders: readonly number[],
): Float64Array[] {
  const size = termCoordinates.length;
  const matrices = orders.map(() => new Float64Array(size * size));
  const weights = trapezoidWeights(frequencies);
  const [real, imaginary, products] = [new Float64Array(size), new Float64Array(size), new Float64Array(size * size)];
  const independent = excitations.map(decorrelated);

  frequencies.forEach((frequency, f) => {
    products.fill(0);
    for (const { inputs, density, transfer } of independent) {
      for (let input = 0; input < inputs && density[f] > 0; input++) {
        const first = 2 * coordinates * (input * frequencies.length + f);
        for (let t = 0; t < size; t++) {
          real[t] = transfer[first + 2 * termCoordinates[t]];
          imaginary[t] = transfer[first + 2 * termCoordinates[t] + 1];
          for (let n = 0; n < termOrders[t]; n++)
            [real[t], imaginary[t]] = [-frequency * imaginary[t], frequency * real[t]];
          const [a, b] = [density[f] * real[t], density[f] * imaginary[t]];
          if (a === 0 && b === 0) continue;
          for (let u = 0, at = t * size; u <= t; u++) products[at + u] += a * real[u] + b * imaginary[u];
        }
      }
    }
    matrices.forEach((matrix, n) => {
      const weight = weights[f] * frequency ** orders[n];
      for (let t = 0; t < size; t++)
        for (let at = t * size; at <= t * size + t; at++) matrix[at] += weight * products[at];
    });
  });
  for (const matrix of matrices) {
    for (let t = 0; t < size; t++) for (let u = 0; u < t; u++) matrix[u * size + t] = matrix[t * size + u];
  }
  return matrices;
}
