/**
 * Overwrites the `columns` right-hand sides with the solution, by elimination with row exchanges. Both are stored by
 * rows, and the matrix is destroyed. It allocates nothing, for use inside material laws.
 */
export function solveInPlace(matrix: Float64Array, size: number, sides: Float64Array, columns: number): void {
  for (let j = 0; j < size; j++) {
    let best = j;
    for (let i = j + 1; i < size; i++) if (Math.abs(matrix[i * size + j]) > Math.abs(matrix[best * size + j])) best = i;
    if (best !== j) {
      swapRows(matrix, size, j, best);
      swapRows(sides, columns, j, best);
    }
    for (let i = j + 1; i < size; i++) {
      const factor = matrix[i * size + j] / matrix[j * size + j];
      if (factor === 0) continue;
      for (let k = j + 1; k < size; k++) matrix[i * size + k] -= factor * matrix[j * size + k];
      for (let k = 0; k < columns; k++) sides[i * columns + k] -= factor * sides[j * columns + k];
    }
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let k = 0; k < columns; k++) {
      let sum = sides[i * columns + k];
      for (let j = i + 1; j < size; j++) sum -= matrix[i * size + j] * sides[j * columns + k];
      sides[i * columns + k] = sum / matrix[i * size + i];
    }
  }
}

function swapRows(matrix: Float64Array, width: number, a: number, b: number): void {
  for (let k = 0; k < width; k++) {
    const kept = matrix[a * width + k];
    matrix[a * width + k] = matrix[b * width + k];
    matrix[b * width + k] = kept;
  }
}

/** out = matrix · vector, for a square matrix stored by rows. */
export function multiplySquare(matrix: Float64Array, size: number, vector: Float64Array, out: Float64Array): void {
  for (let i = 0; i < size; i++) {
    let sum = 0;
    for (let j = 0; j < size; j++) sum += matrix[i * size + j] * vector[j];
    out[i] = sum;
  }
}
