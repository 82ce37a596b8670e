import type { InputSchemas, JsonSchema } from '@seawright/contracts';
import { toolkit } from '@seawright/seawright/toolkit';
import { workflowFileSchema } from '../editor-schemas.ts';
import { page, table } from './markdown.ts';

const COLUMNS = ['Key', 'Takes', 'Default', 'Meaning'];
/** A mapping with more keys than this is spelt out once on a page. */
const WORTH_REFERRING = 3;

const code = (text: unknown): string => `\`${String(text)}\``;

function takes(schema: JsonSchema): string {
  const { anyOf, type, items, prefixItems, additionalProperties, 'x-unit': unit = '1' } = schema;
  if (schema['x-overlay'] !== undefined) return schema['x-overlay'] || 'model';
  if (schema['x-plugin']) return code('{ plugin }');
  if (anyOf) return [...new Set(anyOf.map(takes))].join(', ');
  if (schema.enum) return schema.enum.map(code).join(', ');
  if (schema['x-refers']) return `id in ${schema['x-refers']}`;
  if (schema['x-file']) return 'path';
  if (schema['x-table']) return 'table';
  if (prefixItems) return `${prefixItems.length} × ${takes(prefixItems[0])}`;
  if (items) return items.properties || items.anyOf ? 'list' : `list of ${takes(items)}`;
  if (type === 'object') return additionalProperties ? 'mapping by name' : 'mapping';
  if (type === 'number') return unit === '1' || unit === 'any' ? 'number' : unit;
  return (
    { integer: 'whole number', boolean: 'true or false', string: schema['x-formula'] ? 'expression' : 'text' }[
      type as string
    ] ?? 'any value'
  );
}

/** The rows of the keys of one page. */
class KeyRows {
  private readonly spelt = new Map<string, string>();

  /** `owner` names the section, for later rows that refer to these. */
  under(schema: JsonSchema, path: string, owner: string): string[][] {
    const { anyOf, items, additionalProperties, properties, required = [] } = schema;
    if (anyOf) return anyOf.flatMap((form) => this.ofForm(form, path, owner));
    if (items) return this.under(items, `${path}[]`, owner);
    if (additionalProperties) return this.under(additionalProperties, path === '' ? 'ID' : `${path}.ID`, owner);
    const text = JSON.stringify(properties ?? {});
    const earlier = this.spelt.get(text);
    if (earlier) return [[code(path === '' ? '…' : `${path}.…`), '', '', `As ${earlier}.`]];
    if (path !== '' && Object.keys(properties ?? {}).length > WORTH_REFERRING)
      this.spelt.set(text, `${code(path)} of ${code(owner)}`);
    return Object.entries(properties ?? {}).flatMap(([key, child]) => {
      const own = path === '' ? key : `${path}.${key}`;
      const preset =
        child.default === undefined
          ? required.includes(key)
            ? 'required'
            : ''
          : JSON.stringify(child.default).replaceAll('"', '');
      const isTag = key === 'type' && child.enum?.length === 1;
      return isTag
        ? []
        : [
            [code(own), takes(child), preset === '{}' ? '' : preset, child.description ?? ''],
            ...this.under(child, own, owner),
          ];
    });
  }

  private ofForm(form: JsonSchema, path: string, owner: string): string[][] {
    const [tag, rows] = [form.properties?.type?.enum, this.under(form, path, owner)];
    if (!form.properties || form['x-plugin']) return form['x-plugin'] ? [] : rows;
    const name = tag?.length === 1 ? `${path === '' ? '' : `${path}.`}type: ${String(tag[0])}` : `${path}: { … }`;
    return [[code(name), '', '', form.description ?? ''], ...rows];
  }

  section(name: string, schema: JsonSchema): string[] {
    const rows = this.under(schema, '', name);
    return [
      `## ${code(name)}`,
      schema.description ?? '',
      rows.length > 0 ? table(COLUMNS, rows) : schema.properties ? 'It has no options.' : `It takes: ${takes(schema)}.`,
    ];
  }
}

const index = (names: readonly string[]): string =>
  names.map((name) => `[${name}](#${name.toLowerCase()})`).join(' · ');
const UNITS =
  'A unit under "Takes" is that of a bare number. Any value may be an [expression](../workflows.md#expressions).';

function modelPage({ model, import: imported, generators }: InputSchemas): string {
  const [rows, parts] = [new KeyRows(), { ...model.properties, import: imported, ...generators }];
  const sections = Object.entries(parts).flatMap(([name, schema]) => rows.section(name, schema));
  return page('Model reference', [
    `The parts of a model, then the entries that import and generate one. ${UNITS}`,
    index(Object.keys(parts)),
    ...sections,
  ]);
}

function stagesPage({ stages }: InputSchemas): string {
  const [rows, meanings] = [new KeyRows(), new Map<string, string>()];
  const sections = toolkit.stages.flatMap(({ name, results }) => {
    const entries = Object.entries(results);
    const known = entries.filter((entry) => meanings.has(entry.join()));
    const sources = [...new Set(known.map((entry) => meanings.get(entry.join())))];
    const shared = sources.map(
      (source) =>
        `${known
          .filter((entry) => meanings.get(entry.join()) === source)
          .map(([key]) => code(key))
          .join(', ')}: as of ${code(source)}.`,
    );
    const own = entries.filter((entry) => !known.includes(entry));
    for (const entry of own) meanings.set(entry.join(), name);
    return [
      ...rows.section(name, stages[name]),
      ...(own.length > 0
        ? [
            table(
              ['Result', 'Meaning'],
              own.map(([key, meaning]) => [code(key), meaning]),
            ),
          ]
        : []),
      ...shared,
    ];
  });
  return page('Stage reference', [
    `The options and results of each \`use\`. ${UNITS}`,
    index(toolkit.stages.map(({ name }) => name)),
    ...sections,
  ]);
}

function workflowPage(schemas: InputSchemas): string {
  const { properties = {} } = workflowFileSchema(schemas) as JsonSchema;
  const { allOf } = properties.stages.additionalProperties as { allOf: { then: JsonSchema }[] };
  const common = Object.entries(allOf[0].then.properties ?? {}).filter(
    ([key]) => key !== 'use' && allOf.every(({ then }) => key in (then.properties ?? {})),
  );
  const rows = (entries: readonly (readonly [string, JsonSchema])[]): string =>
    table(
      ['Key', 'Meaning'],
      entries.map(([key, { description = '' }]) => [code(key), description]),
    );
  return page('Workflow reference', [
    rows(Object.entries(properties)),
    'Besides `use` and its [options](stages.md), every stage takes:',
    rows(common),
  ]);
}

export const referencePages = (schemas: InputSchemas): Map<string, string> =>
  new Map([
    ['docs/reference/workflow.md', workflowPage(schemas)],
    ['docs/reference/model.md', modelPage(schemas)],
    ['docs/reference/stages.md', stagesPage(schemas)],
  ]);
