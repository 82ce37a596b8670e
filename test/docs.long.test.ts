import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { blocksOf, PAGES } from './support/manual.ts';
import { ROOT } from './support/needs.ts';
import { cli, folderWith } from './support/running.ts';

// The tests of the queue run those that need a Redis.
const commandsOf = (page) =>
  blocksOf(page, 'sh')
    .flatMap((text) => text.replaceAll('\\\n', '').split('\n'))
    .filter((line) => /^(npx )?seawright /.test(line) && !line.includes('--queue'));

const workflowsOf = (page) => blocksOf(page, 'yaml').filter((text) => /^seawright: 1/m.test(text));

it.each(PAGES.filter((page) => commandsOf(page).length + workflowsOf(page).length > 0))(
  'the commands and workflows of %s run as shown',
  (page) => {
    const nameOf = (text, i) => /^# (\S+\.yaml)\n/.exec(text)?.[1] ?? `shown-${i}.yaml`;
    const workflows = workflowsOf(page).map((text, i) => [nameOf(text, i), text]);
    const folder = folderWith(Object.fromEntries(workflows));
    cpSync(join(ROOT, 'workflows'), join(folder, 'workflows'), { recursive: true });
    cpSync(join(ROOT, 'test/fixtures/decks'), folder, { recursive: true });
    for (const [name] of workflows)
      expect(cli(['run', name, '--allow-code'], folder), name).toMatchObject({ status: 0 });
    for (const line of commandsOf(page)) {
      const script = `seawright() { "$NODE" "$PROGRAM" "$@"; }\n${line.replace(/^npx /, '')}`;
      const env = { ...process.env, NODE: process.execPath, PROGRAM: join(ROOT, 'dist/seawright.cjs') };
      const { status, stderr } = spawnSync('sh', ['-c', script], { cwd: folder, env, encoding: 'utf8' });
      expect(status, `${line}\n${stderr}`).toBe(Number(/# exits (\d)/.exec(line)?.[1] ?? 0));
    }
  },
  600_000,
);
