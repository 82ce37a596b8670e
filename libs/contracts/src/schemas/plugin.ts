import * as S from 'effect/Schema';
import type { Json } from '../located.ts';
import type { PluginFamily } from '../plugins.ts';

/** The form `{ plugin: NAME, … }` of a union, with the shape that it has once read. `shared` keys are not the plugin's. */
export const pluginChoice = <const Shared extends S.Struct.Fields>(
  family: PluginFamily,
  description: string,
  shared: Shared,
) =>
  S.Struct({
    type: S.Literal('plugin'),
    name: S.String,
    source: S.String,
    options: S.Unknown as unknown as S.Codec<Json>,
    ...shared,
  }).annotate({ description, 'x-plugin': family });
