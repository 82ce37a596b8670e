export * from './functions.ts';
export * from './member-field.ts';
export * from './member-results.ts';
export * from './response-view.ts';
export * from './statistics.ts';
export * from './envelope.ts';
