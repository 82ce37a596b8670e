import { norm } from '@seawright/numerics';
import { times, zeros, type Vector } from '../small-algebra.ts';

/** A function of independent standard normal variables that fails at or below 0. NaN where it cannot be evaluated. */
export type LimitState = (u: Vector) => number;

export interface SearchSettings {
  readonly size: number;
  /** Of the finite differences, in standard deviations. */
  readonly step: number;
  /** On the reliability index. */
  readonly tolerance: number;
  readonly mostIterations: number;
}

/** The limit state, linearised at a point. */
export interface Tangent {
  readonly u: Vector;
  readonly value: number;
  /** The length of the gradient. */
  readonly slope: number;
  /** The unit vector against the gradient. */
  readonly alpha: Vector;
}

export class SearchError extends Error {
  constructor(
    /** `flat`: nothing changes the limit state. `unevaluated`: it has no value where one is needed. `distant`: it is out of reach. */
    readonly reason: 'flat' | 'unevaluated' | 'unconverged' | 'distant',
    readonly u: Vector,
  ) {
    super(reason);
  }
}

export function tangentAt(g: LimitState, u: Vector, value: number, step: number): Tangent {
  const gradient = u.map((coordinate, i) => {
    const ahead = g(u.with(i, coordinate + step));
    return (Number.isNaN(ahead) ? value - g(u.with(i, coordinate - step)) : ahead - value) / step;
  });
  const slope = norm(gradient);
  if (Number.isNaN(slope)) throw new SearchError('unevaluated', u);
  return { u, value, slope, alpha: times(-1 / slope, gradient) };
}

/** How far from the origin to look for a slope, if it has none, as with a product of variables of zero mean. */
const PROBES = [0.5, -0.5, 2, -2];

export function firstTangent(g: LimitState, { size, step }: SearchSettings, start: Vector = zeros(size)): Tangent {
  const probes = PROBES.map((distance) => zeros(size).map((_, i) => distance * (1 + i / size)));
  for (const u of [start, ...probes]) {
    const value = g(u);
    if (Number.isNaN(value)) throw new SearchError('unevaluated', u);
    const tangent = tangentAt(g, u, value, step);
    if (tangent.slope > 0) return tangent;
  }
  throw new SearchError('flat', start);
}
