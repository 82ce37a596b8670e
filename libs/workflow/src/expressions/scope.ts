import {
  childOf,
  describeResult,
  ExpressionError,
  InputError,
  isChannel,
  isGroup,
  locate,
  problemAt,
  type Located,
  type LocatedMap,
  type Result,
  type ResultGroup,
} from '@seawright/contracts';
import type { OpenFiles } from '../documents/open-files.ts';
import type { Plugin } from '../toolkit.ts';
import { evaluate, UnknownName, type Context } from './evaluate.ts';
import { parseExpression, pathOf, prefixNames, type Expression } from './parse.ts';
import { bareValue, isExpression, toJson, type ExpressionText } from './values.ts';

/** Thrown for a value that cannot be known here: it waits for a stage, or its fault has been reported already. */
export class Unavailable extends Error {}

/** An expression that names a value which this case does not have. */
export class MissingCaseValue extends InputError {}

/** Named input values, with their units still on them. */
export interface Declared {
  keys(): Iterable<string>;
  get(name: string): Located | undefined;
}

export interface ScopeParts {
  readonly functions: Context['functions'];
  /** Absent where no file can be named. */
  readonly files?: OpenFiles;
  readonly plugins?: readonly Plugin[];
  readonly parameters: Declared;
  readonly case?: Declared;
  readonly stages?: ResultGroup;
  readonly variables?: Declared;
}

export const UNAVAILABLE_VALUES = {
  keys: (): string[] => [],
  get(): never {
    throw new Unavailable();
  },
};

const parsed = new WeakMap<ExpressionText, Expression>();

function atNode<Value>(node: Located, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    const Fault = error instanceof UnknownName && error.path[0] === 'case' ? MissingCaseValue : InputError;
    throw new Fault([problemAt(node.at, error.message, error.remedy)]);
  }
}

/** Throws a located `InputError`. */
export function syntaxOf(node: ExpressionText): Expression {
  const expression = parsed.get(node) ?? atNode(node, () => prefixNames(parseExpression(node.value), node.at.prefix));
  parsed.set(node, expression);
  return expression;
}

function asResults(declared: Declared): ResultGroup {
  return {
    keys: () => declared.keys(),
    get(name) {
      const node = declared.get(name);
      return node && bareValue(node);
    },
  };
}

/** What expressions can name at one place in a workflow. Its methods throw `InputError` or `Unavailable`. */
export class Scope {
  private readonly context: Context;

  constructor(readonly parts: ScopeParts) {
    const names = new Map([['parameters', asResults(parts.parameters)]]);
    if (parts.case) names.set('case', asResults(parts.case));
    if (parts.stages) names.set('stages', parts.stages);
    if (parts.variables) names.set('variables', asResults(parts.variables));
    this.context = { names, functions: parts.functions };
  }

  get files(): OpenFiles {
    if (!this.parts.files) throw new Unavailable();
    return this.parts.files;
  }

  with(changes: Partial<ScopeParts>): Scope {
    // Spreading two objects made a new hidden class each time, 1 kB that only a full collection frees.
    const { functions, files, plugins, parameters, case: values, stages, variables } = this.parts;
    return new Scope(
      Object.assign({ functions, files, plugins, parameters, case: values, stages, variables }, changes),
    );
  }

  evaluate(node: ExpressionText): Result {
    const expression = syntaxOf(node);
    return atNode(node, () => evaluate(expression, this.context));
  }

  /** For an expression that stands in no file. Throws `ExpressionError` in place of `InputError`. */
  evaluateText(text: string): Result {
    return evaluate(parseExpression(text), this.context);
  }

  /** The input that an expression stands for. One that merely names a value keeps its unit, which can then be checked. */
  resolve(node: Located): Located {
    if (!isExpression(node)) return node;
    const [root, name, ...rest] = pathOf(syntaxOf(node)) ?? [];
    const source = root === 'parameters' || root === 'case' ? this.parts[root] : undefined;
    const declared = name === undefined ? undefined : rest.reduce(childOf, source?.get(String(name)));
    const { at, keyAt } = node;
    if (declared?.kind === 'scalar') {
      const { value, text, typedIn = declared.at.file } = declared;
      return { kind: 'scalar', value, text, typedIn, at, keyAt };
    }
    if (declared) return { ...declared, at, keyAt };

    const result = this.evaluate(node);
    if (isChannel(result) || (isGroup(result) && root === 'stages')) {
      const remedy = isChannel(result) ? 'Reduce it with max, min, mean or at.' : 'Name one of its entries.';
      throw new InputError([problemAt(node.at, `This expression gives ${describeResult(result)}.`, remedy)]);
    }
    return Object.assign(locate(toJson(result), at), { keyAt });
  }

  resolveAll(node: Located): Located {
    if (node.kind === 'list') return { ...node, items: node.items.map((item) => this.resolveAll(item)) };
    return node.kind === 'map' ? this.resolveEntries(node) : this.resolve(node);
  }

  resolveEntries({ entries, at, keyAt }: LocatedMap): LocatedMap {
    return {
      kind: 'map',
      entries: new Map([...entries].map(([key, entry]) => [key, this.resolveAll(entry)])),
      at,
      keyAt,
    };
  }
}
