import type { Report, ReportBlock, ReportSection } from '@seawright/contracts';
import { script, style } from '../generated/viewer.js';
import { embedJson, escapeHtml, listHtml } from './html.ts';

/** The viewer draws these from their data; the rest is plain HTML. */
export type LiveBlock = Extract<ReportBlock, { kind: 'table' | 'plot' | 'field' | 'scene' | 'shapes' }>;

const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

function blockHtml(block: ReportBlock, live: LiveBlock[]): string {
  const title = escapeHtml(block.title);
  switch (block.kind) {
    case 'facts': {
      const facts = block.facts.map(([name, value]) => `<dt>${escapeHtml(name)}</dt><dd>${escapeHtml(value)}</dd>`);
      return `<div class="block"><h3>${title}</h3><dl>${facts.join('')}</dl></div>`;
    }
    case 'notes':
      return `<div class="block"><h3>${title}</h3>${listHtml(block.notes)}</div>`;
    case 'listing':
      return `<details class="block"><summary>${title}</summary><pre>${escapeHtml(block.text)}</pre></details>`;
    default:
      return `<div class="block ${block.kind}" data-block="${live.push(block) - 1}"><h3>${title}</h3></div>`;
  }
}

const badge = (status: string): string =>
  status ? ` <span class="badge ${escapeHtml(status)}">${escapeHtml(status)}</span>` : '';

function sectionHtml(
  { stage, use, status, headline, blocks }: ReportSection,
  index: number,
  live: LiveBlock[],
): string {
  const heading = `<h2>${escapeHtml(stage)} <small>${escapeHtml(use)}</small>${badge(status)}</h2><p>${escapeHtml(headline)}</p>`;
  return `<section id="stage-${index}">${heading}<div class="blocks">${blocks.map((block) => blockHtml(block, live)).join('')}</div></section>`;
}

function verdictHtml({ title, passed, verdict, errors, warnings }: Report, sections: readonly ReportSection[]): string {
  const rows = sections.map(
    ({ stage, status, headline }, index) =>
      `<dt><a href="#stage-${index}">${escapeHtml(stage)}</a></dt><dd>${escapeHtml(headline)}${badge(status)}</dd>`,
  );
  return `<header><h1>${escapeHtml(title)}</h1><p id="verdict" class="${passed === undefined ? '' : passed ? 'passed' : 'failed'}">${escapeHtml(verdict)}</p>
${listHtml(errors, 'errors')}<dl>${rows.join('')}<dt><a href="#inputs">inputs</a></dt><dd></dd></dl>${listHtml(warnings, 'warnings')}</header>`;
}

/** One HTML file that needs no network, in parts to be written one after another. */
export function renderReport(report: Report): string[] {
  const live: LiveBlock[] = [];
  const sections = report.sections.toSorted((a, b) => Number(b.verdict) - Number(a.verdict));
  const plainSection = (id: string, heading: string, blocks: readonly ReportBlock[]): string =>
    blocks.length === 0
      ? ''
      : `<section id="${id}"><h2>${heading}</h2><div class="blocks">${blocks.map((block) => blockHtml(block, live)).join('')}</div></section>`;
  const body = [
    verdictHtml(report, sections),
    ...sections.map((section, index) => sectionHtml(section, index, live)),
    plainSection('outputs', 'Outputs', report.outputs),
    plainSection('inputs', 'Inputs', report.inputs),
  ];
  const head = `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}"><title>${escapeHtml(report.title)}</title><style>${style}</style></head>
<body><noscript>Tables, plots and 3D views need JavaScript.</noscript>\n`;
  return [
    head,
    body.join('\n'),
    `\n<script type="application/json" id="blocks">${embedJson(live)}</script>\n<script>`,
    script,
    '</script></body></html>\n',
  ];
}
