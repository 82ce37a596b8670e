import {
  describeResult,
  elementwise,
  ExpressionError,
  isChannel,
  isGroup,
  isList,
  suggest,
  type ExpressionFunction,
  type Result,
  type ResultGroup,
} from '@seawright/contracts';
import { pathOf, type Expression } from './parse.ts';

export interface Context {
  /** `parameters`, `case` and `stages`, as far as they exist here. */
  readonly names: ResultGroup;
  readonly functions: ReadonlyMap<string, ExpressionFunction>;
}

/** A name that is not there, with the path that led to it. */
export class UnknownName extends ExpressionError {
  constructor(
    readonly path: readonly (string | number)[],
    message: string,
    remedy: string,
  ) {
    super(message, remedy);
  }
}

const ARITHMETIC: Readonly<Partial<Record<string, (a: number, b: number) => number>>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a - b * Math.floor(a / b),
  '^': (a, b) => a ** b,
};

function truthOf(value: Result): boolean | null {
  if (value === null || typeof value === 'boolean') return value;
  throw new ExpressionError(
    `A condition must be true or false, not ${describeResult(value)}.`,
    'Compare it with something.',
  );
}

function compare(operator: string, a: Result, b: Result): boolean | null {
  const equality = operator === '==' || operator === '!=';
  if (a === null || b === null) return equality ? (a === b) === (operator === '==') : null;
  if (equality && typeof a !== 'object' && typeof b !== 'object') {
    // Ids are text, so 1 and "1" are the same.
    return (String(a) === String(b)) === (operator === '==');
  }
  if (typeof a !== 'number' || typeof b !== 'number') {
    const message = `"${operator}" cannot compare ${describeResult(a)} with ${describeResult(b)}.`;
    throw new ExpressionError(message, 'Give it two numbers; max and min reduce a channel or a list to one.');
  }
  return operator === '<' ? a < b : operator === '<=' ? a <= b : operator === '>' ? a > b : a >= b;
}

function operate(name: string, operands: readonly Expression[], context: Context): Result {
  const operand = (i: number): Result => evaluate(operands[i], context);
  if (name === '?' || name === 'not' || name === 'and' || name === 'or') {
    const first = truthOf(operand(0));
    if (first === null) return null;
    if (name === '?') return operand(first ? 1 : 2);
    if (name === 'not') return !first;
    return first === (name === 'or') ? first : truthOf(operand(1));
  }
  const [a, b] = operands.length === 1 ? [0, operand(0)] : [operand(0), operand(1)];
  const joinsText = name === '+' && (typeof a === 'string' || typeof b === 'string');
  if (joinsText && operands.length === 2 && typeof a !== 'object' && typeof b !== 'object') return `${a}${b}`;
  const arithmetic = ARITHMETIC[name];
  return arithmetic ? elementwise(name, arithmetic, [a, b]) : compare(name, a, b);
}

function unknownKey(path: readonly (string | number)[], key: string, group: ResultGroup): UnknownName {
  const keys = [...group.keys()];
  const hyphenated = keys.find((known) => known.startsWith(`${key}-`));
  let remedy = hyphenated ? `Write an id with a hyphen in brackets: ["${hyphenated}"].` : suggest(key, keys);
  if (keys.join() === 'cases') remedy = `The stage has cases: write cases[0].${key}, or cases.${key} for all of them.`;
  return new UnknownName(
    [...path, key],
    `${path.length > 0 ? `"${path.join('.')}"` : 'This expression'} has no "${key}".`,
    remedy,
  );
}

const looksCounted = (key: Result): boolean => /^-?\d/.test(String(key));

function access(target: Result, key: Result, path: () => readonly (string | number)[]): Result {
  if (target === null || key === null) return null;
  if (typeof key !== 'string' && typeof key !== 'number') {
    throw new ExpressionError(
      `An index must be a number or a name, not ${describeResult(key)}.`,
      'Correct what stands in the brackets.',
    );
  }
  if (isGroup(target)) {
    const entry = target.get(String(key));
    if (entry === undefined) throw unknownKey(path(), String(key), target);
    return entry;
  }
  const indexed = isList(target)
    ? target
    : isChannel(target) && target.axes.length === 1 && !target.imaginary && target.values;
  // In `cases.nodes.1.ux`, 1 is the id of a node in every case; `[1]` counts.
  const isId =
    typeof key === 'string' && isList(target) && target.some((entry) => isGroup(entry) && entry.get(key) !== undefined);
  if (indexed && !isId && looksCounted(key)) {
    const entry = Number.isInteger(Number(key)) ? indexed.at(Number(key)) : undefined;
    if (entry !== undefined) return entry;
    throw new ExpressionError(
      `"${path().join('.')}" has no entry ${key}.`,
      `Its ${indexed.length} entries count from 0.`,
    );
  }
  if (isList(target)) return target.map((entry) => access(entry, key, path));
  throw new ExpressionError(
    `"${path().join('.')}" is ${describeResult(target)}, which has no "${key}".`,
    'End the path there.',
  );
}

interface Step {
  readonly key: Result;
  /** Of what it is applied to. */
  path(): readonly (string | number)[];
}

/** How many of the steps pick from each entry of a list, rather than from the list. */
function stepsIntoEach(list: readonly Result[], steps: readonly Step[]): number {
  let sample = list.find((entry) => entry !== null) ?? null;
  for (const [i, { key, path }] of steps.entries()) {
    if (typeof key !== 'string' || (looksCounted(key) && !(isGroup(sample) && sample.get(key) !== undefined))) return i;
    if (i < steps.length - 1) sample = access(sample, key, path);
  }
  return steps.length;
}

/** Each entry of a list is followed to its end before the next, so that only one case's results are open at a time. */
function follow(start: Result, steps: readonly Step[]): Result {
  let target = start;
  for (let i = 0; i < steps.length;) {
    const count = isList(target) ? stepsIntoEach(target, steps.slice(i)) : 0;
    const inner = steps.slice(i, i + count);
    target =
      count > 0
        ? (target as Result[]).map((entry) => follow(entry, inner))
        : access(target, steps[i].key, steps[i].path);
    i += Math.max(1, count);
  }
  return target;
}

/** Interprets an expression. Nothing in it is run as code. Throws `ExpressionError`. */
export function evaluate(expression: Expression, context: Context): Result {
  const all = (operands: readonly Expression[]): Result[] => operands.map((operand) => evaluate(operand, context));
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'name':
      return access(context.names, expression.name, () => []);
    case 'list':
      return all(expression.operands);
    case 'operator':
      return operate(expression.name, expression.operands, context);
    case 'access': {
      const chain: (readonly Expression[])[] = [];
      for (let link: Expression = expression; link.kind === 'access'; link = link.operands[0])
        chain.unshift(link.operands);
      const start = evaluate(chain[0][0], context);
      return follow(
        start,
        chain.map(([owner, key]) => ({ key: evaluate(key, context), path: () => pathOf(owner) ?? ['…'] })),
      );
    }
    case 'call':
      return functionNamed(expression.name, context.functions)(...all(expression.operands));
  }
}

function functionNamed(name: string, functions: Context['functions']): ExpressionFunction {
  const found = functions.get(name);
  if (!found) throw new ExpressionError(`There is no function "${name}".`, suggest(name, functions.keys()));
  return found;
}

/** Throws if the expression calls an unknown function, even in a branch that is not taken. */
export function checkCalls(expression: Expression, functions: Context['functions']): void {
  if (expression.kind === 'call') functionNamed(expression.name, functions);
  if ('operands' in expression) for (const operand of expression.operands) checkCalls(operand, functions);
}
