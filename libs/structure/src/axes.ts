import { rotate } from '@seawright/numerics/rotations';

// `axes` holds a frame's x, y and z axes one after another. Source and target may be the same vector.

export const toLocal = rotate;

/** `stride` steps between components, which lets it turn the columns of a matrix as well as its rows. */
export function toGlobal(axes: Float64Array, vector: Float64Array, at: number, stride = 1): void {
  const x = vector[at];
  const y = vector[at + stride];
  const z = vector[at + 2 * stride];
  vector[at] = axes[0] * x + axes[3] * y + axes[6] * z;
  vector[at + stride] = axes[1] * x + axes[4] * y + axes[7] * z;
  vector[at + 2 * stride] = axes[2] * x + axes[5] * y + axes[8] * z;
}

/** Turns a 3×3 tensor from global into the frame's axes, in place. */
export function tensorToLocal(axes: Float64Array, tensor: Float64Array): void {
  for (let row = 0; row < 9; row += 3) toLocal(axes, tensor, row, tensor, row);
  for (let column = 0; column < 3; column++) {
    const x = tensor[column];
    const y = tensor[column + 3];
    const z = tensor[column + 6];
    for (let row = 0; row < 9; row += 3) tensor[row + column] = axes[row] * x + axes[row + 1] * y + axes[row + 2] * z;
  }
}
