export const lineStages = {};
export const lineArtefacts = {};
