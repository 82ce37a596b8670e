import type { Artefacts } from './schemas/index.ts';

/** A place in a user's file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** In an included workflow: what stands before the names of its parameters and stages. */
  readonly prefix?: string;
}

export type Path = readonly (string | number)[];

/** What a module has to tell the user. `path` starts with `model` or `options`; the engine turns it into a place. */
export interface Finding {
  readonly message: string;
  readonly remedy?: string;
  readonly path?: Path;
}

/** An error or a warning as the user sees it. */
export interface Problem extends Partial<Place> {
  readonly message: string;
  readonly remedy?: string;
  readonly stage?: string;
}

/** The input cannot be used: exit status 2. */
export class InputError extends Error {
  constructor(readonly findings: readonly (Finding & Problem)[]) {
    super(findings.map(describeProblem).join('\n'));
  }
}

/** The input is well formed, but the analysis has no answer: exit status 3. */
export class NoSolutionError extends Error {
  /** `recorded` is what the analysis had recorded before it failed. */
  constructor(
    readonly finding: Finding,
    readonly recorded?: Partial<Artefacts>,
  ) {
    super(finding.message);
  }
}

export function problemAt(place: Place, message: string, remedy?: string): Problem {
  return { file: place.file, line: place.line, column: place.column, message, remedy };
}

export function describeProblem({ file, line, column, message, remedy }: Problem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return `${place ? `${place}: ` : ''}${message}${remedy ? ` ${remedy}` : ''}`;
}

/** `1 line`, `3 lines` */
export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

/** A number for a message or a label: at most `digits` significant digits, no trailing zeros. */
export function rounded(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits)));
}
