import {
  InputError,
  problemAt,
  type FileReaders,
  type LocatedList,
  type LocatedScalar,
  type SourceFile,
} from '@seawright/contracts';
import { textOf } from '../expressions/values.ts';
import { besideFile, openFile } from './files.ts';

/** The files of one workflow, each read once. Its methods throw `InputError`. */
export class OpenFiles {
  /** Every file read, in order. */
  readonly all = new Map<string, SourceFile>();
  private readonly tables = new Map<SourceFile, LocatedList>();

  constructor(readonly readers: FileReaders) {}

  open(path: string): SourceFile {
    const file = this.all.get(path) ?? openFile(path, this.readers);
    this.all.set(path, file);
    return file;
  }

  /** The file whose path a value holds, relative to the file in which the value stands. */
  namedBy(node: LocatedScalar): SourceFile {
    try {
      return this.open(besideFile(node.at.file, textOf(node)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.findings.map(({ message, remedy }) => problemAt(node.at, message, remedy)));
    }
  }

  tableNamedBy(node: LocatedScalar): LocatedList {
    const file = this.namedBy(node);
    const table = this.tables.get(file) ?? this.readers.readTable(file);
    this.tables.set(file, table);
    return table;
  }
}
