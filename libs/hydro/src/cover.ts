import type { Segments, StretchSink } from '@seawright/contracts';
import { findRoot, lerp } from '@seawright/numerics';
import type { WaveField } from './waves/wave-field.ts';

/** A stretch shorter than this share of its segment is rounding. */
const SLIVER = 1e-12;

export const levelOf = ({ start, end }: Segments, segment: number, s: number): number =>
  lerp(start[3 * segment + 2], end[3 * segment + 2], s);

/** Cuts every segment where it crosses a level, and further into stretches no longer than `longest`. */
export function cutAtLevels(segments: Segments, levels: readonly number[], longest: number, sink: StretchSink): void {
  const { start, end } = segments;
  for (let segment = 0, at = 0; segment < segments.count; segment++, at += 3) {
    const rise = end[at + 2] - start[at + 2];
    const length = Math.hypot(end[at] - start[at], end[at + 1] - start[at + 1], rise);
    const cuts = levels.map((z) => (z - start[at + 2]) / rise).filter((s) => s > 0 && s < 1 - SLIVER);
    let from = 0;
    for (const to of [...cuts.sort((a, b) => a - b), 1]) {
      if (to - from <= SLIVER) continue;
      const count = Math.max(1, Math.ceil(((to - from) * length) / longest));
      for (let i = 0; i < count; i++) sink(segment, lerp(from, to, i / count), lerp(from, to, (i + 1) / count));
      from = to;
    }
  }
}

/** Passes on the parts of a short stretch that lie under the moving surface. */
export function cutAtSurface(
  segments: Segments,
  waves: WaveField,
  time: number,
  segment: number,
  from: number,
  to: number,
  sink: StretchSink,
): void {
  const { start, end } = segments;
  const at = 3 * segment;
  const immersion = (s: number): number =>
    waves.surface(lerp(start[at], end[at], s), lerp(start[at + 1], end[at + 1], s), time) -
    levelOf(segments, segment, s);
  const passWet = (a: number, atA: number, b: number, atB: number): void => {
    if (atA <= 0 && atB <= 0) return;
    const crossing = atA > 0 && atB > 0 ? b : findRoot(immersion, a, b);
    const [wetFrom, wetTo] = atA > 0 ? [a, crossing] : [crossing, b];
    if (wetTo - wetFrom > SLIVER) sink(segment, wetFrom, wetTo);
  };

  // A nearly level member can graze a crest or a trough between its ends; a parabola says where.
  const [first, middle, last] = [immersion(from), immersion((from + to) / 2), immersion(to)];
  const vertex = 0.5 + (first - last) / (4 * (first - 2 * middle + last));
  if (!(vertex > 0 && vertex < 1)) return passWet(from, first, to, last);
  const turn = lerp(from, to, vertex);
  const atTurn = immersion(turn);
  passWet(from, first, turn, atTurn);
  passWet(turn, atTurn, to, last);
}
