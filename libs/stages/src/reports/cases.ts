import { describeCase, type FinishedCase, type NotesBlock } from '@seawright/contracts';

/** A case with more values than this goes by its number and its `name`, if it has one. */
const MOST_DESCRIBED = 4;

export function caseName({ stage, index, values }: FinishedCase): string {
  const isNamed = Object.hasOwn(values, 'name') && Object.keys(values).length > MOST_DESCRIBED;
  return isNamed ? `case ${index}, ${describeCase({ name: values.name })}` : describeCase(values) || stage;
}

export const assumptionsBlock = (notes: Iterable<string>): NotesBlock => ({
  kind: 'notes',
  title: 'Assumptions',
  notes: [...new Set(notes)],
});

/** In kN or kN m, without the noise in a force that should be zero. */
export const kilo = (value: number): number => Math.round(value * 1000) / 1e6;
