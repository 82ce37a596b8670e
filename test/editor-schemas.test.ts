import { Ajv2020 } from 'ajv/dist/2020.js';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { ROOT } from './support/needs.ts';

const ajv = new Ajv2020({ strict: false });
const [isWorkflow, isModel] = ['workflow', 'model'].map((name) =>
  ajv.compile(JSON.parse(readFileSync(join(ROOT, `schemas/${name}.schema.json`), 'utf8'))),
);
const files = readdirSync(join(ROOT, 'workflows'), { recursive: true }).filter((name) => name.endsWith('.yaml'));

it.each(files)('an editor accepts %s', (name) => {
  const content = parse(readFileSync(join(ROOT, 'workflows', name), 'utf8'), { merge: true });
  const check = content.stages ? isWorkflow : isModel;
  check(content);
  expect(check.errors).toBeNull();
});

it.each([
  { model: { materials: { steel: { densty: 7850 } } } },
  { model: { nodes: { a: [0, 0] } } },
  { stages: { a: { use: 'statik' } } },
  { stages: { a: { use: 'dynamic' } } },
  { stages: { a: { use: 'static', environment: { water: { depth: 'deep' } } } } },
])('an editor flags %j', (workflow) => {
  expect(isWorkflow({ seawright: 1, ...workflow })).toBe(false);
});
