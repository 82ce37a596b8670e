import { artefactOf, type FinishedCase, type Model } from '@seawright/contracts';
import { extrasUnder } from '../soil/extras.ts';

export const CONDITION_ASSUMPTION =
  'Unless `condition` says otherwise, a case counts as damaged if a line of the model is broken in it, or missing from it.';

/** The lines of the workflow's model that do not hold throughout a case. */
export function brokenLines(input: FinishedCase, { lines }: Model): string[] {
  const results = extrasUnder(artefactOf(input, 'response'), 'lines');
  const ids = new Set([...Object.keys(lines), ...artefactOf(input, 'mesh').lines.map(({ id }) => id)]);
  return [...ids].filter((id) => !results.has(id) || results.get(id)?.broken?.values.some((flag) => flag !== 0));
}
