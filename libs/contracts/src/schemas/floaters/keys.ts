export const floaterModelKeys = {};
