import type { Governing, Response, Verdict } from '@seawright/contracts';

/** Which analysed case a result belongs to. */
export type Origin = Pick<Governing, 'stage' | 'case' | 'caseName'>;

type Severity = Pick<Governing, 'utilisation' | 'unstable'>;

/** A component that has buckled is worse than any that stands, however close that comes to it. */
export const isWorse = (a: Severity, b: Severity): boolean =>
  a.unstable === b.unstable ? a.utilisation > b.utilisation : a.unstable;

export const sampleOf = ({ axis }: Pick<Response, 'axis'>, sample: number): Governing['sample'] =>
  axis && { name: axis.name, value: axis.values[sample], unit: axis.unit };

interface Entry {
  governing?: Governing;
  unchecked?: string;
  readonly parts: Map<string, Governing>;
  readonly warnings: Set<string>;
}

/** Keeps the worst result of each component over any number of cases. */
export class Tally {
  private readonly entries = new Map<string, Entry>();

  offer(id: string, governing: Governing): void {
    const entry = this.entry(id);
    if (!entry.governing || isWorse(governing, entry.governing)) entry.governing = governing;
    if (governing.part === undefined) return;
    const ofPart = entry.parts.get(governing.part);
    if (!ofPart || isWorse(governing, ofPart)) entry.parts.set(governing.part, governing);
  }

  /** A component that could not be checked in one case does not pass, whatever the others give. */
  refuse(id: string, reason: string): void {
    this.entry(id).unchecked = reason;
  }

  warn(id: string, warnings: Iterable<string | false>): void {
    for (const warning of warnings) if (warning !== false) this.entry(id).warnings.add(warning);
  }

  verdicts(): Verdict[] {
    return [...this.entries].map(([id, { governing, unchecked, warnings, parts }]) => {
      const passed =
        unchecked === undefined && governing !== undefined && governing.utilisation <= 1 && !governing.unstable;
      return {
        id,
        passed,
        governing,
        unchecked,
        warnings: [...warnings],
        ...(parts.size > 0 && { parts: [...parts.values()] }),
      };
    });
  }

  private entry(id: string): Entry {
    const entry = this.entries.get(id) ?? { parts: new Map(), warnings: new Set() };
    this.entries.set(id, entry);
    return entry;
  }
}
