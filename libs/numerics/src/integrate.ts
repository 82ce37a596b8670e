import { GAUSS_POINTS, GAUSS_WEIGHTS } from './quadrature.ts';

/** ∫ f between two limits, by the four-point Gauss rule on each of a number of equal strips. */
export function integrate(f: (x: number) => number, from: number, to: number, strips: number): number {
  const width = (to - from) / strips;
  let sum = 0;
  for (let strip = 0; strip < strips; strip++) {
    for (let g = 0; g < GAUSS_POINTS.length; g++) sum += GAUSS_WEIGHTS[g] * f(from + (strip + GAUSS_POINTS[g]) * width);
  }
  return sum * width;
}
