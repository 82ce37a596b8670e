import type { FieldBlock } from '@seawright/contracts';
import uPlot from 'uplot';
import { axesOf, pixelOf, trace } from './axes.ts';
import { ColourScale, spanOf } from './colours.ts';
import { element, formatNumber } from './dom.ts';

/** From light to dark, so that the order shows without colour vision. */
const RAMP = ['#fcf4c4', '#8ccdaa', '#348cbe', '#242c70'];
const LINE = '#d81e2c';
const [HEIGHT, TALLEST] = [320, 640];
/** What the axes take of the plot's width and height, in pixels. */
const [BESIDE, BELOW] = [119, 97];

function paint(plot: uPlot, { x, y, values, lines = [] }: FieldBlock, scale: ColourScale): void {
  const { ctx } = plot;
  ctx.save();
  values.forEach((value, cell) => {
    if (value === null) return;
    const [row, column] = [Math.floor(cell / (x.length - 1)), cell % (x.length - 1)];
    const [from, to] = [0, 1].map((next) => pixelOf(plot, x[column + next], y[row + next]).map(Math.round));
    ctx.fillStyle = scale.of(value);
    ctx.fillRect(from[0], from[1], to[0] - from[0], to[1] - from[1]);
  });
  ctx.restore();
  for (const line of lines) trace(plot, line, LINE);
}

export function drawField(parent: HTMLElement, block: FieldBlock): void {
  const { x, y, values, valueLabel, equalScale } = block;
  const holder = element('div', parent);
  const scale = new ColourScale({ label: '' }, values, RAMP);
  scale.drawLegend(parent);
  const readout = element('p', parent, valueLabel, 'hint');
  const cellOf = (edges: readonly number[], at: number): number =>
    edges.findIndex((edge, i) => (edge - at) * (edges[i + 1] - at) <= 0);
  const showValue = (plot: uPlot): void => {
    const { left = -1, top = -1 } = plot.cursor;
    const [column, row] = [cellOf(x, plot.posToVal(left, 'x')), cellOf(y, plot.posToVal(top, 'y'))];
    const value = left < 0 || column < 0 || row < 0 ? null : values[row * (x.length - 1) + column];
    readout.textContent = value === null ? valueLabel : `${valueLabel}: ${formatNumber(value)}`;
  };

  const [spanX, spanY] = [x, y].map(spanOf);
  const aspect = (spanY[1] - spanY[0]) / (spanX[1] - spanX[0]);
  const size = (): { width: number; height: number } => {
    const inner = Math.min(holder.clientWidth - BESIDE, TALLEST / aspect);
    return equalScale
      ? { width: inner + BESIDE, height: inner * aspect + BELOW }
      : { width: holder.clientWidth, height: HEIGHT };
  };
  const options: uPlot.Options = {
    ...size(),
    scales: { x: { time: false, range: spanX }, y: { range: spanY } },
    axes: axesOf(block),
    series: [{}, { points: { show: false } }],
    legend: { show: false },
    cursor: { drag: { x: false }, points: { show: false } },
    hooks: { draw: [(plot) => paint(plot, block, scale)], setCursor: [showValue] },
  };
  const plot = new uPlot(options, [spanX, spanY], holder);
  new ResizeObserver(() => plot.setSize(size())).observe(holder);
}
