import type { PlotBlock } from '@seawright/contracts';
import uPlot from 'uplot';
import { element, formatNumber } from './dom.ts';

const COLOURS = [
  '#1f5fa8',
  '#d9730d',
  '#2b8a5c',
  '#b83280',
  '#6b4fbb',
  '#8a6d1f',
  '#1596a8',
  '#c92a2a',
  '#5c677d',
  '#7aa310',
  '#e05d8a',
  '#222',
];
const HEIGHT = 280;

export function drawPlot(parent: HTMLElement, { xLabel, yLabel, series }: PlotBlock): void {
  const holder = element('div', parent);
  const value = (_: uPlot, shown: number | null): string => (shown === null ? '' : formatNumber(shown));
  const ticks = (_: uPlot, splits: number[]): string[] => splits.map(formatNumber);
  const options: uPlot.Options = {
    width: holder.clientWidth,
    height: HEIGHT,
    scales: { x: { time: false } },
    axes: [
      { label: xLabel, values: ticks },
      { label: yLabel, values: ticks, size: 64 },
    ],
    series: [
      { label: xLabel, value },
      ...series.map(({ name }, i) => ({
        label: name,
        stroke: COLOURS[i % COLOURS.length],
        width: 1.5,
        spanGaps: true,
        points: { show: false },
        value,
      })),
    ],
  };
  const plot = new uPlot(options, uPlot.join(series.map(({ x, y }) => [[...x], [...y]])), holder);
  new ResizeObserver(() => plot.setSize({ width: holder.clientWidth, height: HEIGHT })).observe(holder);
}
