// AssemblyScript. The twin of plainKernels in src/sparse/dense-kernels.ts; offsets count doubles from the start of memory.

const TILE = 4;
/** A block of B of this depth stays in the first cache while a block of A of this height stays in the second. */
const DEPTH = 128;
const HEIGHT = 192;

/** Copies rows of a matrix into tiles of four, depth by depth, padded with zeros. With `scale`, times diag(scale). */
function pack(target: usize, source: usize, stride: usize, rows: i32, depth: i32, scale: usize, scaled: bool): void {
  for (let i = 0; i < rows; i += TILE) {
    let from = source + ((<usize>i) << 3);
    const left = rows - i;
    for (let p = 0; p < depth; p++) {
      const weight = scaled ? load<f64>(scale + ((<usize>p) << 3)) : 1.0;
      if (left >= TILE) {
        const weights = f64x2.splat(weight);
        v128.store(target, f64x2.mul(v128.load(from), weights));
        v128.store(target, f64x2.mul(v128.load(from, 16), weights), 16);
      } else {
        for (let r = 0; r < TILE; r++)
          store<f64>(target + ((<usize>r) << 3), r < left ? weight * load<f64>(from + ((<usize>r) << 3)) : 0);
      }
      from += stride;
      target += 32;
    }
  }
}

function subtractColumn(c: usize, upper: v128, lower: v128, rows: i32): void {
  if (rows >= TILE) {
    v128.store(c, f64x2.sub(v128.load(c), upper));
    v128.store(c, f64x2.sub(v128.load(c, 16), lower), 16);
    return;
  }
  store<f64>(c, load<f64>(c) - f64x2.extract_lane(upper, 0));
  if (rows > 1) store<f64>(c, load<f64>(c, 8) - f64x2.extract_lane(upper, 1), 8);
  if (rows > 2) store<f64>(c, load<f64>(c, 16) - f64x2.extract_lane(lower, 0), 16);
}

/** A 4 × 4 tile of C, whose sixteen sums fill eight of the sixteen vector registers. */
function subtractTile(c: usize, stride: usize, a: usize, b: usize, depth: i32, rows: i32, columns: i32): void {
  let upper0 = f64x2.splat(0);
  let lower0 = upper0;
  let upper1 = upper0;
  let lower1 = upper0;
  let upper2 = upper0;
  let lower2 = upper0;
  let upper3 = upper0;
  let lower3 = upper0;
  for (const end = a + ((<usize>depth) << 5); a < end; a += 32, b += 32) {
    const top = v128.load(a);
    const bottom = v128.load(a, 16);
    let weight = v128.load64_splat(b);
    upper0 = f64x2.add(upper0, f64x2.mul(top, weight));
    lower0 = f64x2.add(lower0, f64x2.mul(bottom, weight));
    weight = v128.load64_splat(b, 8);
    upper1 = f64x2.add(upper1, f64x2.mul(top, weight));
    lower1 = f64x2.add(lower1, f64x2.mul(bottom, weight));
    weight = v128.load64_splat(b, 16);
    upper2 = f64x2.add(upper2, f64x2.mul(top, weight));
    lower2 = f64x2.add(lower2, f64x2.mul(bottom, weight));
    weight = v128.load64_splat(b, 24);
    upper3 = f64x2.add(upper3, f64x2.mul(top, weight));
    lower3 = f64x2.add(lower3, f64x2.mul(bottom, weight));
  }
  subtractColumn(c, upper0, lower0, rows);
  if (columns > 1) subtractColumn(c + stride, upper1, lower1, rows);
  if (columns > 2) subtractColumn(c + 2 * stride, upper2, lower2, rows);
  if (columns > 3) subtractColumn(c + 3 * stride, upper3, lower3, rows);
}

/** Doubles of workspace for products with up to `columns` columns. */
export function workspaceFor(columns: i32): i32 {
  return DEPTH * (HEIGHT + columns + TILE);
}

let workspace: usize = 0;

export function useWorkspace(offset: usize): void {
  workspace = offset << 3;
}

export function subtractProduct(
  c: usize,
  cStride: usize,
  a: usize,
  b: usize,
  stride: usize,
  d: usize,
  m: i32,
  n: i32,
  k: i32,
): void {
  const packedA = workspace;
  const packedB = workspace + ((DEPTH * HEIGHT) << 3);
  for (let p = 0; p < k; p += DEPTH) {
    const depth = min(DEPTH, k - p);
    pack(packedB, (b + p * stride) << 3, stride << 3, n, depth, (d + p) << 3, true);
    for (let top = 0; top < m; top += HEIGHT) {
      const bottom = min(m, top + HEIGHT);
      pack(packedA, (a + p * stride + top) << 3, stride << 3, bottom - top, depth, 0, false);
      for (let j = 0; j < min(n, bottom); j += TILE) {
        for (let i = max(top, j); i < bottom; i += TILE) {
          const tileOfA = packedA + ((<usize>((i - top) * depth)) << 3);
          subtractTile(
            (c + j * cStride + i) << 3,
            cStride << 3,
            tileOfA,
            packedB + ((<usize>(j * depth)) << 3),
            depth,
            m - i,
            n - j,
          );
        }
      }
    }
  }
}
