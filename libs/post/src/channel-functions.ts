import {
  channel,
  describeResult,
  ExpressionError,
  isChannel,
  isList,
  rounded,
  suggest,
  type Channel,
  type Result,
} from '@seawright/contracts';
import { intervalOf, lerp } from '@seawright/numerics';
import { Spectrum } from './random/spectrum.ts';

/** How far outside an axis, as a share of its span, a point still counts as its end. */
const ROUNDING = 1e-9;

function realChannel(name: string, value: Result): Channel {
  if (isChannel(value) && !value.imaginary) return value;
  const remedy = isChannel(value) ? 'It is complex: take abs, phase, real or imag of it first.' : 'Give it a channel.';
  throw new ExpressionError(`"${name}" cannot work on ${describeResult(value)}.`, remedy);
}

/** Every number in the arguments. Nulls, the results of skipped cases, are passed over. */
export function numbersIn(name: string, args: readonly Result[]): Float64Array {
  const parts = args.map((arg) => {
    if (arg === null) return [];
    if (typeof arg === 'number') return [arg];
    return isList(arg) ? numbersIn(name, arg) : realChannel(name, arg).values;
  });
  const all = new Float64Array(parts.reduce((count, part) => count + part.length, 0));
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

/** The channel between two neighbouring points of one axis, which it thereby loses. */
function slice({ unit, axes, values }: Channel, axis: number, index: number, fraction: number): Result {
  const count = axes[axis].values.length;
  const inner = axes.slice(axis + 1).reduce((size, other) => size * other.values.length, 1);
  const sliced = new Float64Array(values.length / count).map((_, i) => {
    const at = (Math.floor(i / inner) * count + index) * inner + (i % inner);
    return fraction === 0 ? values[at] : lerp(values[at], values[at + inner], fraction);
  });
  return channel(unit, axes.toSpliced(axis, 1), sliced);
}

export function endOf(name: 'first' | 'last', value: Result): Result {
  if (value === null || typeof value === 'number') return value;
  if (isList(value)) return value.at(name === 'first' ? 0 : -1) ?? null;
  const source = realChannel(name, value);
  return slice(source, 0, name === 'first' ? 0 : source.axes[0].values.length - 1, 0);
}

/** The channel at a point of its first axis, or of the axis named. */
export function at(value: Result, x: Result, axisName?: Result): Result {
  if (value === null || x === null) return null;
  if (isList(value)) return value.map((entry) => at(entry, x, axisName));
  const source = realChannel('at', value);
  if (typeof x !== 'number')
    throw new ExpressionError(`"at" needs a number to look up, not ${describeResult(x)}.`, 'Write at(channel, x).');
  const names = source.axes.map(({ name }) => name);
  const axis = axisName === undefined ? 0 : names.indexOf(String(axisName));
  if (axis < 0)
    throw new ExpressionError(`The channel has no axis "${String(axisName)}".`, suggest(String(axisName), names));

  const { name, unit, values: points } = source.axes[axis];
  const [low, high] = [points[0], points[points.length - 1]];
  if (x < low - ROUNDING * (high - low) || x > high + ROUNDING * (high - low)) {
    const remedy = `The channel covers ${rounded(low, 9)} to ${rounded(high, 9)} ${unit}.`;
    throw new ExpressionError(`There is no value at ${name} ${x}.`, remedy);
  }
  if (source instanceof Spectrum && axis === 1) return source.atPlace(x);
  if (source.exactlyAt && axis === names.length - 1)
    return channel(source.unit, source.axes.slice(0, -1), source.exactlyAt(x));
  if (x >= high) return slice(source, axis, points.length - 1, 0);
  const index = intervalOf(points, x);
  return slice(source, axis, index, Math.max(0, (x - points[index]) / (points[index + 1] - points[index])));
}
