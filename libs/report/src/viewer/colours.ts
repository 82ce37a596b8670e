import { element } from './dom.ts';

/** Each band's upper limit. The lightness varies too, so that the order shows without colour vision. */
const BANDS: readonly (readonly [limit: number, colour: string])[] = [
  [0.2, '#31548f'],
  [0.4, '#3b8bc2'],
  [0.6, '#4fb8a0'],
  [0.8, '#c2d64a'],
  [1, '#f5a524'],
  [Infinity, '#d81e2c'],
];
const UNCHECKED = '#a3a9b3';
const STEEL = '#6f87a3';

export function colourOf(utilisation: number | null | undefined): string {
  if (utilisation === undefined) return STEEL;
  return (utilisation !== null && BANDS.find(([limit]) => utilisation <= limit)?.[1]) || UNCHECKED;
}

export function drawLegend(parent: HTMLElement): void {
  const legend = element('div', parent, '', 'legend');
  const entries = BANDS.map(([limit, colour]) => [limit === Infinity ? 'over 1' : `≤ ${limit}`, colour]);
  for (const [label, colour] of [...entries, ['not checked', UNCHECKED]])
    element('span', legend, label).style.borderColor = colour;
}
