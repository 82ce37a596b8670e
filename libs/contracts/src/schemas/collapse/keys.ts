export const collapseModelKeys = {};
