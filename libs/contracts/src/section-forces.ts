/** The order of the six section forces wherever they are stored. */
export const SECTION_FORCES = ['N', 'Vy', 'Vz', 'T', 'My', 'Mz'] as const;

/** Section forces are kept at this many evenly spaced points of each piece: a cubic, exact under a linear load. */
export const POINTS_PER_PIECE = 4;

export const VALUES_PER_PIECE = POINTS_PER_PIECE * SECTION_FORCES.length;
