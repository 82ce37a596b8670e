import { parseQuantity, problemAt, type LocatedScalar, type Place, type Problem } from '@seawright/contracts';

export interface Word {
  readonly text: string;
  readonly at: Place;
}

/** The words of one line of a deck, split at blanks and commas. Quotes keep a word together. */
export function wordsOf(line: string, file: string, lineNumber: number): Word[] {
  return [...line.matchAll(/"([^"]*)"|'([^']*)'|[^\s,]+/g)].map((match) => ({
    text: match[1] ?? match[2] ?? match[0],
    at: { file, line: lineNumber, column: match.index + 1 },
  }));
}

/** A number as Fortran or C would read it, `1.0D+03` included. */
export function numberIn(word: Word | undefined): number | undefined {
  const quantity = word && parseQuantity(word.text);
  return quantity?.unit === '' && Number.isFinite(quantity.value) ? quantity.value : undefined;
}

/** Gathers the faults of a deck, so that all are reported at once. */
export class DeckLog {
  readonly errors: Problem[] = [];
  readonly warnings: Problem[] = [];

  error(at: Place, message: string, remedy: string): void {
    this.errors.push(problemAt(at, message, remedy));
  }

  warn(at: Place, message: string, remedy?: string): void {
    this.warnings.push(problemAt(at, message, remedy));
  }

  /** NaN, and an error, if the word is no number. */
  number(word: Word, meaning: string): number {
    const value = numberIn(word);
    if (value === undefined)
      this.error(word.at, `${meaning} is "${word.text}", which is not a number.`, 'Write it like 1.5 or 2.1e11.');
    return value ?? NaN;
  }

  /** The number with its place, times a factor for its unit. */
  located(word: Word, meaning: string, factor = 1): LocatedScalar {
    return { kind: 'scalar', value: factor * this.number(word, meaning), at: word.at };
  }

  /** A whole number that names something, as text. */
  id(word: Word, meaning: string): LocatedScalar & { value: string } {
    const value = this.number(word, meaning);
    if (Number.isFinite(value) && !Number.isInteger(value))
      this.error(word.at, `${meaning} is ${word.text}.`, 'It must be a whole number.');
    return { kind: 'scalar', value: String(value), at: word.at };
  }
}
