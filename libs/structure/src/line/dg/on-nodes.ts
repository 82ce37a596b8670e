// A DG cable as the evenly spaced nodes of a straight line, by which other analyses and the results know it.
import { DOFS_PER_NODE, type LineMotion } from '@seawright/contracts';
import { lerp, norm } from '@seawright/numerics';
import type { LinePart } from '../elements.ts';
import type { Cable, Shape } from './cable.ts';
import type { Field } from './grid.ts';

const value = new Float64Array(3);

/** Direction and stretch are interpolated apart, as their mean would be shorter. */
export function shapeOf(
  { nodes, step, segments }: LinePart,
  positions: Float64Array,
  { displacement, velocity }: LineMotion,
): Shape {
  const place = (i: number, k: number): number =>
    positions[3 * nodes[i] + k] + displacement[DOFS_PER_NODE * nodes[i] + k];
  const chords = Array.from({ length: segments }, (_, i) =>
    [0, 1, 2].map((k) => (place(i + 1, k) - place(i, k)) / step),
  );
  const slope: Field = (s, out, to) => {
    const i = Math.max(0, Math.min(segments - 2, Math.floor(s / step - 0.5)));
    const fraction = s / step - 0.5 - i;
    for (let k = 0; k < 3; k++) value[k] = lerp(chords[i][k], chords[i + 1][k], fraction);
    const factor = lerp(norm(chords[i]), norm(chords[i + 1]), fraction) / norm(value) || 0;
    for (let k = 0; k < 3; k++) out[to + k] = factor * value[k];
  };
  const speed: Field = (s, out, to) => {
    const i = Math.min(segments - 1, Math.floor(s / step));
    for (let k = 0; k < 3; k++)
      out[to + k] = lerp(
        velocity[DOFS_PER_NODE * nodes[i] + k],
        velocity[DOFS_PER_NODE * nodes[i + 1] + k],
        s / step - i,
      );
  };
  const nearest: Field = (s, out, to) => {
    for (let k = 0; k < 3; k++) out[to + k] = place(Math.round(s / step), k);
  };
  return { slope, velocity: speed, place: nearest };
}

/** Writes the motion of the inner nodes, and returns the places of all. */
export function storeCable(
  { grid, state, rate, equations }: Cable,
  nodes: Int32Array,
  positions: Float64Array,
  motion: LineMotion,
): Float64Array {
  const places = new Float64Array(3 * nodes.length);
  nodes.forEach((node, i) => {
    const [s, dof] = [(grid.length * i) / (nodes.length - 1), DOFS_PER_NODE * node];
    grid.integralAt(state.q, equations.edgePosition, s, places, 3 * i);
    if (i === 0 || i === nodes.length - 1) return;
    for (let k = 0; k < 3; k++) motion.displacement[dof + k] = places[3 * i + k] - positions[3 * node + k];
    grid.valueAt(state.v, s, motion.velocity, dof);
    for (const accelerations of [motion.acceleration, motion.lagged]) grid.valueAt(rate.v, s, accelerations, dof);
  });
  return places;
}

/** Writes positions and tensions from the node `first` on, and the forces on the two end nodes. */
export function readCable(
  { grid, state, equations }: Cable,
  segments: number,
  position: Float64Array,
  tension: Float64Array,
  first: number,
  endForces: Float64Array,
): void {
  const { edgeForce } = equations;
  for (let i = 0; i <= segments; i++) {
    const s = (grid.length * i) / segments;
    grid.integralAt(state.q, equations.edgePosition, s, position, 3 * (first + i));
    tension[first + i] = grid.between(equations.tension, s);
  }
  for (let k = 0; k < 3; k++) {
    endForces[k] = edgeForce[k];
    endForces[3 + k] = -edgeForce[edgeForce.length - 3 + k];
  }
  tension[first] = Math.sign(tension[first] || 1) * norm(endForces.subarray(0, 3));
  tension[first + segments] = Math.sign(tension[first + segments] || 1) * norm(endForces.subarray(3));
}
