export const soilModelKeys = {};
export const soilMemberKeys = {};
export const soilSectionKeys = {};
