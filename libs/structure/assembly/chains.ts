// AssemblyScript. Implicit steps of a lumped-mass line, with one half of it in each SIMD lane. Its plain twin is
// LineTensions with SurroundedLines. `head` is the address of the line, and `last` the index of its middle node.
import * as at from './chains/layout';

const SLOT: usize = 16;
const NODE: usize = SLOT * at.NODE_SLOTS;
const TINY: f64 = 1e-150;

function get(record: usize, slot: i32): v128 {
  return v128.load(record + SLOT * slot);
}
function put(record: usize, slot: i32, value: v128): void {
  v128.store(record + SLOT * slot, value);
}
function both(value: f64): v128 {
  return f64x2.splat(value);
}
function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}
function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}
function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}
function most(a: v128, b: v128): v128 {
  return f64x2.pmax(a, b);
}
/** a + b·c */
function plus(a: v128, b: v128, c: v128): v128 {
  return add(a, mul(b, c));
}
function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return plus(plus(mul(ax, bx), ay, by), az, bz);
}
function size(x: v128, y: v128, z: v128): v128 {
  return f64x2.sqrt(add(dot(x, y, z, x, y, z), both(TINY)));
}
function other(a: v128): v128 {
  return f64x2.shuffle(a, a, 1, 0);
}
/** The sum over the two halves, in both lanes. */
function whole(a: v128): v128 {
  return add(a, other(a));
}
function nodeAt(head: usize, index: i32): usize {
  return head + SLOT * at.HEAD_SLOTS + NODE * index;
}

function extrapolate(node: usize, k: i32, h: v128, onVelocity: v128, onPosition: v128): void {
  const a = get(node, at.LAST_ACCELERATION + k),
    v = get(node, at.LAST_VELOCITY + k);
  const lead = sub(get(node, at.AUXILIARY + k), a),
    gain = mul(h, a);
  put(node, at.ACCELERATION + k, a);
  put(node, at.VELOCITY + k, plus(add(v, gain), onVelocity, lead));
  put(
    node,
    at.POSITION + k,
    add(get(node, at.LAST_POSITION + k), plus(mul(h, plus(v, both(0.5), gain)), onPosition, lead)),
  );
}

/** Predicts the state after a step h at unchanged acceleration. `ratio` is h over the step before. */
export function predict(head: usize, last: i32, h: f64, ratio: f64, alphaM: f64, gamma: f64, beta: f64): void {
  const onVelocity = both(ratio * h * (1 - gamma / (1 - alphaM))),
    onPosition = both(ratio * h * h * (0.5 - beta / (1 - alphaM)));
  for (let node = nodeAt(head, 0); node <= nodeAt(head, last); node += NODE) {
    extrapolate(node, 0, both(h), onVelocity, onPosition);
    extrapolate(node, 1, both(h), onVelocity, onPosition);
    extrapolate(node, 2, both(h), onVelocity, onPosition);
  }
}

/** The share of a node's length under the surface. It adds the stiffness of its buoyancy to VERTICAL. */
function wetShare(head: usize, node: usize, z: v128, before: v128, after: v128, axisZ: v128): v128 {
  const one = both(1);
  const width = mul(get(head, at.DIAMETER), f64x2.sqrt(most(both(TINY), sub(one, mul(axisZ, axisZ)))));
  const perHeight = f64x2.div(one, most(both(TINY), most(width, f64x2.abs(mul(both(0.5), add(before, after))))));
  const middle = plus(z, get(node, at.CENTRING), sub(after, before));
  const share = plus(both(0.5), sub(get(node, at.SURFACE), middle), perHeight);
  const awash = v128.and(f64x2.gt(share, both(0)), f64x2.lt(share, one));
  put(node, at.VERTICAL, v128.and(awash, mul(mul(get(node, at.LENGTH), get(head, at.BUOYANCY)), perHeight)));
  return f64x2.pmin(one, most(both(0), share));
}

