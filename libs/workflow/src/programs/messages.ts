// The JSON in which a request goes to another program, and its reply comes back.
import {
  FORMAT_VERSION,
  InputError,
  type Artefacts,
  type ArtefactKind,
  type Finding,
  type Json,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { validate } from '@seawright/contracts/codec';

const ARRAYS = { $float64: Float64Array, $int32: Int32Array };
const REPLY_KEYS = ['seawright', 'results', 'artefacts', 'warnings', 'failures'];

export const isMapping = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** JSON has no typed arrays, so that one stands as `{ "$float64": [...] }`. */
export function toMessage(message: object): string {
  return JSON.stringify(message, function (this: Record<string, unknown>, key) {
    const value = this[key];
    const tag = Object.entries(ARRAYS).find(([, type]) => value instanceof type)?.[0];
    if (tag) return { [tag]: [...(value as Float64Array)] };
    return value;
  });
}

/** Throws `SyntaxError`. */
export function fromMessage(text: string): unknown {
  return JSON.parse(text, (_, value: unknown) => {
    const tagged = isMapping(value) && Object.entries(ARRAYS).find(([tag]) => Array.isArray(value[tag]));
    if (!tagged) return value;
    const entries = (value as Record<string, unknown[]>)[tagged[0]];
    return entries.every((entry) => typeof entry === 'number') ? new tagged[1](entries) : value;
  });
}

/** `kinds` are the artefacts to send; all that each input has, if absent. */
export function requestMessage(
  stage: string,
  { options, model, inputs }: StageRequest<unknown>,
  kinds?: readonly string[],
): string {
  const sent = inputs.map((input) => {
    const wanted = (input.kinds ?? []).filter((kind) => kinds?.includes(kind) ?? true);
    const artefacts = Object.fromEntries(wanted.map((kind) => [kind, input.find(kind)]));
    return { stage: input.stage, index: input.index, values: input.values, artefacts };
  });
  return toMessage({ seawright: FORMAT_VERSION, stage, options, model, inputs: sent });
}

/** `who` is the plugin or the program, as a message names it. */
export function badReply(who: string, fault: string): InputError {
  return new InputError([
    { message: `The reply of ${who} breaks its schema: ${fault}.`, remedy: 'Correct the one or the other.' },
  ]);
}

function findingsIn(reply: Readonly<Record<string, unknown>>, key: string, who: string): Finding[] {
  const listed = reply[key] ?? [];
  if (!Array.isArray(listed)) throw badReply(who, `"${key}" must be a list`);
  return listed.map((entry: unknown, i) => {
    const { message, remedy, path } = isMapping(entry) ? entry : { message: entry, remedy: undefined, path: undefined };
    if (typeof message !== 'string') throw badReply(who, `"${key}[${i}]" must be text, or have a "message"`);
    return {
      message,
      remedy: typeof remedy === 'string' ? remedy : undefined,
      path: Array.isArray(path) ? path.map(String) : undefined,
    };
  });
}

/**
 * A reply as the output of a stage that `makes` these artefacts. `faultIn` checks its results, which become the `reply`
 * artefact. Throws `InputError`.
 */
export function outputOf(
  reply: unknown,
  who: string,
  makes: readonly ArtefactKind[],
  faultIn: (results: Readonly<Record<string, unknown>>) => string | undefined,
): StageOutput {
  if (!isMapping(reply)) throw badReply(who, 'it must be an object');
  const unknown = Object.keys(reply).find((key) => !REPLY_KEYS.includes(key));
  if (unknown !== undefined) throw badReply(who, `it has "${unknown}", which is none of ${REPLY_KEYS.join(', ')}`);
  const { results = {}, artefacts: given = {} } = reply;
  if (!isMapping(results) || !isMapping(given))
    throw badReply(who, `"${isMapping(results) ? 'artefacts' : 'results'}" must be an object`);
  const own = makes.includes('reply');
  const fault = own ? faultIn(results) : undefined;
  if (fault) throw badReply(who, fault);

  const artefacts = { ...given, ...(own && { reply: { results: results as Json } }) } as Partial<Artefacts>;
  const odd =
    makes.find((kind) => !artefacts[kind]) ?? Object.keys(given).find((kind) => !makes.includes(kind as ArtefactKind));
  if (odd !== undefined)
    throw badReply(who, `"artefacts.${odd}" is ${odd in given ? 'not one that the stage makes' : 'missing'}`);
  try {
    validate({ artefacts });
  } catch (error) {
    throw badReply(
      who,
      (error as Error).message.replace(/^The (\w+) artefact breaks its schema: |\.$/g, (_, kind) =>
        kind ? `artefacts/${kind}` : '',
      ),
    );
  }
  const failures = findingsIn(reply, 'failures', who);
  if (own && results.passed === false && failures.length === 0)
    failures.push({ message: `The check by ${who} did not pass.` });
  return { artefacts, warnings: findingsIn(reply, 'warnings', who), failures };
}
