import type { Axis, Response } from '@seawright/contracts';
import { largestMagnitude, type ComplexVector } from '@seawright/numerics';
import { EmpiricalBasis } from '@seawright/numerics/empirical-basis';
import type { Instant, LinearFloater } from './linear-floater.ts';
import { superposed, type Term } from './samples.ts';

/** Motions are followed to this share of their size by the few shapes that are recorded in their place. */
const SPANNED = 1e-7;

const changeOf = (sample: number, weight: number): Term[] => [
  [sample + 1, weight],
  [0, -weight],
];

/** Gives the real and imaginary parts of the response at one heading, per metre of amplitude. */
type Recording = (heading: number) => Response[];

/** Every solution is recorded by itself. */
export function recordEach(
  floater: LinearFloater,
  instants: readonly (readonly Instant[])[],
  axis: Axis,
  amplitude: number,
): Recording {
  return (heading) => {
    const { basis, scales } = floater.record(instants[heading]);
    return [0, 1].map((part) =>
      superposed(
        basis,
        axis,
        Array.from(axis.values, (_, p) => changeOf(2 * p + part, 1 / (amplitude * scales[2 * p + part]))),
      ),
    );
  };
}

/** Where tensions follow from the displacement alone, a few shapes span all solutions. */
export function recordShapes(
  floater: LinearFloater,
  motions: readonly (readonly ComplexVector[])[],
  axis: Axis,
  amplitude: number,
): Recording {
  const shapes = new EmpiricalBasis();
  for (const { real, imaginary } of motions.flat())
    for (const part of [real, imaginary])
      shapes.extend(part.slice(), SPANNED * Math.max(largestMagnitude(real), largestMagnitude(imaginary)));
  const { basis, scales } = floater.record(shapes.vectors.map((displacement) => ({ displacement })));
  const extras = basis.extras.filter(
    ({ path, axis: own }) => path[0] === 'lines' && (!own || path.at(-1) === 'tension'),
  );
  const empty = new Float64Array(0);
  const few = {
    ...basis,
    extras,
    reactions: empty,
    sectionForces: empty,
    memberEnds: empty,
    curvatures: empty,
    translations: empty,
  };
  const termsOf = (motion: Float64Array): Term[] => {
    const shares = Float64Array.from(shapes.rows, (row) => motion[row]);
    shapes.solve(shares, 0, 1);
    const terms = Array.from(shares, (share, s): Term => [s + 1, share / (amplitude * scales[s])]);
    return [...terms, [0, -terms.reduce((sum, [, weight]) => sum + weight, 0)]];
  };
  return (heading) =>
    (['real', 'imaginary'] as const).map((part) =>
      superposed(
        few,
        axis,
        motions[heading].map((motion) => termsOf(motion[part])),
      ),
    );
}

/** Rotations are turns about the global axes, whatever the mean position's own rotation. */
export function setMotions(
  { assembly }: LinearFloater,
  { displacements }: Response,
  motions: readonly Float64Array[],
  amplitude: number,
): void {
  const size = displacements.length / motions.length;
  const all = new Float64Array(assembly.system.freedoms.count);
  motions.forEach((motion, p) =>
    displacements.set(assembly.system.equations.expand(motion, 1 / amplitude, all.fill(0)).subarray(0, size), size * p),
  );
}
