// Solves the block-tridiagonal tangent for the inner nodes, or condenses it on the two ends.
import * as at from './layout';
import { add, both, dot, get, most, mul, NODE, nodeAt, other, plus, put, putMatrix, sub, TINY, whole } from './lanes';

/** Block Cholesky from both ends to the middle. It leaves the inverse of each pivot, and with `carry` the reduced residual. */
export function eliminate(head: usize, last: i32, carry: bool): void {
  const zero = both(0);
  // What the segment before passes on: its stiffness in series with the chain behind it, and its load.
  let xx = zero,
    yy = zero,
    zz = zero,
    xy = zero,
    xz = zero,
    yz = zero;
  let px = zero,
    py = zero,
    pz = zero;
  for (let node = nodeAt(head, 0); node <= nodeAt(head, last); node += NODE) {
    const ex = get(node, at.DIRECTION),
      ey = get(node, at.DIRECTION + 1),
      ez = get(node, at.DIRECTION + 2);
    const qx = get(node, at.AXIS),
      qy = get(node, at.AXIS + 1),
      qz = get(node, at.AXIS + 2);
    const ux = get(node, at.CROSS_FLOW),
      uy = get(node, at.CROSS_FLOW + 1),
      uz = get(node, at.CROSS_FLOW + 2);
    const a = get(node, at.ALONG_SEGMENT),
      t = get(node, at.ACROSS_SEGMENT);
    const q = get(node, at.ALONG_AXIS),
      u = get(node, at.ALONG_FLOW);
    const aX = mul(a, ex),
      aY = mul(a, ey),
      aZ = mul(a, ez);
    const qX = mul(q, qx),
      qY = mul(q, qy),
      uX = mul(u, ux),
      uY = mul(u, uy);
    const diagonal = add(get(node, at.ISOTROPIC), t);
    const level = add(diagonal, get(node, at.STICKING));
    xx = add(xx, add(level, dot(aX, qX, uX, ex, qx, ux)));
    yy = add(yy, add(level, dot(aY, qY, uY, ey, qy, uy)));
    zz = add(zz, add(add(diagonal, get(node, at.VERTICAL)), dot(aZ, mul(q, qz), mul(u, uz), ez, qz, uz)));
    xy = add(xy, dot(aX, qX, uX, ey, qy, uy));
    xz = add(xz, dot(aX, qX, uX, ez, qz, uz));
    yz = add(yz, dot(aY, qY, uY, ez, qz, uz));
    if (!carry && node <= nodeAt(head, 1)) keepEnd(head, f64x2.eq(get(node, at.FREE), zero), xx, yy, zz, xy, xz, yz);
    if (node == nodeAt(head, last)) {
      xx = whole(xx);
      yy = whole(yy);
      zz = whole(zz);
      xy = whole(xy);
      xz = whole(xz);
      yz = whole(yz);
      px = whole(px);
      py = whole(py);
      pz = whole(pz);
    }

    const cxx = sub(mul(yy, zz), mul(yz, yz)),
      cxy = sub(mul(xz, yz), mul(xy, zz)),
      cxz = sub(mul(xy, yz), mul(xz, yy));
    const perDeterminant = f64x2.div(get(node, at.FREE), most(both(TINY), dot(xx, xy, xz, cxx, cxy, cxz)));
    const ixx = mul(cxx, perDeterminant),
      ixy = mul(cxy, perDeterminant),
      ixz = mul(cxz, perDeterminant);
    const iyy = mul(sub(mul(xx, zz), mul(xz, xz)), perDeterminant);
    const izz = mul(sub(mul(xx, yy), mul(xy, xy)), perDeterminant);
    const iyz = mul(sub(mul(xy, xz), mul(xx, yz)), perDeterminant);
    putMatrix(node, at.INVERSE, ixx, iyy, izz, ixy, ixz, iyz);

    if (carry) {
      const rx = add(px, get(node, at.RESIDUAL)),
        ry = add(py, get(node, at.RESIDUAL + 1)),
        rz = add(pz, get(node, at.RESIDUAL + 2));
      put(node, at.RESIDUAL, rx);
      put(node, at.RESIDUAL + 1, ry);
      put(node, at.RESIDUAL + 2, rz);
      const sx = dot(ixx, ixy, ixz, rx, ry, rz),
        sy = dot(ixy, iyy, iyz, rx, ry, rz),
        sz = dot(ixz, iyz, izz, rx, ry, rz);
      const stretch = dot(ex, ey, ez, sx, sy, sz);
      px = plus(mul(t, sx), aX, stretch);
      py = plus(mul(t, sy), aY, stretch);
      pz = plus(mul(t, sz), aZ, stretch);
    }

    // B - B·S⁻¹·B for B = t·I + a·e·eᵀ is t·I - t²·S⁻¹ + e·hᵀ + h·eᵀ.
    const gx = dot(ixx, ixy, ixz, aX, aY, aZ),
      gy = dot(ixy, iyy, iyz, aX, aY, aZ),
      gz = dot(ixz, iyz, izz, aX, aY, aZ);
    const half = mul(both(0.5), sub(a, dot(aX, aY, aZ, gx, gy, gz)));
    const hx = sub(mul(half, ex), mul(t, gx)),
      hy = sub(mul(half, ey), mul(t, gy)),
      hz = sub(mul(half, ez), mul(t, gz));
    const less = f64x2.neg(mul(t, t));
    xx = plus(plus(t, less, ixx), add(ex, ex), hx);
    yy = plus(plus(t, less, iyy), add(ey, ey), hy);
    zz = plus(plus(t, less, izz), add(ez, ez), hz);
    xy = dot(less, ex, hx, ixy, hy, ey);
    xz = dot(less, ex, hx, ixz, hz, ez);
    yz = dot(less, ey, hy, iyz, hz, ez);
  }
}

