// The forces on every node of a line, and the parts of their tangent.
import * as at from './layout';
import {
  add,
  both,
  dot,
  get,
  most,
  mul,
  NODE,
  nodeAt,
  other,
  plus,
  put,
  putMatrix,
  size,
  sub,
  TINY,
  whole,
} from './lanes';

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

/** The share of its drag that a node keeps, as in Morison. An end has one chord only. */
function unfolded(head: usize, node: usize, reach: v128): v128 {
  return f64x2.pmin(both(1), f64x2.div(mul(reach, sub(both(2), get(node, at.FREE))), get(head, at.FOLDED)));
}

/** Adds the bed's force to the residual, as SeabedContact does on a level bed. */
function addBed(head: usize, node: usize, depth: v128, perStep: f64): void {
  const zero = both(0);
  const length = get(node, at.LENGTH);
  const sinking = sub(depth, get(node, at.PENETRATION));
  const damping = v128.and(
    f64x2.ge(sinking, get(head, at.LEAST_SINKING)),
    mul(get(head, at.BED_DAMPING), both(perStep)),
  );
  const pressure = plus(mul(get(head, at.BED_STIFFNESS), depth), damping, sinking);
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
    const reach = size(qx, qy, qz);
    const perAxis = f64x2.div(one, reach);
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
    let seen = wet;
    if (v128.any_true(f64x2.lt(reach, get(head, at.FOLDED)))) seen = mul(wet, unfolded(head, node, reach));
    const dragFactor = mul(seen, get(head, at.DRAG));
    const drag = mul(dragFactor, speed);
    const axialDrag = mul(mul(seen, get(head, at.AXIAL_DRAG)), f64x2.abs(along));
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
