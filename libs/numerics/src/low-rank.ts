/**
 * Columns c with A ≈ Σ c·cᴴ, for a Hermitian A that is not negative, by Cholesky's method with pivoting. It stops when
 * no diagonal entry is left above a share of the largest. All entries are complex: a real, then an imaginary part.
 */
export function hermitianColumns(matrix: Float64Array, size: number, share: number): Float64Array[] {
  const left = new Float64Array(size).map((_, i) => matrix[2 * i * (size + 1)]);
  const least = share * Math.max(0, ...left);
  const columns: Float64Array[] = [];
  while (columns.length < size) {
    const pivot = left.reduce((best, value, i) => (value > left[best] ? i : best), 0);
    if (!(left[pivot] > least)) break;
    const column = new Float64Array(2 * size);
    for (let i = 0; i < size; i++) {
      column[2 * i] = matrix[2 * (i * size + pivot)];
      column[2 * i + 1] = matrix[2 * (i * size + pivot) + 1];
    }
    for (const known of columns) {
      const real = known[2 * pivot];
      const imaginary = known[2 * pivot + 1];
      for (let at = 0; at < 2 * size; at += 2) {
        column[at] -= known[at] * real + known[at + 1] * imaginary;
        column[at + 1] -= known[at + 1] * real - known[at] * imaginary;
      }
    }
    const root = Math.sqrt(left[pivot]);
    for (let at = 0; at < 2 * size; at++) left[at >> 1] -= (column[at] /= root) ** 2;
    columns.push(column);
  }
  return columns;
}

/** The same for a real symmetric matrix, with each row judged against its own diagonal entry, so that units may differ. */
export function symmetricColumns(rows: readonly Float64Array[], share: number): Float64Array[] {
  const size = rows.length;
  const roots = Float64Array.from(rows, (row, i) => Math.sqrt(Math.max(0, row[i])));
  const scaled = new Float64Array(2 * size * size);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) scaled[2 * (i * size + j)] = rows[i][j] / (roots[i] * roots[j] || Infinity);
  return hermitianColumns(scaled, size, share).map((column) => roots.map((root, i) => root * column[2 * i]));
}
