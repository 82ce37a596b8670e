const ITEMS_AT_ONCE = 100;
/** Deep enough for the cases of a summary's stages. */
const DEEPEST = 3;

/** The text of `JSON.stringify` for plain data, in pieces, so that that of a long list is never whole in memory. */
export function* jsonPieces(value: unknown, gap = '', depth = 0): Iterable<string> {
  const margin = gap && `\n${gap.repeat(depth)}`;
  const whole = (part: unknown): string => JSON.stringify(part, null, gap).replaceAll('\n', margin);
  if (Array.isArray(value) && value.length > ITEMS_AT_ONCE) {
    for (let i = 0; i < value.length; i += ITEMS_AT_ONCE)
      yield (i === 0 ? '[' : ',') + whole(value.slice(i, i + ITEMS_AT_ONCE)).slice(1, -1 - margin.length);
    return yield `${margin}]`;
  }
  const opens = depth < DEEPEST && typeof value === 'object' && value !== null && !Array.isArray(value);
  const entries = opens ? Object.entries(value).filter(([, entry]) => entry !== undefined) : [];
  if (entries.length === 0) return yield whole(value);
  for (const [i, [key, entry]] of entries.entries()) {
    yield `${i === 0 ? '{' : ','}${margin}${gap}${JSON.stringify(key)}:${gap && ' '}`;
    yield* jsonPieces(entry, gap, depth + 1);
  }
  yield `${margin}}`;
}

export function* jsonFile(value: object, gap = ''): Iterable<string> {
  yield* jsonPieces(value, gap);
  yield '\n';
}
