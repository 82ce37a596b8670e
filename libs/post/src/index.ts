export * from './functions.ts';
export * from './member-forces.ts';
export * from './response-view.ts';
export * from './statistics.ts';
