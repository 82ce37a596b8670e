import { ExpressionError } from '@seawright/contracts';

export type Expression =
  | { readonly kind: 'literal'; readonly value: null | boolean | number | string }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'access'; readonly operands: readonly [target: Expression, key: Expression] }
  | { readonly kind: 'call' | 'operator'; readonly name: string; readonly operands: readonly Expression[] }
  | { readonly kind: 'list'; readonly operands: readonly Expression[] };

const MOST_TOKENS = 2000;

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
/** After a dot an id may start with a digit, as in `nodes.53.ux`. */
const KEY = /[\p{L}\p{M}\p{N}_]+/uy;
const TEXT = /"[^"]*"|'[^']*'/y;
const BINARY = /\*\*|[<>=!]=|&&|\|\||[-+*/%^<>?]|(?:and|or)\b/y;
const UNARY = /[-+!]|not\b/y;
const SPACE = /\s*/y;

const SPELLINGS: Readonly<Partial<Record<string, string>>> = { '**': '^', '&&': 'and', '||': 'or', '!': 'not' };
const CONSTANTS = new Map<string, null | boolean | number>([
  ['pi', Math.PI],
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** From the loosest to the tightest. A sign binds less tightly than a power, so -2^2 is -4. */
const LEVELS = [
  ['?'],
  ['or'],
  ['and'],
  ['not'],
  ['==', '!=', '<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/', '%'],
  ['sign'],
  ['^'],
];
const levelOf = (operator: string): number => LEVELS.findIndex((level) => level.includes(operator));

/** Precedence climbing, straight from the text. */
class Parser {
  private position = 0;
  private tokens = 0;

  constructor(private readonly text: string) {}

  whole(): Expression {
    const expression = this.expression(0);
    this.skipSpace();
    if (this.position < this.text.length) throw this.unexpected('an operator');
    return expression;
  }

  private skipSpace(): void {
    SPACE.lastIndex = this.position;
    SPACE.test(this.text);
    this.position = SPACE.lastIndex;
  }

  private take(token: RegExp | string): string | undefined {
    this.skipSpace();
    let found: string | undefined;
    if (typeof token === 'string') {
      found = this.text.startsWith(token, this.position) ? token : undefined;
    } else {
      token.lastIndex = this.position;
      found = token.exec(this.text)?.[0];
    }
    this.position += found?.length ?? 0;
    return found;
  }

  private need(token: RegExp | string, wanted = `"${String(token)}"`): string {
    const found = this.take(token);
    if (found === undefined) throw this.unexpected(wanted);
    return found;
  }

  private unexpected(wanted: string): ExpressionError {
    const rest = this.text.slice(this.position, this.position + 20);
    const remedy = rest
      ? 'Numbers in an expression take no unit.'
      : 'Complete it; inside { } or [ ], put the whole expression in quotes.';
    return new ExpressionError(
      `The expression has ${rest ? `"${rest}"` : 'nothing'} where ${wanted} should be.`,
      remedy,
    );
  }

  private expression(lowest: number): Expression {
    let left = this.operand();
    for (;;) {
      const before = this.position;
      const typed = this.take(BINARY);
      const name = typed && (SPELLINGS[typed] ?? typed);
      if (!name || levelOf(name) < lowest) {
        this.position = before;
        return left;
      }
      const operands = [left];
      if (name === '?') {
        operands.push(this.expression(0));
        this.need(':');
      }
      const groupsRight = name === '^' || name === '?';
      operands.push(this.expression(levelOf(name) + (groupsRight ? 0 : 1)));
      left = { kind: 'operator', name, operands };
    }
  }

  private operand(): Expression {
    this.count();
    const typed = this.take(UNARY);
    if (typed) {
      const name = SPELLINGS[typed] ?? typed;
      return { kind: 'operator', name, operands: [this.expression(levelOf(name === 'not' ? name : 'sign'))] };
    }
    for (let target = this.primary(); ; this.count()) {
      if (this.take('.')) {
        target = { kind: 'access', operands: [target, { kind: 'literal', value: this.need(KEY, 'a name') }] };
      } else if (this.take('[')) {
        target = { kind: 'access', operands: [target, this.expression(0)] };
        this.need(']');
      } else {
        return target;
      }
    }
  }

  private count(): void {
    if (++this.tokens > MOST_TOKENS)
      throw new ExpressionError(`The expression has more than ${MOST_TOKENS} terms.`, 'Split it.');
  }

  private primary(): Expression {
    const number = this.take(NUMBER);
    if (number && !Number.isFinite(Number(number)))
      throw new ExpressionError(`${number} is too large.`, 'Give a finite number.');
    if (number) return { kind: 'literal', value: Number(number) };
    const text = this.take(TEXT);
    if (text) return { kind: 'literal', value: text.slice(1, -1) };
    if (this.take('[')) return { kind: 'list', operands: this.list(']') };
    if (this.take('(')) {
      const inner = this.expression(0);
      this.need(')');
      return inner;
    }
    const name = this.need(NAME, 'a value');
    if (this.take('(')) return { kind: 'call', name, operands: this.list(')') };
    const constant = CONSTANTS.get(name);
    return constant === undefined ? { kind: 'name', name } : { kind: 'literal', value: constant };
  }

  private list(closing: string): Expression[] {
    const items: Expression[] = [];
    while (!this.take(closing)) {
      if (items.length > 0) this.need(',', `"," or "${closing}"`);
      items.push(this.expression(0));
    }
    return items;
  }
}

/** Parses an expression, with or without its leading `=`. Throws `ExpressionError`. */
export function parseExpression(text: string): Expression {
  return new Parser(text.replace(/^\s*=/, '')).whole();
}

/** `a.b["c"][0]` as its steps; undefined for any other kind of expression. */
export function pathOf(expression: Expression): (string | number)[] | undefined {
  if (expression.kind === 'name') return [expression.name];
  if (expression.kind !== 'access') return undefined;
  const [target, key] = expression.operands;
  const before = pathOf(target);
  const step = key.kind === 'literal' ? key.value : null;
  return before && (typeof step === 'string' || typeof step === 'number') ? [...before, step] : undefined;
}

/** The longest fixed path at each place where the expression names something. */
export function pathsIn(expression: Expression): (string | number)[][] {
  const path = pathOf(expression);
  if (path) return [path];
  return 'operands' in expression ? expression.operands.flatMap(pathsIn) : [];
}

/** The expression with `prefix` before each name under `parameters` and `stages`. */
export function prefixNames(expression: Expression, prefix: string | undefined): Expression {
  if (!prefix || !('operands' in expression)) return expression;
  const operands = expression.operands.map((operand) => prefixNames(operand, prefix));
  const [target, key] = operands;
  if (expression.kind !== 'access') return { ...expression, operands };
  if (target.kind !== 'name' || !['parameters', 'stages'].includes(target.name))
    return { kind: 'access', operands: [target, key] };
  const named: Expression =
    key.kind === 'literal'
      ? { kind: 'literal', value: `${prefix}${key.value}` }
      : { kind: 'operator', name: '+', operands: [{ kind: 'literal', value: prefix }, key] };
  return { kind: 'access', operands: [target, named] };
}
