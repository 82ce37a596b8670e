const INNER = Math.sqrt(3 / 7 - (2 / 7) * Math.sqrt(6 / 5)) / 2;
const OUTER = Math.sqrt(3 / 7 + (2 / 7) * Math.sqrt(6 / 5)) / 2;
const INNER_WEIGHT = (18 + Math.sqrt(30)) / 72;
const OUTER_WEIGHT = (18 - Math.sqrt(30)) / 72;

/** The four-point Gauss rule on [0, 1], exact up to degree 7: a cubic load times a cubic shape. */
export const GAUSS_POINTS = Float64Array.of(0.5 - OUTER, 0.5 - INNER, 0.5 + INNER, 0.5 + OUTER);
export const GAUSS_WEIGHTS = Float64Array.of(OUTER_WEIGHT, INNER_WEIGHT, INNER_WEIGHT, OUTER_WEIGHT);
