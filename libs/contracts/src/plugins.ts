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

type Numbers = Readonly<Record<string, number>>;
type Points = readonly (readonly number[])[];

/** What each family gets from a plugin, once it has been checked. docs/plugins.md gives the meanings. */
export interface PluginMembers {
  waveTheories: {
    length: number;
    elevation(phase: number): number;
    velocity(phase: number, z: number): readonly number[];
  };
  soilLaws: { py: Points; tz: Points; qz?: Points };
  materialLaws: { tension(strain: number): number };
  designCodes: {
    name: string;
    edition: string;
    assumptions: readonly string[];
    validity(tube: object): string[];
    check(tube: object, forces: Numbers): { ratios: Numbers; values: Numbers };
  };
}

export type PluginMaker = (options: Json, given: unknown) => unknown;

/** By the hash of their source, so that two runs in one process cannot mistake each other's. */
const loaded = new Map<string, PluginMaker>();

export function keepPluginMember(family: PluginFamily, name: string, source: string, make: PluginMaker): void {
  loaded.set(`${family} ${name} ${source}`, make);
}

/** What a plugin makes of its options, and of whatever else the family gives its members. */
export function fromPlugin<Family extends PluginFamily>(
  family: Family,
  choice: PluginChoice,
  given?: object,
): PluginMembers[Family] {
  const make = loaded.get(`${family} ${choice.name} ${choice.source}`);
  if (!make) throw new Error(`The plugin that adds "${choice.name}" is not loaded.`);
  return make(choice.options, given) as PluginMembers[Family];
}
