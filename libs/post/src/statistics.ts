export function maximum(values: Iterable<number>): number {
  let highest = -Infinity;
  for (const value of values) highest = Math.max(highest, value);
  return highest;
}

export function minimum(values: Iterable<number>): number {
  let lowest = Infinity;
  for (const value of values) lowest = Math.min(lowest, value);
  return lowest;
}

export const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: Float64Array): number => sum(values) / values.length;

/** Divides by N. */
export function standardDeviation(values: Float64Array): number {
  const centre = mean(values);
  return Math.sqrt(mean(values.map((value) => (value - centre) ** 2)));
}
