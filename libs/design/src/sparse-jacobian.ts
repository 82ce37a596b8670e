import { seededRandom } from '@seawright/numerics';

/**
 * The derivatives of a few values that each depend on a few of many inputs, by central differences over `steps`. Whole
 * groups of inputs are moved at once, and halved only if a value changes. Gives the columns that are not zero, by input.
 */
export function sparseJacobian(
  valuesAt: (changes: Float64Array) => readonly number[],
  steps: Float64Array,
): Map<number, number[]> {
  const random = seededRandom(1);
  // Unequal shares, so that the effects of a group cannot cancel.
  const moves = steps.map((step) => step * (1 + random()));
  const moved = (from: number, to: number, sign: number): readonly number[] =>
    valuesAt(moves.map((move, i) => (i >= from && i < to ? sign * move : 0)));
  const still = moved(0, 0, 0);
  const columns = new Map<number, number[]>();
  function search(from: number, to: number): void {
    const ahead = moved(from, to, 1);
    if (ahead.every((value, k) => value === still[k])) return;
    if (to - from > 1) {
      const middle = (from + to) >> 1;
      search(from, middle);
      search(middle, to);
      return;
    }
    const behind = moved(from, to, -1);
    columns.set(
      from,
      ahead.map((value, k) => (value - behind[k]) / (2 * moves[from])),
    );
  }
  search(0, steps.length);
  return columns;
}
