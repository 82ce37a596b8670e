import { InputError, listed, type LoadFactors, type Model, type WatchCircleOptions } from '@seawright/contracts';
import { radians } from '@seawright/numerics';

/** The name of the load case that holds a sweep's `force`. It cannot be typed in a list of loads by chance. */
const SWEPT = 'the steady force';

export function mooredBody({ body }: Pick<WatchCircleOptions, 'body'>, ids: readonly string[]): string {
  if (body !== undefined || ids.length === 1) return body ?? ids[0];
  throw new InputError([
    ids.length === 0
      ? { message: 'The model has no body to moor.', remedy: 'Add one.' }
      : { message: `The model has the bodies ${listed(ids)}.`, remedy: 'Choose one with "body".' },
  ]);
}

/** The model and its loads with the weather turned by a heading. */
export function weatherFrom(
  heading: number,
  model: Model,
  loads: LoadFactors,
  { turn, force }: WatchCircleOptions,
  body: string,
): { model: Model; loads: LoadFactors } {
  const { environment } = model;
  const turned = Object.fromEntries(
    turn.flatMap((part) =>
      environment[part] ? [[part, { ...environment[part], heading: environment[part].heading + heading }]] : [],
    ),
  );
  const push = {
    body,
    force: [(force ?? 0) * Math.cos(radians(heading)), (force ?? 0) * Math.sin(radians(heading)), 0] as const,
    moment: [0, 0, 0] as const,
  };
  return {
    model: { ...model, environment: { ...environment, ...turned }, loadCases: { ...model.loadCases, [SWEPT]: [push] } },
    loads: force ? [...loads, { name: SWEPT, factor: 1 }] : loads,
  };
}
