import * as Data from 'effect/Data';
import * as Effect from 'effect/Effect';
import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** The machine or the program is at fault, not the input: exit status 4. */
export class Fault extends Data.TaggedError('Fault')<{
  readonly message: string;
  readonly remedy: string;
  readonly code?: string;
}> {}

/** On Windows a virus scanner or a viewer can hold the old file for a moment. */
const HELD_BY_ANOTHER = ['EBUSY', 'EPERM'];
const RENAME_TRIES = 5;
const RENAME_PAUSE = '50 millis';

/** Process ids repeat between the machines and containers that may share a folder. */
const WRITER = randomUUID();
export const PARTIAL = '.partial';

export const temporaryOf = (path: string): string => `${path}.${WRITER}${PARTIAL}`;

export function faultOf(path: string, error: unknown): Fault {
  const { code, message } = error as NodeJS.ErrnoException;
  return new Fault({
    message: `"${path}" cannot be written: ${message}.`,
    remedy: 'Free some space, or choose another folder with --out.',
    code,
  });
}

/** Short texts are joined up to this length, as each write has its cost. */
const TEXT_AT_ONCE = 2 ** 14;

function writeParts(descriptor: number, parts: Iterable<string | Uint8Array>): void {
  let text = '';
  for (const part of parts) {
    if (typeof part === 'string' && text.length + part.length < TEXT_AT_ONCE) {
      text += part;
      continue;
    }
    if (text) writeFileSync(descriptor, text);
    writeFileSync(descriptor, part);
    text = '';
  }
  if (text) writeFileSync(descriptor, text);
}

/** Writes a file so that a reader finds either the old one or the whole new one. `begun` is a temporary file that holds its start. */
export function writeAtomically(
  path: string,
  parts: Iterable<string | Uint8Array>,
  begun?: string,
): Effect.Effect<void, Fault> {
  const attempt = <Value>(action: () => Value): Effect.Effect<Value, Fault> =>
    Effect.try({ try: action, catch: (error) => faultOf(path, error) });
  const temporary = begun ?? temporaryOf(path);
  const rename = (triesLeft: number): Effect.Effect<void, Fault> =>
    Effect.catchIf(
      attempt(() => renameSync(temporary, path)),
      ({ code = '' }) => triesLeft > 1 && HELD_BY_ANOTHER.includes(code),
      () => Effect.andThen(Effect.sleep(RENAME_PAUSE), rename(triesLeft - 1)),
    );
  const write = Effect.acquireUseRelease(
    attempt(() => {
      if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true });
      return openSync(temporary, begun ? 'a' : 'w');
    }),
    (descriptor) => attempt(() => writeParts(descriptor, parts)),
    (descriptor) => Effect.sync(() => closeSync(descriptor)),
  );
  return Effect.onError(Effect.andThen(write, rename(RENAME_TRIES)), () =>
    Effect.ignore(attempt(() => rmSync(temporary, { force: true }))),
  );
}
