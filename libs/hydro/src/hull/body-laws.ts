import type { Vector } from '@seawright/contracts/hulls';
import { dot } from '@seawright/numerics';
import type { Sea } from '../sea.ts';
import type { BodyLaw } from './body-force.ts';

const SIZE = 6;
const [HEAVE, ROLL, PITCH, YAW] = [2, 3, 4, 5];

export interface LinearHydrostatics {
  /** The buoyancy where the model has the body, and the x and y of its line from the origin. */
  readonly buoyancy: number;
  readonly centre: Vector;
  /** 6×6, without the weight. */
  readonly stiffness: Float64Array;
}

/**
 * Buoyancy that is linear in the heave and in the tilt of the body's own axes, so that it holds at any yaw. The terms
 * between tilt and yaw follow from that; any others act on the displacement as it is.
 */
export function linearHydrostatics({ buoyancy, centre, stiffness }: LinearHydrostatics): BodyLaw {
  const isTilt = (i: number): boolean => i >= HEAVE && i <= PITCH;
  const others = stiffness.map((entry, at) => {
    const [i, j] = [Math.floor(at / SIZE), at % SIZE];
    return (isTilt(i) && isTilt(j)) || (Math.max(i, j) === YAW && Math.min(i, j) >= ROLL && i !== j) ? 0 : entry;
  });
  return ({ axes, displacement }, load) => {
    const restoring = (row: number): number =>
      stiffness[SIZE * row + HEAVE] * displacement[HEAVE] +
      stiffness[SIZE * row + ROLL] * axes[5] -
      stiffness[SIZE * row + PITCH] * axes[2];
    const alongY = buoyancy * centre[1] - restoring(ROLL);
    const alongX = buoyancy * centre[0] + restoring(PITCH);
    load[HEAVE] += buoyancy - restoring(HEAVE);
    load[ROLL] += alongX * axes[1] + alongY * axes[4];
    load[PITCH] -= alongX * axes[0] + alongY * axes[3];
    for (let i = 0; i < SIZE; i++) for (let j = 0; j < SIZE; j++) load[i] -= others[SIZE * i + j] * displacement[j];
  };
}

/** Linear and quadratic damping in the body's axes. The quadratic part acts on the velocity through the current. */
export function bodyDamping(linear: Float64Array, quadratic: Vector, sea: Sea | undefined): BodyLaw {
  const [own, current] = [new Float64Array(SIZE), new Float64Array(SIZE)];
  const rows = Array.from({ length: SIZE }, (_, i) => linear.subarray(SIZE * i, SIZE * (i + 1)));
  return (pose, load) => {
    const { axes, velocity } = pose;
    const along = (six: Float64Array, i: number): number => {
      const [axis, first] = [3 * (i % 3), i - (i % 3)];
      return axes[axis] * six[first] + axes[axis + 1] * six[first + 1] + axes[axis + 2] * six[first + 2];
    };
    sea?.current?.addVelocity(Math.min(0, pose.coordinate(2)), pose.time, current.fill(0));
    for (let i = 0; i < SIZE; i++) own[i] = along(velocity, i);
    for (let i = 0; i < SIZE; i++) {
      const through = own[i] - along(current, i);
      const resistance = dot(rows[i], own) + quadratic[i] * Math.abs(through) * through;
      for (let k = 0; k < 3; k++) load[i - (i % 3) + k] -= resistance * axes[3 * (i % 3) + k];
    }
  };
}
