import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { ROOT } from './support/needs.ts';

const env = { ...process.env, NX_DAEMON: 'false', NX_NO_CLOUD: 'true' };
const cases = [
  ['libs/hydro', '@seawright/numerics', false],
  ['libs/stages', '@seawright/hydro', false],
  ['libs/hydro', '@seawright/structure', true],
  ['libs/hydro', '../../structure/src/axes.ts', true],
  ['libs/hydro', 'effect/Effect', true],
  ['libs/workflow', '@seawright/numerics', true],
  ['libs/numerics', '@seawright/contracts', true],
  ['libs/stages', '@seawright/workflow', true],
];
let refused;

beforeAll(() => {
  // Without a cached project graph the rule passes everything.
  execFileSync('npx', ['--no-install', 'nx', 'show', 'projects'], {
    cwd: ROOT,
    env,
    shell: process.platform === 'win32',
  });
  const lint = `import { ESLint } from 'eslint';
    const eslint = new ESLint();
    const refused = [];
    for (const [filePath, code] of JSON.parse(process.argv[1])) {
      const [{ messages }] = await eslint.lintText(code, { filePath });
      refused.push(messages.some(({ ruleId }) => ruleId === '@nx/enforce-module-boundaries'));
    }
    console.log(JSON.stringify(refused));`;
  const texts = cases.map(([owner, target]) => [join(ROOT, owner, 'src/index.ts'), `export * from '${target}';\n`]);
  refused = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', lint, JSON.stringify(texts)], {
      cwd: ROOT,
      env,
      encoding: 'utf8',
    }),
  );
});

it.each(cases.map((each, i) => [...each, i]))('%s importing %s is refused: %s', (_owner, _target, forbidden, i) => {
  expect(refused[i]).toBe(forbidden);
});
