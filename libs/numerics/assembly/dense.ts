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

// Substitution on two vectors at once, one in each lane: the twin of src/sparse/substitution.ts. `rows` counts integers.

/** The lanes of the rows of a front, which are gathered into the workspace so that its columns meet them in order. */
function gather(rows: usize, height: i32, y: usize): void {
  for (let i: usize = 0; i < <usize>height; i++)
    v128.store(workspace + (i << 4), v128.load((y << 3) + (load<u32>((rows + i) << 2) << 4)));
}

function scatter(rows: usize, count: i32, y: usize): void {
  for (let i: usize = 0; i < <usize>count; i++)
    v128.store((y << 3) + (load<u32>((rows + i) << 2) << 4), v128.load(workspace + (i << 4)));
}

function spanOf(starts: usize, front: i32): i32 {
  return load<i32>((starts + front) << 2, 4) - load<i32>((starts + front) << 2);
}

export function forward(fronts: i32, firstColumn: usize, rowStart: usize, rows: usize, panels: usize, y: usize): void {
  let column = panels << 3;
  for (let front = 0; front < fronts; front++) {
    const width = spanOf(firstColumn, front);
    const height = spanOf(rowStart, front);
    const own = rows + load<i32>((rowStart + front) << 2);
    const step = (<usize>height) << 3;
    gather(own, height, y);
    for (let j: usize = 0; j < <usize>width; j += 2) {
      const first = v128.load(workspace + (j << 4));
      const both = j + 1 < <usize>width;
      const next = both ? column + step : column;
      let second = f64x2.splat(0);
      if (both) {
        second = f64x2.sub(
          v128.load(workspace + (j << 4), 16),
          f64x2.mul(v128.load64_splat(column + (j << 3), 8), first),
        );
        v128.store(workspace + (j << 4), second, 16);
      }
      for (let i = (j + (both ? 2 : 1)) << 3; i < step; i += 8) {
        const taken = f64x2.add(
          f64x2.mul(v128.load64_splat(column + i), first),
          f64x2.mul(v128.load64_splat(next + i), second),
        );
        v128.store(workspace + (i << 1), f64x2.sub(v128.load(workspace + (i << 1)), taken));
      }
      column = next + step;
    }
    scatter(own, height, y);
  }
}

export function backward(fronts: i32, firstColumn: usize, rowStart: usize, rows: usize, end: usize, y: usize): void {
  let column = end << 3;
  for (let front = fronts - 1; front >= 0; front--) {
    const width = spanOf(firstColumn, front);
    const height = spanOf(rowStart, front);
    const own = rows + load<i32>((rowStart + front) << 2);
    const step = (<usize>height) << 3;
    gather(own, height, y);
    for (let j = width - 1; j >= 0; j -= 2) {
      const last = column - step;
      column = j > 0 ? last - step : last;
      let ofLast = f64x2.splat(0);
      let ofEarlier = ofLast;
      for (let i = (<usize>(j + 1)) << 3; i < step; i += 8) {
        const known = v128.load(workspace + (i << 1));
        ofLast = f64x2.add(ofLast, f64x2.mul(v128.load64_splat(last + i), known));
        ofEarlier = f64x2.add(ofEarlier, f64x2.mul(v128.load64_splat(column + i), known));
      }
      const at = workspace + ((<usize>j) << 4);
      const solved = f64x2.sub(v128.load(at), ofLast);
      v128.store(at, solved);
      if (j === 0) break;
      ofEarlier = f64x2.add(ofEarlier, f64x2.mul(v128.load64_splat(column + ((<usize>j) << 3)), solved));
      v128.store(at - 16, f64x2.sub(v128.load(at - 16), ofEarlier));
    }
    scatter(own, width, y);
  }
}
