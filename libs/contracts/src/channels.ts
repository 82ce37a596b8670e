export interface Axis {
  /** `phase`, `step`, `time`, `frequency` or `position`. */
  readonly name: string;
  readonly unit: string;
  /** Ascending. A position stands twice where the quantity jumps. */
  readonly values: Float64Array;
}

/** A quantity over one or more axes, the last varying fastest. */
export interface Channel {
  readonly kind: 'channel';
  readonly unit: string;
  readonly axes: readonly Axis[];
  readonly values: Float64Array;
  /** Present on a complex channel, whose `values` are then the real parts. */
  readonly imaginary?: Float64Array;
  /** The values at any point of the last axis, where the source knows them better than a straight line does. */
  readonly exactlyAt?: (x: number) => Float64Array;
  /** Present where arithmetic acts on what the values describe, and not on the values: a spectrum's process. */
  combine?(name: string, apply: (...values: number[]) => number, operands: readonly (number | Channel)[]): Result;
}

/** Named results, worked out when asked for. A `Map` is one. */
export interface ResultGroup {
  keys(): Iterable<string>;
  get(key: string): Result | undefined;
  /** The unit of a plain number, where its name does not tell it. */
  unitOf?(key: string): string | undefined;
}

/** What expressions, exports and plots see of a stage. */
export type Result = null | boolean | number | string | Channel | ResultGroup | readonly Result[];

/** A function that expressions may call. It throws `ExpressionError` on arguments that do not suit it. */
export type ExpressionFunction = (...args: Result[]) => Result;

export class ExpressionError extends Error {
  constructor(
    message: string,
    readonly remedy?: string,
  ) {
    super(message);
  }
}

export const isList = (result: Result): result is readonly Result[] => Array.isArray(result);

export const isChannel = (result: Result): result is Channel =>
  typeof result === 'object' && result !== null && 'axes' in result;

export const isGroup = (result: Result): result is ResultGroup =>
  typeof result === 'object' && result !== null && 'get' in result;

/** A channel, or a plain number when there is no axis. */
export function channel(unit: string, axes: readonly Axis[], values: Float64Array): Channel | number {
  return axes.length === 0 ? values[0] : { kind: 'channel', unit, axes, values };
}

/** A group whose entries are values, or functions that give them. `units` are those that their names do not tell. */
export function group(
  entries: Readonly<Record<string, Result | undefined | (() => Result)>>,
  units?: Readonly<Record<string, string>>,
): ResultGroup {
  const present = new Map(Object.entries(entries).filter(([, entry]) => entry !== undefined));
  return {
    keys: () => present.keys(),
    unitOf: units && ((key) => units[key]),
    get(key) {
      const entry = present.get(key);
      return typeof entry === 'function' ? entry() : entry;
    },
  };
}

export function groupByName(names: readonly string[], entry: (index: number) => Result): ResultGroup {
  let indices: Map<string, number> | undefined;
  return {
    keys: () => names,
    get(key) {
      indices ??= new Map(names.map((name, index) => [name, index]));
      const index = indices.get(key);
      return index === undefined ? undefined : entry(index);
    },
  };
}

export function describeResult(result: Result): string {
  if (isChannel(result)) return `a channel over ${result.axes.map((axis) => axis.name).join(' and ')}`;
  if (isList(result)) return `a list of ${result.length}`;
  return isGroup(result) ? 'a group of results' : JSON.stringify(result);
}
