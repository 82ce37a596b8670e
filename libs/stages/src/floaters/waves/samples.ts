import type { Axis, ExtraChannel, Recorded, Response } from '@seawright/contracts';

const EVERY_PART: Readonly<Record<keyof Recorded, true>> = {
  displacements: true,
  reactions: true,
  totalReaction: true,
  totalLoad: true,
  sectionForces: true,
  memberEnds: true,
  curvatures: true,
  translations: true,
};
const RECORDED = Object.keys(EVERY_PART) as (keyof Recorded)[];

/** A sample of some response, and its weight. */
export type Term = readonly [sample: number, weight: number];

/** The response with every array replaced by one that a function makes of the same arrays of several. */
function rebuilt(responses: readonly Response[], axis: Axis, make: (arrays: Float64Array[]) => Float64Array): Response {
  const recorded = Object.fromEntries(
    RECORDED.map((part) => [part, make(responses.map((response) => response[part]))]),
  );
  const extras = responses[0].extras.map((extra, e): ExtraChannel => ({
    ...extra,
    values: make(responses.map((response) => response.extras[e].values)),
  }));
  return { ...responses[0], ...recorded, axis, extras };
}

/** A response each of whose samples is a weighted sum of those of another. */
export function superposed(basis: Response, axis: Axis, sums: readonly (readonly Term[])[]): Response {
  return rebuilt([basis], axis, ([values]) => {
    const size = values.length / (basis.axis?.values.length ?? 1);
    const out = new Float64Array(size * sums.length);
    sums.forEach((terms, sample) => {
      for (const [source, weight] of terms)
        for (let i = 0; i < size; i++) out[size * sample + i] += weight * values[size * source + i];
    });
    return out;
  });
}

/** Responses of one sample each, as the samples of one. */
export function joined(responses: readonly Response[], axis: Axis): Response {
  const extras = responses[0].extras.filter(({ path }) =>
    responses.every((response) => response.extras.some((other) => String(other.path) === String(path))),
  );
  const alike = responses.map((response) => ({
    ...response,
    extras: extras.flatMap(({ path }) => response.extras.filter((other) => String(other.path) === String(path))),
  }));
  return rebuilt(alike, axis, (arrays) => {
    const out = new Float64Array(arrays.length * arrays[0].length);
    arrays.forEach((values, i) => out.set(values, i * values.length));
    return out;
  });
}

export const recordedOf = (response: Response): Recorded =>
  Object.fromEntries(RECORDED.map((part) => [part, response[part]])) as Recorded;
