import {
  InputError,
  placeOf,
  problemAt,
  type Finding,
  type Located,
  type Place,
  type Problem,
} from '@seawright/contracts';

/** Problems without repeats: the cases of a matrix mostly share theirs. */
export class ProblemList {
  private readonly byText = new Map<string, Problem>();

  get size(): number {
    return this.byText.size;
  }

  add(...problems: readonly Problem[]): void {
    for (const problem of problems) {
      const text = [problem.file, problem.line, problem.column, problem.message].join('\n');
      if (!this.byText.has(text)) this.byText.set(text, problem);
    }
  }

  at(place: Place, message: string, remedy?: string): void {
    this.add(problemAt(place, message, remedy));
  }

  /** Runs `action`, and keeps the problems of an `InputError`. Those without a place get `place`. */
  catching<Value>(place: Place, action: () => Value): Value | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const finding of error.findings)
        this.add(finding.file === undefined ? problemAt(place, finding.message, finding.remedy) : finding);
      return undefined;
    }
  }

  /** In the order found. */
  all(): Problem[] {
    return [...this.byText.values()];
  }

  /** File by file, from the top. */
  sorted(): Problem[] {
    const files = [...new Set(this.all().map(({ file }) => file))];
    const order = (a: Problem, b: Problem): number =>
      files.indexOf(a.file) - files.indexOf(b.file) ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0);
    return this.all().sort(order);
  }
}

/** A module's finding at the place that its path leads to in `sources`, unless it has a place of its own. */
export function placeFinding(finding: Finding & Problem, sources: Located, stage?: string): Problem {
  const { message, remedy, path = [], file, line, column } = finding;
  if (file !== undefined) return { file, line, column, message, remedy, stage };
  return { ...problemAt(placeOf(sources, path), message, remedy), stage };
}
