import type { TrialState } from '@seawright/contracts';
import { addScaled, dot, generalisedEigenvalues } from '@seawright/numerics';
import { naturalModes } from './modes.ts';
import { factoriseStiffness } from './statics.ts';
import { MASS, STIFFNESS, type System } from './system.ts';

export interface ReducedModel {
  readonly stiffness: number[][];
  readonly mass: number[][];
  /** By interface freedom and mode. */
  readonly coupling: number[][];
  /** Of the modes with the interface held, and of the reduced model with it free, in rad/s. */
  readonly fixedFrequencies: number[];
  readonly freeFrequencies: number[];
}

/**
 * Craig and Bampton's (1968) reduction; with no modes it is Guyan's (1965). `system` holds the interface, and each of
 * `motions` is one unit motion of it, over all degrees of freedom and zero inside.
 */
export function reduceToInterface(
  system: System,
  state: TrialState,
  motions: readonly Float64Array[],
  modeCount: number,
): ReducedModel {
  const { equations } = system;
  const { factor } = factoriseStiffness(system, state);
  const [K, M] = [system.wholeTangent(state, STIFFNESS), system.wholeTangent(state, MASS)];
  const shapes = motions.map((motion) => {
    const shape = motion.slice();
    // The second pass removes the rounding of the first.
    for (let pass = 0; pass < 2; pass++)
      addScaled(shape, -1, equations.expand(factor.solve(equations.reduce(K.multiply(shape))), 1));
    return shape;
  });
  const modes = modeCount === 0 ? [] : naturalModes(system, state, modeCount, false);

  const [elastic, inertial] = [K, M].map((matrix) => shapes.map((shape) => matrix.multiply(shape)));
  const project = (forces: readonly Float64Array[]): number[][] =>
    shapes.map((a, i) => shapes.map((b, j) => (dot(a, forces[j]) + dot(b, forces[i])) / 2));
  const [stiffness, mass] = [project(elastic), project(inertial)];
  const coupling = inertial.map((forces) => modes.map(({ shape }) => dot(shape, forces)));
  const fixedFrequencies = modes.map(({ angularFrequency }) => angularFrequency);

  const ofMode = (own: number, value: number): number[] => modes.map((_, other) => (other === own ? value : 0));
  const wholeStiffness = [
    ...stiffness.map((row) => [...row, ...ofMode(-1, 0)]),
    ...fixedFrequencies.map((w, j) => [...shapes.map(() => 0), ...ofMode(j, w * w)]),
  ];
  const wholeMass = [
    ...mass.map((row, i) => [...row, ...coupling[i]]),
    ...modes.map((_, j) => [...coupling.map((row) => row[j]), ...ofMode(j, 1)]),
  ];
  return {
    stiffness,
    mass,
    coupling,
    fixedFrequencies,
    freeFrequencies: generalisedEigenvalues(wholeStiffness, wholeMass).map(Math.sqrt),
  };
}
