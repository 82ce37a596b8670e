import type { PlotSeries } from '@seawright/contracts';
import type uPlot from 'uplot';
import { formatNumber } from './dom.ts';

const DOT_RADIUS = 3;
/** Written out, a number from here on would run into the axis's label. */
const LONG_TICK = 1e6;

// A logarithmic axis passes null for the ticks that it leaves unlabelled.
const ticks = (_: uPlot, splits: (number | null)[]): string[] =>
  splits.map((at) =>
    at === null
      ? ''
      : Math.abs(at) >= LONG_TICK && at % 1000 === 0
        ? at.toExponential().replace('+', '')
        : formatNumber(at),
  );

export const axesOf = ({ xLabel, yLabel }: { readonly xLabel: string; readonly yLabel: string }): uPlot.Axis[] => [
  { label: xLabel, values: ticks },
  { label: yLabel, values: ticks, size: 64 },
];

export const pixelOf = (plot: uPlot, x: number, y: number): [number, number] => [
  plot.valToPos(x, 'x', true),
  plot.valToPos(y, 'y', true),
];

export const dashOf = ({ style }: Pick<PlotSeries, 'style'>): number[] =>
  style === 'dashed' ? [6 * devicePixelRatio, 4 * devicePixelRatio] : [];

/** Draws points in their order, inside the axes. uPlot's own lines need x to rise. */
export function trace(plot: uPlot, series: Omit<PlotSeries, 'name'>, colour: string): void {
  const { ctx, bbox } = plot;
  const radius = DOT_RADIUS * devicePixelRatio;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left - radius, bbox.top - radius, bbox.width + 2 * radius, bbox.height + 2 * radius);
  ctx.clip();
  Object.assign(ctx, { strokeStyle: colour, fillStyle: colour, lineWidth: 1.5 * devicePixelRatio });
  ctx.setLineDash(dashOf(series));
  ctx.beginPath();
  series.x.forEach((x, i) => {
    const [across, up] = pixelOf(plot, x, series.y[i]);
    if (series.style !== 'points') return ctx.lineTo(across, up);
    ctx.moveTo(across + radius, up);
    ctx.arc(across, up, radius, 0, 2 * Math.PI);
  });
  if (series.style === 'points') ctx.fill();
  else ctx.stroke();
  ctx.restore();
}
