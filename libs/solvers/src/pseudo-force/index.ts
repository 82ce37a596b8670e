export * from './collapse-path.ts';
export * from './influence-space.ts';
export * from './newton-space.ts';
export type { Space, YieldingProblem } from './space.ts';
export * from './start.ts';
export * from './load-scale.ts';
export * from './yielding-stepper.ts';
