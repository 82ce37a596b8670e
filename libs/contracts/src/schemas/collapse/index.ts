export const collapseStages = {};
export const collapseArtefacts = {};
