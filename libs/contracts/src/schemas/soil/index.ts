export const soilStages = {};
export const soilArtefacts = {};
