import { DOFS_PER_NODE, InputError, type Earthquake, type Excitation } from '@seawright/contracts';
import { rigidMotion } from '@seawright/geometry';
import { addScaled, dot, largestMagnitude, radians } from '@seawright/numerics';
import { groundSpectrum, laggedCoherency } from '@seawright/soil/ground-motion';
import type { LinearModel } from './linear-model.ts';

/** The supports' influences must add up to a rigid motion within this. */
const RIGID = 1e-3;
/** A direction with less than this along an axis does not move it. */
const ROUNDING = 1e-12;

/** The motion of the structure when one input moves by a metre, slowly. */
export interface GroundInput {
  readonly motion: Float64Array;
  /** What is left of it beside the mean motion of the supports. Absent where they move as one. */
  readonly strain?: Float64Array;
  /** That mean motion. */
  readonly carried: readonly number[];
}

/** Shaking in one direction, with one input for the whole ground or one for each support. */
export interface Shaking {
  readonly factor: number;
  readonly inputs: readonly GroundInput[];
}

function separateInputs(linear: LinearModel, direction: readonly number[], rigid: Float64Array): GroundInput[] {
  const { mesh, freedoms } = linear.assembly.structure;
  const share = 1 / mesh.supports.length;
  const inputs = mesh.supports.map(({ node }) => {
    const motion = new Float64Array(rigid.length);
    direction.forEach((part, axis) => {
      const dof = DOFS_PER_NODE * node + axis;
      if (Math.abs(part) > ROUNDING && freedoms.held[dof]) addScaled(motion, part, linear.influenceOf(dof));
    });
    return {
      motion,
      strain: motion.map((value, dof) => value - share * rigid[dof]),
      carried: direction.map((part) => share * part),
    };
  });
  const together = rigid.map((value, dof) => inputs.reduce((left, { motion }) => left - motion[dof], value));
  if (largestMagnitude(together) <= RIGID) return inputs;
  throw new InputError([
    {
      message: 'Supports can be shaken apart only if they alone hold the structure that way, without springs or soil.',
      remedy: 'Put a short member in place of each spring, or remove "coherency".',
      path: ['options', 'earthquake', 'coherency'],
    },
  ]);
}

export function shakingsOf(
  linear: LinearModel,
  { heading, along, across, vertical, coherency }: Earthquake,
): Shaking[] {
  const [cos, sin] = [Math.cos(radians(heading)), Math.sin(radians(heading))];
  const { mesh } = linear.assembly.structure;
  const directions = [
    { factor: along, direction: [cos, sin, 0] },
    { factor: across, direction: [-sin, cos, 0] },
    { factor: vertical, direction: [0, 0, 1] },
  ];
  return directions
    .filter(({ factor }) => factor > 0)
    .map(({ factor, direction }) => {
      const rigid = new Float64Array(linear.assembly.system.freedoms.count);
      direction.forEach((part, axis) => addScaled(rigid, part, rigidMotion(mesh, axis)));
      return {
        factor,
        inputs: coherency ? separateInputs(linear, direction, rigid) : [{ motion: rigid, carried: direction }],
      };
    });
}

/** E[aⱼ·conj(aₖ)] over the density, for supports j and k, at each frequency. The shaking travels along its heading. */
function coherencies(
  linear: LinearModel,
  { coherency, heading }: Earthquake,
  frequencies: Float64Array,
): Float64Array | undefined {
  if (!coherency) return undefined;
  const { supports, positions } = linear.assembly.structure.mesh;
  const travel = [Math.cos(radians(heading)), Math.sin(radians(heading))];
  const gaps = supports.flatMap((j) =>
    supports.map((k) => [0, 1].map((axis) => positions[3 * j.node + axis] - positions[3 * k.node + axis])),
  );
  const out = new Float64Array(2 * gaps.length * frequencies.length);
  frequencies.forEach((frequency, f) =>
    gaps.forEach((gap, pair) => {
      const size = laggedCoherency(coherency, Math.hypot(...gap), frequency);
      const lag = (frequency * dot(gap, travel)) / (coherency.speed ?? Infinity);
      out.set([size * Math.cos(lag), -size * Math.sin(lag)], 2 * (f * gaps.length + pair));
    }),
  );
  return out;
}

/** Each input is an acceleration, and drives a coordinate that is the displacement. Coordinates start at `first`. */
export function groundExcitations(
  linear: LinearModel,
  earthquake: Earthquake,
  shakings: readonly Shaking[],
  frequencies: Float64Array,
  first: number,
  coordinates: number,
): Excitation[] {
  const coherency = coherencies(linear, earthquake, frequencies);
  return shakings.map(({ factor, inputs: { length: inputs } }, shaking) => {
    const transfer = new Float64Array(2 * inputs * frequencies.length * coordinates);
    for (let input = 0; input < inputs; input++) {
      const own = first + shaking * inputs + input;
      frequencies.forEach(
        (frequency, f) => (transfer[2 * ((input * frequencies.length + f) * coordinates + own)] = -1 / frequency ** 2),
      );
    }
    const density = frequencies.map((frequency) => factor ** 2 * groundSpectrum(earthquake, frequency));
    return { kind: 'ground', density, inputs, transfer, coherency };
  });
}