/** Adds the bed's force to the residual, as SeabedContact does on a level bed. */
function addBed(head: usize, node: usize, depth: v128, perStep: f64): void {
  const zero = both(0);
  const length = get(node, at.LENGTH);
  const damping = mul(get(head, at.BED_DAMPING), both(perStep));
  const pressure = plus(mul(get(head, at.BED_STIFFNESS), depth), damping, sub(depth, get(node, at.PENETRATION)));
  const touching = v128.and(f64x2.ge(depth, zero), f64x2.ge(pressure, zero));
  const pressed = v128.and(touching, mul(length, pressure));
  put(node, at.RESIDUAL + 2, add(get(node, at.RESIDUAL + 2), pressed));
  put(
    node,
    at.VERTICAL,
    add(get(node, at.VERTICAL), v128.and(touching, mul(length, add(get(head, at.BED_STIFFNESS), damping)))),
  );
  if (!v128.any_true(get(head, at.FRICTION))) return;
  const slipX = sub(get(node, at.POSITION), get(node, at.STICK));
  const slipY = sub(get(node, at.POSITION + 1), get(node, at.STICK + 1));
  const secant = f64x2.div(
    mul(get(head, at.FRICTION), pressed),
    most(get(head, at.MOBILISATION), size(slipX, slipY, zero)),
  );
  put(node, at.RESIDUAL, sub(get(node, at.RESIDUAL), mul(secant, slipX)));
  put(node, at.RESIDUAL + 1, sub(get(node, at.RESIDUAL + 1), mul(secant, slipY)));
  put(node, at.STICKING, secant);
}

/**
 * Sets the residual of every node, and what its tangent is made of. A move of 1 changes the velocity by `byVelocity`
 * and the acceleration by `byAcceleration`. Returns the largest unbalance of an inner node over the scale.
 */
