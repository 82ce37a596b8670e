// AssemblyScript. The twin of the pair kernels in src/pair-kernels.ts; offsets count doubles from the start of memory.

function sum(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/** Two vectors a pass, which halves the loads of x and y. `length` is even. */
export function project(
  first: usize,
  stride: usize,
  count: i32,
  length: usize,
  x: usize,
  y: usize,
  shares: usize,
): void {
  for (let j = 0; j < count; j += 2) {
    const p = (first + j * stride) << 3;
    const q = j + 1 < count ? p + (stride << 3) : p;
    let px = f64x2.splat(0);
    let py = px;
    let qx = px;
    let qy = px;
    for (let i: usize = 0; i < length << 3; i += 16) {
      const ofP = v128.load(p + i);
      const ofQ = v128.load(q + i);
      const ofX = v128.load((x << 3) + i);
      const ofY = v128.load((y << 3) + i);
      px = f64x2.add(px, f64x2.mul(ofP, ofX));
      py = f64x2.add(py, f64x2.mul(ofP, ofY));
      qx = f64x2.add(qx, f64x2.mul(ofQ, ofX));
      qy = f64x2.add(qy, f64x2.mul(ofQ, ofY));
    }
    const at = (shares + 2 * j) << 3;
    store<f64>(at, sum(px));
    store<f64>(at, sum(py), 8);
    if (j + 1 === count) return;
    store<f64>(at, sum(qx), 16);
    store<f64>(at, sum(qy), 24);
  }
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
  const none = f64x2.splat(0);
  for (let j = 0; j < count; j += 2) {
    const both = j + 1 < count;
    const p = (first + j * stride) << 3;
    const q = both ? p + (stride << 3) : p;
    const at = (shares + 2 * j) << 3;
    const px = v128.load64_splat(at);
    const py = v128.load64_splat(at, 8);
    const qx = both ? v128.load64_splat(at, 16) : none;
    const qy = both ? v128.load64_splat(at, 24) : none;
    for (let i: usize = 0; i < length << 3; i += 16) {
      const ofP = v128.load(p + i);
      const ofQ = v128.load(q + i);
      const inX = (x << 3) + i;
      const inY = (y << 3) + i;
      v128.store(inX, f64x2.sub(v128.load(inX), f64x2.add(f64x2.mul(ofP, px), f64x2.mul(ofQ, qx))));
      v128.store(inY, f64x2.sub(v128.load(inY), f64x2.add(f64x2.mul(ofP, py), f64x2.mul(ofQ, qy))));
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
