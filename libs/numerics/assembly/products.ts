// AssemblyScript. The twin of the plain loops in src/products.ts; offsets count doubles from the start of memory.
// Matrices go by rows. Their rows, and the length of each, come in multiples of four.

function sum(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/** C = A·Bᵀ, for A of m rows and B of n, all of a length. */
export function innerProducts(a: usize, b: usize, c: usize, m: usize, n: usize, length: usize): void {
  const row = length << 3;
  const zero = f64x2.splat(0);
  for (let j: usize = 0; j < n; j += 4) {
    for (let i: usize = 0; i < m; i += 2) {
      let upper0 = zero;
      let upper1 = zero;
      let upper2 = zero;
      let upper3 = zero;
      let lower0 = zero;
      let lower1 = zero;
      let lower2 = zero;
      let lower3 = zero;
      let inB = (b << 3) + j * row;
      for (let inA = (a << 3) + i * row, end = inA + row; inA < end; inA += 16, inB += 16) {
        const first = v128.load(inA);
        const second = v128.load(inA + row);
        let other = v128.load(inB);
        upper0 = f64x2.add(upper0, f64x2.mul(first, other));
        lower0 = f64x2.add(lower0, f64x2.mul(second, other));
        other = v128.load(inB + row);
        upper1 = f64x2.add(upper1, f64x2.mul(first, other));
        lower1 = f64x2.add(lower1, f64x2.mul(second, other));
        other = v128.load(inB + 2 * row);
        upper2 = f64x2.add(upper2, f64x2.mul(first, other));
        lower2 = f64x2.add(lower2, f64x2.mul(second, other));
        other = v128.load(inB + 3 * row);
        upper3 = f64x2.add(upper3, f64x2.mul(first, other));
        lower3 = f64x2.add(lower3, f64x2.mul(second, other));
      }
      const above = (c + i * n + j) << 3;
      const below = above + (n << 3);
      store<f64>(above, sum(upper0), 0);
      store<f64>(above, sum(upper1), 8);
      store<f64>(above, sum(upper2), 16);
      store<f64>(above, sum(upper3), 24);
      store<f64>(below, sum(lower0), 0);
      store<f64>(below, sum(lower1), 8);
      store<f64>(below, sum(lower2), 16);
      store<f64>(below, sum(lower3), 24);
    }
  }
}

/** C = A·B, for A of m rows and B of n, whose rows have a length. */
export function combinations(a: usize, b: usize, c: usize, m: usize, n: usize, length: usize): void {
  const row = length << 3;
  const weights = n << 3;
  const zero = f64x2.splat(0);
  for (let j: usize = 0; j < length; j += 4) {
    for (let i: usize = 0; i < m; i += 4) {
      let left0 = zero;
      let right0 = zero;
      let left1 = zero;
      let right1 = zero;
      let left2 = zero;
      let right2 = zero;
      let left3 = zero;
      let right3 = zero;
      let inB = (b + j) << 3;
      for (let inA = (a << 3) + i * weights, end = inA + weights; inA < end; inA += 8, inB += row) {
        const first = v128.load(inB);
        const second = v128.load(inB, 16);
        let weight = v128.load64_splat(inA);
        left0 = f64x2.add(left0, f64x2.mul(first, weight));
        right0 = f64x2.add(right0, f64x2.mul(second, weight));
        weight = v128.load64_splat(inA + weights);
        left1 = f64x2.add(left1, f64x2.mul(first, weight));
        right1 = f64x2.add(right1, f64x2.mul(second, weight));
        weight = v128.load64_splat(inA + 2 * weights);
        left2 = f64x2.add(left2, f64x2.mul(first, weight));
        right2 = f64x2.add(right2, f64x2.mul(second, weight));
        weight = v128.load64_splat(inA + 3 * weights);
        left3 = f64x2.add(left3, f64x2.mul(first, weight));
        right3 = f64x2.add(right3, f64x2.mul(second, weight));
      }
      const to = (c + i * length + j) << 3;
      v128.store(to, left0);
      v128.store(to, right0, 16);
      v128.store(to + row, left1);
      v128.store(to + row, right1, 16);
      v128.store(to + 2 * row, left2);
      v128.store(to + 2 * row, right2, 16);
      v128.store(to + 3 * row, left3);
      v128.store(to + 3 * row, right3, 16);
    }
  }
}
