export const designStages = {};
export const designArtefacts = {};
