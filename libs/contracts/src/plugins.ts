import type { Json } from './located.ts';

export const PLUGIN_FAMILIES = ['waveTheories', 'soilLaws', 'materialLaws', 'designCodes'] as const;
export type PluginFamily = (typeof PLUGIN_FAMILIES)[number];

/** What `{ plugin: NAME, … }` is read as. The hash of the plugin's source thus enters the key of whatever reads it. */
export interface PluginChoice {
  readonly type: 'plugin';
  readonly name: string;
  readonly source: string;
  /** Read against the plugin's schema, in bare units. */
  readonly options: Json;
}

export type PluginMaker = (options: Json, ...context: unknown[]) => unknown;

/** By the hash of their source, so that two runs in one process cannot mistake each other's. */
const loaded = new Map<string, PluginMaker>();

export function keepPluginMember(family: PluginFamily, name: string, source: string, make: PluginMaker): void {
  loaded.set(`${family} ${name} ${source}`, make);
}

/** What a plugin makes of its options and of whatever else the family hands to its members. */
export function fromPlugin<Member>(family: PluginFamily, choice: PluginChoice, ...context: unknown[]): Member {
  const make = loaded.get(`${family} ${choice.name} ${choice.source}`);
  if (!make) throw new Error(`The plugin that adds "${choice.name}" is not loaded.`);
  return make(choice.options, ...context) as Member;
}
