export * from './hulls.ts';
export * from './ships.ts';

export const floaterStages = {};
export const floaterArtefacts = {};