export function evaluate(head: usize, last: i32, byVelocity: f64, byAcceleration: f64, perStep: f64): f64 {
  const zero = both(0);
  const one = both(1);
  const cv = both(byVelocity);
  const massDamping = get(head, at.MASS_DAMPING);
  const cm = plus(both(byAcceleration), cv, massDamping);
  let pullX = zero,
    pullY = zero,
    pullZ = zero;
  let backX = zero,
    backY = zero,
    backZ = zero;
  let worst = zero,
    scale = get(head, at.SCALE),
    finite = zero;
  const end = nodeAt(head, last);
  for (let node = nodeAt(head, 0); node <= end; node += NODE) {
    const next = node < end ? node + NODE : node;
    const z = get(node, at.POSITION + 2);
    const vx = get(node, at.VELOCITY),
      vy = get(node, at.VELOCITY + 1),
      vz = get(node, at.VELOCITY + 2);

    const present = f64x2.gt(get(node, at.PER_SEGMENT), zero);
    const dx = v128.and(present, sub(get(next, at.POSITION), get(node, at.POSITION)));
    const dy = v128.and(present, sub(get(next, at.POSITION + 1), get(node, at.POSITION + 1)));
    const dz = v128.and(present, sub(get(next, at.POSITION + 2), z));
    const chord = size(dx, dy, dz);
    const perChord = f64x2.div(one, chord);
    const ex = mul(dx, perChord),
      ey = mul(dy, perChord),
      ez = mul(dz, perChord);
    const perSegment = get(node, at.PER_SEGMENT);
    const opening = dot(
      ex,
      ey,
      ez,
      sub(get(next, at.VELOCITY), vx),
      sub(get(next, at.VELOCITY + 1), vy),
      sub(get(next, at.VELOCITY + 2), vz),
    );
    const strain = sub(mul(chord, perSegment), one);
    const pull = plus(plus(get(node, at.OFFSET), get(node, at.EA), strain), get(node, at.BA), mul(opening, perSegment));
    const stiffness = plus(get(node, at.EA), cv, get(node, at.BA));
    put(node, at.STRAIN, strain);
    const tension = most(zero, pull);
    const across = mul(tension, perChord);
    put(node, at.TENSION, tension);
    put(node, at.DIRECTION, ex);
    put(node, at.DIRECTION + 1, ey);
    put(node, at.DIRECTION + 2, ez);
    put(node, at.ACROSS_SEGMENT, across);
    put(node, at.ALONG_SEGMENT, v128.and(f64x2.ge(pull, zero), sub(mul(stiffness, perSegment), across)));
    scale = most(scale, tension);

    const isMiddle = node == end;
    const aheadZ = isMiddle ? f64x2.neg(other(backZ)) : dz;
    let qx = isMiddle ? sub(backX, other(backX)) : add(backX, dx);
    let qy = isMiddle ? sub(backY, other(backY)) : add(backY, dy);
    let qz = add(backZ, aheadZ);
    const perAxis = f64x2.div(one, size(qx, qy, qz));
    qx = mul(qx, perAxis);
    qy = mul(qy, perAxis);
    qz = mul(qz, perAxis);
    const length = get(node, at.LENGTH);
    let wet = length;
    put(node, at.VERTICAL, zero);
    put(node, at.STICKING, zero);
    const top = add(add(z, get(head, at.DIAMETER)), add(f64x2.abs(backZ), f64x2.abs(aheadZ)));
    if (v128.any_true(f64x2.gt(top, get(node, at.SURFACE))))
      wet = mul(length, wetShare(head, node, z, backZ, aheadZ, qz));

    let ux = sub(get(node, at.FLOW), vx),
      uy = sub(get(node, at.FLOW + 1), vy),
      uz = sub(get(node, at.FLOW + 2), vz);
    const along = dot(ux, uy, uz, qx, qy, qz);
    ux = sub(ux, mul(along, qx));
    uy = sub(uy, mul(along, qy));
    uz = sub(uz, mul(along, qz));
    const speed = size(ux, uy, uz);
    const dragFactor = mul(wet, get(head, at.DRAG));
    const drag = mul(dragFactor, speed);
    const axialDrag = mul(mul(wet, get(head, at.AXIAL_DRAG)), f64x2.abs(along));
    const wx = get(node, at.FLOW_RATE),
      wy = get(node, at.FLOW_RATE + 1),
      wz = get(node, at.FLOW_RATE + 2);
    const carried = mul(wet, get(head, at.FLUID_INERTIA));
    const axial = plus(
      mul(axialDrag, along),
      sub(mul(wet, get(head, at.AXIAL_FLUID_INERTIA)), carried),
      dot(wx, wy, wz, qx, qy, qz),
    );

    const mass = plus(mul(length, get(head, at.MASS)), wet, get(head, at.ADDED_MASS));
    const axialMass = mul(wet, sub(get(head, at.AXIAL_ADDED_MASS), get(head, at.ADDED_MASS)));
    const ax = plus(get(node, at.ACCELERATION), massDamping, vx);
    const ay = plus(get(node, at.ACCELERATION + 1), massDamping, vy);
    const az = plus(get(node, at.ACCELERATION + 2), massDamping, vz);
    const surge = mul(axialMass, dot(ax, ay, az, qx, qy, qz));
    const ix = plus(mul(mass, ax), surge, qx),
      iy = plus(mul(mass, ay), surge, qy),
      iz = plus(mul(mass, az), surge, qz);
    put(node, at.INERTIA, ix);
    put(node, at.INERTIA + 1, iy);
    put(node, at.INERTIA + 2, iz);

    const lift = sub(mul(wet, get(head, at.BUOYANCY)), mul(length, get(head, at.WEIGHT)));
    const fx = mul(tension, ex),
      fy = mul(tension, ey),
      fz = mul(tension, ez);
    put(node, at.RESIDUAL, add(sub(sub(fx, pullX), ix), dot(drag, axial, carried, ux, qx, wx)));
    put(node, at.RESIDUAL + 1, add(sub(sub(fy, pullY), iy), dot(drag, axial, carried, uy, qy, wy)));
    put(node, at.RESIDUAL + 2, add(add(sub(sub(fz, pullZ), iz), lift), dot(drag, axial, carried, uz, qz, wz)));
    const depth = sub(get(node, at.BED_LEVEL), z);
    if (v128.any_true(f64x2.ge(depth, zero))) addBed(head, node, depth, perStep);

    put(node, at.AXIS, qx);
    put(node, at.AXIS + 1, qy);
    put(node, at.AXIS + 2, qz);
    put(node, at.CROSS_FLOW, ux);
    put(node, at.CROSS_FLOW + 1, uy);
    put(node, at.CROSS_FLOW + 2, uz);
    put(node, at.ISOTROPIC, plus(mul(cm, mass), cv, drag));
    put(node, at.ALONG_AXIS, plus(mul(cm, axialMass), cv, sub(add(axialDrag, axialDrag), drag)));
    put(node, at.ALONG_FLOW, f64x2.div(mul(cv, dragFactor), speed));

    if (isMiddle) for (let k = 0; k < 3; k++) put(node, at.RESIDUAL + k, whole(get(node, at.RESIDUAL + k)));
    const rx = get(node, at.RESIDUAL),
      ry = get(node, at.RESIDUAL + 1),
      rz = get(node, at.RESIDUAL + 2);
    const squared = mul(get(node, at.FREE), dot(rx, ry, rz, rx, ry, rz));
    worst = most(worst, squared);
    finite = add(finite, squared);
    pullX = fx;
    pullY = fy;
    pullZ = fz;
    backX = dx;
    backY = dy;
    backZ = dz;
  }
  // A maximum passes over NaN, and a sum does not.
  const share = plus(f64x2.div(f64x2.sqrt(worst), most(scale, other(scale))), zero, finite);
  put(head, at.UNBALANCE, share);
  return max(f64x2.extract_lane(share, 0), f64x2.extract_lane(share, 1));
}

