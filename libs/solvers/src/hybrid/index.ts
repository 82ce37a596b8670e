export * from './hybrid.ts';
export type { HybridProblem } from './iteration.ts';
export type { Impedance } from './linear-history.ts';
export * from './ritz-basis.ts';
