export const lineModelKeys = {};
export const lineEnvironmentKeys = {};
