import { cross, dot, norm } from '@seawright/numerics';
import type { Rope } from '../rope.ts';
import { HIGHEST_ORDER, legendre, lobatto } from './basis.ts';
import { INSIDE, type Cell, type Grid } from './grid.ts';

/** Smooth parts get this many orders more before they are halved. */
const EXTRA_ORDERS = 2;
/** A cell goes back to the initial mesh once that changes its tension by less than this share of the tolerance. */
const COARSENING = 0.5;
/** The sine of the slope above which a slack part counts as hanging. */
const STEEP = 0.7;
/** The θ of the generalised minmod limiter: 2 is the least dissipative that adds no extremes. */
const THETA = 2;

export interface Adaptivity {
  /** Jumps in tension between elements above this share of the largest tension refine the mesh. */
  readonly tolerance: number;
  /** How many times an element may be halved. */
  readonly levels: number;
}

function minmod(a: number, b: number, c: number): number {
  if (a > 0) return b > 0 && c > 0 ? Math.min(a, b, c) : 0;
  return b < 0 && c < 0 ? Math.max(a, b, c) : 0;
}

/** Limits the slope of every linear element by the means of its neighbours (Cockburn and Shu, 1989). */
export function limitSlopes({ count, bases, firstMode, lengths }: Grid, modes: Float64Array): void {
  for (let e = 0; e < count; e++) {
    if (bases[e].modes !== 2) continue;
    const [before, after] = [Math.max(0, e - 1), Math.min(count - 1, e + 1)];
    const toBefore = (THETA * lengths[e]) / (lengths[e] + lengths[before]);
    const toAfter = (THETA * lengths[e]) / (lengths[e] + lengths[after]);
    for (let k = 0, at = firstMode[e]; k < 3; k++, at++) {
      const behind = toBefore * (modes[at] - modes[firstMode[before] + k]);
      const ahead = toAfter * (modes[firstMode[after] + k] - modes[at]);
      modes[at + 3] = minmod(modes[at + 3], before === e ? ahead : behind, after === e ? behind : ahead);
    }
  }
}

const value = new Float64Array(3);
const polynomials = new Float64Array(HIGHEST_ORDER + 1);
const EXACT = lobatto(HIGHEST_ORDER + 2);

/** The exact projection of a field on the polynomials of an order, over a stretch that is `parts` whole elements or within one. */
function projectOn(
  from: Grid,
  field: Float64Array,
  start: number,
  length: number,
  parts: number,
  order: number,
  out: Float64Array,
  to: number,
): void {
  out.fill(0, to, to + 3 * (order + 1));
  for (let part = 0; part < parts; part++) {
    for (let j = 0; j < EXACT.points.length; j++) {
      const fraction = (part + (1 + INSIDE * EXACT.points[j]) / 2) / parts;
      from.valueAt(field, start + fraction * length, value);
      legendre(order, 2 * fraction - 1, polynomials);
      for (let mode = 0, at = to; mode <= order; mode++) {
        const weight = ((mode + 0.5) * EXACT.weights[j] * polynomials[mode]) / parts;
        for (let k = 0; k < 3; k++) out[at++] += weight * value[k];
      }
    }
  }
}

/** A field on another grid of the same cells. Each cell keeps its integral. */
export function transfer(from: Grid, field: Float64Array, to: Grid): Float64Array {
  const out = to.newModes();
  to.cells.forEach(({ level, order }, c) => {
    const [old, first] = [from.cells[c], to.firstElement[c]];
    if (old.level === level && old.order === order) {
      return out.set(
        field.subarray(from.firstMode[from.firstElement[c]], from.firstMode[from.firstElement[c + 1]]),
        to.firstMode[first],
      );
    }
    for (let e = first; e < to.firstElement[c + 1]; e++) {
      const start = c * to.cellLength + (e - first) * to.lengths[e];
      projectOn(from, field, start, to.lengths[e], 2 ** Math.max(0, old.level - level), order, out, to.firstMode[e]);
    }
  });
  return out;
}

/** Chooses the order and the size of the elements in each cell, after Palm, Eskilsson and Bergdahl (2017). */
export class Refiner {
  private readonly coarse = new Float64Array(3 * (HIGHEST_ORDER + 1));
  private readonly front: Cell;

  constructor(
    private readonly initial: Cell,
    private readonly settings: Adaptivity,
    private readonly rope: Rope,
  ) {
    this.front = { level: settings.levels, order: 1 };
  }

