// Arithmetic on two lanes, and the records that hold them.
import * as at from './layout';

export const SLOT: usize = 16;
export const NODE: usize = SLOT * at.NODE_SLOTS;
export const TINY: f64 = 1e-150;

export function get(record: usize, slot: i32): v128 {
  return v128.load(record + SLOT * slot);
}

export function put(record: usize, slot: i32, value: v128): void {
  v128.store(record + SLOT * slot, value);
}

export function both(value: f64): v128 {
  return f64x2.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function most(a: v128, b: v128): v128 {
  return f64x2.pmax(a, b);
}

/** a + b·c */
export function plus(a: v128, b: v128, c: v128): v128 {
  return add(a, mul(b, c));
}

export function dot(ax: v128, ay: v128, az: v128, bx: v128, by: v128, bz: v128): v128 {
  return plus(plus(mul(ax, bx), ay, by), az, bz);
}

export function size(x: v128, y: v128, z: v128): v128 {
  return f64x2.sqrt(add(dot(x, y, z, x, y, z), both(TINY)));
}

export function other(a: v128): v128 {
  return f64x2.shuffle(a, a, 1, 0);
}

/** The sum over the two halves, in both lanes. */
export function whole(a: v128): v128 {
  return add(a, other(a));
}

export function nodeAt(head: usize, index: i32): usize {
  return head + SLOT * at.HEAD_SLOTS + NODE * index;
}

export function putMatrix(node: usize, slot: i32, xx: v128, yy: v128, zz: v128, xy: v128, xz: v128, yz: v128): void {
  put(node, slot, xx);
  put(node, slot + 1, yy);
  put(node, slot + 2, zz);
  put(node, slot + 3, xy);
  put(node, slot + 4, xz);
  put(node, slot + 5, yz);
}
