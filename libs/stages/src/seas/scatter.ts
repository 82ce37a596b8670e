import type { Finding, LongTermOptions, RandomWaves, ScatterGrid, ScatterRow } from '@seawright/contracts';
import type { NamedFile } from '@seawright/contracts/schemas/table';
import { readScatterGrid } from '@seawright/formats/seas/scatter-grid';
import { periodScatter, scatterOf } from '@seawright/hydro/spectra/climate';
import { hasOccurrence, sharesOf, type Shares } from './occurrence.ts';

const JONSWAP = { gamma: 3.3, width: { below: 0.07, above: 0.09 } };
/** What only a sea in time needs. */
const IN_TIME = { seed: 1, repeat: 10_800, stretching: 'none' } as const;

export interface LikelySea {
  readonly waves: Exclude<RandomWaves, { type: 'spectrum' }>;
  readonly probability: number;
}

function checkGrid({ Hs, Tp, Tz, counts }: ScatterGrid): string | undefined {
  const periods = Tp ?? Tz;
  if (!periods || (Tp && Tz)) return 'The diagram needs either Tp or Tz.';
  if (counts.length !== Hs.length) return `The diagram has ${Hs.length} heights and ${counts.length} rows.`;
  const odd = counts.findIndex(({ length }) => length !== periods.length);
  return odd < 0
    ? undefined
    : `The diagram has ${periods.length} periods, and ${counts[odd].length} counts in row ${odd + 1}.`;
}

export function checkScatter(options: LongTermOptions): Finding[] {
  const { scatter, distribution, headings, spectrum } = options;
  const findings: Finding[] = [];
  const refuse = (message: string, remedy: string, ...path: (string | number)[]): void =>
    void findings.push({ message, remedy, path: ['options', ...path] });
  if ('scatter' in options === 'distribution' in options)
    refuse(
      'The sea states need either a scatter diagram or a distribution.',
      'Give one of "scatter" and "distribution".',
    );
  const gridFault = scatter && 'counts' in scatter && checkGrid(scatter);
  if (gridFault) refuse(gridFault, 'Give a row for each height, with a count for each period.', 'scatter');
  const rows = scatter && 'length' in scatter ? scatter : [];
  rows.forEach(({ Tp, Tz, heading }, i) => {
    if (Tp !== undefined && Tz !== undefined) refuse('This sea state has both Tp and Tz.', 'Keep one.', 'scatter', i);
    if (heading !== undefined && headings !== undefined)
      refuse('This sea state has its own heading.', 'Remove it, or "headings".', 'scatter', i);
  });
  if (spectrum.type !== 'jonswap' && [spectrum, ...rows].some(({ gamma }) => gamma !== undefined))
    refuse('Only a JONSWAP spectrum has a gamma.', 'Remove it.', 'spectrum');
  const periods = distribution?.Tz;
  if (
    distribution &&
    periods &&
    scatterOf(distribution).some(({ Hs, Tz }) => !(periodScatter(periods, Hs) >= 0 && Number.isFinite(Tz)))
  )
    refuse(
      'The distribution of Tz has no valid mean and standard deviation at some heights.',
      'Check its coefficients.',
      'distribution',
      'Tz',
    );
  return findings;
}

function gridIn(file: NamedFile, period: 'Tp' | 'Tz'): ScatterGrid {
  const { Hs, periods, counts } = readScatterGrid(file);
  return { Hs, [period]: periods, counts };
}

function rowsOf({ scatter, distribution }: LongTermOptions): readonly ScatterRow[] {
  if (!scatter) return distribution ? scatterOf(distribution) : [];
  if ('length' in scatter) return scatter;
  const { Hs, Tp, Tz, counts } = 'grid' in scatter ? gridIn(scatter.grid, scatter.period) : scatter;
  return counts.flatMap((row, i) => row.map((count, j) => ({ Hs: Hs[i], Tp: Tp?.[j], Tz: Tz?.[j], count })));
}

function headingsOf({ headings = 1 }: LongTermOptions): Shares & { values: number[] } {
  const rows =
    typeof headings === 'number'
      ? Array.from({ length: headings }, (_, i) => ({ heading: (360 * i) / headings }))
      : headings;
  const values = rows.map(({ heading }) => heading);
  if (rows.some((row) => hasOccurrence({ count: undefined, ...row })))
    return {
      values,
      ...sharesOf(
        rows.map((row) => ({ count: undefined, ...row })),
        'headings',
        ['options', 'headings'],
      ),
    };
  return {
    values,
    shares: values.map(() => 1 / values.length),
    note: values.length > 1 ? 'All headings are equally likely.' : '',
    warnings: [],
  };
}

/** Every sea state from every heading, but those that never occur. */
export function likelySeas(options: LongTermOptions): { seas: LikelySea[]; notes: string[]; warnings: Finding[] } {
  const rows = rowsOf(options);
  const [states, headings] = [sharesOf(rows, 'sea states', ['options', 'scatter']), headingsOf(options)];
  const { type, gamma: everyGamma = JONSWAP.gamma, spreading, interaction } = options.spectrum;
  const seas = headings.values.flatMap((direction, h) =>
    rows.map(({ Hs, Tp, Tz, gamma = everyGamma, heading = direction }, i): LikelySea => {
      const sea = { Hs, Tp, Tz, heading, spreading, interaction, ...IN_TIME };
      return {
        waves: type === 'jonswap' ? { type, ...JONSWAP, gamma, ...sea } : { type, ...sea },
        probability: states.shares[i] * headings.shares[h],
      };
    }),
  );
  return {
    seas: seas.filter(({ probability }) => probability > 0),
    notes: [states.note, headings.note].filter(Boolean),
    warnings: [...states.warnings, ...headings.warnings],
  };
}