  /** `tension` is at the points, and `scale` is what its errors are compared with. Undefined if the cells stay. */
  next(grid: Grid, q: Float64Array, tension: Float64Array, scale: number): Cell[] | undefined {
    const { initial, front } = this;
    const { tolerance, levels } = this.settings;
    const { cells } = grid;
    const isAt = (cell: Cell, other: Cell): boolean => cell.level === other.level && cell.order === other.order;
    const slopes = grid.toPoints(q, grid.newPoints());
    const verdicts = cells.map((cell, c) => {
      if (this.rope.section.type.compression === 0 && hangsSlack(grid, slopes, c)) return 'front';
      const needed = !isAt(cell, initial) && this.coarseningError(grid, q, c) > COARSENING * tolerance * scale;
      if (isAt(cell, front) && !isAt(cell, initial)) return needed ? 'front' : 'smooth';
      const jump = largestJump(grid, tension, c) / scale;
      if (!(jump >= tolerance)) return needed ? 'enough' : 'smooth';
      // The jumps of a smooth solution fall with the element's size to the power of its order + 1; those of a shock do not.
      return jump * (cells.length * 2 ** cell.level) ** ((cell.order + 1) / 2) >= 1 ? 'front' : 'rough';
    });
    const next = cells.map((cell, c): Cell => {
      if (verdicts[c - 1] === 'front' || verdicts[c] === 'front' || verdicts[c + 1] === 'front') {
        // A linear element cuts across a bend, which a stiff line would answer with a false tension.
        const shortening = (turnOf(grid, slopes, c) / 2 ** levels) ** 2 / 8;
        if (shortening * this.rope.law.slope(0) <= tolerance * scale) return front;
        return isAt(cell, front) ? initial : cell;
      }
      if (verdicts[c] !== 'rough') return verdicts[c] === 'smooth' ? initial : cell;
      if (cell.order < Math.min(HIGHEST_ORDER, initial.order + EXTRA_ORDERS)) return { ...cell, order: cell.order + 1 };
      return { ...cell, level: Math.min(levels, cell.level + 1) };
    });
    return next.every((cell, c) => isAt(cell, cells[c])) ? undefined : next;
  }

  private elastic(slope: Float64Array): number {
    return this.rope.at(Math.sqrt(slope[0] ** 2 + slope[1] ** 2 + slope[2] ** 2) - 1, 0, 0).tension;
  }

  /** How much the tension in the middle of each element of a cell would change on the initial mesh. */
  private coarseningError(grid: Grid, q: Float64Array, cell: number): number {
    const { coarse } = this;
    const { order } = this.initial;
    const parts = 2 ** grid.cells[cell].level;
    projectOn(grid, q, cell * grid.cellLength, grid.cellLength, parts, order, coarse, 0);
    const samples = parts === 1 ? 2 * order : parts;
    let error = 0;
    for (let i = 0; i < samples; i++) {
      const fraction = (i + 0.5) / samples;
      const now = this.elastic(grid.valueAt(q, (cell + fraction) * grid.cellLength, value));
      legendre(order, 2 * fraction - 1, polynomials);
      value.fill(0);
      for (let mode = 0; mode <= order; mode++)
        for (let k = 0; k < 3; k++) value[k] += polynomials[mode] * coarse[3 * mode + k];
      error = Math.max(error, Math.abs(this.elastic(value) - now));
    }
    return error;
  }
}

function largestJump({ firstElement, firstPoint, count }: Grid, tension: Float64Array, cell: number): number {
  let jump = 0;
  for (let edge = Math.max(1, firstElement[cell]); edge <= Math.min(count - 1, firstElement[cell + 1]); edge++) {
    const after = firstPoint[edge] / 3;
    jump = Math.max(jump, Math.abs(tension[after] - tension[after - 1]));
  }
  return jump;
}

/** Where a hanging line goes slack it has no jump in tension, but a whole coarse element would fall freely. */
function hangsSlack({ firstElement, firstPoint }: Grid, slopes: Float64Array, cell: number): boolean {
  for (let at = firstPoint[firstElement[cell]]; at < firstPoint[firstElement[cell + 1]]; at += 3) {
    const squared = slopes[at] ** 2 + slopes[at + 1] ** 2 + slopes[at + 2] ** 2;
    if (squared < 1 && slopes[at + 2] ** 2 > STEEP ** 2 * squared) return true;
  }
  return false;
}

/** The angle through which a cell turns, from point to point. */
function turnOf({ firstElement, firstPoint }: Grid, slopes: Float64Array, cell: number): number {
  let turn = 0;
  for (let at = firstPoint[firstElement[cell]] + 3; at < firstPoint[firstElement[cell + 1]]; at += 3) {
    const [before, after] = [slopes.subarray(at - 3, at), slopes.subarray(at, at + 3)];
    turn += Math.atan2(norm(cross(before, after)), dot(before, after));
  }
  return turn;
}
