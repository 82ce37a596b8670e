import type { Place, SourceFile } from '@seawright/contracts';
import { numberIn, wordsOf, type DeckLog, type Word } from '../deck-text.ts';

/** The names under which MoorDyn and MoorPy know each table. The first that a heading holds decides. */
const HEADINGS = {
  lineTypes: /LINE (DICTIONARY|TYPES)/,
  rodTypes: /ROD (DICTIONARY|TYPES)/,
  bodies: /BODIES|BODY (LIST|PROPERTIES)/,
  rods: /RODS|ROD (LIST|PROPERTIES)/,
  points: /POINTS|(POINT|CONNECTION|NODE) (LIST|PROPERTIES)|CONNECTIONS/,
  lines: /LINES|LINE (LIST|PROPERTIES)/,
  options: /OPTIONS/,
  outputs: /OUTPUT/,
};
export type TableName = keyof typeof HEADINGS;

const RULE = /^\s*---/;
const COUNT_NAME = /^N(Types|Connects|Lines|Points|Nodes)$/i;

/** The tables of a MoorDyn deck, as words. */
export class MoorDynDeck {
  readonly top: Place;
  /** Headings of tables with content that MoorDyn has and this reader has not. */
  readonly unknown: Word[] = [];
  private readonly tables = new Map<TableName, Word[][]>();

  constructor(
    { path, text }: SourceFile,
    private readonly log: DeckLog,
  ) {
    this.top = { file: path, line: 1, column: 1 };
    let rows: Word[][] | undefined;
    let strange: Word | undefined;
    text.split('\n').forEach((line, i) => {
      if (!RULE.test(line)) {
        const words = wordsOf(line.replace(/(^|\s)#.*/, ''), path, i + 1);
        if (words.length > 0) rows?.push(words);
        if (strange && numberIn(words.at(0)) !== undefined && !this.unknown.includes(strange))
          this.unknown.push(strange);
        return;
      }
      const title = line.replaceAll('-', ' ').trim();
      const at = { file: path, line: i + 1, column: 1 };
      const name = (Object.keys(HEADINGS) as TableName[]).find((key) => HEADINGS[key].test(title.toUpperCase()));
      if (name && this.tables.has(name)) log.error(at, `The deck has a second table of ${title}.`, 'Join the two.');
      strange = !name && this.tables.size > 0 && !/need this line/i.test(title) ? { text: title, at } : undefined;
      rows = name && [];
      if (name && rows) this.tables.set(name, rows);
    });
  }

  has(name: TableName): boolean {
    return this.tables.has(name);
  }

  get options(): readonly Word[][] {
    return this.tables.get('options') ?? [];
  }

  /** The table without version 1's count: a line of names, a line of units, then rows. */
  private uncounted(name: TableName): Word[][] {
    const all = this.tables.get(name) ?? [];
    return COUNT_NAME.test(all.at(0)?.at(1)?.text ?? '') ? all.slice(1) : all;
  }

  headings(name: TableName): readonly Word[] {
    return this.uncounted(name).at(0) ?? [];
  }

  /** Rows that are too short are reported and left out. */
  rows(name: TableName, columns: number): Word[][] {
    const lines = this.uncounted(name);
    const isHeading = (row: readonly Word[]): boolean => row.every((word) => numberIn(word) === undefined);
    const rows = lines.filter((row, i) => i >= 2 || !isHeading(row));
    const [count] = this.tables.get(name)?.[0] ?? [];
    if (lines !== this.tables.get(name) && count && numberIn(count) !== rows.length) {
      this.log.error(
        count.at,
        `The deck announces ${count.text} rows here, but has ${rows.length}.`,
        'Correct the count or the table.',
      );
    }
    return rows.filter((row) => {
      if (row.length < columns)
        this.log.error(row[0].at, `This row has ${row.length} values, not ${columns}.`, 'Fill in every column.');
      return row.length >= columns;
    });
  }

  /** Version 1 has no EI in its line types, and three forces among the columns of its points. */
  get version(): 1 | 2 {
    const names = [...this.headings('lineTypes'), ...this.headings('points')].map(({ text }) => text.toUpperCase());
    if (names.includes('FX')) return 1;
    if (names.includes('EI')) return 2;
    return numberIn(this.uncounted('lineTypes').at(-1)?.at(9)) === undefined ? 1 : 2;
  }
}

/** The numbers of a word such as `1|2|3`. */
export const partsOf = (word: Word, meaning: string, log: DeckLog): number[] =>
  word.text.split('|').map((text) => log.number({ text, at: word.at }, meaning));
