import type { LocatedList, LocatedMap } from './located.ts';
import type { Problem } from './problems.ts';

export interface SourceFile {
  /** As it is shown in messages. */
  readonly path: string;
  /** With line feeds only. */
  readonly text: string;
  /** Opens a file that this one names. Throws `InputError` if it cannot be read. */
  open(relativePath: string): SourceFile;
}

export interface ImportedModel {
  readonly model: LocatedMap;
  /** Whatever the deck holds that the model does not. */
  readonly warnings: readonly Problem[];
}

/** Reads another program's input. */
export interface DeckReader {
  readonly format: string;
  /** Whether the deck leaves its units to the user. */
  readonly needsUnits: boolean;
  recognises(file: SourceFile): boolean;
  /** Throws `InputError` with every fault that it finds. */
  read(file: SourceFile, units?: DeckUnits): ImportedModel;
}

export interface DeckUnits {
  readonly length: string;
  readonly force: string;
}

export interface FileReaders {
  /** The text of a file, or of a sheet of a workbook. `doubt` hears where its encoding is a guess. Throws `InputError`. */
  decode(bytes: Uint8Array, sheet?: string, doubt?: (problem: Problem) => void): string;
  /** A table as a list of rows, each a mapping from column name to cell. `withGaps`, empty cells are null. Throws `InputError`. */
  readTable(file: SourceFile, withGaps?: boolean): LocatedList;
  readonly decks: readonly DeckReader[];
}
