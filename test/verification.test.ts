import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './support/needs.ts';
import { attempt } from './support/running.ts';

const folder = join(ROOT, 'workflows/verification');

it.each(readdirSync(folder).filter((name) => name.endsWith('.yaml')))('%s holds', async (name) => {
  const { errors, stages } = await attempt(join(folder, name));
  expect(errors).toEqual([]);
  expect(stages.verify).toMatchObject({ status: 'ran', passed: true });
});
