import Ajv from 'ajv/dist/2020.js';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { blocksOf, PAGES } from './support/manual.ts';
import { ROOT } from './support/needs.ts';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const schema = JSON.parse(read('schemas/workflow.schema.json'));
const isWorkflow = new Ajv({ strict: false, code: { optimize: false } }).compile(schema);
const anchorsOf = (path) =>
  [...read(path).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

/** A piece of YAML, put where it belongs in a workflow. */
function asWorkflow(piece) {
  const workflow = { seawright: 1 };
  for (const [key, value] of Object.entries(piece)) {
    if (key in schema.properties) workflow[key] = value;
    else if (value?.use) workflow.stages = { ...workflow.stages, [key]: value };
    else workflow.model = { ...workflow.model, [key]: value };
  }
  return workflow;
}

describe.each(PAGES)('%s', (page) => {
  it('links only to what exists', () => {
    const broken = [
      ...read(page)
        .replace(/```[^]*?```|`[^`\n]*`/g, '')
        .matchAll(/\]\(([^)\s]+)\)/g),
    ]
      .map(([, link]) => link)
      .filter((link) => {
        const [file, anchor] = link.split('#');
        const path = file === '' ? page : join(dirname(page), file);
        return (
          !/^https?:/.test(link) && (!existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor)))
        );
      });
    expect(broken).toEqual([]);
  });

  it.each(blocksOf(page, 'yaml'))('shows YAML that the schema accepts (%#)', (text) => {
    isWorkflow(asWorkflow(parse(text, { merge: true })));
    expect(isWorkflow.errors, text).toBeNull();
  });
});

it('lists every page in the README, and every verification workflow in its table', () => {
  expect(PAGES.filter((page) => page !== 'README.md' && !read('README.md').includes(`(${page})`))).toEqual([]);
  expect(
    readdirSync(join(ROOT, 'workflows/verification')).filter(
      (name) => name.endsWith('.yaml') && !read('docs/verification.md').includes(`/${name})`),
    ),
  ).toEqual([]);
});
