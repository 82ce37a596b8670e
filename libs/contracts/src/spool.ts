/** An array of an artefact that is written piece by piece. */
export interface GrowingArray {
  /** It copies the values. */
  append(values: Float64Array): void;
  /** What to put in the artefact. If the values went to disk it is empty, and stands for them until the case is stored. */
  finish(): Float64Array;
}

/** Takes long results as they come, so that memory does not grow with them. */
export interface Spool {
  start(): GrowingArray;
}

export function joined(pieces: readonly Float64Array[]): Float64Array {
  const whole = new Float64Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** For a case whose output is not stored. */
export const memorySpool: Spool = {
  start() {
    const pieces: Float64Array[] = [];
    return { append: (values) => void pieces.push(values.slice()), finish: () => joined(pieces) };
  },
};
