import { PLUGIN_FAMILIES, type Located } from '@seawright/contracts';
import { textOf } from './expressions/values.ts';
import type { ProblemList } from './problem-list.ts';
import { describeNode, refuse } from './reading/scalars.ts';
import type { Plugin, Toolkit } from './toolkit.ts';

export const ALLOW_CODE = 'If you trust the workflow, give --allow-code.';

const namesOf = ({ stages, members }: Pick<Plugin, 'stages'> & Partial<Plugin>): string[] => [
  ...stages.map(({ name }) => `stage "${name}"`),
  ...PLUGIN_FAMILIES.flatMap((family) =>
    Object.keys(members?.[family] ?? {}).map((name) => `"${name}" under ${family}`),
  ),
];

/** Undefined if one cannot be had, as all that uses it would then be reported too. */
export function loadPlugins(
  entries: readonly Located[],
  toolkit: Toolkit,
  allowCode: boolean,
  errors: ProblemList,
): Plugin[] | undefined {
  const bySource = new Map<string, Plugin>();
  const before = errors.size;
  for (const entry of entries) {
    errors.catching(entry.at, () => {
      if (entry.kind !== 'scalar' || typeof entry.value !== 'string')
        refuse(
          entry,
          `A plugin cannot be ${describeNode(entry)}.`,
          'Give the path of a file or the name of a package.',
        );
      if (!allowCode) refuse(entry, `The plugin "${entry.value}" is code, and is loaded only on request.`, ALLOW_CODE);
      const plugin = toolkit.loadPlugin(textOf(entry), entry.at.file);
      if (bySource.has(plugin.source)) return;
      const taken = [toolkit, ...bySource.values()].flatMap(namesOf);
      const clash = namesOf(plugin).find((name) => taken.includes(name));
      if (clash) refuse(entry, `The plugin "${plugin.name}" adds a ${clash}, but there is one already.`, 'Rename it.');
      bySource.set(plugin.source, plugin);
    });
  }
  return errors.size > before ? undefined : [...bySource.values()];
}
