/** Sets the 3×3 tensor of a station to `across` normal to its axis and `along` in line with it. */
export function setAboutAxis(
  tensors: Float64Array,
  station: number,
  axis: Float64Array,
  across: number,
  along: number,
): void {
  for (let i = 0; i < 3; i++) {
    const row = (along - across) * axis[3 * station + i];
    for (let j = 0; j < 3; j++) tensors[9 * station + 3 * i + j] = row * axis[3 * station + j] + (i === j ? across : 0);
  }
}

/** Writes the part of `vector` that is normal to a station's axis to that station's place in `out`. */
export function normalPart(
  vector: Float64Array,
  from: number,
  axis: Float64Array,
  station: number,
  out: Float64Array,
  to: number,
): void {
  const at = 3 * station;
  const along = vector[from] * axis[at] + vector[from + 1] * axis[at + 1] + vector[from + 2] * axis[at + 2];
  for (let k = 0; k < 3; k++) out[to + k] = vector[from + k] - along * axis[at + k];
}
