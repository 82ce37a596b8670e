import { describeResult, ExpressionError, isChannel, isList, type Axis, type Result } from './channels.ts';

export function sameAxes(a: readonly Axis[], b: readonly Axis[]): boolean {
  const samePoints = (x: Float64Array, y: Float64Array): boolean =>
    x === y || (x.length === y.length && x.every((value, i) => value === y[i]));
  return a.length === b.length && a.every((axis, i) => axis.name === b[i].name && samePoints(axis.values, b[i].values));
}

/** Applies a function of numbers to numbers, lists and channels alike. Null, the result of a skipped stage, spreads. */
export function elementwise(name: string, apply: (...values: number[]) => number, args: readonly Result[]): Result {
  if (args.includes(null)) return null;
  const lists = args.filter(isList);
  if (lists.length > 0) {
    if (lists.some((list) => list.length !== lists[0].length)) {
      throw new ExpressionError(`"${name}" is given lists of different lengths.`, 'Pick entries with [i].');
    }
    const entries = (i: number): Result[] => args.map((arg) => (isList(arg) ? arg[i] : arg));
    return lists[0].map((_, i) => elementwise(name, apply, entries(i)));
  }
  const operands = args.map((arg) => {
    if (typeof arg === 'number' || (isChannel(arg) && !arg.imaginary)) return arg;
    const remedy = isChannel(arg) ? 'It is complex: take abs, phase, real or imag of it first.' : 'Give it a number.';
    throw new ExpressionError(`"${name}" needs real numbers, but is given ${describeResult(arg)}.`, remedy);
  });
  const valueAt = (i: number): number => {
    const values = operands.map((operand) => (typeof operand === 'number' ? operand : operand.values[i]));
    const value = apply(...values);
    if (Number.isFinite(value)) return value;
    throw new ExpressionError(`"${name}" of ${values.join(' and ')} has no finite value.`, 'Check its arguments.');
  };
  const channels = operands.filter((operand) => typeof operand !== 'number');
  if (channels.length === 0) return valueAt(0);
  const described = channels.find((each) => each.combine);
  if (described?.combine) return described.combine(name, apply, operands);
  if (!channels.every((other) => sameAxes(channels[0].axes, other.axes))) {
    throw new ExpressionError(`"${name}" is given channels over different axes.`, 'Reduce them with max, min or at.');
  }
  const { axes, values } = channels[0];
  return { kind: 'channel', unit: '', axes, values: values.map((_, i) => valueAt(i)) };
}
