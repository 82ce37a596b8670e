const MOST_ITERATIONS = 100;
const ROOT_TOLERANCE = 1e-14;
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

/** A root between two points at which `f` differs in sign, by the Illinois method (Dowell and Jarratt, 1971). */
export function findRoot(f: (x: number) => number, lower: number, upper: number): number {
  let [kept, keptValue, latest, latestValue] = [lower, f(lower), upper, f(upper)];
  if (keptValue === 0) return lower;
  const tolerance = ROOT_TOLERANCE * Math.max(Math.abs(lower), Math.abs(upper));
  for (let i = 0; i < MOST_ITERATIONS && latestValue !== 0 && Math.abs(latest - kept) > tolerance; i++) {
    const next = latest - (latestValue * (latest - kept)) / (latestValue - keptValue);
    const nextValue = f(next);
    if (nextValue * latestValue < 0) [kept, keptValue] = [latest, latestValue];
    else keptValue /= 2;
    [latest, latestValue] = [next, nextValue];
  }
  return latest;
}

/** Where a function with one peak between two points is highest, by golden-section search. */
export function findPeak(f: (x: number) => number, lower: number, upper: number, tolerance: number): number {
  let [a, b] = [lower, upper];
  let [left, right] = [b - GOLDEN_SHARE * (b - a), a + GOLDEN_SHARE * (b - a)];
  let [leftValue, rightValue] = [f(left), f(right)];
  while (b - a > tolerance) {
    if (leftValue > rightValue) {
      [b, right, rightValue] = [right, left, leftValue];
      left = b - GOLDEN_SHARE * (b - a);
      leftValue = f(left);
    } else {
      [a, left, leftValue] = [left, right, rightValue];
      right = a + GOLDEN_SHARE * (b - a);
      rightValue = f(right);
    }
  }
  return (a + b) / 2;
}
