import type { Values } from './problem.ts';

export const violationOf = ({ constraints }: Values): number =>
  constraints.reduce((sum, constraint) => sum + Math.max(0, constraint), 0);

/** Feasible beats infeasible, then the lower violation wins, then the lower objective (Deb, 2000). */
export function isNoWorse(a: Values, b: Values): boolean {
  const [ofA, ofB] = [violationOf(a), violationOf(b)];
  return ofA === ofB ? a.objective <= b.objective : ofA < ofB;
}
