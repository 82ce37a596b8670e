import type { Place } from '@seawright/contracts';
import type { DeckLog, Word } from '../deck-text.ts';
import { fill, type Entry } from './syntax.ts';

/** Entries for display, and for MoodyCore's own numerics and output. */
const IGNORED = ['view', 'source', 'print', 'numlib', 'statics', 'api', 'bem', 'beminput'];

/** A block of a deck. It notes what is read, so that the rest can be reported. Names are tried in turn. */
export class Block {
  private readonly read = new Set<string>();
  private readonly inner = new Map<string, Block>();

  constructor(
    readonly label: string,
    readonly at: Place,
    private readonly entries: ReadonlyMap<string, Entry>,
    readonly log: DeckLog,
  ) {}

  private entry(names: readonly string[]): Entry | undefined {
    const key = names.map((name) => name.toLowerCase()).find((name) => this.entries.has(name));
    if (key !== undefined) this.read.add(key);
    return key === undefined ? undefined : this.entries.get(key);
  }

  private nameOf(name: string): string {
    return this.label ? `${this.label}.${name}` : name;
  }

  /** Also marks the entry as read. */
  has(...names: string[]): boolean {
    return this.entry(names) !== undefined;
  }

  placeOf(...names: string[]): Place {
    return this.entry(names)?.at ?? this.at;
  }

  words(...names: string[]): readonly Word[] | undefined {
    const entry = this.entry(names);
    if (entry?.entries?.size)
      this.log.error(entry.at, `${this.nameOf(entry.name)} is a block, where a value belongs.`, 'Write its value.');
    return entry && (entry.words ?? []);
  }

  /** In lower case. */
  word(...names: string[]): string | undefined {
    return this.words(...names)
      ?.at(0)
      ?.text.toLowerCase();
  }

  numbers(...names: string[]): number[] | undefined {
    const truth = (word: Word): Word => ({ ...word, text: word.text.replace(/^true$/, '1').replace(/^false$/, '0') });
    return this.words(...names)?.map((word) =>
      this.log.number(truth(word), this.nameOf(this.entry(names)?.name ?? '')),
    );
  }

  /** With so many entries; a single number stands for all. */
  vector(size: number, ...names: string[]): number[] | undefined {
    const values = this.numbers(...names);
    if (!values || values.length === size) return values;
    if (values.length !== 1)
      this.log.error(this.placeOf(...names), `${this.nameOf(names[0])} has ${values.length} numbers.`, `Give ${size}.`);
    return new Array<number>(size).fill(values.at(0) ?? NaN);
  }

  number(...names: string[]): number | undefined {
    return this.vector(1, ...names)?.[0];
  }

  /** NaN, and an error, if it is absent. */
  needed(...names: string[]): number {
    return this.number(...names) ?? this.missing(names[0]);
  }

  missing(what: string): number {
    this.log.error(this.at, `${this.label || 'The deck'} has no ${what}.`, 'Add it.');
    return NaN;
  }

  /** The numbers of a list, in rows of a given length. */
  rows(size: number, name: string): { values: number[]; at: Place }[] {
    const [words = [], values = []] = [this.words(name), this.numbers(name)];
    if (values.length % size !== 0)
      this.log.error(
        this.placeOf(name),
        `${this.nameOf(name)} has ${values.length} numbers.`,
        `Give ${size} in each row.`,
      );
    return Array.from({ length: Math.floor(values.length / size) }, (_, i) => ({
      values: values.slice(size * i, size * (i + 1)),
      at: words[size * i].at,
    }));
  }

  block(name: string): Block | undefined {
    const entry = this.entry([name]);
    if (!entry) return undefined;
    if (!entry.entries)
      this.log.error(
        entry.at,
        `${this.nameOf(entry.name)} is a value, where a block belongs.`,
        'Write its entries in braces.',
      );
    const key = name.toLowerCase();
    if (!this.inner.has(key))
      this.inner.set(key, new Block(this.nameOf(entry.name), entry.at, entry.entries ?? new Map(), this.log));
    return this.inner.get(key);
  }

  /** The blocks whose names are a stem and a number, by that number. */
  numbered(...stems: string[]): [id: string, block: Block][] {
    const pattern = new RegExp(`^(?:${stems.join('|')})(\\d+)$`, 'i');
    return [...this.entries.keys()].flatMap((key): [string, Block][] => {
      const id = pattern.exec(key)?.[1];
      return id === undefined ? [] : [[String(Number(id)), this.block(key) as Block]];
    });
  }

  /** Counts every entry as read. */
  skip(): void {
    for (const key of this.entries.keys()) this.read.add(key);
  }

  unread(): { name: string; at: Place }[] {
    const own = [...this.entries].filter(([key]) => !this.read.has(key) && !IGNORED.includes(key));
    return [
      ...own.map(([, { name, at }]) => ({ name: this.nameOf(name), at })),
      ...[...this.inner.values()].flatMap((block) => block.unread()),
    ];
  }
}

/** Fills each block from its `source`, or from the block that its whole value names. Returns the keys of the sources. */
export function inherit(root: Map<string, Entry>, log: DeckLog): Set<string> {
  const sources = new Set<string>();
  const visit = (owner: Map<string, Entry>, key: string, chain: readonly string[]): void => {
    const entry = owner.get(key) as Entry;
    const alias =
      owner === root && entry.words?.length === 1 && root.has(entry.words[0].text.toLowerCase())
        ? entry.words[0]
        : undefined;
    const source = alias ?? entry.entries?.get('source')?.words?.at(0);
    const from = source?.text.toLowerCase() ?? '';
    if (source && (!root.has(from) || chain.includes(from))) {
      log.error(
        source.at,
        `"${source.text}" ${root.has(from) ? 'is its own source' : 'is not in the deck'}.`,
        'Name another block.',
      );
    } else if (source) {
      sources.add(from);
      if (alias) owner.delete(key);
      entry.entries?.delete('source');
      visit(root, from, [...chain, from]);
      fill(owner, key, { ...(root.get(from) as Entry), name: entry.name, at: entry.at });
    }
    const { entries } = owner.get(key) as Entry;
    for (const inner of [...(entries?.keys() ?? [])]) visit(entries as Map<string, Entry>, inner, chain);
  };
  for (const key of [...root.keys()]) visit(root, key, [key]);
  return sources;
}
