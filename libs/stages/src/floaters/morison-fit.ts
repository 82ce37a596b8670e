import {
  artefactOf,
  channel,
  group,
  rounded,
  type Finding,
  type MorisonFitOptions,
  type StageDefinition,
} from '@seawright/contracts';
import { fitMorison } from '@seawright/hydro/morison-fit';
import { firstOutOfOrder } from '@seawright/numerics';

/** A fit that misses by more than this share of the force is worth a warning. */
const POOR_FIT = 0.3;

const FIGURES = {
  Cd: 'Drag coefficient.',
  Cm: 'Inertia coefficient, 1 + Ca; null in a steady flow.',
  miss: 'The root mean square of what the fit leaves, over that of the force.',
  Re: 'Reynolds number of the top speed, which is the mean plus √2 standard deviations.',
  KC: 'Keulegan-Carpenter number; null without a whole cycle.',
  Cl: 'With a lift: √2 times its standard deviation, over ρD/2 times the top speed squared.',
  sheddingFrequency: 'That of the lift, in Hz.',
  St: 'Its Strouhal number, with the top speed.',
};

function check({ record }: MorisonFitOptions): Finding[] {
  const refuse = (message: string, remedy: string, ...row: number[]): Finding[] => [
    { message, remedy, path: ['options', 'record', ...row] },
  ];
  const late = firstOutOfOrder(record.map(({ time }) => time));
  if (late > 0) return refuse('The times do not rise here.', 'Sort them.', late);
  const odd = record.findIndex(({ lift }) => (lift === undefined) !== (record[0].lift === undefined));
  if (odd > 0) return refuse('Some rows have a lift and others have none.', 'Give it in all, or in none.', odd);
  const idle = (['velocity', 'force'] as const).find((key) => record.slice(2, -2).every((row) => row[key] === 0));
  return idle ? refuse(`The record has no ${idle}.`, 'Check its columns.') : [];
}

export const morisonFit: StageDefinition<MorisonFitOptions> = {
  name: 'morison-fit',
  role: 'starts',
  takes: [],
  makes: ['morisonFit'],
  reads: [],
  results: { ...FIGURES, measured: 'The force over time.', fitted: "That of Morison's equation with Cd and Cm." },
  check,
  startBatch:
    () =>
    ({ options }) => {
      const fit = fitMorison(options);
      const message = `Morison's equation misses the record by ${rounded(100 * fit.figures.miss, 2)}%.`;
      const poor = { message, remedy: 'Check that velocity and force are of one place and one clock.' };
      return { artefacts: { morisonFit: fit }, warnings: fit.figures.miss > POOR_FIT ? [poor] : [] };
    },
  view(finished) {
    const { figures, times, measured, fitted } = artefactOf(finished, 'morisonFit');
    const axes = [{ name: 'time', unit: 's', values: Float64Array.from(times) }];
    return group({
      ...Object.fromEntries(Object.keys(FIGURES).map((name) => [name, figures[name] ?? null])),
      measured: channel('N/m', axes, Float64Array.from(measured)),
      fitted: channel('N/m', axes, Float64Array.from(fitted)),
    });
  },
  headline([first]) {
    const { figures } = artefactOf(first, 'morisonFit');
    return ['Cd', 'Cm', 'Cl']
      .flatMap((name) => (name in figures ? `${name} ${rounded(figures[name], 3)}` : []))
      .join(', ');
  },
  report([first]) {
    const { figures } = artefactOf(first, 'morisonFit');
    return [{ kind: 'table', title: 'Fit', columns: Object.keys(figures), rows: [{ cells: Object.values(figures) }] }];
  },
};