/** Sets OWN to a pivot, in the lanes where that is an end's. */
function keepEnd(head: usize, isEnd: v128, xx: v128, yy: v128, zz: v128, xy: v128, xz: v128, yz: v128): void {
  putMatrix(head, at.SOLVED, xx, yy, zz, xy, xz, yz);
  for (let k = 0; k < 9; k++)
    put(head, at.OWN + k, v128.bitselect(get(head, at.SOLVED + entry(k / 3, k % 3)), get(head, at.OWN + k), isEnd));
}

/** The place of an entry of a symmetric matrix. */
function entry(row: i32, column: i32): i32 {
  return row == column ? row : 2 + row + column;
}

/** The product of column i of one 3×3 matrix of the head with column j of another. */
function columns(head: usize, first: i32, i: i32, second: i32, j: i32): v128 {
  return dot(
    get(head, first + i),
    get(head, first + 3 + i),
    get(head, first + 6 + i),
    get(head, second + j),
    get(head, second + 3 + j),
    get(head, second + 6 + j),
  );
}

/** Sets OWN and MUTUAL. SPIKE is the load that a unit move of the end puts on a node, once those before it are eliminated. */
export function condense(head: usize, last: i32): void {
  eliminate(head, last, false);
  for (let k = 0; k < 9; k++) put(head, at.SPIKE + k, both(0));
  for (let node = nodeAt(head, 0); ; node += NODE) {
    const isEnd = sub(both(1), get(node, at.FREE));
    for (let j = 0; j < 3; j++) {
      const x = get(head, at.SPIKE + j),
        y = get(head, at.SPIKE + 3 + j),
        z = get(head, at.SPIKE + 6 + j);
      put(
        head,
        at.SOLVED + j,
        dot(get(node, at.INVERSE), get(node, at.INVERSE + 3), get(node, at.INVERSE + 4), x, y, z),
      );
      put(
        head,
        at.SOLVED + 3 + j,
        dot(get(node, at.INVERSE + 3), get(node, at.INVERSE + 1), get(node, at.INVERSE + 5), x, y, z),
      );
      put(
        head,
        at.SOLVED + 6 + j,
        dot(get(node, at.INVERSE + 4), get(node, at.INVERSE + 5), get(node, at.INVERSE + 2), x, y, z),
      );
      for (let i = 0; i < 3; i++)
        put(head, at.OWN + 3 * i + j, sub(get(head, at.OWN + 3 * i + j), columns(head, at.SPIKE, i, at.SOLVED, j)));
      put(head, at.SOLVED + 4 * j, add(get(head, at.SOLVED + 4 * j), isEnd));
    }
    if (node == nodeAt(head, last)) break;
    const ex = get(node, at.DIRECTION),
      ey = get(node, at.DIRECTION + 1),
      ez = get(node, at.DIRECTION + 2);
    for (let j = 0; j < 3; j++) {
      const pull = mul(
        get(node, at.ALONG_SEGMENT),
        dot(ex, ey, ez, get(head, at.SOLVED + j), get(head, at.SOLVED + 3 + j), get(head, at.SOLVED + 6 + j)),
      );
      for (let i = 0; i < 3; i++)
        put(
          head,
          at.SPIKE + 3 * i + j,
          plus(mul(pull, get(node, at.DIRECTION + i)), get(node, at.ACROSS_SEGMENT), get(head, at.SOLVED + 3 * i + j)),
        );
    }
  }
  for (let k = 0; k < 9; k++) put(head, at.SOLVED + k, f64x2.neg(other(get(head, at.SOLVED + k))));
  for (let k = 0; k < 9; k++) put(head, at.MUTUAL + k, columns(head, at.SPIKE, k / 3, at.SOLVED, k % 3));
}

function move(node: usize, k: i32, by: v128, cv: v128, cm: v128): void {
  put(node, at.POSITION + k, add(get(node, at.POSITION + k), by));
  put(node, at.VELOCITY + k, plus(get(node, at.VELOCITY + k), cv, by));
  put(node, at.ACCELERATION + k, plus(get(node, at.ACCELERATION + k), cm, by));
}

/** Substitutes back from the middle to the ends, and moves the inner nodes. */
export function substitute(head: usize, last: i32, byVelocity: f64, byAcceleration: f64): void {
  const cv = both(byVelocity),
    cm = both(byAcceleration);
  let x = both(0),
    y = both(0),
    z = both(0);
  for (let node = nodeAt(head, last); node > nodeAt(head, 0); node -= NODE) {
    const ex = get(node, at.DIRECTION),
      ey = get(node, at.DIRECTION + 1),
      ez = get(node, at.DIRECTION + 2);
    const t = get(node, at.ACROSS_SEGMENT);
    const pull = mul(get(node, at.ALONG_SEGMENT), dot(ex, ey, ez, x, y, z));
    const rx = plus(plus(get(node, at.RESIDUAL), t, x), pull, ex);
    const ry = plus(plus(get(node, at.RESIDUAL + 1), t, y), pull, ey);
    const rz = plus(plus(get(node, at.RESIDUAL + 2), t, z), pull, ez);
    x = dot(get(node, at.INVERSE), get(node, at.INVERSE + 3), get(node, at.INVERSE + 4), rx, ry, rz);
    y = dot(get(node, at.INVERSE + 3), get(node, at.INVERSE + 1), get(node, at.INVERSE + 5), rx, ry, rz);
    z = dot(get(node, at.INVERSE + 4), get(node, at.INVERSE + 5), get(node, at.INVERSE + 2), rx, ry, rz);
    move(node, 0, x, cv, cm);
    move(node, 1, y, cv, cm);
    move(node, 2, z, cv, cm);
  }
}