/** Block Cholesky from both ends to the middle. It leaves the inverse of each pivot, and with `carry` the reduced residual. */
function eliminate(head: usize, last: i32, carry: bool): void {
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

function putMatrix(node: usize, slot: i32, xx: v128, yy: v128, zz: v128, xy: v128, xz: v128, yz: v128): void {
  put(node, slot, xx);
  put(node, slot + 1, yy);
  put(node, slot + 2, zz);
  put(node, slot + 3, xy);
  put(node, slot + 4, xz);
  put(node, slot + 5, yz);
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
function substitute(head: usize, last: i32, byVelocity: f64, byAcceleration: f64): void {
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

/** Newton's method on the inner nodes, one iteration at least. Returns the iterations, negated if they failed. */
export function balance(
  head: usize,
  last: i32,
  byVelocity: f64,
  byAcceleration: f64,
  perStep: f64,
  tolerance: f64,
  most: i32,
): i32 {
  for (let iterations = 0; iterations <= most; iterations++) {
    if (iterations > 0) {
      eliminate(head, last, true);
      substitute(head, last, byVelocity, byAcceleration);
    }
    if (evaluate(head, last, byVelocity, byAcceleration, perStep) <= tolerance && iterations > 0) return iterations;
  }
  return -most;
}

/** Moves the watched values of a node into the past, and returns how far they are from their start. */
function remember(node: usize, k: i32): v128 {
  const past = node + SLOT * at.LAST_POSITION;
  const now = get(node, at.POSITION + k);
  put(past, at.THIRD_LAST - at.LAST_POSITION + k, get(past, at.SECOND_LAST - at.LAST_POSITION + k));
  put(past, at.SECOND_LAST - at.LAST_POSITION + k, get(past, k));
  put(past, k, now);
  return f64x2.abs(sub(now, get(past, at.FIRST - at.LAST_POSITION + k)));
}

function keepRates(node: usize, k: i32, lagging: v128, following: v128): void {
  const before = get(node, at.LAST_ACCELERATION + k),
    now = get(node, at.ACCELERATION + k);
  put(
    node,
    at.AUXILIARY + k,
    plus(plus(before, lagging, sub(get(node, at.AUXILIARY + k), before)), following, sub(now, before)),
  );
  put(node, at.LAST_ACCELERATION + k, now);
  put(node, at.LAST_VELOCITY + k, get(node, at.VELOCITY + k));
}

/** Raises a value of the head, in both lanes, to the larger of two. */
function raise(head: usize, slot: i32, value: v128): void {
  put(head, slot, most(get(head, slot), most(value, other(value))));
}

/** Accepts the trial state of a step that `predict` began with the same `ratio`. */
export function accept(head: usize, last: i32, ratio: f64, alphaM: f64, alphaF: f64): void {
  const zero = both(0);
  const lagging = both((-alphaM * ratio) / (1 - alphaM)),
    following = both((1 - alphaF) / (1 - alphaM));
  let moved = zero,
    changed = zero,
    tension = zero;
  for (let node = nodeAt(head, 0); node <= nodeAt(head, last); node += NODE) {
    keepRates(node, 0, lagging, following);
    keepRates(node, 1, lagging, following);
    keepRates(node, 2, lagging, following);
    moved = most(moved, most(most(remember(node, 0), remember(node, 1)), remember(node, 2)));
    changed = most(changed, remember(node, 3));
    tension = most(tension, get(node, at.TENSION));
    put(node, at.PENETRATION, most(zero, sub(get(node, at.BED_LEVEL), get(node, at.POSITION + 2))));
    if (!v128.any_true(get(head, at.FRICTION))) continue;
    const x = get(node, at.POSITION),
      y = get(node, at.POSITION + 1);
    const slipX = sub(x, get(node, at.STICK)),
      slipY = sub(y, get(node, at.STICK + 1));
    const reach = get(head, at.MOBILISATION);
    const kept = v128.and(
      f64x2.gt(get(node, at.STICKING), zero),
      f64x2.div(reach, most(reach, size(slipX, slipY, zero))),
    );
    put(node, at.STICK, sub(x, mul(kept, slipX)));
    put(node, at.STICK + 1, sub(y, mul(kept, slipY)));
  }
  raise(head, at.POSITION_RANGE, moved);
  raise(head, at.TENSION_RANGE, changed);
  raise(head, at.SCALE, tension);
}

function offParabola(node: usize, k: i32, first: v128, second: v128, third: v128): v128 {
  const expected = dot(
    first,
    second,
    third,
    get(node, at.LAST_POSITION + k),
    get(node, at.SECOND_LAST + k),
    get(node, at.THIRD_LAST + k),
  );
  return f64x2.abs(sub(get(node, at.POSITION + k), expected));
}

/** Sets the two errors of the trial state. The weights extrapolate the three steps before. */
export function measure(head: usize, last: i32, first: f64, second: f64, third: f64): void {
  const a = both(first),
    b = both(second),
    c = both(third);
  let position = both(0),
    tension = both(0);
  for (let node = nodeAt(head, 0); node <= nodeAt(head, last); node += NODE) {
    const moved = most(
      most(offParabola(node, 0, a, b, c), offParabola(node, 1, a, b, c)),
      offParabola(node, 2, a, b, c),
    );
    position = most(position, mul(get(node, at.FREE), moved));
    tension = most(tension, offParabola(node, 3, a, b, c));
  }
  put(head, at.POSITION_ERROR, most(position, other(position)));
  put(head, at.TENSION_ERROR, most(tension, other(tension)));
}

export function sumInertia(head: usize, last: i32): void {
  let fx = both(0),
    fy = both(0),
    fz = both(0),
    mx = both(0),
    my = both(0),
    mz = both(0);
  for (let node = nodeAt(head, 1); node <= nodeAt(head, last); node += NODE) {
    const free = get(node, at.FREE);
    const x = get(node, at.POSITION),
      y = get(node, at.POSITION + 1),
      z = get(node, at.POSITION + 2);
    const ix = mul(free, get(node, at.INERTIA)),
      iy = mul(free, get(node, at.INERTIA + 1)),
      iz = mul(free, get(node, at.INERTIA + 2));
    fx = add(fx, ix);
    fy = add(fy, iy);
    fz = add(fz, iz);
    mx = add(mx, sub(mul(y, iz), mul(z, iy)));
    my = add(my, sub(mul(z, ix), mul(x, iz)));
    mz = add(mz, sub(mul(x, iy), mul(y, ix)));
  }
  putMatrix(head, at.TOTAL_INERTIA, whole(fx), whole(fy), whole(fz), whole(mx), whole(my), whole(mz));
}
