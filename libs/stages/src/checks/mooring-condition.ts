import { artefactOf, type Artefacts, type FinishedCase, type Model } from '@seawright/contracts';

export const CONDITION_ASSUMPTION =
  'Unless `condition` says otherwise, a case counts as damaged if a line of the model is broken in it, or missing from it.';

/** What a dynamic analysis adds to its response, and not that of an earlier one. */
export const motionOf = (input: FinishedCase): Artefacts['motion'] | undefined =>
  input.identity('motion') === input.identity('response') ? input.find('motion') : undefined;

/** The lines of the workflow's model that a case lacks, and those that part in it. */
export function brokenLines(input: FinishedCase, { lines }: Model): string[] {
  const meshed = new Set(artefactOf(input, 'mesh').lines.map(({ id }) => id));
  return [
    ...Object.keys(lines).filter((id) => !meshed.has(id)),
    ...(input.find('motion')?.breaks.map(({ line }) => line) ?? []),
  ];
}
