export * from './equations.ts';
export type { HeldFactor } from './mechanisms.ts';
export * from './modes.ts';
export * from './statics.ts';
export * from './system.ts';
export * from './time/march.ts';
export * from './time/snapshot.ts';
