// Runs in the reader's browser: draws the tables, plots and 3D views from the data in the page.
import 'uplot/dist/uPlot.min.css';
import type { LiveBlock } from '../render.ts';
import { element, whenVisible } from './dom.ts';
import { drawField } from './field.ts';
import { drawPlot } from './plot.ts';
import './report.css';
import { drawScene } from './scene.ts';
import { Selection } from './selection.ts';
import { drawShapes } from './shapes.ts';
import { Table } from './table.ts';

const blocks = JSON.parse(document.getElementById('blocks')?.textContent ?? '[]') as LiveBlock[];

function inThreeDimensions(holder: HTMLElement, draw: () => void): void {
  whenVisible(holder, () => {
    try {
      draw();
    } catch (error) {
      element('p', holder, `The 3D view needs WebGL: ${String(error)}`, 'hint');
    }
  });
}

for (const section of document.querySelectorAll('section')) {
  const selection = new Selection();
  for (const holder of section.querySelectorAll<HTMLElement>('[data-block]')) {
    const block = blocks[Number(holder.dataset.block)];
    if (block.kind === 'table') new Table(holder, block, selection);
    else if (block.kind === 'plot') drawPlot(holder, block);
    else if (block.kind === 'field') drawField(holder, block);
    else if (block.kind === 'shapes') inThreeDimensions(holder, () => drawShapes(holder, block));
    else inThreeDimensions(holder, () => drawScene(holder, block, selection));
  }
}
