import * as S from 'effect/Schema';
import { optional, struct, vector } from '../fields.ts';

const text = (description: string) => S.String.annotate({ description });

export const Import = struct("A model file or another program's deck, with changes made as it is read.", {
  import: text('Path, relative to the file that names it.'),
  format: optional(text('Its format; detected if absent.')),
  units: optional(
    struct('The units of a deck whose format does not fix them.', {
      length: text('Unit of length, such as `mm` or `in`.'),
      force: text('Unit of force, such as `N` or `kip`.'),
    }),
  ),
  prefix: optional(text('Put before every id in it.')),
  translate: optional(vector('m', 'Added to every position in it.')),
});
export type Import = typeof Import.Type;
