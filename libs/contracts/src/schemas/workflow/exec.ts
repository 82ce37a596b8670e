import * as S from 'effect/Schema';
import type { Json } from '../../located.ts';
import { byId, choice, listOf, optional, positive, struct, withDefault } from '../fields.ts';
import { textFile } from '../table.ts';

export const anything = (description: string) =>
  S.String.annotate({ description, 'x-any': true }) as unknown as S.Codec<Json>;

export const ExecOptions = struct('Runs the program that `command` names on a JSON request. It needs --allow-code.', {
  input: withDefault(
    byId(anything('Any value or expression.'), 'Values for the program, which gets them in bare units.'),
    {},
  ),
  files: withDefault(
    listOf(textFile('Path of a file.'), 'Files that it needs. Their text is sent, and enters the cache key.'),
    [],
  ),
  artefacts: withDefault(
    listOf(S.String, 'The kinds of artefact to send from the stages in `from`, such as `response`.'),
    [],
  ),
  results: byId(
    choice(['number', 'boolean', 'text', 'list', 'mapping'], 'Its type.'),
    'The results that it must give.',
  ),
  timeout: optional(positive('s', 'Time after which it is stopped.')),
});
export type ExecOptions = typeof ExecOptions.Type;

export const Reply = struct('What a program or a plugin has worked out.', {
  results: anything('By name, as the stage declares them.'),
});
export type Reply = typeof Reply.Type;
