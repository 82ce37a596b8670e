// Begins a step, measures its error and accepts it.
import * as at from './layout';
import { add, both, dot, get, most, mul, NODE, nodeAt, other, plus, put, size, SLOT, sub } from './lanes';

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
