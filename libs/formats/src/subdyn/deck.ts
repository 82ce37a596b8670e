import type { Place, SourceFile } from '@seawright/contracts';
import { numberIn, wordsOf, type DeckLog, type Word } from '../deck-text.ts';

export interface Table {
  /** The line that gives the count. */
  readonly at: Place;
  readonly headings: string;
  readonly rows: readonly (readonly Word[])[];
}

const RULE = /^\s*(---|===)/;

/** A SubDyn input file. Values and tables are found by their keywords, which outlast the versions' line numbers. */
export class SubDynDeck {
  private readonly lines: readonly string[];
  private readonly words: readonly Word[][];

  constructor(
    { path, text }: SourceFile,
    private readonly log: DeckLog,
  ) {
    this.lines = text.split('\n');
    this.words = this.lines.map((line, i) => wordsOf(line.replace(/[!#%].*/, ''), path, i + 1));
  }

  private linesOf(keyword: RegExp): number[] {
    // The first two lines are titles, free to hold any word.
    return this.words.flatMap((words, i) =>
      i >= 2 && keyword.test(words.at(1)?.text ?? '') && numberIn(words[0]) !== undefined ? [i] : [],
    );
  }

  value(keyword: string): Word | undefined {
    return this.words.find((words, i) => i >= 2 && words.at(1)?.text.toLowerCase() === keyword.toLowerCase())?.[0];
  }

  /** The first row of numbers under a ruled heading. */
  rowUnder(heading: RegExp): readonly Word[] | undefined {
    const start = this.lines.findIndex((line) => RULE.test(line) && heading.test(line));
    return start < 0 ? undefined : this.words.slice(start).find((words) => numberIn(words[0]) !== undefined);
  }

  /** Every table whose count has the keyword, with the rows that have at least `columns` values. */
  tables(keyword: string, columns: number): Table[] {
    return this.linesOf(new RegExp(`^(${keyword})$`, 'i')).map((start) => {
      const [count, name] = this.words[start];
      const rows: Word[][] = [];
      let headings = '';
      for (let i = start + 1; i < this.lines.length && !RULE.test(this.lines[i]); i++) {
        const words = this.words[i];
        if (numberIn(words[0]) !== undefined && /^N[a-z]{3,}$/i.test(words.at(1)?.text ?? '')) break;
        if (numberIn(words[0]) === undefined && rows.length === 0) headings += ` ${this.lines[i]}`;
        else if (words.length > 0) rows.push(words);
      }
      const wanted = this.log.number(count, name.text);
      if (wanted === 0 && rows.length > 0) {
        this.log.warn(count.at, `${name.text} is 0, so the ${rows.length} rows under it are left out.`);
      } else if (rows.length !== wanted) {
        this.log.error(
          count.at,
          `${name.text} is ${count.text}, but the table has ${rows.length} rows.`,
          'Correct the count or the table.',
        );
      }
      const complete = rows.slice(0, wanted).filter((row) => {
        if (row.length < columns)
          this.log.error(row[0].at, `This row of ${name.text} has ${row.length} values.`, `It needs ${columns}.`);
        return row.length >= columns;
      });
      return { at: count.at, headings, rows: complete };
    });
  }

  rows(keyword: string, columns: number): readonly (readonly Word[])[] {
    return this.tables(keyword, columns).flatMap(({ rows }) => rows);
  }
}
