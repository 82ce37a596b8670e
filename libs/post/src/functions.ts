import {
  describeResult,
  elementwise,
  ExpressionError,
  isChannel,
  isList,
  type ExpressionFunction,
  type Result,
} from '@seawright/contracts';
import { degrees, radians } from '@seawright/numerics';
import { at, endOf, numbersIn } from './channel-functions.ts';
import { meanOfHighest } from './highest.ts';
import { holdsRandom, processStatistic, RANDOM_FUNCTIONS } from './random/functions.ts';
import { maximum, mean, minimum, standardDeviation, sum } from './statistics.ts';

type Entry = readonly [string, ExpressionFunction];

function taking(fewest: number, most: number, name: string, apply: ExpressionFunction): Entry {
  const expected = fewest === most ? `${fewest}` : most === Infinity ? `at least ${fewest}` : `${fewest} or ${most}`;
  return [
    name,
    (...args) => {
      if (args.length >= fewest && args.length <= most) return apply(...args);
      throw new ExpressionError(`"${name}" is given ${args.length} arguments.`, `It takes ${expected}.`);
    },
  ];
}

function mathematical(name: string, apply: (...values: number[]) => number, fewest = 1, most = fewest): Entry {
  return taking(fewest, most, name, (...args) => elementwise(name, apply, args));
}

/** A real function of a complex channel. A real value has no imaginary part. */
function ofComplex(name: string, apply: (real: number, imaginary: number) => number): Entry {
  const of = (value: Result): Result => {
    if (isList(value)) return value.map(of);
    if (!isChannel(value) || !value.imaginary) return elementwise(name, (real) => apply(real, 0), [value]);
    const { unit, axes, values, imaginary } = value;
    return {
      kind: 'channel',
      unit: name === 'phase' ? 'deg' : unit,
      axes,
      values: values.map((real, i) => apply(real, imaginary[i])),
    };
  };
  return taking(1, 1, name, of);
}

function reducing(name: string, reduce: (values: Float64Array) => number): Entry {
  return taking(1, Infinity, name, (...args) => {
    if (name !== 'max' && name !== 'min' && holdsRandom(args)) return processStatistic(name, args);
    const values = numbersIn(name, args);
    return values.length === 0 ? null : reduce(values);
  });
}

function length(value: Result): Result {
  if (value === null) return null;
  if (isList(value)) return value.length;
  if (isChannel(value)) return value.axes[0].values.length;
  throw new ExpressionError(`"len" cannot count ${describeResult(value)}.`, 'Give it a list or a channel.');
}

// prettier-ignore
const OF_ONE_NUMBER = [
  'sign', 'sqrt', 'cbrt', 'exp', 'log', 'log10', 'log2', 'floor', 'ceil', 'round',
  'sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh',
] as const;

/** The functions that expressions may call. */
export const expressionFunctions: ReadonlyMap<string, ExpressionFunction> = new Map([
  ...OF_ONE_NUMBER.map((name) => mathematical(name, Math[name])),
  ofComplex('abs', Math.hypot),
  ofComplex('real', (real) => real),
  ofComplex('imag', (_, imaginary) => imaginary),
  ofComplex('phase', (real, imaginary) => degrees(Math.atan2(imaginary, real))),
  mathematical('ln', Math.log),
  mathematical('radians', radians),
  mathematical('degrees', degrees),
  mathematical('atan2', Math.atan2, 2),
  mathematical('pow', Math.pow, 2),
  mathematical('hypot', Math.hypot, 1, Infinity),
  reducing('max', maximum),
  reducing('min', minimum),
  reducing('sum', sum),
  reducing('mean', mean),
  reducing('std', standardDeviation),
  taking(1, 1, 'first', (value) => endOf('first', value)),
  taking(1, 1, 'last', (value) => endOf('last', value)),
  taking(1, 1, 'len', length),
  taking(2, 3, 'at', at),
  taking(2, 2, 'meanOfHighest', meanOfHighest),
  ...RANDOM_FUNCTIONS.map((entry) => taking(...entry)),
]);
