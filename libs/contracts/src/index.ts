export * from './channels.ts';
export * from './contribution.ts';
export * from './elementwise.ts';
export * from './input-schemas.ts';
export type * from './json-schema.ts';
export * from './located.ts';
export * from './problems.ts';
export type * from './readers.ts';
export type * from './report.ts';
export * from './section-forces.ts';
export * from './spool.ts';
export * from './stage.ts';
export type * from './stepped-part.ts';
export * from './stations.ts';
export * from './suggest.ts';
export * from './ties.ts';
export * from './units.ts';
// Types only: Effect Schema runs when schemas are generated, never in an analysis.
export type * from './schemas/index.ts';
