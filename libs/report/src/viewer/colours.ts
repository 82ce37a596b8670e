import type { Colouring } from '@seawright/contracts';
import { element, formatNumber } from './dom.ts';

/** Each band's upper limit. The lightness varies too, so that the order shows without colour vision. */
const BANDS: readonly (readonly [limit: number, colour: string])[] = [
  [0.2, '#31548f'],
  [0.4, '#3b8bc2'],
  [0.6, '#4fb8a0'],
  [0.8, '#c2d64a'],
  [1, '#f5a524'],
  [Infinity, '#d81e2c'],
];
const HEAT = BANDS.map(([, colour]) => colour);
const UNCHECKED = '#a3a9b3';
const STEEL = '#6f87a3';
const LEGEND_STEPS = 6;
/** A step of the legend below this share of its span is shown as 0. */
const AS_ZERO = 1e-3;

// prettier-ignore
export const DISTINCT = [
  '#1f5fa8', '#d9730d', '#2b8a5c', '#b83280', '#6b4fbb', '#8a6d1f', '#1596a8', '#c92a2a', '#5c677d', '#7aa310', '#e05d8a', '#222',
];

export function colourOf(utilisation: number | null | undefined): string {
  if (utilisation === undefined) return STEEL;
  return (utilisation !== null && BANDS.find(([limit]) => utilisation <= limit)?.[1]) || UNCHECKED;
}

export function drawKey(parent: HTMLElement, title: string, entries: readonly (readonly string[])[]): void {
  const legend = element('div', parent, '', 'legend');
  if (title) element('b', legend, title);
  for (const [label, colour] of entries) element('span', legend, label).style.borderColor = colour;
}

export function drawLegend(parent: HTMLElement): void {
  const entries = BANDS.map(([limit, colour]) => [limit === Infinity ? 'over 1' : `≤ ${limit}`, colour]);
  drawKey(parent, '', [...entries, ['not checked', UNCHECKED]]);
}

export function spanOf(values: readonly number[]): [number, number] {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** The colours of a quantity, blended between a few. */
export class ColourScale {
  private readonly span: number[];
  private readonly stops: number[][];

  constructor(
    private readonly colouring: Colouring,
    values: readonly (number | null | undefined)[],
    stops: readonly string[] = HEAT,
  ) {
    const { range, log, reversed } = colouring;
    const known = values.filter((value): value is number => typeof value === 'number' && (!log || value > 0));
    this.span = (range ?? (known.length > 0 ? spanOf(known) : [1, 1])).map((end) => this.stretched(end));
    const parts = stops.map((stop) => [1, 3, 5].map((at) => parseInt(stop.slice(at, at + 2), 16)));
    this.stops = reversed ? parts.reverse() : parts;
  }

  of(value: number | null | undefined): string {
    if (typeof value !== 'number') return colourOf(value);
    const [{ stops }, [least, most]] = [this, this.span];
    const position =
      Math.max(0, Math.min(1, (this.stretched(value) - least) / (most - least || 1))) * (stops.length - 1);
    const below = Math.min(stops.length - 2, Math.floor(position));
    const parts = stops[below].map((part, k) => Math.round(part + (stops[below + 1][k] - part) * (position - below)));
    return `rgb(${parts.join()})`;
  }

  drawLegend(parent: HTMLElement): void {
    const [least, most] = this.span;
    const entries = Array.from({ length: most > least ? LEGEND_STEPS : 1 }, (_, i) => {
      const step = least + ((most - least) * i) / (LEGEND_STEPS - 1);
      const value = this.colouring.log ? Math.exp(step) : Math.abs(step) < AS_ZERO * (most - least) ? 0 : step;
      return [formatNumber(Number(value.toPrecision(3))), this.of(value)];
    });
    drawKey(parent, this.colouring.label, entries);
  }

  private stretched(value: number): number {
    return this.colouring.log ? Math.log(Math.max(Number.MIN_VALUE, value)) : value;
  }
}
