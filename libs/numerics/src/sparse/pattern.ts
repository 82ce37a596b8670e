/** The lower triangle of a symmetric pattern, by columns. Rows ascend, so each column starts with its diagonal. */
export interface Pattern {
  readonly size: number;
  readonly columnStart: Int32Array;
  readonly rows: Int32Array;
}

/** Sets of equations that all couple with each other. A negative entry is no equation, and is passed over. */
export interface Cliques {
  readonly start: Int32Array;
  readonly members: Int32Array;
}

function joined(batches: readonly Cliques[]): Cliques {
  const members = new Int32Array(batches.reduce((sum, batch) => sum + batch.members.length, 0));
  const start = [0];
  for (const batch of batches) {
    const offset = start[start.length - 1];
    members.set(batch.members, offset);
    for (let c = 1; c < batch.start.length; c++) start.push(offset + batch.start[c]);
  }
  return { start: Int32Array.from(start), members };
}

/** For each equation, the cliques that hold it. */
function cliquesByEquation(size: number, { start, members }: Cliques): Cliques {
  const first = new Int32Array(size + 1);
  for (const equation of members) if (equation >= 0) first[equation + 1]++;
  for (let i = 0; i < size; i++) first[i + 1] += first[i];
  const [next, holders] = [first.slice(), new Int32Array(first[size])];
  for (let c = 0; c + 1 < start.length; c++) {
    for (let p = start[c]; p < start[c + 1]; p++) if (members[p] >= 0) holders[next[members[p]]++] = c;
  }
  return { start: first, members: holders };
}

export function patternOf(size: number, batches: readonly Cliques[]): Pattern {
  const cliques = joined(batches);
  const holders = cliquesByEquation(size, cliques);
  const columnStart = new Int32Array(size + 1);

  // Row by row, so that each column comes out sorted. The first pass counts and the second fills.
  const sweep = (next: Int32Array, rows?: Int32Array): void => {
    const seenInRow = new Int32Array(size).fill(-1);
    for (let row = 0; row < size; row++) {
      if (rows) rows[next[row]] = row;
      next[row]++;
      for (let h = holders.start[row]; h < holders.start[row + 1]; h++) {
        const clique = holders.members[h];
        for (let p = cliques.start[clique]; p < cliques.start[clique + 1]; p++) {
          const column = cliques.members[p];
          if (column < 0 || column >= row || seenInRow[column] === row) continue;
          seenInRow[column] = row;
          if (rows) rows[next[column]] = row;
          next[column]++;
        }
      }
    }
  };
  sweep(columnStart.subarray(1));
  for (let i = 0; i < size; i++) columnStart[i + 1] += columnStart[i];
  const rows = new Int32Array(columnStart[size]);
  sweep(columnStart.slice(), rows);
  return { size, columnStart, rows };
}

/** Where the entry of a row at or below the diagonal is stored. */
export function entryIndex({ columnStart, rows }: Pattern, row: number, column: number): number {
  let [low, high] = [columnStart[column], columnStart[column + 1] - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle] < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class SymmetricMatrix {
  constructor(
    readonly pattern: Pattern,
    readonly values: Float64Array = new Float64Array(pattern.rows.length),
  ) {}

  diagonal(): Float64Array {
    const { size, columnStart } = this.pattern;
    return new Float64Array(size).map((_, i) => this.values[columnStart[i]]);
  }

  /** A new matrix: this one plus `factor` times another on the same pattern. */
  plus(factor: number, other: SymmetricMatrix): SymmetricMatrix {
    const values = this.values.slice();
    for (let p = 0; p < values.length; p++) values[p] += factor * other.values[p];
    return new SymmetricMatrix(this.pattern, values);
  }

  multiply(x: Float64Array, out: Float64Array = new Float64Array(x.length)): Float64Array {
    const { values } = this;
    const { size, columnStart, rows } = this.pattern;
    out.fill(0);
    for (let column = 0; column < size; column++) {
      const [own, end] = [x[column], columnStart[column + 1]];
      let sum = values[columnStart[column]] * own;
      for (let p = columnStart[column] + 1; p < end; p++) {
        sum += values[p] * x[rows[p]];
        out[rows[p]] += values[p] * own;
      }
      out[column] += sum;
    }
    return out;
  }
}
