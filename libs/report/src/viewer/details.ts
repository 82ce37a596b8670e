import { element } from './dom.ts';
import type { Details } from './selection.ts';

/** Values longer than this get a line to themselves. */
const SHORT_VALUE = 24;

export function showDetails(panel: HTMLElement, details: Details): void {
  const list = element('div', panel, '', 'pairs');
  for (const [name, value] of details) {
    const pair = element('div', list, '', value.length > SHORT_VALUE ? 'long' : '');
    element('span', pair, name);
    element('b', pair, value);
  }
}
