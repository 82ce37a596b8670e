import { convert, InputError, problemAt, type DeckUnits, type Place, type SourceFile } from '@seawright/contracts';
import { wordsOf, type DeckLog, type Word } from '../deck-text.ts';

/** The words of a deck after its title. Frame3DD reads them in order, whatever the lines. */
export function wordsAfterTitle({ path, text }: Pick<SourceFile, 'path' | 'text'>): Word[] {
  const lines = text.split('\n');
  const title = lines.findIndex((line) => line.trim() !== '');
  return lines.flatMap((line, i) =>
    i <= title ? [] : wordsOf(line.replace(/[#%?].*/, '').replace(/[;"]/g, ' '), path, i + 1),
  );
}

/** Sizes in SI of a deck's consistent units. Time is in seconds. */
export interface Units {
  readonly length: number;
  readonly force: number;
  readonly mass: number;
}

export function unitsOf(units: DeckUnits | undefined): Units {
  const [length, force] = [
    convert({ value: 1, unit: units?.length ?? '' }, 'm'),
    convert({ value: 1, unit: units?.force ?? '' }, 'N'),
  ];
  if (length !== undefined && force !== undefined) return { length, force, mass: force / length };
  const [wrong, kind] = length === undefined ? [units?.length, 'length'] : [units?.force, 'force'];
  throw new InputError([
    {
      message: `"${wrong}" is not a unit of ${kind}.`,
      remedy: 'Give units such as { length: mm, force: N } or { length: in, force: kip }.',
    },
  ]);
}

/** Reads values in order. After a fault nothing further can be placed, so it throws at the first. */
export class Frame3ddDeck {
  private readonly words: readonly Word[];
  private next = 0;

  constructor(
    private readonly file: SourceFile,
    readonly log: DeckLog,
  ) {
    this.words = wordsAfterTitle(file);
  }

  get ended(): boolean {
    return this.next >= this.words.length;
  }

  /** Of the value to be read next. */
  get at(): Place {
    return (this.words.at(this.next) ?? this.words.at(-1))?.at ?? { file: this.file.path, line: 1, column: 1 };
  }

  number(meaning: string): number {
    if (this.ended)
      throw new InputError([
        problemAt(
          this.at,
          `The deck ends where ${meaning} should follow.`,
          'Check that the file is whole, and its counts.',
        ),
      ]);
    const value = this.log.number(this.words[this.next++], meaning);
    if (Number.isNaN(value)) throw new InputError(this.log.errors);
    return value;
  }

  numbers(count: number, meaning: string, unit = 1): number[] {
    return Array.from({ length: count }, () => unit * this.number(meaning));
  }

  /** A whole number within bounds; anything else means that a value before it is missing or extra. */
  whole(meaning: string, lowest: number, highest: number): number {
    const { at } = this;
    const value = this.number(meaning);
    if (Number.isInteger(value) && value >= lowest && value <= highest) return value;
    throw new InputError([
      problemAt(
        at,
        `Here ${meaning} should stand, from ${lowest} to ${highest}, but there is ${value}.`,
        'Check the counts and the columns above it.',
      ),
    ]);
  }

  /** A count, and then that many rows. */
  rows<Row>(noun: string, read: (at: Place) => Row): Row[] {
    return Array.from({ length: this.whole(`the number of ${noun}`, 0, this.words.length) }, () => read(this.at));
  }
}
