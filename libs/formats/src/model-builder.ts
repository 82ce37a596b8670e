import { locate, locatedMap, type Located, type LocatedMap, type Place } from '@seawright/contracts';
import type { DeckLog } from './deck-text.ts';

const isLocated = (value: unknown): value is Located => typeof value === 'object' && value !== null && 'kind' in value;

/** Like `locate`, but parts that already have a place keep it. */
export function placed(value: unknown, at: Place): Located {
  if (isLocated(value)) return value;
  if (Array.isArray(value)) return { kind: 'list', items: value.map((item) => placed(item, at)), at };
  if (typeof value !== 'object' || value === null) return locate(value, at);
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return locatedMap(
    entries.map(([key, entry]) => [key, placed(entry, at)]),
    at,
  );
}

/** Collects the entries of an imported model, each with the line that it came from. */
export class ModelBuilder {
  private readonly parts = new Map<string, Map<string, Located>>();

  constructor(private readonly log: DeckLog) {}

  has(part: string, id: string): boolean {
    return this.parts.get(part)?.has(id) ?? false;
  }

  add(part: string, id: string, value: unknown, at: Place): void {
    const entries = this.parts.get(part) ?? new Map<string, Located>();
    this.parts.set(part, entries);
    const earlier = entries.get(id)?.keyAt;
    if (earlier)
      this.log.error(
        at,
        `The deck's ${part} have id ${id} twice; it is also on line ${earlier.line}.`,
        'Renumber or remove one.',
      );
    else entries.set(id, { ...placed(value, at), keyAt: at });
  }

  build(at: Place): LocatedMap {
    return locatedMap(
      [...this.parts].map(([part, entries]) => [part, locatedMap(entries, at)]),
      at,
    );
  }
}
