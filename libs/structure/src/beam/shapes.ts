/** An element's twelve end displacements are ux uy uz rx ry rz at its start, then at its end, in member axes. */
export const BEAM_DOFS = 12;

/** Of the 3 × 12 interpolation matrix of a field, ten entries are not zero. */
export const SHAPE_TERMS = 10;

/** The component of the field that each term belongs to. */
const COMPONENT = Int32Array.of(0, 0, 1, 1, 1, 1, 2, 2, 2, 2);

/** In place of Φ, for a plane in which the element does not bend: it stays straight, and its end rotations do nothing. */
export const STRAIGHT = -1;

export interface BeamSpan {
  readonly length: number;
  /** Φ = 12EI/(G·As·L²) for deflection along y, and along z; 0 without shear deformation, or STRAIGHT. */
  readonly shearY: number;
  readonly shearZ: number;
}

/** One of translation, rotation and slope along an element, as a function of its end displacements. */
export interface BeamField {
  /** The end displacement that each term multiplies. */
  readonly dofs: Int32Array;
  /** Writes the terms at fraction s of the length, from `out[at]` on. */
  shapes(span: BeamSpan, s: number, out: Float64Array, at: number): void;
}

// The exact static shapes of a Timoshenko beam (Karadeniz, 2013, chapter 1). `sign` is -1 in the x-z plane, where a
// positive ry lowers the slope.

function straight(start: number, end: number, out: Float64Array, at: number): void {
  out[at] = start;
  out[at + 2] = end;
  out[at + 1] = out[at + 3] = 0;
}

function deflection(L: number, phi: number, sign: number, s: number, out: Float64Array, at: number): void {
  if (phi === STRAIGHT) return straight(1 - s, s, out, at);
  const mu = 1 / (1 + phi);
  out[at + 2] = mu * s * (phi + s * (3 - 2 * s));
  out[at] = 1 - out[at + 2];
  out[at + 1] = (sign * mu * L * s * (2 + phi - s * (4 + phi - 2 * s))) / 2;
  out[at + 3] = (sign * mu * L * s * (-phi + s * (phi - 2 + 2 * s))) / 2;
}

function slope(L: number, phi: number, sign: number, s: number, out: Float64Array, at: number): void {
  if (phi === STRAIGHT) return straight(-1 / L, 1 / L, out, at);
  const mu = 1 / (1 + phi);
  out[at + 2] = (mu * (phi + 6 * s * (1 - s))) / L;
  out[at] = -out[at + 2];
  out[at + 1] = (sign * mu * (2 + phi - s * (8 + 2 * phi - 6 * s))) / 2;
  out[at + 3] = (sign * mu * (-phi + s * (2 * phi - 4 + 6 * s))) / 2;
}

function sectionTurn(L: number, phi: number, sign: number, s: number, out: Float64Array, at: number): void {
  if (phi === STRAIGHT) return straight(-sign / L, sign / L, out, at);
  const mu = 1 / (1 + phi);
  out[at + 2] = (sign * 6 * mu * s * (1 - s)) / L;
  out[at] = -out[at + 2];
  out[at + 1] = 1 - mu * s * (4 + phi - 3 * s);
  out[at + 3] = mu * s * (phi - 2 + 3 * s);
}

export const TRANSLATION: BeamField = {
  dofs: Int32Array.of(0, 6, 1, 5, 7, 11, 2, 4, 8, 10),
  shapes({ length, shearY, shearZ }, s, out, at) {
    out[at] = 1 - s;
    out[at + 1] = s;
    deflection(length, shearY, 1, s, out, at + 2);
    deflection(length, shearZ, -1, s, out, at + 6);
  },
};

export const SLOPE: BeamField = {
  dofs: TRANSLATION.dofs,
  shapes({ length, shearY, shearZ }, s, out, at) {
    out[at] = -1 / length;
    out[at + 1] = 1 / length;
    slope(length, shearY, 1, s, out, at + 2);
    slope(length, shearZ, -1, s, out, at + 6);
  },
};

export const ROTATION: BeamField = {
  dofs: Int32Array.of(3, 9, 2, 4, 8, 10, 1, 5, 7, 11),
  shapes({ length, shearY, shearZ }, s, out, at) {
    out[at] = 1 - s;
    out[at + 1] = s;
    sectionTurn(length, shearZ, -1, s, out, at + 2);
    sectionTurn(length, shearY, 1, s, out, at + 6);
  },
};

/** The field's three components, N·ends, written from `out[to]` on. */
export function fieldValue(
  { dofs }: BeamField,
  n: Float64Array,
  at: number,
  ends: Float64Array,
  out: Float64Array,
  to: number,
): void {
  let y = 0;
  let z = 0;
  for (let k = 2; k < 6; k++) {
    y += n[at + k] * ends[dofs[k]];
    z += n[at + k + 4] * ends[dofs[k + 4]];
  }
  out[to] = n[at] * ends[dofs[0]] + n[at + 1] * ends[dofs[1]];
  out[to + 1] = y;
  out[to + 2] = z;
}

/** ends += weight · Nᵀ·load, with the load's three components from `load[from]` on. */
export function addEndLoads(
  { dofs }: BeamField,
  n: Float64Array,
  at: number,
  weight: number,
  load: Float64Array,
  from: number,
  ends: Float64Array,
): void {
  for (let k = 0; k < SHAPE_TERMS; k++) ends[dofs[k]] += weight * n[at + k] * load[from + COMPONENT[k]];
}

/** block += weight · Nᵀ·tensor·N, for a 3×3 tensor in member axes. */
export function addEndMatrix(
  { dofs }: BeamField,
  n: Float64Array,
  at: number,
  weight: number,
  tensor: Float64Array,
  block: Float64Array,
): void {
  for (let i = 0; i < SHAPE_TERMS; i++) {
    const row = weight * n[at + i];
    for (let j = 0; j < SHAPE_TERMS; j++) {
      block[dofs[i] * BEAM_DOFS + dofs[j]] += row * tensor[3 * COMPONENT[i] + COMPONENT[j]] * n[at + j];
    }
  }
}
