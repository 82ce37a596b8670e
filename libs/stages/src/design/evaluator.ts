import {
  describeResult,
  InputError,
  NoSolutionError,
  rounded,
  type Evaluation,
  type Finding,
  type Json,
  type Path,
  type Rerun,
  type Result,
  type StageContext,
  type Study,
  type Variables,
} from '@seawright/contracts';

/** What the definitions of all stages that rerun others have in common. */
export const STUDY = { role: 'gathers', takes: [], reads: [] } as const;

const SHOWN_DIGITS = 6;

export const shownValue = (value: Json): string =>
  typeof value === 'number' ? rounded(value, SHOWN_DIGITS) : typeof value === 'string' ? value : JSON.stringify(value);

export const describeVariables = (variables: Variables): string =>
  [...variables].map(([name, value]) => `${name} = ${shownValue(value)}`).join(', ');

export function numberFrom(result: Result, path: Path): number {
  if (typeof result === 'number') return result;
  const remedy =
    result === null ? 'A stage that it names is skipped, or has no such result.' : 'Reduce it with max, min or at.';
  throw new InputError([
    { message: `"${path.slice(1).join('.')}" gives ${describeResult(result)}, not a number.`, remedy, path },
  ]);
}

/** Options that were given, but that the method has no use for. */
export function refuseUnused<Options>(
  options: Options,
  keys: readonly (keyof Options & string)[],
  user: string,
): Finding[] {
  return keys
    .filter((key) => options[key] !== undefined)
    .map((key) => ({ message: `"${key}" is of no use to ${user}.`, remedy: 'Remove it.', path: ['options', key] }));
}

/** A stage's evaluations, with count of those that had no value. */
export class Evaluator {
  readonly study: Study;
  count = 0;
  unevaluated = 0;
  /** Why the last one without a value had none. */
  reason = '';

  constructor({ study }: StageContext) {
    if (!study) throw new Error('This stage needs a workflow to rerun.');
    this.study = study;
  }

  /** Throws `InputError` or `NoSolutionError`. */
  evaluate(formulas: readonly string[], variables: Variables, rerun?: Rerun): Evaluation {
    this.count++;
    return this.study.evaluate(formulas, variables, rerun);
  }

  /** Undefined if the variables make the input unusable or leave an analysis without a solution. */
  attempt<Value>(action: () => Value): Value | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof InputError || error instanceof NoSolutionError)) throw error;
      this.unevaluated++;
      this.reason = error instanceof InputError ? error.findings[0].message : error.message;
      return undefined;
    }
  }
}

/** What the rerun stages say at a point, with the point named. */
export const saidAt = (where: string, findings: readonly Finding[]): Finding[] =>
  findings.map((finding) => ({ ...finding, message: `${where}: ${finding.message}` }));

export const checkValues = ({ values }: { readonly values: object }): Finding[] =>
  Object.keys(values).length > 0
    ? []
    : [{ message: 'There are no values to study.', remedy: 'Give one at least.', path: ['options', 'values'] }];
