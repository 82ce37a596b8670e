import { describeResult, ExpressionError, isChannel, isList, type Result } from '@seawright/contracts';
import { normalCdf } from '@seawright/numerics/special-functions';
import { Spectrum } from './random/spectrum.ts';
import { mean } from './statistics.ts';

/** The mean of the highest 1/n of Rayleigh's amplitudes, in standard deviations (Longuet-Higgins, 1952). */
function rayleighLevel(n: number): number {
  const least = Math.sqrt(2 * Math.log(n));
  return least + n * Math.sqrt(2 * Math.PI) * normalCdf(-least);
}

/** The highest value between each two upward crossings of the mean. */
function crestsOf(values: Float64Array): number[] {
  const [level, crests] = [mean(values), [] as number[]];
  let highest: number | undefined;
  for (let i = 1; i < values.length; i++) {
    const crosses = values[i - 1] <= level && values[i] > level;
    if (crosses && highest !== undefined) crests.push(highest);
    if (crosses || values[i] > (highest ?? Infinity)) highest = values[i];
  }
  return crests;
}

function ofHistory(values: Float64Array, n: number): number {
  if (values.every((value) => value === values[0])) return values[0];
  const crests = crestsOf(values).sort((a, b) => b - a);
  if (crests.length < n)
    throw new ExpressionError(
      `The history has ${crests.length} whole cycles, too few for the highest one in ${n}.`,
      'Run for longer.',
    );
  return mean(Float64Array.from(crests.slice(0, Math.round(crests.length / n))));
}

/** The mean of the highest 1/n of the crests of a random result or of a history, its own mean included. */
export function meanOfHighest(value: Result, n: Result): Result {
  if (value === null || n === null) return null;
  if (isList(value)) return value.map((entry) => meanOfHighest(entry, n));
  if (typeof n !== 'number' || n < 1)
    throw new ExpressionError(`"meanOfHighest" is given ${describeResult(n)}.`, 'For the highest third, give it 3.');
  if (value instanceof Spectrum)
    return value.byPlace(value.bareUnit, (place) => value.mean(place) + rayleighLevel(n) * value.deviation(place));
  if (isChannel(value) && !value.imaginary && value.axes.length === 1 && value.axes[0].name === 'time')
    return ofHistory(value.values, n);
  throw new ExpressionError(
    `"meanOfHighest" cannot work on ${describeResult(value)}.`,
    'Give it a result of a spectral stage, or a history at one place.',
  );
}
