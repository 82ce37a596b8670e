import {
  artefactOf,
  counted,
  rounded,
  type FinishedCase,
  type ReportBlock,
  type SeaStates,
} from '@seawright/contracts';
import { maximum } from '@seawright/post';
import { resultAt } from '@seawright/post/random/gauges';
import { seaStatesView, type LongTermResult } from '@seawright/post/random/sea-states-view';
import { assumptionsBlock, caseName } from '../../reports/cases.ts';
import { scatterField } from './scatter-field.ts';

/** The standard deviation of the base shear in each sea, in kN: the root of the variances along x and y. */
function baseShears(seaStates: SeaStates): Float64Array {
  const view = seaStatesView(seaStates);
  const [x, y] = ['fx', 'fy'].map((name) => (resultAt(view, ['totals', 'reaction', name]) as LongTermResult).values);
  return x.map((value, i) => Math.hypot(value, y[i]) / 1000);
}

export function longTermHeadline(cases: readonly FinishedCase[]): string {
  const all = cases.map((finished) => artefactOf(finished, 'seaStates'));
  const count = all.reduce((sum, { conditions }) => sum + conditions.length, 0);
  return `${counted(count, 'sea state')}; standard deviation of the base shear up to ${rounded(maximum(all.map((each) => maximum(baseShears(each)))))} kN`;
}

export function longTermReport(cases: readonly FinishedCase[]): ReportBlock[] {
  return cases.flatMap((finished): ReportBlock[] => {
    const seaStates = artefactOf(finished, 'seaStates');
    const { conditions, assumptions } = seaStates;
    const suffix = cases.length > 1 ? ` (${caseName(finished)})` : '';
    const shears = baseShears(seaStates);
    const seas = conditions.map(({ Hs, Tp, Tz }) => ({ Hs, period: Tz ?? Tp }));
    return [
      ...scatterField(
        `Scatter diagram${suffix}`,
        'time [%]',
        seas,
        conditions.map(({ probability }) => probability),
      ),
      {
        kind: 'table',
        title: `Sea states${suffix}`,
        columns: ['Hs [m]', 'Tp [s]', 'Heading [deg]', 'Time [%]', 'Std of base shear [kN]'],
        rows: conditions.map(({ Hs, Tp, heading, probability }, i) => ({
          cells: [Hs, Tp, heading, 100 * probability, shears[i]],
        })),
      },
      assumptionsBlock(assumptions),
    ];
  });
}
