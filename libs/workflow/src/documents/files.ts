import { InputError, type FileReaders, type LocatedScalar, type SourceFile } from '@seawright/contracts';
import { readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { ProblemList } from '../problem-list.ts';

const MOST_BYTES = 256 * 2 ** 20;

const REASONS: Readonly<Partial<Record<string, string>>> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'may not be read',
};

function readBytes(path: string): Uint8Array {
  let reason: string;
  try {
    const stats = statSync(path);
    if ((stats.isFile() || stats.isFIFO()) && stats.size <= MOST_BYTES) return readFileSync(path);
    reason = stats.isFile()
      ? `is larger than ${MOST_BYTES / 2 ** 20} MB`
      : stats.isDirectory()
        ? 'is a folder'
        : 'is a device';
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    reason = REASONS[code] ?? `cannot be read (${code})`;
  }
  throw new InputError([
    { message: `The file "${path}" ${reason}.`, remedy: 'A path is relative to the file that names it.' },
  ]);
}

/** Stands for the file of a value given with `--set`. */
export const SET_FLAG = '--set';

/** The file that a path in a value is relative to. */
export const fileOf = ({ typedIn, at }: LocatedScalar): string =>
  typedIn === undefined || typedIn.startsWith(`${SET_FLAG} `) ? at.file : typedIn;

/** The path that a file means by `named`. */
export function besideFile(file: string, named: string): string {
  const portable = named.replaceAll('\\', '/');
  return isAbsolute(portable) ? portable : join(dirname(file), portable);
}

/** A sheet of a workbook is named after it: `soil.xlsx#Layers`. `seen` gets the text of each file, or undefined if it has none. */
export function openFile(
  path: string,
  readers: FileReaders,
  seen = new Map<string, string | undefined>(),
  warnings?: ProblemList,
): SourceFile {
  seen.set(path, seen.get(path));
  const [, file = path, sheet] = /^(.*\.xls[xm])#(.+)$/i.exec(path) ?? [];
  const bytes = readBytes(file);
  try {
    const text = readers.decode(bytes, sheet, (doubt) => warnings?.add({ ...doubt, file }));
    seen.set(path, text);
    return { path, text, open: (named) => openFile(besideFile(file, named), readers, seen, warnings) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.findings.map((finding) => ({ ...finding, message: `"${file}": ${finding.message}` })));
  }
}
