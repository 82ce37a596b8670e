import * as S from 'effect/Schema';
import type { Json } from '../located.ts';
import type { PluginFamily } from '../plugins.ts';

/** The form `{ plugin: NAME, … }` of a union, with the shape that it has once read. */
export const pluginChoice = (family: PluginFamily, description: string) =>
  S.Struct({
    type: S.Literal('plugin'),
    name: S.String,
    source: S.String,
    options: S.Unknown as unknown as S.Codec<Json>,
  }).annotate({ description, 'x-plugin': family });
