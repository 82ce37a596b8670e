// AssemblyScript. The twin of the pair kernels in src/pair-kernels.ts; offsets count doubles from the start of memory.

function sum(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

function storeShares(at: usize, withX: v128, withY: v128): void {
  store<f64>(at, sum(withX));
  store<f64>(at, sum(withY), 8);
}

/** Four vectors a pass: memory delivers four streams faster than two. `length` is even. */
export function project(
  first: usize,
  stride: usize,
  count: i32,
  length: usize,
  x: usize,
  y: usize,
  shares: usize,
): void {
  for (let j = 0; j < count; j += 4) {
    const p = (first + j * stride) << 3;
    const q = j + 1 < count ? p + (stride << 3) : p;
    const r = j + 2 < count ? q + (stride << 3) : p;
    const s = j + 3 < count ? r + (stride << 3) : p;
    let px = f64x2.splat(0);
    let py = px;
    let qx = px;
    let qy = px;
    let rx = px;
    let ry = px;
    let sx = px;
    let sy = px;
    for (let i: usize = 0; i < length << 3; i += 16) {
      const ofX = v128.load((x << 3) + i);
      const ofY = v128.load((y << 3) + i);
      let own = v128.load(p + i);
      px = f64x2.add(px, f64x2.mul(own, ofX));
      py = f64x2.add(py, f64x2.mul(own, ofY));
      own = v128.load(q + i);
      qx = f64x2.add(qx, f64x2.mul(own, ofX));
      qy = f64x2.add(qy, f64x2.mul(own, ofY));
      own = v128.load(r + i);
      rx = f64x2.add(rx, f64x2.mul(own, ofX));
      ry = f64x2.add(ry, f64x2.mul(own, ofY));
      own = v128.load(s + i);
      sx = f64x2.add(sx, f64x2.mul(own, ofX));
      sy = f64x2.add(sy, f64x2.mul(own, ofY));
    }
    const at = (shares + 2 * j) << 3;
    storeShares(at, px, py);
    if (j + 1 < count) storeShares(at + 16, qx, qy);
    if (j + 2 < count) storeShares(at + 32, rx, ry);
    if (j + 3 < count) storeShares(at + 48, sx, sy);
  }
}

function shareOf(shares: usize, vector: i32, count: i32): v128 {
  return vector < count ? v128.load64_splat((shares + 2 * vector) << 3) : f64x2.splat(0);
}

function blend(a: v128, ofA: v128, b: v128, ofB: v128): v128 {
  return f64x2.add(f64x2.mul(a, ofA), f64x2.mul(b, ofB));
}

export function subtract(
  first: usize,
  stride: usize,
  count: i32,
  length: usize,
  x: usize,
  y: usize,
  shares: usize,
): void {
  for (let j = 0; j < count; j += 4) {
    const p = (first + j * stride) << 3;
    const q = j + 1 < count ? p + (stride << 3) : p;
    const r = j + 2 < count ? q + (stride << 3) : p;
    const s = j + 3 < count ? r + (stride << 3) : p;
    const px = shareOf(shares, j, count);
    const py = shareOf(shares + 1, j, count);
    const qx = shareOf(shares, j + 1, count);
    const qy = shareOf(shares + 1, j + 1, count);
    const rx = shareOf(shares, j + 2, count);
    const ry = shareOf(shares + 1, j + 2, count);
    const sx = shareOf(shares, j + 3, count);
    const sy = shareOf(shares + 1, j + 3, count);
    for (let i: usize = 0; i < length << 3; i += 16) {
      const ofP = v128.load(p + i);
      const ofQ = v128.load(q + i);
      const ofR = v128.load(r + i);
      const ofS = v128.load(s + i);
      const inX = (x << 3) + i;
      const inY = (y << 3) + i;
      v128.store(inX, f64x2.sub(v128.load(inX), f64x2.add(blend(ofP, px, ofQ, qx), blend(ofR, rx, ofS, sx))));
      v128.store(inY, f64x2.sub(v128.load(inY), f64x2.add(blend(ofP, py, ofQ, qy), blend(ofR, ry, ofS, sy))));
    }
  }
}

/** out = A·x, for a vector in each lane. Each column of the lower triangle starts with its diagonal; `starts` and `rows` count integers. */
export function multiply(size: usize, starts: usize, rows: usize, values: usize, x: usize, out: usize): void {
  memory.fill(out << 3, 0, size << 4);
  for (let column: usize = 0; column < size; column++) {
    const first = <usize>load<u32>((starts + column) << 2);
    const end = <usize>load<u32>((starts + column) << 2, 4);
    const own = (<usize>load<u32>((rows + first) << 2)) << 4;
    const ofOwn = v128.load((x << 3) + own);
    let total = f64x2.mul(v128.load64_splat((values + first) << 3), ofOwn);
    for (let p = first + 1; p < end; p++) {
      const row = (<usize>load<u32>((rows + p) << 2)) << 4;
      const value = v128.load64_splat((values + p) << 3);
      total = f64x2.add(total, f64x2.mul(value, v128.load((x << 3) + row)));
      v128.store((out << 3) + row, f64x2.add(v128.load((out << 3) + row), f64x2.mul(value, ofOwn)));
    }
    v128.store((out << 3) + own, f64x2.add(v128.load((out << 3) + own), total));
  }
}
