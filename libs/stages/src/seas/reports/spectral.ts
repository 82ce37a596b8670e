import {
  artefactOf,
  rounded,
  type Channel,
  type FinishedCase,
  type PlotBlock,
  type ReportBlock,
  type ResultGroup,
  type Spectra,
  type TableBlock,
} from '@seawright/contracts';
import { resultAt } from '@seawright/post/random/gauges';
import type { Spectrum } from '@seawright/post/random/spectrum';
import { bandwidth, crossingRate } from '@seawright/post/spectral-moments';
import { assumptionsBlock, caseName } from '../../reports/cases.ts';
import { describeConditions } from '../../reports/environment.ts';
import { viewSpectra } from '../random/views.ts';

const MOST_MODES = 20;
/** The node that moves most is looked for among this many, picked by their largest motion in any term. */
const CANDIDATES = 12;

interface Shown {
  readonly name: string;
  readonly unit: string;
  /** Of the unit, in bare units. */
  readonly size: number;
  readonly spectrum: Spectrum;
}

const steadyDeviation = ({ spectrum }: Shown): number => Math.sqrt(spectrum.moment(0, 0));
const largest = (shown: readonly Shown[]): Shown =>
  shown.reduce((a, b) => (steadyDeviation(b) > steadyDeviation(a) ? b : a));

function candidateNodes({ basis: { nodeIds, displacements, axis } }: Spectra): string[] {
  const stride = displacements.length / (axis?.values.length ?? 1);
  const sizes = new Float64Array(nodeIds.length);
  for (let at = stride; at < displacements.length; at++) {
    const dof = at % stride;
    if (dof % 6 < 3 && dof < 6 * nodeIds.length)
      sizes[Math.floor(dof / 6)] += Math.abs(displacements[at] - displacements[dof]);
  }
  return [...nodeIds.keys()]
    .sort((a, b) => sizes[b] - sizes[a])
    .slice(0, CANDIDATES)
    .map((node) => nodeIds[node]);
}

interface Overview {
  readonly finished: FinishedCase;
  readonly view: ResultGroup;
  /** The larger component of the base shear, a translation that is among the largest, and the tension that varies most. */
  readonly shear: Shown;
  readonly motion: Shown;
  readonly tensions: Shown[];
}

function overview(finished: FinishedCase): Overview {
  const spectra = artefactOf(finished, 'spectra');
  const view = viewSpectra(artefactOf(finished, 'mesh'), spectra);
  const shown = (unit: string, size: number, ...path: string[]): Shown => ({
    name: path.join('.'),
    unit,
    size,
    spectrum: resultAt(view, path) as Spectrum,
  });
  const places = [
    ...spectra.basis.bodyIds.map((id) => ['bodies', id]),
    ...candidateNodes(spectra).map((id) => ['nodes', id]),
  ];
  const ends = artefactOf(finished, 'mesh').lines.flatMap(({ id }) =>
    ['start', 'end'].map((end) => shown('kN', 1e3, 'lines', id, end, 'tension')),
  );
  return {
    finished,
    view,
    shear: largest(['fx', 'fy'].map((name) => shown('kN', 1e3, 'totals', 'reaction', name))),
    motion: largest(places.flatMap((place) => ['ux', 'uy', 'uz'].map((name) => shown('mm', 1e-3, ...place, name)))),
    tensions: ends.length > 0 ? [largest(ends)] : [],
  };
}

export function spectralHeadline(cases: readonly FinishedCase[]): string {
  const overviews = cases.map(overview);
  const inWords = (shown: Shown): string => `${rounded(shown.spectrum.deviation(0) / shown.size)} ${shown.unit}`;
  const [shear, motion] = [largest(overviews.map((each) => each.shear)), largest(overviews.map((each) => each.motion))];
  return `standard deviations: ${inWords(shear)} of base shear, ${inWords(motion)} in ${motion.name}`;
}

function plot(
  title: string,
  yLabel: string,
  x: Float64Array,
  series: readonly (readonly [string, Float64Array])[],
  xLabel = 'frequency [Hz]',
): PlotBlock {
  return { kind: 'plot', title, xLabel, yLabel, series: series.map(([name, y]) => ({ name, x: [...x], y: [...y] })) };
}

