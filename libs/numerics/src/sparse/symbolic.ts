import { blockGraphOf, type Lists } from './block-graph.ts';
import { eliminationTree, inverseOf, type EliminationTree } from './elimination-tree.ts';
import { minimumDegreeOrder } from './minimum-degree.ts';
import type { Pattern } from './pattern.ts';

/**
 * All that a factorisation needs to know of a pattern. Equations are in elimination order, grouped into fronts that
 * each eliminate a run of columns. A front's panel is stored by columns, and its rows start with its own columns.
 */
export interface Symbolic {
  readonly size: number;
  /** The original equation at each place of the elimination order. */
  readonly order: Int32Array;
  readonly fronts: number;
  readonly firstColumn: Int32Array;
  readonly rowStart: Int32Array;
  readonly rows: Int32Array;
  /** Beside `rows`: the position in the parent front of each row below a front's own columns. */
  readonly rowInParent: Int32Array;
  readonly childCount: Int32Array;
  readonly panelStart: Float64Array;
  /** For each entry of the pattern, its place among the panels. */
  readonly entryTarget: Int32Array;
  /** Where each front's update matrix lies while it waits for its parent. */
  readonly updateStart: Float64Array;
  readonly updateSpace: number;
  /** The most rows that any front has. */
  readonly largestFront: number;
  /** Entries of L with its diagonal, without the zeros that merged fronts store. */
  readonly fill: number;
}

/** Fronts merge while zeros stay under this share of the panel: wider panels run faster than the zeros cost. */
const MOST_PADDING = 0.05;

/** The rows of the factor below a block's own. */
function heightBelow(below: Lists, block: number, start: Int32Array): number {
  let height = 0;
  for (let p = below.start[block]; p < below.start[block + 1]; p++)
    height += start[below.items[p] + 1] - start[below.items[p]];
  return height;
}

const trapezoid = (columns: number, height: number): number => (columns * (columns + 1)) / 2 + columns * height;

/** The first block of each front, and the true fill. `start` holds the first column of each block. */
function groupIntoFronts(
  { blocks, below }: EliminationTree,
  start: Int32Array,
): { firstBlock: number[]; fill: number } {
  const firstBlock: number[] = [];
  let [fill, width, entries] = [0, 0, 0];
  for (let j = 0; j < blocks.length; j++) {
    const own = start[j + 1] - start[j];
    const height = heightBelow(below, j, start);
    const added = trapezoid(own, height);
    const followsChild = j > 0 && below.start[j - 1] < below.start[j] && below.items[below.start[j - 1]] === j;
    if (!followsChild || entries + added < (1 - MOST_PADDING) * trapezoid(width + own, height)) {
      firstBlock.push(j);
      width = entries = 0;
    }
    width += own;
    entries += added;
    fill += added;
  }
  firstBlock.push(blocks.length);
  return { firstBlock, fill };
}

type FrontRows = Pick<Symbolic, 'fronts' | 'firstColumn' | 'rowStart' | 'rows'>;

function frontRows({ below }: EliminationTree, start: Int32Array, firstBlock: readonly number[]): FrontRows {
  const fronts = firstBlock.length - 1;
  const firstColumn = new Int32Array(firstBlock).map((block) => start[block]);
  const rowStart = new Int32Array(fronts + 1);
  for (let f = 0; f < fronts; f++) {
    rowStart[f + 1] =
      rowStart[f] + firstColumn[f + 1] - firstColumn[f] + heightBelow(below, firstBlock[f + 1] - 1, start);
  }
  const rows = new Int32Array(rowStart[fronts]);
  for (let f = 0, p = 0; f < fronts; f++) {
    for (let row = firstColumn[f]; row < firstColumn[f + 1]; row++) rows[p++] = row;
    for (let q = below.start[firstBlock[f + 1] - 1]; q < below.start[firstBlock[f + 1]]; q++) {
      for (let row = start[below.items[q]]; row < start[below.items[q] + 1]; row++) rows[p++] = row;
    }
  }
  return { fronts, firstColumn, rowStart, rows };
}

function linkFronts({ fronts, firstColumn, rowStart, rows }: FrontRows, frontOf: Int32Array) {
  const parent = new Int32Array(fronts).fill(-1);
  const childCount = new Int32Array(fronts);
  const rowInParent = new Int32Array(rows.length);
  for (let f = 0; f < fronts; f++) {
    const firstBelow = rowStart[f] + firstColumn[f + 1] - firstColumn[f];
    if (firstBelow === rowStart[f + 1]) continue;
    parent[f] = frontOf[rows[firstBelow]];
    childCount[parent[f]]++;
    const base = rowStart[parent[f]];
    for (let p = firstBelow, q = 0; p < rowStart[f + 1]; p++) {
      while (rows[base + q] !== rows[p]) q++;
      rowInParent[p] = q;
    }
  }
  return { parent, childCount, rowInParent };
}

