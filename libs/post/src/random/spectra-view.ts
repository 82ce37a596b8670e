import {
  channel,
  ExpressionError,
  group,
  groupByName,
  isChannel,
  isGroup,
  type Channel,
  type Result,
  type ResultGroup,
  type Spectra,
} from '@seawright/contracts';
import { MEMBER_QUANTITIES } from '../member-quantities.ts';
import { RandomResponse, type LinearForm } from './random-response.ts';
import { Spectrum } from './spectrum.ts';

/** The axis of the basis, whose samples are the mean and then each term. */
export const BASIS_AXIS = 'term';

const TRANSLATIONS = ['ux', 'uy', 'uz'];
/** A resultant is not linear in the loads. Its spectrum is the sum of those of its components. */
const RESULTANTS: Readonly<Partial<Record<string, readonly string[]>>> = { M: ['My', 'Mz'] };

/** Nor are these, which have no components either. */
const NOT_LINEAR = [
  ...MEMBER_QUANTITIES.filter(({ linear, name }) => !linear && !RESULTANTS[name]).map(({ name }) => name),
  'grounded',
  'uplift',
  'curvature',
  'p',
];

const overBasis = (result: Result | undefined): result is Channel =>
  result !== undefined && isChannel(result) && result.axes[0].name === BASIS_AXIS;

function spectrumOf(response: RandomResponse, parts: readonly Channel[]): Spectrum {
  const { unit, axes } = parts[0];
  const count = axes.at(1)?.values.length ?? 1;
  const forms = Array.from({ length: count }, (_, place) =>
    parts.map(({ values }) => response.formOf((sample) => values[sample * count + place])),
  );
  const exact = parts.flatMap(({ exactlyAt }) => exactlyAt ?? []);
  const exactlyAt = (x: number): LinearForm[] =>
    exact.map((at) => at(x)).map((values) => response.formOf((sample) => values[sample]));
  return new Spectrum(
    response,
    unit,
    forms,
    axes.length > 1 ? { axis: axes[1], exactlyAt: exact.length > 0 ? exactlyAt : undefined } : undefined,
  );
}

/** The same tree of results, with a spectrum wherever the basis has a channel. */
function randomGroup(response: RandomResponse, basis: ResultGroup): ResultGroup {
  const isNotLinear = (key: string): boolean => NOT_LINEAR.includes(key) && overBasis(basis.get(key));
  return {
    keys: () => [...basis.keys()].filter((key) => key !== BASIS_AXIS && !isNotLinear(key)),
    get(key) {
      if (isNotLinear(key)) {
        const remedy = 'Take its components, as N/A + My/W for a stress, or use a dynamic stage.';
        throw new ExpressionError(`"${key}" is not linear in the loads, and so has no spectrum.`, remedy);
      }
      const entry = key === BASIS_AXIS ? undefined : basis.get(key);
      if (!overBasis(entry)) return entry !== undefined && isGroup(entry) ? randomGroup(response, entry) : entry;
      const components = (RESULTANTS[key] ?? []).map((name) => basis.get(name)).filter(overBasis);
      return spectrumOf(response, components.length > 0 ? components : [entry]);
    },
  };
}

function groundResults(
  response: RandomResponse,
  groundMotion: Float64Array,
  nodes: ResultGroup,
): Record<string, Result> {
  const { scales, basis } = response.spectra;
  const ground = (direction: number): Spectrum => {
    const form = response.formOf((sample) =>
      sample === 0 ? 0 : scales[sample - 1] * groundMotion[3 * (sample - 1) + direction],
    );
    return new Spectrum(response, 'm', [[form]]);
  };
  const absolute = (node: number, direction: number): Spectrum => {
    const relative = (nodes.get(basis.nodeIds[node]) as ResultGroup).get(TRANSLATIONS[direction]) as Spectrum;
    const [[carried]] = ground(direction).forms;
    return new Spectrum(response, 'm', [[relative.forms[0][0].map((value, at) => value + carried[at])]]);
  };
  return {
    ground: groupByName(TRANSLATIONS, ground),
    absolute: groupByName(basis.nodeIds, (node) => groupByName(TRANSLATIONS, (direction) => absolute(node, direction))),
  };
}

/** `basis` is the view of the basis as any other response. */
export function spectraView(spectra: Spectra, basis: ResultGroup): ResultGroup {
  const { frequencies, excitations, groundMotion, modes } = spectra;
  const response = new RandomResponse(spectra);
  const results = randomGroup(response, basis);
  const axes = [{ name: 'frequency', unit: 'Hz', values: frequencies.map((frequency) => frequency / (2 * Math.PI)) }];
  const waves = excitations.filter(({ kind }) => kind === 'waves');
  const seaDensity = frequencies.map((_, f) => waves.reduce((sum, { density }) => sum + 2 * Math.PI * density[f], 0));
  return group({
    ...Object.fromEntries([...results.keys()].map((key) => [key, () => results.get(key) ?? null])),
    ...(groundMotion && groundResults(response, groundMotion, results.get('nodes') as ResultGroup)),
    frequency: channel('Hz', axes, axes[0].values),
    seaSpectrum: waves.length > 0 ? channel('m^2/Hz', axes, seaDensity) : undefined,
    modes: group({ frequencies: [...modes.frequencies], dragDamping: [...modes.dragDamping] }),
  });
}
