import type { Excitation, Spectra } from '@seawright/contracts';
import { addScaled } from '@seawright/numerics';
import { innerProducts, rowsOf } from '@seawright/numerics/products';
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

/** Of each term, its complex value at every frequency for a unit of one input, times a real factor at each. */
export function termTransfers(
  { frequencies, coordinates }: RandomCoordinates,
  { termCoordinates, termOrders }: Terms,
  { transfer }: Excitation,
  input: number,
  factors?: Float64Array,
): Float64Array[] {
  const count = frequencies.length;
  const rows = rowsOf(new Float64Array(2 * count * termOrders.length), termOrders.length);
  for (let t = 0; t < rows.length; t++) {
    const row = rows[t];
    const order = termOrders[t];
    for (
      let f = 0, at = 2 * (coordinates * input * count + termCoordinates[t]);
      f < count;
      f++, at += 2 * coordinates
    ) {
      const rate = order === 0 ? 1 : order === 1 ? frequencies[f] : -frequencies[f] * frequencies[f];
      const size = factors ? rate * factors[f] : rate;
      row[2 * f] = size * (order === 1 ? -transfer[at + 1] : transfer[at]);
      row[2 * f + 1] = size * (order === 1 ? transfer[at] : transfer[at + 1]);
    }
  }
  return rows;
}

/** For each order n, the rows of the symmetric matrix of ∫ ωⁿ·Re S dω between all terms. */
export function crossMoments(random: RandomCoordinates, terms: Terms, orders: readonly number[]): Float64Array[][] {
  const { frequencies, excitations } = random;
  const size = terms.termOrders.length;
  const weights = trapezoidWeights(frequencies);
  const independent = excitations.map(decorrelated);
  return orders.map((order) => {
    const matrix = rowsOf(new Float64Array(size * size), size);
    for (const excitation of independent) {
      const amplitudes = excitation.density.map((density, f) =>
        Math.sqrt(density * weights[f] * frequencies[f] ** order),
      );
      for (let input = 0; input < excitation.inputs; input++) {
        const rows = termTransfers(random, terms, excitation, input, amplitudes);
        innerProducts(rows, rows).forEach((row, t) => addScaled(matrix[t], 1, row));
      }
    }
    return matrix;
  });
}
