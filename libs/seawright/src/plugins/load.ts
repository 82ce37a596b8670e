import { InputError, keepPluginMember, PLUGIN_FAMILIES, type JsonSchema, type PluginMaker } from '@seawright/contracts';
import type { Plugin } from '@seawright/workflow';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import type { register } from 'tsx/cjs/api';
import type { Plugin as PluginModule } from '../plugin-types.ts';
import { checkedMember } from './members.ts';
import { optionSchema } from './option-schema.ts';
import { guarded, pluginStage } from './stage.ts';

const KEYS = ['stages', ...PLUGIN_FAMILIES];

/** The entry file's default export, and a hash of every file that loading it read. */
function evaluate(name: string, namedIn: string): { path: string; source: string; exported: unknown } {
  const load = createRequire(import.meta.url);
  // A namespace of its own gives fresh modules, and tells them from all others.
  const namespace = randomUUID();
  const tsx = (load('tsx/cjs/api') as { register: typeof register }).register({ namespace });
  try {
    const beside = resolve(dirname(namedIn), name);
    const request = existsSync(beside) ? beside : name;
    const loaded = tsx.require(request, resolve(namedIn)) as { default?: unknown; __esModule?: boolean } | undefined;
    const exported = loaded?.default ?? (loaded?.__esModule ? undefined : loaded);
    const withoutQuery = (id: string): string => id.replace(/\?[^?]*$/, '');
    const files = Object.keys(load.cache)
      .filter((id) => id.includes(namespace))
      .map(withoutQuery);
    const hash = createHash('sha256');
    for (const file of files)
      hash.update(createHash('sha256').update(readFileSync(file, 'latin1').replaceAll('\r\n', '\n')).digest());
    return { path: files[0], source: hash.digest('hex'), exported };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = (code === 'MODULE_NOT_FOUND' ? message.split('\n')[0] : message).replace(/\?namespace=[\w-]+/g, '');
    throw new InputError([
      {
        message: `The plugin "${name}" cannot be loaded: ${reason}.`,
        remedy: 'A path is relative to the file that names it.',
      },
    ]);
  } finally {
    tsx.unregister();
  }
}

/** That of its package, or else of its file. */
const shortName = (path: string): string =>
  /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path.replaceAll('\\', '/'))?.[1] ?? basename(path);

/** Throws `InputError`. */
export function loadPlugin(name: string, namedIn: string): Plugin {
  const { path, source, exported } = evaluate(name, namedIn);
  const refuse = (fault: string): never => {
    throw new InputError([{ message: `The plugin "${name}" ${fault}.`, remedy: 'See docs/plugins.md.' }]);
  };
  if (typeof exported !== 'object' || exported === null) refuse('has no default export');
  const module = exported as PluginModule;
  const unknown = Object.keys(module).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) refuse(`exports "${unknown}", which is none of ${KEYS.join(', ')}`);

  // Threads and workers know a plugin by other paths, and messages must not depend on where a case ran.
  const who = (what: string): string => `"${what}" in the plugin "${shortName(path)}"`;
  const members = PLUGIN_FAMILIES.map((family) => {
    const schemas = Object.entries(module[family] ?? {}).map(([member, { options, make }]): [string, JsonSchema] => {
      if (typeof make !== 'function') refuse(`has no function ${family}.${member}.make`);
      keepPluginMember(family, member, source, (...given) =>
        checkedMember(
          family,
          who(member),
          guarded(who(member), () => (make as PluginMaker)(...given)),
        ),
      );
      return [member, optionSchema(options, `${family}.${member}.options`, refuse)];
    });
    return [family, Object.fromEntries(schemas)];
  });
  const stages = Object.entries(module.stages ?? {}).map(([use, stage]) =>
    pluginStage(use, stage, { who: who(use), source, refuse }),
  );
  return { name, path, source, stages, members: Object.fromEntries(members) as Plugin['members'] };
}