/** Two stacks, by depth in the tree, let a front build its update while its children's still lie on the other. */
function placeUpdates({ fronts, firstColumn, rowStart }: FrontRows, parent: Int32Array) {
  const side = new Uint8Array(fronts);
  for (let f = fronts - 1; f >= 0; f--) if (parent[f] >= 0) side[f] = 1 - side[parent[f]];
  const updateStart = new Float64Array(fronts);
  const heldByChildren = new Float64Array(fronts);
  const [top, peak] = [new Float64Array(2), new Float64Array(2)];
  for (let f = 0; f < fronts; f++) {
    const space = (rowStart[f + 1] - rowStart[f] - (firstColumn[f + 1] - firstColumn[f])) ** 2;
    updateStart[f] = top[side[f]];
    top[side[f]] += space;
    peak[side[f]] = Math.max(peak[side[f]], top[side[f]]);
    top[1 - side[f]] -= heldByChildren[f];
    if (parent[f] >= 0) heldByChildren[parent[f]] += space;
  }
  return { updateStart: updateStart.map((at, f) => at + side[f] * peak[0]), updateSpace: peak[0] + peak[1] };
}

function entryTargets(
  pattern: Pattern,
  rank: Int32Array,
  layout: FrontRows,
  frontOf: Int32Array,
  panels: Float64Array,
) {
  const { firstColumn, rowStart, rows } = layout;
  const targets = new Int32Array(pattern.rows.length);
  for (let j = 0; j < pattern.size; j++) {
    // Neighbouring entries mostly lie in neighbouring rows of one front, which saves most searches.
    const own = rank[j];
    let found = 0;
    for (let p = pattern.columnStart[j], end = pattern.columnStart[j + 1]; p < end; p++) {
      const other = rank[pattern.rows[p]];
      const row = other > own ? other : own;
      const column = other > own ? own : other;
      const front = frontOf[column];
      const low = rowStart[front];
      const high = rowStart[front + 1];
      if (rows[found] !== row) found++;
      if (found < low || found >= high || rows[found] !== row) {
        found = low;
        for (let last = high - 1; found < last;) {
          const middle = (found + last) >> 1;
          if (rows[middle] < row) found = middle + 1;
          else last = middle;
        }
      }
      targets[p] = panels[front] + (column - firstColumn[front]) * (high - low) + found - low;
    }
  }
  return targets;
}

/** Orders the equations and lays out the factor. One analysis serves every matrix on the pattern. */
export function analysePattern(pattern: Pattern): Symbolic {
  const { size } = pattern;
  const graph = blockGraphOf(pattern);
  const tree = eliminationTree(graph, minimumDegreeOrder(graph));

  const order = new Int32Array(size);
  const start = new Int32Array(tree.blocks.length + 1);
  tree.blocks.forEach((block, j) => {
    start[j + 1] = start[j] + graph.first[block + 1] - graph.first[block];
    for (let i = start[j]; i < start[j + 1]; i++) order[i] = graph.first[block] + i - start[j];
  });

  const { firstBlock, fill } = groupIntoFronts(tree, start);
  const layout = frontRows(tree, start, firstBlock);
  const { fronts, firstColumn, rowStart } = layout;
  const frontOf = new Int32Array(size);
  const panelStart = new Float64Array(fronts + 1);
  for (let f = 0; f < fronts; f++) {
    frontOf.fill(f, firstColumn[f], firstColumn[f + 1]);
    panelStart[f + 1] = panelStart[f] + (rowStart[f + 1] - rowStart[f]) * (firstColumn[f + 1] - firstColumn[f]);
  }
  const largestFront = rowStart.reduce((most, at, f) => (f === 0 ? 0 : Math.max(most, at - rowStart[f - 1])), 0);
  const { parent, childCount, rowInParent } = linkFronts(layout, frontOf);
  const entryTarget = entryTargets(pattern, inverseOf(order), layout, frontOf, panelStart);
  return {
    size,
    order,
    ...layout,
    rowInParent,
    childCount,
    panelStart,
    entryTarget,
    ...placeUpdates(layout, parent),
    largestFront,
    fill,
  };
}
