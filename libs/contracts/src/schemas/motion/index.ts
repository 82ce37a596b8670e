export const motionStages = {};
export const motionArtefacts = {};
