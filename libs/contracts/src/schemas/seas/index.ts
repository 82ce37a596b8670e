export const seaStages = {};
export const seaArtefacts = {};
