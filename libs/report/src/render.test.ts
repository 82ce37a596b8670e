import { expect, it } from 'vitest';
import { renderReport } from './render.ts';

it('keeps names as text, and puts verdicts before other sections', () => {
  const name = '</script><img src=x>';
  const blocks = [
    { kind: 'table', title: name, columns: [name], rows: [{ cells: [name] }] },
    { kind: 'facts', title: name, facts: [[name, name]] },
    { kind: 'listing', title: name, text: name },
  ];
  const section = (stage, verdict) => ({ stage, use: name, status: name, headline: name, verdict, blocks });
  const sections = [section('analysis', false), section('check', true)];
  const html = renderReport({
    title: name,
    passed: true,
    verdict: name,
    errors: [name],
    warnings: [name],
    sections,
    outputs: [],
    inputs: [],
  }).join('');
  expect(html).not.toContain('<img src=x>');
  expect(html.indexOf('<h2>check')).toBeLessThan(html.indexOf('<h2>analysis'));
});
