export * from './line-types.ts';
export * from './lines.ts';
export * from './seabed.ts';

export const lineStages = {};
export const lineArtefacts = {};
