import {
  InputError,
  problemAt,
  type FileReaders,
  type LocatedList,
  type LocatedScalar,
  type SourceFile,
} from '@seawright/contracts';
import { textOf } from '../expressions/values.ts';
import type { ProblemList } from '../problem-list.ts';
import { besideFile, fileOf, openFile } from './files.ts';
import { withPrefix } from './prefix.ts';

const pathIn = (node: LocatedScalar): string => besideFile(fileOf(node), textOf(node));

/** The files of one workflow, each read once. Its methods throw `InputError`. */
export class OpenFiles {
  /** Every file read, in order. */
  readonly all = new Map<string, SourceFile>();
  /** Also those that decks name, and those that were looked for in vain. */
  readonly seen = new Map<string, string | undefined>();
  private readonly tables = new Map<string, LocatedList>();

  constructor(
    readonly readers: FileReaders,
    private readonly warnings?: ProblemList,
  ) {}

  open(path: string): SourceFile {
    const file = this.all.get(path) ?? openFile(path, this.readers, this.seen, this.warnings);
    this.all.set(path, file);
    return file;
  }

  /** The file whose path a value holds, relative to the file in which the value stands. */
  namedBy(node: LocatedScalar): SourceFile {
    try {
      return this.open(pathIn(node));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.findings.map(({ message, remedy }) => problemAt(node.at, message, remedy)));
    }
  }

  tableNamedBy(node: LocatedScalar, withGaps = false): LocatedList {
    const file = this.namedBy(node);
    const table = this.tables.get(`${withGaps} ${file.path}`) ?? this.readers.readTable(file, withGaps);
    this.tables.set(`${withGaps} ${file.path}`, table);
    return withPrefix(table, node.at.prefix);
  }

  /** Undefined unless the value names a file that has been read. */
  pathNamedBy(node: LocatedScalar): string | undefined {
    return typeof node.value === 'string' ? this.all.get(pathIn(node))?.path : undefined;
  }
}
