// Carries a cable's state to other elements. A stiff line would answer any error in its stretch with a false tension.
import { dot } from '@seawright/numerics';
import { solveInPlace } from '@seawright/numerics/small-matrices';
import { basisOf, HIGHEST_ORDER, legendre } from './basis.ts';
import type { Grid } from './grid.ts';

const PASSES = 4;
/** A pass turns no point by more than about the inverse of this. */
const CAUTION = 4;
/** New points may be strained by this share more than any of the old ones around. */
const OVERSHOOT = 0.02;
const EXACT = basisOf(HIGHEST_ORDER);

const value = new Float64Array(3);
const polynomials = new Float64Array(HIGHEST_ORDER + 1);
const [gap, compliance] = [new Float64Array(3), new Float64Array(9)];

const lengthAt = (field: Float64Array, at: number): number =>
  Math.sqrt(field[at] ** 2 + field[at + 1] ** 2 + field[at + 2] ** 2);

/** The integral of a field over the cells from `first` up to `last`. */
export function chordOf(grid: Grid, field: Float64Array, first: number, last: number): Float64Array {
  const chord = new Float64Array(3);
  for (let i = grid.pointOf(first); i < grid.pointOf(last); i++)
    for (let k = 0; k < 3; k++) chord[k] += grid.spans[i] * field[3 * i + k];
  return chord;
}

/**
 * Makes the cells from `first` up to `last` span a chord, as a force on their ends would: more by turning than by
 * stretching, in the ratio of a typical `strain`.
 */
export function closeGap(
  grid: Grid,
  q: Float64Array,
  [first, last]: readonly number[],
  chord: ArrayLike<number>,
  strain: number,
): void {
  const [from, to, length] = [grid.pointOf(first), grid.pointOf(last), (last - first) * grid.cellLength];
  for (let pass = 0; pass <= PASSES; pass++) {
    chordOf(grid, q, first, last).forEach((reached, k) => (gap[k] = (chord[k] - reached) / length));
    const axial = pass === PASSES ? 1 : Math.min(1, Math.max(strain, CAUTION * lengthAt(gap, 0)));
    compliance.fill(0);
    for (let i = from, at = 3 * from; i < to; i++, at += 3) {
      const along = (axial - 1) / (lengthAt(q, at) ** 2 || 1);
      for (let k = 0; k < 9; k++)
        compliance[k] +=
          (grid.spans[i] / length) * ((k % 4 === 0 ? 1 : 0) + along * q[at + (k % 3)] * q[at + Math.floor(k / 3)]);
    }
    solveInPlace(compliance, 3, gap, 1);
    for (let at = 3 * from; at < 3 * to; at += 3) {
      const stretch = lengthAt(q, at);
      const along = (gap[0] * q[at] + gap[1] * q[at + 1] + gap[2] * q[at + 2]) / (stretch || 1);
      for (let k = 0; k < 3; k++) q[at + k] += gap[k] + ((axial - 1) * along * q[at + k]) / (stretch || 1);
      const factor = Math.abs(stretch + axial * along) / lengthAt(q, at);
      for (let k = 0; k < 3 && axial < 1 && factor < Infinity; k++) q[at + k] *= factor;
    }
  }
}

const isKept = (from: Grid, to: Grid, cell: number): boolean =>
  from.cells[cell].level === to.cells[cell].level && from.cells[cell].order === to.cells[cell].order;

/** The exact projection of a field on another grid of the same cells. */
export function transfer(from: Grid, field: Float64Array, to: Grid): Float64Array {
  const out = to.newPoints();
  to.cells.forEach(({ level, order }, c) => {
    if (isKept(from, to, c))
      return out.set(field.subarray(3 * from.pointOf(c), 3 * from.pointOf(c + 1)), 3 * to.pointOf(c));
    const { size, fromModes } = basisOf(order);
    const parts = 2 ** Math.max(0, from.cells[c].level - level);
    for (let e = to.firstElement[c], start = c * to.cellLength; e < to.firstElement[c + 1]; start += to.lengths[e++]) {
      for (let sample = 0; sample < parts * EXACT.size; sample++) {
        const j = sample % EXACT.size;
        const fraction = (Math.floor(sample / EXACT.size) + (1 + EXACT.points[j]) / 2) / parts;
        from.valueAt(field, start + fraction * to.lengths[e], value);
        legendre(order, 2 * fraction - 1, polynomials);
        for (let i = 0, at = to.firstPoint[e]; i < size; i++) {
          let weight = 0;
          for (let k = 0; k < size; k++) weight += (2 * k + 1) * polynomials[k] * fromModes[size * i + k];
          for (let k = 0; k < 3; k++) out[at++] += (weight * EXACT.shares[j] * value[k]) / parts;
        }
      }
    }
  });
  return out;
}

/** A field whose first entry at each point is the length of q there. */
export const stretchesOf = (q: Float64Array): Float64Array => q.map((_, at) => (at % 3 === 0 ? lengthAt(q, at) : 0));

/** Draws a cell's values towards their mean until none is longer than `most` (Zhang and Shu, 2010). */
function drawIn(grid: Grid, q: Float64Array, cell: number, most: number): void {
  const mean = chordOf(grid, q, cell, cell + 1).map((chord) => chord / grid.cellLength);
  const [first, last] = [3 * grid.pointOf(cell), 3 * grid.pointOf(cell + 1)];
  const room = Math.max(0, most ** 2 - dot(mean, mean));
  let kept = 1;
  for (let at = first; at < last; at += 3) {
    if (lengthAt(q, at) <= most) continue;
    for (let k = 0; k < 3; k++) value[k] = q[at + k] - mean[k];
    const [along, squared] = [dot(value, mean), dot(value, value)];
    kept = Math.min(kept, (Math.sqrt(along ** 2 + squared * room) - along) / squared || 0);
  }
  for (let at = first; at < last && kept < 1; at++) q[at] = mean[at % 3] + kept * (q[at] - mean[at % 3]);
}

/** ∂r/∂s on another grid. Direction and stretch go apart, and each cell keeps its chord. */
export function transferSlopes(from: Grid, q: Float64Array, to: Grid, strain: number): Float64Array {
  const [out, stretches] = [transfer(from, q, to), transfer(from, stretchesOf(q), to)];
  for (let c = 0; c < to.cells.length; c++) {
    if (isKept(from, to, c)) continue;
    const [first, last] = [3 * to.pointOf(c), 3 * to.pointOf(c + 1)];
    const longest = (): number => Math.max(...stretchesOf(out.subarray(first, last)));
    const [plain, ofPlain] = [out.slice(first, last), longest()];
    for (let at = first; at < last; at += 3) {
      const factor = Math.abs(stretches[at]) / lengthAt(out, at);
      for (let k = 0; k < 3 && factor < Infinity; k++) out[at + k] *= factor;
    }
    closeGap(to, out, [c, c + 1], chordOf(from, q, c, c + 1), strain);
    // A fold has no direction to carry over.
    if (!(longest() <= ofPlain)) out.set(plain, first);
    const around = q.subarray(3 * from.pointOf(Math.max(0, c - 1)), 3 * from.pointOf(Math.min(to.cells.length, c + 2)));
    const most = Math.max(...stretchesOf(around));
    drawIn(to, out, c, most + OVERSHOOT * Math.max(0, most - 1));
  }
  return out;
}
