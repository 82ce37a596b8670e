import { InputError, problemAt, type Place } from '@seawright/contracts';
import type { NamedFile } from '@seawright/contracts/schemas/table';
import { numberIn, wordsOf, type Word } from './deck-text.ts';

export interface NumericLine {
  readonly at: Place;
  readonly text: string;
  readonly words: readonly Word[];
}

export function refuseAt(at: Place, message: string, remedy: string): never {
  throw new InputError([problemAt(at, message, remedy)]);
}

export const startOf = ({ path }: NamedFile): Place => ({ file: path, line: 1, column: 1 });

/** The lines of a file that are not blank. */
export function linesOf({ path, text }: NamedFile): NumericLine[] {
  return text.split('\n').flatMap((line, i) => {
    const words = wordsOf(line, path, i + 1);
    return words.length === 0 ? [] : { at: words[0].at, text: line, words };
  });
}

export const startsWithNumber = ({ words }: NumericLine): boolean => numberIn(words[0]) !== undefined;

export const numberOf = (word: Word): number =>
  numberIn(word) ?? refuseAt(word.at, `"${word.text}" is not a number.`, 'Write it like 1.5 or 2.1e11.');

/** The first numbers of a line, whose meanings are given. Whatever follows them is left. */
export function leadingNumbers({ at, words }: NumericLine, meanings: readonly string[]): number[] {
  if (words.length < meanings.length)
    refuseAt(
      at,
      `This line has ${words.length} of its ${meanings.length} numbers.`,
      `It needs: ${meanings.join(', ')}.`,
    );
  return words.slice(0, meanings.length).map(numberOf);
}
