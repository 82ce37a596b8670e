// AssemblyScript. The twin of factorisePlainly in src/complex-dense.ts. A complex number fills one vector.

/** Σ a·b, from the sums of a·b and of a·swapped(b), lane by lane. */
function complexSum(straight: v128, crossed: v128): v128 {
  const real = f64x2.extract_lane(straight, 0) - f64x2.extract_lane(straight, 1);
  return f64x2(real, f64x2.extract_lane(crossed, 0) + f64x2.extract_lane(crossed, 1));
}

function swapped(value: v128): v128 {
  return v128.shuffle<f64>(value, value, 1, 0);
}

/** LDLᵀ in place, by columns and two rows at a time. `scaled` takes one row of L·D; there is a spare row below the matrix. */
export function factorise(size: usize, scaled: usize): void {
  const row = size << 4;
  const zero = f64x2.splat(0);
  const work = scaled << 3;
  for (let j: usize = 0; j < size; j++) {
    for (let k: usize = 0; k < j; k++) {
      const entry = v128.load(j * row + (k << 4));
      const pivot = v128.load(k * row + (k << 4));
      const product = complexSum(f64x2.mul(entry, pivot), f64x2.mul(entry, swapped(pivot)));
      v128.store(work + (k << 5), product);
      v128.store(work + (k << 5), swapped(product), 16);
    }
    for (let i = j; i < size; i += 2) {
      let upper = zero;
      let upperCrossed = zero;
      let lower = zero;
      let lowerCrossed = zero;
      let at = i * row;
      for (let from = work, end = work + (j << 5); from < end; from += 32, at += 16) {
        const straight = v128.load(from);
        const crossed = v128.load(from, 16);
        const first = v128.load(at);
        const second = v128.load(at + row);
        upper = f64x2.add(upper, f64x2.mul(first, straight));
        upperCrossed = f64x2.add(upperCrossed, f64x2.mul(first, crossed));
        lower = f64x2.add(lower, f64x2.mul(second, straight));
        lowerCrossed = f64x2.add(lowerCrossed, f64x2.mul(second, crossed));
      }
      v128.store(at, f64x2.sub(v128.load(at), complexSum(upper, upperCrossed)));
      v128.store(at + row, f64x2.sub(v128.load(at + row), complexSum(lower, lowerCrossed)));
    }
    const real = load<f64>(j * row + (j << 4));
    const imaginary = load<f64>(j * row + (j << 4), 8);
    const square = real * real + imaginary * imaginary;
    const inverse = f64x2(real / square, -imaginary / square);
    for (let at = (j + 1) * row + (j << 4); at < size * row; at += row) {
      const entry = v128.load(at);
      v128.store(at, complexSum(f64x2.mul(entry, inverse), f64x2.mul(entry, swapped(inverse))));
    }
  }
}
