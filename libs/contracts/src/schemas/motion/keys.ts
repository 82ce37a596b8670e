export const motionModelKeys = {};
