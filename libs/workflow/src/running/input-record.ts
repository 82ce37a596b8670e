import { plain, type Json, type Located } from '@seawright/contracts';
import { dirname, relative } from 'node:path';
import { digestOf } from '../planning/cache-key.ts';
import type { Workflow } from '../workflow-file.ts';

export const INPUT = 'input.json';

const HASH_DIGITS = 16;

const typed = (node: Located | undefined): Json | undefined => node && plain(node);

/** What a run was given, for comparing it with another: the merged models and the stages as typed, and each file's hash. */
export function inputRecord({ source: { file }, models, stages, files, plugins }: Workflow): object {
  const merged = [...models].map(([prefix, { tree }]) => [`${prefix}model`, typed(tree)]);
  const specs = stages.map(({ id, definition, from, matrix, condition, command, options }) => [
    id,
    {
      use: definition.name,
      from,
      matrix: typed(matrix),
      if: typed(condition),
      command: typed(command),
      ...(plain(options) as object),
    },
  ]);
  const named = [...files.all.values()].filter(({ path }) => path !== file);
  const hashes = [
    ...named.map(({ path, text }) => [relative(dirname(file), path), digestOf(text).slice(0, HASH_DIGITS)]),
    ...plugins.map(({ name, source }) => [name, source.slice(0, HASH_DIGITS)]),
  ];
  return { ...Object.fromEntries(merged), stages: Object.fromEntries(specs), files: Object.fromEntries(hashes) };
}
