import { describeProblem as describe, InputError } from '@seawright/contracts';
import type { Problem } from './types.ts';

/** `file:line:column: message remedy` */
export function describeProblem(problem: Problem): string {
  return describe(problem);
}

/** Bad input to a function that has no summary to report it in. */
export class SeawrightError extends Error {
  override readonly name: string = 'SeawrightError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }
}

/** @internal */
export function withPublicErrors<Value>(action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError ? new SeawrightError(error.findings) : error;
  }
}
