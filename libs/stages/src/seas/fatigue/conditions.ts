import {
  artefactOf,
  InputError,
  isChannel,
  parseQuantity,
  rounded,
  type Environment,
  type FatigueCondition,
  type FinishedCase,
  type Finding,
  type Response,
  type SeaStates,
  type Spectra,
} from '@seawright/contracts';
import { isRandom, seaOf, waveSpectrum } from '@seawright/hydro';
import { addScaled } from '@seawright/numerics';
import { mean } from '@seawright/post';
import { countedCycles, type Cycles } from '@seawright/post/fatigue/cycles';
import { periodicRainflow, rainflow } from '@seawright/post/fatigue/rainflow';
import { spectralCycles, type RangeLaw } from '@seawright/post/fatigue/spectral-cycles';
import { crossMoments } from '@seawright/post/random/cross-moments';
import { GaugeTable, readGauges, resultAt } from '@seawright/post/random/gauges';
import { MOMENT_ORDERS } from '@seawright/post/spectral-moments';
import { caseName } from '../../reports/cases.ts';
import { hasOccurrence, sharesOf, type Occurrence } from '../occurrence.ts';
import { gaugesOf, latestResponses, plainView } from '../random/views.ts';

/** The cycles and the mean of a weighted sum of the results at one place. */
export type Loading = (weights: readonly number[]) => { cycles: Cycles; mean: number };

/** Something that the structure lives through for a share of its time. */
export interface Condition extends FatigueCondition {
  /** Undefined if the analysis has no such results. */
  at(path: readonly string[], names: readonly string[]): Loading | undefined;
}

function fromStatistics(table: GaugeTable, statistics: Float64Array, law: RangeLaw): Condition['at'] {
  return (path, names) => {
    const gauge = table.find([...path, names[0]])?.gauge;
    if (gauge === undefined) return undefined;
    return (weights) => ({
      cycles: spectralCycles(table.moments(statistics, gauge, weights), law),
      mean: table.mean(statistics, gauge, weights),
    });
  };
}

function ofSeaStates({ conditions, gauges, statistics }: SeaStates, prefix: string, law: RangeLaw): Condition[] {
  const table = new GaugeTable(gauges);
  return conditions.map(({ Hs, Tp, Tz, heading, probability }, i) => ({
    name: `${prefix}Hs ${rounded(Hs, 3)} m, ${Tz === undefined ? 'Tp' : 'Tz'} ${rounded(Tz ?? Tp, 3)} s, heading ${rounded(heading)}°`,
    probability,
    Hs,
    period: Tz ?? Tp,
    heading,
    at: fromStatistics(table, statistics.subarray(i * table.size, (i + 1) * table.size), law),
  }));
}

function seaOfCase({ waves, gravity }: Environment): Pick<Condition, 'Hs' | 'period' | 'heading'> {
  if (!waves || !isRandom(waves)) return {};
  const { variance, peak } = waveSpectrum(waves, gravity);
  const given = waves.type === 'spectrum' ? undefined : (waves.Tz ?? waves.Tp);
  return { Hs: 4 * Math.sqrt(variance), period: given ?? (2 * Math.PI) / peak, heading: waves.heading };
}

function refuse({ stage }: FinishedCase, reason: string, remedy: string): never {
  throw new InputError([{ message: `Stage "${stage}" ${reason}.`, remedy, path: ['options', 'from'] }]);
}

function ofSpectra(input: FinishedCase, spectra: Spectra, law: RangeLaw): Condition {
  if (spectra.envelope) refuse(input, 'is not stationary, and so has no steady rate of damage', 'Remove the envelope.');
  const view = plainView(artefactOf(input, 'mesh'), spectra.basis);
  const table = new GaugeTable(gaugesOf(view));
  const samples = readGauges(view, table.gauges);
  const factors = samples.map((values) => spectra.scales.map((scale, t) => (values[t + 1] - values[0]) / scale));
  const statistics = table.statistics(
    Float64Array.from(samples, ([first]) => first),
    factors,
    crossMoments(spectra, spectra, MOMENT_ORDERS),
  );
  return {
    name: caseName(input),
    probability: 1,
    ...seaOfCase(spectra.basis.environment),
    at: fromStatistics(table, statistics, law),
  };
}

function ofHistory(input: FinishedCase, response: Response): Condition {
  const { axis, environment } = response;
  if (!axis || axis.values.length < 2 || !['time', 'phase'].includes(axis.name))
    refuse(
      input,
      'has no cycles to count',
      'Follow a spectral, long-term or dynamic stage, or a static one with phases.',
    );
  const periodic = axis.name === 'phase';
  const duration = periodic
    ? (seaOf(environment)?.waves?.period ?? Infinity)
    : axis.values[axis.values.length - 1] - axis.values[0];
  const view = plainView(artefactOf(input, 'mesh'), response);
  const at: Condition['at'] = (path, names) => {
    const histories = names.flatMap((name) => resultAt(view, [...path, name]) ?? []).filter(isChannel);
    if (histories.length < names.length) return undefined;
    return (weights) => {
      const sum = new Float64Array(axis.values.length);
      histories.forEach(({ values }, i) => addScaled(sum, weights[i], values));
      return { cycles: countedCycles(periodic ? periodicRainflow(sum) : rainflow(sum), duration), mean: mean(sum) };
    };
  };
  return { name: caseName(input), probability: 1, ...seaOfCase(environment), at };
}

/** The conditions of one case, as if it took all the time. */
export function conditionsOf(input: FinishedCase, law: RangeLaw, alone: boolean): Condition[] {
  const [seaStates, spectra] = [input.find('seaStates'), input.find('spectra')];
  if (seaStates && seaStates.follows === latestResponses(input))
    return ofSeaStates(seaStates, alone ? '' : `${caseName(input)}: `, law);
  if (spectra && spectra.follows === input.identity('response')) return [ofSpectra(input, spectra, law)];
  const response = input.find('response');
  return response
    ? [ofHistory(input, response)]
    : refuse(input, 'is no analysis', 'Follow a spectral, long-term or dynamic stage.');
}

function occurrenceOf({ values }: FinishedCase): Occurrence {
  const numberOf = (name: string): number | undefined => {
    const value = values[name];
    if (!Object.hasOwn(values, name)) return undefined;
    const quantity =
      typeof value === 'number' ? { value, unit: '' } : typeof value === 'string' ? parseQuantity(value) : undefined;
    if (quantity && quantity.value >= 0 && quantity.unit === '') return quantity.value;
    if (quantity && quantity.value >= 0 && quantity.unit === '%' && name !== 'count')
      return quantity.value / (name === 'percent' ? 1 : 100);
    throw new InputError([
      {
        message: `A case has the ${name} ${JSON.stringify(value)}.`,
        remedy: 'Give a plain number that is not negative.',
        path: ['options', 'from'],
      },
    ]);
  };
  return { probability: numberOf('probability'), percent: numberOf('percent'), count: numberOf('count') };
}

/** The share of the time of each case, from the `probability`, `percent` or `count` among its values. */
export function caseShares(inputs: readonly FinishedCase[]): {
  shares: number[];
  notes: string[];
  warnings: Finding[];
} {
  const rows = inputs.map(occurrenceOf);
  if (rows.length <= 1 && !rows.some(hasOccurrence)) return { shares: rows.map(() => 1), notes: [], warnings: [] };
  const { shares, note, warnings } = sharesOf(rows, 'cases', ['options', 'from']);
  return { shares, notes: [note], warnings };
}
