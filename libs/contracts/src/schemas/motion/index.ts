export * from './cable.ts';
export * from './devices.ts';
export * from './prescribed.ts';

export const motionStages = {};
export const motionArtefacts = {};
