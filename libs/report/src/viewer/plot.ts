import type { PlotBlock, PlotSeries } from '@seawright/contracts';
import uPlot from 'uplot';
import { axesOf, dashOf, pixelOf, trace } from './axes.ts';
import { DISTINCT, spanOf } from './colours.ts';
import { element, formatNumber } from './dom.ts';

const [HEIGHT, EQUAL_HEIGHT] = [280, 380];
/** What the axes take of the plot's width and height, in pixels. */
const [BESIDE, BELOW] = [119, 97];
const MARGIN = 0.05;
const LOGARITHMIC = 3;
const [INK, LABEL_SIZE, LABEL_GAP] = ['#1c2430', 12, 6];

type Span = [number, number];

const colourAt = (index: number): string => DISTINCT[index % DISTINCT.length];

function shownPart(series: PlotSeries, { logX, logY }: PlotBlock): PlotSeries {
  const shows = (_: number, i: number): boolean => (!logX || series.x[i] > 0) && (!logY || series.y[i] > 0);
  return { ...series, x: series.x.filter(shows), y: series.y.filter(shows) };
}

function padded(values: readonly number[], log = false): Span {
  const [least, most] = values.length > 0 ? spanOf(values) : [1, 1];
  if (log) return uPlot.rangeLog(least, most, 10, true) as Span;
  const margin = MARGIN * (most - least || Math.abs(most) || 1);
  return [least - margin, most + margin];
}

/** Widens one of two spans, so that both have the same scale on a plot of a size. */
function equalSpans(spans: readonly Span[], { width, height }: uPlot): Span[] {
  const pixels = [width - BESIDE, height - BELOW];
  const perPixel = Math.max(...spans.map(([from, to], k) => (to - from) / pixels[k]));
  return spans.map(([from, to], k) => [(from + to - perPixel * pixels[k]) / 2, (from + to + perPixel * pixels[k]) / 2]);
}

/** A label that would cover an earlier one is left out. */
function drawMarkers(plot: uPlot, markers: NonNullable<PlotBlock['markers']>): void {
  const { ctx, bbox } = plot;
  const [size, gap] = [LABEL_SIZE * devicePixelRatio, LABEL_GAP * devicePixelRatio];
  const taken: { left: number; right: number; top: number }[] = [];
  trace(plot, { x: markers.map(({ x }) => x), y: markers.map(({ y }) => y), style: 'points' }, INK);
  ctx.save();
  Object.assign(ctx, {
    font: `${size}px system-ui, sans-serif`,
    fillStyle: INK,
    textAlign: 'left',
    textBaseline: 'top',
  });
  for (const { x, y, label } of markers) {
    const [[across, up], { width }] = [pixelOf(plot, x, y), ctx.measureText(label)];
    if (across < bbox.left || across > bbox.left + bbox.width) continue;
    const left = across + gap + width < bbox.left + bbox.width ? across + gap : across - gap - width;
    const isFree = (top: number): boolean =>
      taken.every((other) => Math.abs(other.top - top) >= size || other.left > left + width || other.right < left);
    const top = [up + gap / 2, up - gap / 2 - size].find(isFree);
    if (top === undefined) continue;
    taken.push({ left, right: left + width, top });
    ctx.fillText(label, left, top);
  }
  ctx.restore();
}

export function drawPlot(parent: HTMLElement, block: PlotBlock): void {
  const { xLabel, markers = [], equalScale, logX, logY } = block;
  const series = block.series.map((each) => shownPart(each, block));
  const spans = (['x', 'y'] as const).map((axis) =>
    padded(
      [...series.flatMap((each) => each[axis]), ...markers.map((marker) => marker[axis])],
      axis === 'x' ? logX : logY,
    ),
  );
  // Functions of x can be zoomed and read off at the cursor. Other curves are only traced.
  const areFunctions =
    !equalScale &&
    markers.length === 0 &&
    series.length > 0 &&
    series.every(({ x }) => x.length > 1 && x.every((value, i) => i === 0 || value > x[i - 1]));
  const scaleOf = (axis: number, log?: boolean): uPlot.Scale => ({
    time: false,
    ...(log && { distr: LOGARITHMIC }),
    ...(!areFunctions && { auto: true, range: (plot: uPlot) => (equalScale ? equalSpans(spans, plot) : spans)[axis] }),
  });
  const drawRest = (plot: uPlot): void => {
    if (!areFunctions) series.forEach((each, i) => plot.series[i + 1].show && trace(plot, each, colourAt(i)));
    drawMarkers(plot, markers);
  };

  const holder = element('div', parent);
  const value = (_: uPlot, shown: number | null): string => (shown === null ? '' : formatNumber(shown));
  const size = (): { width: number; height: number } => ({
    width: holder.clientWidth,
    height: equalScale ? EQUAL_HEIGHT : HEIGHT,
  });
  const options: uPlot.Options = {
    ...size(),
    scales: { x: scaleOf(0, logX), y: scaleOf(1, logY) },
    axes: axesOf(block),
    series: [
      { label: xLabel, value },
      ...series.map((each, i) => ({
        label: each.name,
        stroke: colourAt(i),
        width: 1.5,
        dash: dashOf(each),
        spanGaps: true,
        points: { show: areFunctions && each.style === 'points', fill: colourAt(i) },
        ...((!areFunctions || each.style === 'points') && { paths: () => null }),
        value,
      })),
    ],
    legend: { live: areFunctions },
    cursor: { show: areFunctions },
    hooks: { draw: [drawRest] },
  };
  const data: uPlot.AlignedData = areFunctions
    ? uPlot.join(series.map(({ x, y }) => [[...x], [...y]]))
    : [spans[0], ...series.map(() => spans[1])];
  const plot = new uPlot(options, data, holder);
  new ResizeObserver(() => {
    plot.setSize(size());
    if (equalScale) plot.setData(data);
  }).observe(holder);
}
