import type { MeshLine } from '@seawright/contracts';
import { GAUSS_POINTS, GAUSS_WEIGHTS } from '@seawright/numerics';

/** A point of an element. Weights are shares of its length, and slopes are by the fraction of that length. */
export interface RulePoint {
  readonly weight: number;
  readonly shapes: Float64Array;
  readonly slopes: Float64Array;
  /** From the point to the middle of the length that it stands for, as a fraction of the element. */
  readonly offset: number;
}

/** A part of an element that has one tension, which belongs at the fraction `place`. */
export interface Region {
  readonly share: number;
  readonly place: number;
  readonly points: readonly RulePoint[];
}

export interface LineRule {
  readonly nodes: number;
  readonly regions: readonly Region[];
  /** Where mass and loads are taken. */
  readonly stations: readonly RulePoint[];
  /** Stations from one element's first to the next's: lumped elements share those at their ends. */
  readonly stride: number;
}

const linear = (s: number, weight: number, offset = 0): RulePoint => ({
  weight,
  shapes: Float64Array.of(1 - s, s),
  slopes: Float64Array.of(-1, 1),
  offset,
});

const quadratic = (s: number, weight: number, offset = 0): RulePoint => ({
  weight,
  shapes: Float64Array.of((1 - s) * (1 - 2 * s), 4 * s * (1 - s), s * (2 * s - 1)),
  slopes: Float64Array.of(4 * s - 3, 4 - 8 * s, 4 * s - 1),
  offset,
});

const STRAIGHT: LineRule = {
  nodes: 2,
  regions: [{ share: 1, place: 0.5, points: [linear(0.5, 1)] }],
  stations: [linear(0, 0.5, 0.25), linear(1, 0.5, -0.25)],
  stride: 1,
};

/** The three-point Gauss rule, which gives the consistent mass exactly. */
const CURVED_STATIONS = [-1, 0, 1].map((side) => {
  const [s, weight] = [0.5 + side * Math.sqrt(0.15), side === 0 ? 4 / 9 : 5 / 18];
  return quadratic(s, weight, 0.5 + (side * (1 - weight)) / 2 - s);
});

/** Two halves of constant tension, each integrated closely (Nakanishi and Namita). More regions would lock. */
const MIXED: LineRule = {
  nodes: 3,
  regions: [0, 1].map((half) => ({
    share: 0.5,
    place: 0.5 + (half - 0.5) * (7 / 12),
    points: Array.from(GAUSS_POINTS, (s, g) => quadratic((half + s) / 2, GAUSS_WEIGHTS[g] / 2)),
  })),
  stations: CURVED_STATIONS,
  stride: CURVED_STATIONS.length,
};

const REDUCED: LineRule = {
  ...MIXED,
  regions: [-1, 1]
    .map((side) => 0.5 + side / Math.sqrt(12))
    .map((s) => ({ share: 0.5, place: s, points: [quadratic(s, 0.5)] })),
};

export const ruleOf = ({ element, integration }: MeshLine): LineRule =>
  element !== 'curved' ? STRAIGHT : integration === 'reduced' ? REDUCED : MIXED;
