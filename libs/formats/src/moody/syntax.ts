import { InputError, problemAt, type Place, type SourceFile } from '@seawright/contracts';
import type { Word } from '../deck-text.ts';

/** A list of words, however it was bracketed, or a block of further entries. Keys are in lower case. */
export interface Entry {
  readonly name: string;
  readonly at: Place;
  readonly words?: readonly Word[];
  readonly entries?: Map<string, Entry>;
}

const TOKEN = /%.*|"([^"]*)"|'([^']*)'|[{}[\]=:]|[^\s,;{}[\]=:%]+/g;
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '[': ']' };

interface Token extends Word {
  /** Set on brackets and on the signs of assignment. */
  readonly mark?: string;
}

function tokensOf({ path, text }: SourceFile): Token[] {
  return text.split('\n').flatMap((line, row) =>
    [...line.matchAll(TOKEN)].flatMap((match): Token[] => {
      if (match[0].startsWith('%')) return [];
      const mark = /^[{}[\]=:]$/.test(match[0]) ? match[0].replace(':', '=') : undefined;
      return [
        { text: match[1] ?? match[2] ?? match[0], mark, at: { file: path, line: row + 1, column: match.index + 1 } },
      ];
    }),
  );
}

/** The first definition of a key wins, and blocks merge. */
export function fill(entries: Map<string, Entry>, key: string, entry: Entry): void {
  const earlier = entries.get(key);
  if (!earlier) entries.set(key, entry.entries ? { ...entry, entries: new Map() } : entry);
  const block = entries.get(key)?.entries;
  for (const [inner, each] of (block && entry.entries) ?? []) fill(block as Map<string, Entry>, inner, each);
}

/** Reads MoodyCore's Matlab-like text, and JSON, whose grammar it takes in. Throws `InputError`. */
export function parseMoody(file: SourceFile): Map<string, Entry> {
  const tokens = tokensOf(file);
  let next = 0;
  const fail = (token: Token, message: string, remedy: string): never => {
    throw new InputError([problemAt(token.at, message, remedy)]);
  };
  const startsEntry = (at: number): boolean => !tokens.at(at)?.mark && tokens.at(at + 1)?.mark === '=';
  const unclosed = (opener: Token): never =>
    fail(opener, `This "${opener.text}" is never closed.`, `Add "${CLOSERS[opener.text]}".`);

  function list(opener: Token): Word[] {
    const words: Word[] = [];
    for (;;) {
      if (next >= tokens.length || startsEntry(next)) return unclosed(opener);
      const token = tokens[next++];
      if (token.mark === CLOSERS[opener.text]) return words;
      if (token.mark && !(token.mark in CLOSERS)) return unclosed(opener);
      for (const word of token.mark ? list(token) : [token]) words.push(word);
    }
  }

  function value(key: Token): Pick<Entry, 'words' | 'entries'> {
    const token = tokens.at(next);
    if (!token || startsEntry(next) || (token.mark && !(token.mark in CLOSERS)))
      return fail(key, `"${key.text}" has no value.`, 'Give it one, or remove it.');
    next++;
    if (!token.mark) return { words: [token] };
    return token.mark === '{' && (startsEntry(next) || tokens.at(next)?.mark === '}')
      ? { entries: block(token) }
      : { words: list(token) };
  }

  function block(opener?: Token): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    while (next < tokens.length && !(opener && tokens[next].mark === '}')) {
      const key = tokens[next];
      if (!startsEntry(next))
        fail(key, `"${key.text}" is not the start of an entry.`, 'Write "name = value", with lists in brackets.');
      next += 2;
      const [outermost, ...inner] = key.text.split('.');
      const nest = (name: string, rest: readonly string[]): Entry =>
        rest.length === 0
          ? { name, at: key.at, ...value(key) }
          : { name, at: key.at, entries: new Map([[rest[0].toLowerCase(), nest(rest[0], rest.slice(1))]]) };
      fill(entries, outermost.toLowerCase(), nest(outermost, inner));
    }
    if (opener && next++ >= tokens.length) unclosed(opener);
    return entries;
  }

  return tokens.at(0)?.mark === '{' ? block(tokens[next++]) : block();
}
