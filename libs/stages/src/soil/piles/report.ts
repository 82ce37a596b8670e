import {
  artefactOf,
  type ExtraChannel,
  type FinishedCase,
  type PlotBlock,
  type ReportBlock,
} from '@seawright/contracts';
import { maximum, minimum } from '@seawright/post';
import { extrasUnder, extremesAlong } from '../extras.ts';

const MOST_SERIES = 12;

export function pileReport(finished: FinishedCase, suffix: string): ReportBlock[] {
  const response = artefactOf(finished, 'response');
  const [members, piles] = [[...extrasUnder(response, 'soil')], [...extrasUnder(response, 'piles')]];
  if (members.length === 0) return [];
  const plot = (title: string, reaction: string): PlotBlock => ({
    kind: 'plot',
    title: `${response.axis ? `Largest ${title.toLowerCase()}` : title}${suffix}`,
    xLabel: 'distance along the member [m]',
    yLabel: 'force [kN/m]',
    series: members
      .map(([name, channels]) => {
        const channel = channels[reaction] as ExtraChannel;
        return { name, x: [...(channel.axis?.values ?? [])], y: extremesAlong(channel).map((value) => value / 1000) };
      })
      .sort((a, b) => maximum(b.y.map(Math.abs)) - maximum(a.y.map(Math.abs)))
      .slice(0, MOST_SERIES),
  });
  const kilo = (channel: ExtraChannel | undefined, pick = maximum): number | null =>
    channel ? pick(channel.values) / 1000 : null;
  const rows = piles.map(([id, { load, tip, shaftCapacity, tipCapacity }]) => ({
    cells: [id, kilo(load), kilo(load, minimum), kilo(tip), kilo(shaftCapacity), kilo(tipCapacity)],
  }));
  const columns = [
    'Pile',
    'Highest load [kN]',
    'Lowest load [kN]',
    'On the tip [kN]',
    'Shaft capacity [kN]',
    'Tip capacity [kN]',
  ];
  return [
    plot('Lateral soil reaction', 'p'),
    plot('Axial soil reaction', 'px'),
    ...(rows.length > 0
      ? [{ kind: 'table', title: `Piles, with compression positive${suffix}`, columns, rows } as const]
      : []),
  ];
}
