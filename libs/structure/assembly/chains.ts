// AssemblyScript. Implicit steps of a lumped-mass line, with one half of it in each SIMD lane. Its plain twin is
// LineTensions with SurroundedLines. `head` is the address of the line, and `last` the index of its middle node.
import { eliminate, substitute } from './chains/elimination';
import { evaluate } from './chains/forces';

export { condense } from './chains/elimination';
export { evaluate, sumInertia } from './chains/forces';
export { accept, measure, predict } from './chains/steps';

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
