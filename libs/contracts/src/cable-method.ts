export const DEFAULT_CABLE_METHOD = { order: 4, adapt: true, tolerance: 0.02, levels: 3, cfl: 0.9 };

/** Statics, modes and results see each element of a `dg` line as this many straight segments. */
export const NODES_PER_CABLE_ELEMENT = 8;
