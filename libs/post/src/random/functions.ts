import {
  describeResult,
  ExpressionError,
  isList,
  type Channel,
  type ExpressionFunction,
  type Result,
} from '@seawright/contracts';
import { bandwidth, crossingRate, peakRate, trapezoidWeights, type Moments } from '../spectral-moments.ts';
import { levelCrossed, maximaAbove } from './extremes.ts';
import { LongTermResult } from './sea-states-view.ts';
import { Spectrum } from './spectrum.ts';

export const holdsRandom = (value: Result): boolean =>
  isList(value) ? value.some(holdsRandom) : value instanceof Spectrum || value instanceof LongTermResult;

/** `std` and `mean` of a random result are those of the process, and not of the numbers in its channel. */
export function processStatistic(name: string, args: readonly Result[]): Result {
  const of = (value: Result): Result => {
    if (value === null) return null;
    if (isList(value)) return value.map(of);
    if (value instanceof LongTermResult) return name === 'std' ? value.deviation : value.mean;
    if (!(value instanceof Spectrum)) throw new ExpressionError(`"${name}" cannot mix random results with others.`);
    return value.byPlace(value.bareUnit, (place) => (name === 'std' ? value.deviation(place) : value.mean(place)));
  };
  if (name !== 'sum' && args.length === 1) return of(args[0]);
  throw new ExpressionError(`"${name}" cannot gather random results.`, 'Add them with +, or take std or mean of each.');
}

function numberFor(name: string, value: Result, meaning: string, valid: (x: number) => boolean = () => true): number {
  if (typeof value === 'number' && valid(value)) return value;
  throw new ExpressionError(`"${name}" is given ${describeResult(value)}.`, `It needs ${meaning}.`);
}

/** Works through lists of cases, and passes over skipped ones. */
function ofSpectrum(name: string, apply: (spectrum: Spectrum, ...rest: Result[]) => Result): ExpressionFunction {
  const each: ExpressionFunction = (value, ...rest) => {
    if (value === null || rest.includes(null)) return null;
    if (isList(value)) return value.map((entry) => each(entry, ...rest));
    if (value instanceof Spectrum) return apply(value, ...rest);
    throw new ExpressionError(
      `"${name}" cannot work on ${describeResult(value)}.`,
      'Give it a result of a spectral stage.',
    );
  };
  return each;
}

/** Zero where the result does not vary, as at a support. */
const ofMoments = (name: string, unit: string, value: (moments: Moments) => number): ExpressionFunction =>
  ofSpectrum(name, (spectrum) =>
    spectrum.byPlace(unit, (place) => (spectrum.moment(place, 0) > 0 ? value(spectrum.moments(place)) : 0)),
  );

function shortTermExtreme(spectrum: Spectrum, place: number, duration: number, crossings: number): number {
  const [mean, rate] = [spectrum.mean(place), crossingRate(spectrum.moments(place))];
  const evolving = spectrum.deviationInTime(place);
  if (!evolving)
    return levelCrossed([{ mean, deviation: spectrum.deviation(place), cycles: rate * duration }], crossings);
  const times = evolving.times.filter((time) => time <= duration);
  const spells = Array.from(trapezoidWeights(times), (span, i) => ({
    mean,
    deviation: evolving.values[i],
    cycles: rate * span,
  }));
  const after = duration - times[times.length - 1];
  const steady = spectrum.steadyPart(place);
  return levelCrossed(
    [...spells, { mean, deviation: Math.sqrt(steady.m0), cycles: crossingRate(steady) * after }],
    crossings,
  );
}

/** The most likely highest value, or the one that is exceeded with a probability. */
function extreme(value: Result, duration: Result, risk?: Result): Result {
  if (value === null || duration === null) return null;
  if (isList(value)) return value.map((entry) => extreme(entry, duration, risk));
  const time = numberFor('extreme', duration, 'a duration in seconds', (x) => x > 0);
  const crossings =
    risk === undefined ? 1 : -Math.log1p(-numberFor('extreme', risk, 'a probability', (x) => x > 0 && x < 1));
  if (value instanceof LongTermResult) return value.extreme(time, crossings);
  return ofSpectrum('extreme', (spectrum) =>
    spectrum.byPlace(spectrum.bareUnit, (place) => shortTermExtreme(spectrum, place, time, crossings)),
  )(value);
}

function atOnePlace(name: string, { places }: Spectrum): void {
  if (places)
    throw new ExpressionError(`"${name}" needs a result at one place.`, 'Pick it with at(channel, x, "position").');
}

function transfer(spectrum: Spectrum, input: Result = 0): Channel {
  atOnePlace('transfer', spectrum);
  const { response, forms, axes, bareUnit } = spectrum;
  if (forms[0].length > 1) throw new ExpressionError('A resultant has no transfer function.', 'Take that of My or Mz.');
  const inputs = response.spectra.excitations
    .filter(({ kind }) => kind !== 'drag')
    .flatMap((excitation) => Array.from({ length: excitation.inputs }, (_, index) => ({ excitation, index })));
  const chosen = numberFor('transfer', input, `an input from 0 to ${inputs.length - 1}`, (x) => x in inputs);
  const { excitation, index } = inputs[chosen];
  const H = response.transfer(forms[0][0], excitation, index);
  const [values, imaginary] = [0, 1].map((part) => axes[0].values.map((_, f) => H[2 * f + part]));
  return {
    kind: 'channel',
    unit: `${bareUnit} per ${excitation.kind === 'waves' ? 'm' : 'm/s^2'}`,
    axes,
    values,
    imaginary,
  };
}

function stdInTime(spectrum: Spectrum): Channel {
  atOnePlace('stdInTime', spectrum);
  const evolving = spectrum.deviationInTime(0);
  if (!evolving)
    throw new ExpressionError('The response is stationary.', 'Give the earthquake an envelope, or use std.');
  return {
    kind: 'channel',
    unit: spectrum.bareUnit,
    axes: [{ name: 'time', unit: 's', values: evolving.times }],
    values: evolving.values,
  };
}

function moment(spectrum: Spectrum, order: Result): Result {
  const n = numberFor('moment', order, 'an order that is not negative', (x) => x >= 0);
  return spectrum.byPlace('', (place) => spectrum.moment(place, n));
}

function exceedance(spectrum: Spectrum, level: Result): Result {
  const x = numberFor('exceedance', level, 'a level');
  return spectrum.byPlace('1', (place) =>
    spectrum.moment(place, 0) > 0
      ? maximaAbove(spectrum.moments(place), x - spectrum.mean(place))
      : Number(spectrum.mean(place) > x),
  );
}

/** The functions of random results, each with its fewest and most arguments. */
export const RANDOM_FUNCTIONS: readonly (readonly [fewest: number, most: number, name: string, ExpressionFunction])[] =
  [
    [2, 2, 'moment', ofSpectrum('moment', moment)],
    [1, 1, 'crossingPeriod', ofMoments('crossingPeriod', 's', (moments) => 1 / crossingRate(moments))],
    [1, 1, 'crestPeriod', ofMoments('crestPeriod', 's', (moments) => 1 / peakRate(moments))],
    [1, 1, 'bandwidth', ofMoments('bandwidth', '1', bandwidth)],
    [2, 3, 'extreme', extreme],
    [2, 2, 'exceedance', ofSpectrum('exceedance', exceedance)],
    [1, 2, 'transfer', ofSpectrum('transfer', transfer)],
    [1, 1, 'rate', ofSpectrum('rate', (spectrum) => spectrum.rate())],
    [1, 1, 'stdInTime', ofSpectrum('stdInTime', stdInTime)],
  ];
