import { combinations } from '@seawright/numerics/products';
import { symmetricColumns } from '@seawright/numerics/low-rank';
import { crossMoments, type RandomCoordinates, type Terms } from '@seawright/post/random/cross-moments';
import type { Disturbance } from './linear-model.ts';

/** A velocity's covariance is followed to this share of each term's variance. */
const FAINT = 1e-6;

/** Something that follows a random coordinate, or its first or second rate. */
export interface Following {
  readonly coordinate: number;
  readonly order: 0 | 1 | 2;
}

/** The response is the sum of the static responses to all terms, the inertia and damping of the modes among them. */
export interface Term extends Following {
  readonly disturbance: Disturbance;
  /** The ground's mean displacement that goes with it. */
  readonly carried?: readonly number[];
  /** Whether it is a load of the waves that the modes themselves make. */
  readonly radiated?: boolean;
}

/** A share of the water's velocity relative to the structure, at the wet points. */
export interface Flow extends Following {
  readonly field: Float64Array;
}

export const termsOf = (list: readonly Following[]): Terms => ({
  termCoordinates: Int32Array.from(list, ({ coordinate }) => coordinate),
  termOrders: Int32Array.from(list, ({ order }) => order),
});

/** The sum of the flows, as a sum of as few fields as possible times independent variables of unit variance. */
export function independentFields(random: RandomCoordinates, flows: readonly Flow[]): Float64Array[] {
  const [covariance] = crossMoments(random, termsOf(flows), [0]);
  return combinations(
    symmetricColumns(covariance, FAINT),
    flows.map(({ field }) => field),
  );
}
