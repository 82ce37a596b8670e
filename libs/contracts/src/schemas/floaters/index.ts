export const floaterStages = {};
export const floaterArtefacts = {};
