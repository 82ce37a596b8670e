import { BRICK_NODES } from '@seawright/contracts/solids';

export const BRICK_DOFS = 3 * BRICK_NODES;

/** -1 or 1: the natural coordinate of a corner along an axis. */
export const cornerSign = (node: number, axis: number): number => ((node >> axis) & 1 ? 1 : -1);

export function brickShapes(natural: readonly number[]): Float64Array {
  return new Float64Array(BRICK_NODES).map((_, node) =>
    natural.reduce((shape, value, axis) => (shape * (1 + cornerSign(node, axis) * value)) / 2, 1),
  );
}

/** The derivative of each node's shape along each natural axis. */
export function naturalSlopes(natural: readonly number[]): Float64Array {
  return new Float64Array(BRICK_DOFS).map((_, i) => {
    const sign = (axis: number): number => cornerSign(Math.floor(i / 3), axis);
    return natural.reduce(
      (slope, value, axis) => (slope * (axis === i % 3 ? sign(axis) : 1 + sign(axis) * value)) / 2,
      1,
    );
  });
}

/** The 2×2×2 Gauss points, in the order of the corners. Each has the weight 1. */
export const brickGaussPoints = (): number[][] =>
  Array.from({ length: BRICK_NODES }, (_, node) => [0, 1, 2].map((axis) => cornerSign(node, axis) / Math.sqrt(3)));

const jacobian = new Float64Array(9);
const cofactors = new Float64Array(9);

/** Writes the gradient of each node's shape to `out` from `at` on, and returns the Jacobian's determinant. */
export function shapeGradients(corners: Float64Array, slopes: Float64Array, out: Float64Array, at: number): number {
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      let sum = 0;
      for (let n = 0; n < BRICK_DOFS; n += 3) sum += corners[n + i] * slopes[n + j];
      jacobian[3 * i + j] = sum;
    }
  }
  for (let i = 0; i < 9; i += 3) {
    const a = (i + 3) % 9;
    const b = (i + 6) % 9;
    cofactors[i] = jacobian[a + 1] * jacobian[b + 2] - jacobian[a + 2] * jacobian[b + 1];
    cofactors[i + 1] = jacobian[a + 2] * jacobian[b] - jacobian[a] * jacobian[b + 2];
    cofactors[i + 2] = jacobian[a] * jacobian[b + 1] - jacobian[a + 1] * jacobian[b];
  }
  const determinant = jacobian[0] * cofactors[0] + jacobian[1] * cofactors[1] + jacobian[2] * cofactors[2];
  for (let n = 0; n < BRICK_DOFS; n += 3) {
    for (let i = 0; i < 3; i++) {
      const sum =
        cofactors[3 * i] * slopes[n] + cofactors[3 * i + 1] * slopes[n + 1] + cofactors[3 * i + 2] * slopes[n + 2];
      out[at + n + i] = sum / determinant;
    }
  }
  return determinant;
}