function plotsOf({ name, unit, size, spectrum }: Shown, suffix: string): PlotBlock[] {
  const { response, forms, axes } = spectrum;
  const { excitations } = response.spectra;
  const kinds = [...new Set(excitations.map(({ kind }) => kind))];
  const densities = kinds.map((kind) => {
    const density = response
      .density(forms[0][0], (each) => each.kind === kind)
      .map((value) => (2 * Math.PI * value) / size ** 2);
    return [kind === 'drag' ? 'higher harmonics of drag' : kind, density] as const;
  });
  // The middle direction of a spread sea is its heading.
  const main = excitations.filter(({ kind }) => kind === kinds[0]);
  const H = response.transfer(forms[0][0], main[kinds[0] === 'waves' ? main.length >> 1 : 0], 0);
  const gain = axes[0].values.map((_, f) => Math.hypot(H[2 * f], H[2 * f + 1]) / size);
  const evolving = spectrum.deviationInTime(0);
  return [
    plot(`Spectrum of ${name}${suffix}`, `density [${unit}²/Hz]`, axes[0].values, densities),
    plot(
      `Transfer function of ${name}${suffix}`,
      `${unit} per ${kinds[0] === 'waves' ? 'm of amplitude' : 'm/s²'}`,
      axes[0].values,
      [['modulus', gain]],
    ),
    ...(evolving
      ? [
          plot(
            `Standard deviation of ${name} in time${suffix}`,
            unit,
            evolving.times,
            [[name, evolving.values.map((value) => value / size)]],
            'time [s]',
          ),
        ]
      : []),
  ];
}

function statisticsTable(overviews: readonly Overview[]): TableBlock {
  const rows = overviews.flatMap(({ finished, shear, motion, tensions }) =>
    [shear, motion, ...tensions].map(({ name, unit, size, spectrum }) => {
      const moments = spectrum.moments(0);
      const shape = moments.m0 > 0 ? [1 / crossingRate(moments), bandwidth(moments)] : [null, null];
      const cells = [
        caseName(finished),
        `${name} [${unit}]`,
        Math.round((1e6 * spectrum.mean(0)) / size) / 1e6,
        spectrum.deviation(0) / size,
        ...shape,
      ];
      return { cells, details: describeConditions(spectrum.response.spectra.basis) };
    }),
  );
  return {
    kind: 'table',
    title: 'Statistics',
    columns: ['Case', 'Result', 'Mean', 'Standard deviation', 'Crossing period [s]', 'Bandwidth'],
    rows,
  };
}

export function spectralReport(cases: readonly FinishedCase[]): ReportBlock[] {
  const overviews = cases.map(overview);
  const { finished, view, shear, motion, tensions } = overviews.reduce((a, b) =>
    steadyDeviation(b.motion) > steadyDeviation(a.motion) ? b : a,
  );
  const { basis, modes } = artefactOf(finished, 'spectra');
  const suffix = cases.length > 1 ? ` (${caseName(finished)})` : '';
  const sea = view.get('seaSpectrum') as Channel | undefined;
  const rows = Array.from(modes.frequencies.subarray(0, MOST_MODES), (frequency, j) => ({
    cells: [j + 1, frequency, Math.round(1e6 * modes.dragDamping[j]) / 1e4],
  }));
  return [
    statisticsTable(overviews),
    ...[shear, motion, ...tensions].flatMap((each) => plotsOf(each, suffix)),
    ...(sea
      ? [plot(`Spectrum of the sea${suffix}`, 'density [m²/Hz]', sea.axes[0].values, [['surface', sea.values]])]
      : []),
    { kind: 'table', title: `Modes${suffix}`, columns: ['Mode', 'Frequency [Hz]', 'Damping from drag [%]'], rows },
    { kind: 'facts', title: `Conditions${suffix}`, facts: describeConditions(basis) },
    assumptionsBlock(basis.assumptions),
  ];
}
