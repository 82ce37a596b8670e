import type { LoadPath } from './joint-code.ts';

/** The other braces in one brace's plane, by index. */
export interface Plane {
  readonly neighbours: readonly { readonly brace: number; readonly gap: number }[];
  readonly opposite: readonly number[];
}

/** A share below this is rounding. */
const ROUNDING = 1e-9;

/**
 * Classifies a brace by where its pull across the chord goes: K as far as braces on its side balance it, X as far as
 * the rest passes through to those opposite, and Y for what the chord's shear takes.
 */
export function loadPath(brace: number, { neighbours, opposite }: Plane, pulls: readonly number[]): LoadPath {
  const sense = Math.sign(pulls[brace]);
  if (sense === 0) return { K: [], X: 0, Y: 1 };
  const against = neighbours.filter((other) => sense * pulls[other.brace] < 0);
  const opposed = against.reduce((sum, other) => sum - sense * pulls[other.brace], 0);
  const alike = neighbours.reduce((sum, other) => sum + Math.max(0, sense * pulls[other.brace]), sense * pulls[brace]);
  const balanced = Math.min(1, opposed / alike);
  const through = opposite.reduce((sum, other) => sum + sense * pulls[other], 0);
  const X = Math.min(1 - balanced, Math.max(0, through) / alike);
  const K = against.map(({ brace: other, gap }) => ({ share: (balanced * Math.abs(pulls[other])) / opposed, gap }));
  const cleaned = (share: number): number => (share < ROUNDING ? 0 : share);
  return { K, X: cleaned(X), Y: cleaned(1 - balanced - X) };
}
