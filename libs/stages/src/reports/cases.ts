import { describeCase, type FinishedCase, type NotesBlock } from '@seawright/contracts';

export const caseName = ({ stage, values }: FinishedCase): string => describeCase(values) || stage;

export const assumptionsBlock = (notes: Iterable<string>): NotesBlock => ({
  kind: 'notes',
  title: 'Assumptions',
  notes: [...new Set(notes)],
});

/** In kN or kN m, without the noise in a force that should be zero. */
export const kilo = (value: number): number => Math.round(value * 1000) / 1e6;
