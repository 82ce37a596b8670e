import { findRoot } from '@seawright/numerics';

/** Resistances per metre of line are these widths times su. */
export interface ChainInClay {
  readonly bearingWidth: number;
  readonly slidingWidth: number;
  readonly weight: number;
  strength(depth: number): number;
}

/** The angle is in radians below the horizontal. */
export type ChainPoint = readonly [distance: number, reach: number, depth: number, tension: number, angle: number];
const [DEPTH, TENSION, ANGLE] = [2, 3, 4];

/** Steps to the anchor's depth, were the line vertical. */
const STEPS_PER_DEPTH = 200;
/** No step turns the line by more than this, in radians. */
const MOST_TURN = 0.01;
/** A line that has lost all but this share of its tension is held by the soil alone. */
const SLACK = 1e-6;
const MOST_STEPS = 200_000;
/** Where su starts from 0, a level line is in balance but unstable. This slope, in radians, starts it down. */
const LEAST_SLOPE = 1e-3;

/** Neubecker and Randolph (1995), with the weight kept. A vertical line has no more bearing to turn it. */
function rates(chain: ChainInClay, [, , depth, tension, angle]: readonly number[]): number[] {
  const su = chain.strength(depth);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turning = (chain.bearingWidth * su - chain.weight * cos) / tension;
  const stopped = (angle <= 0 && turning < 0) || angle >= Math.PI / 2;
  return [1, cos, sin, -(chain.slidingWidth * su + chain.weight * sin), stopped ? 0 : turning];
}

function rungeKuttaStep(chain: ChainInClay, from: readonly number[], step: number): number[] {
  const along = (slope: number[], share: number): number[] => from.map((value, i) => value + share * step * slope[i]);
  const k1 = rates(chain, from);
  const k2 = rates(chain, along(k1, 0.5));
  const k3 = rates(chain, along(k2, 0.5));
  const k4 = rates(chain, along(k3, 1));
  const next = from.map((value, i) => value + (step * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i])) / 6);
  next[ANGLE] = Math.min(Math.PI / 2, next[ANGLE]);
  return next;
}

/** The depth to which a level line sinks under its weight, as the soil above cannot bear it. */
function sinkage(chain: ChainInClay, anchorDepth: number): number {
  const excess = (depth: number): number => chain.bearingWidth * chain.strength(depth) - chain.weight;
  if (excess(0) >= 0) return 0;
  return excess(anchorDepth) <= 0 ? anchorDepth : findRoot(excess, 0, anchorDepth);
}

/** The line from the mudline down. It ends short of the anchor if the soil takes all its tension. */
export function buriedChain(chain: ChainInClay, tension: number, angle: number, anchorDepth: number): ChainPoint[] {
  const sunk = sinkage(chain, anchorDepth);
  const points = [[0, 0, 0, tension, angle]];
  for (let last = points[0]; last[DEPTH] < anchorDepth && last[TENSION] > SLACK * tension; points.push(last)) {
    if (points.length > MOST_STEPS) break;
    const from = last;
    if (from[ANGLE] < LEAST_SLOPE && from[DEPTH] <= sunk) {
      const level = from.with(DEPTH, sunk).with(ANGLE, 0);
      const turns = rates(chain, level)[ANGLE] * anchorDepth > LEAST_SLOPE ** 2;
      last = rungeKuttaStep(chain, turns ? level : level.with(ANGLE, LEAST_SLOPE), anchorDepth / STEPS_PER_DEPTH);
      last[DEPTH] = Math.min(anchorDepth, last[DEPTH]);
      continue;
    }
    const slope = rates(chain, from);
    const step = Math.min(
      anchorDepth / STEPS_PER_DEPTH / Math.max(slope[DEPTH], 0.1),
      MOST_TURN / Math.abs(slope[ANGLE]),
      from[TENSION] / Math.abs(slope[TENSION]) / 2,
    );
    last = rungeKuttaStep(chain, from, step);
    if (last[DEPTH] <= anchorDepth) continue;
    const toAnchor = findRoot((length) => rungeKuttaStep(chain, from, length)[DEPTH] - anchorDepth, 0, step);
    last = rungeKuttaStep(chain, from, toAnchor).with(DEPTH, anchorDepth);
  }
  return points as unknown as ChainPoint[];
}
