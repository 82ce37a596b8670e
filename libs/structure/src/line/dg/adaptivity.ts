import { norm } from '@seawright/numerics';
import type { Rope } from '../rope.ts';
import { HIGHEST_ORDER } from './basis.ts';
import { Grid, type Cell } from './grid.ts';
import { stretchesOf, transferSlopes } from './transfer.ts';

/** Smooth parts get this many orders more before they are halved. */
const EXTRA_ORDERS = 2;
/** A cell goes back to the initial mesh once that changes its tension by less than this share of the tolerance. */
const COARSENING = 0.5;

export interface Adaptivity {
  /** Jumps in tension between elements above this share of the largest tension refine the mesh. */
  readonly tolerance: number;
  /** How many times an element may be halved. */
  readonly levels: number;
}

const value = new Float64Array(3);

/** Chooses the order and the size of the elements in each cell, after Palm, Eskilsson and Bergdahl (2017). */
export class Refiner {
  private coarsest?: Grid;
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
    const coarsest = (this.coarsest ??= new Grid(grid.length, new Array<Cell>(cells.length).fill(initial)));
    const coarse = stretchesOf(transferSlopes(grid, q, coarsest, scale / this.rope.law.slope(0)));
    const verdicts = cells.map((cell, c) => {
      const needed =
        !isAt(cell, initial) && this.coarseningError(grid, q, c, coarsest, coarse) > COARSENING * tolerance * scale;
      if (isAt(cell, front) && !isAt(cell, initial)) return needed ? 'front' : 'smooth';
      const jump = largestJump(grid, tension, c) / scale;
      if (!(jump >= tolerance)) return needed ? 'enough' : 'smooth';
      // The jumps of a smooth solution fall with the element's size to the power of its order + 1; those of a shock do not.
      return jump * (cells.length * 2 ** cell.level) ** ((cell.order + 1) / 2) >= 1 ? 'front' : 'rough';
    });
    const next = cells.map((cell, c): Cell => {
      if (verdicts[c - 1] === 'front' || verdicts[c] === 'front' || verdicts[c + 1] === 'front') return front;
      if (verdicts[c] !== 'rough') return verdicts[c] === 'smooth' ? initial : cell;
      if (cell.order < Math.min(HIGHEST_ORDER, initial.order + EXTRA_ORDERS)) return { ...cell, order: cell.order + 1 };
      return { ...cell, level: Math.min(levels, cell.level + 1) };
    });
    return next.every((cell, c) => isAt(cell, cells[c])) ? undefined : next;
  }

  /** How much the tension at the points of a cell would change with the `stretches` of a coarser grid. */
  private coarseningError(grid: Grid, q: Float64Array, cell: number, coarser: Grid, stretches: Float64Array): number {
    const elastic = (stretch: number): number => this.rope.at(stretch - 1, 0, 0).tension;
    let error = 0;
    for (let i = grid.pointOf(cell); i < grid.pointOf(cell + 1); i++) {
      const now = elastic(norm(q.subarray(3 * i, 3 * i + 3)));
      error = Math.max(error, Math.abs(elastic(coarser.valueAt(stretches, grid.distances[i], value)[0]) - now));
    }
    return error;
  }
}

function largestJump({ firstElement, firstPoint, bases, count }: Grid, tension: Float64Array, cell: number): number {
  const atSide = (e: number, side: number): number => {
    const { size, toSides } = bases[e];
    let sum = 0;
    for (let j = 0; j < size; j++) sum += toSides[side * size + j] * tension[firstPoint[e] / 3 + j];
    return sum;
  };
  let jump = 0;
  for (let edge = Math.max(1, firstElement[cell]); edge <= Math.min(count - 1, firstElement[cell + 1]); edge++)
    jump = Math.max(jump, Math.abs(atSide(edge, 0) - atSide(edge - 1, 1)));
  return jump;
}
