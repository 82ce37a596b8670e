import { isChannel, isGroup, type Gauge, type Result, type ResultGroup } from '@seawright/contracts';
import { dot } from '@seawright/numerics';
import { combinations } from '@seawright/numerics/products';
import { MOMENT_ORDERS, type Moments } from '../spectral-moments.ts';

const ORDERS = MOMENT_ORDERS.length;

const sizeOf = ({ names: { length } }: Gauge): number => length + (ORDERS * length * (length + 1)) / 2;

export function resultAt(view: ResultGroup, path: readonly string[]): Result | undefined {
  return path.reduce<Result | undefined>(
    (found, key) => (found !== undefined && isGroup(found) ? found.get(key) : undefined),
    view,
  );
}

/** Of every result of every gauge in turn, its value in each sample of a response. */
export function readGauges(view: ResultGroup, gauges: readonly Gauge[]): Float64Array[] {
  return gauges.flatMap(({ path, names }) => {
    const parent = resultAt(view, path) as ResultGroup;
    return names.map((name) => {
      const result = parent.get(name) as Result;
      return isChannel(result) ? result.values : Float64Array.of(result as number);
    });
  });
}

/** Where each gauge keeps its statistics among those of one condition. */
export class GaugeTable {
  readonly size: number;
  private readonly offsets: number[] = [];
  private readonly byName = new Map<string, { gauge: number; entry: number }>();

  constructor(readonly gauges: readonly Gauge[]) {
    let size = 0;
    gauges.forEach((each, gauge) => {
      this.offsets.push(size);
      size += sizeOf(each);
      each.names.forEach((name, entry) => this.byName.set(JSON.stringify([...each.path, name]), { gauge, entry }));
    });
    this.size = size;
  }

  find(path: readonly string[]): { gauge: number; entry: number } | undefined {
    return this.byName.get(JSON.stringify(path));
  }

  /** From each result's mean and its factor on each term, and the terms' cross-moments of every order. */
  statistics(means: Float64Array, factors: readonly Float64Array[], matrices: readonly Float64Array[][]): Float64Array {
    const out = new Float64Array(this.size);
    const products = matrices.map((matrix) => combinations(factors, matrix));
    let [result, at] = [0, 0];
    for (const { names } of this.gauges) {
      for (let i = 0; i < names.length; i++) out[at++] = means[result + i];
      for (let j = 0; j < names.length; j++) {
        for (let i = 0; i <= j; i++)
          for (const rows of products) out[at++] = dot(factors[result + i], rows[result + j]);
      }
      result += names.length;
    }
    return out;
  }

  /** Of a weighted sum of one gauge's results. */
  mean(statistics: Float64Array, gauge: number, weights: ArrayLike<number>): number {
    return dot(weights, statistics.subarray(this.offsets[gauge]));
  }

  moments(statistics: Float64Array, gauge: number, weights: ArrayLike<number>): Moments {
    const sum = { m0: 0, m1: 0, m2: 0, m4: 0 };
    for (let j = 0, at = this.offsets[gauge] + weights.length; j < weights.length; j++) {
      for (let i = 0; i <= j; i++, at += ORDERS) {
        const weight = (i === j ? 1 : 2) * weights[i] * weights[j];
        sum.m0 += weight * statistics[at];
        sum.m1 += weight * statistics[at + 1];
        sum.m2 += weight * statistics[at + 2];
        sum.m4 += weight * statistics[at + 3];
      }
    }
    return sum;
  }
}
