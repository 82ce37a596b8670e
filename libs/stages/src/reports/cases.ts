import { describeCase, type FinishedCase, type NotesBlock } from '@seawright/contracts';

export const caseName = ({ stage, values }: FinishedCase): string => describeCase(values) || stage;

export const assumptionsBlock = (notes: Iterable<string>): NotesBlock => ({
  kind: 'notes',
  title: 'Assumptions',
  notes: [...new Set(notes)],
});
