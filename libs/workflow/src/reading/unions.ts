import {
  parseQuantity,
  suggest,
  type JsonSchema,
  type Located,
  type LocatedMap,
  type LocatedScalar,
} from '@seawright/contracts';
import { textOf } from '../expressions/values.ts';
import { describeNode, fitsText, refuse, refuseKind, wordMeant } from './scalars.ts';

function scalarForm(node: LocatedScalar, forms: readonly JsonSchema[]): JsonSchema | undefined {
  const numeric =
    typeof node.value === 'number' || (typeof node.value === 'string' && parseQuantity(node.value) !== undefined);
  const texts = forms.filter((form) => form.type === 'string' && fitsText(node, form));
  return (
    texts.find((form) => form.enum ?? form.pattern) ??
    forms.find(({ type }) =>
      numeric ? type === 'number' || type === 'integer' : type === 'boolean' && typeof node.value === 'boolean',
    ) ??
    texts.at(0) ??
    forms.find((form) => form['x-table'] && typeof node.value === 'string')
  );
}

/** By its `type` where the forms have one, and otherwise the form that knows most of the keys. */
function mappingForm(node: LocatedMap, forms: readonly JsonSchema[], label: string): JsonSchema | undefined {
  const types = forms.flatMap((form) => form.properties?.type?.enum ?? []).map(String);
  if (forms.length > 0 && types.length >= forms.length) {
    const type = node.entries.get('type');
    if (!type)
      return refuse(
        { ...node, at: node.keyAt ?? node.at },
        `${label} needs a "type".`,
        `Choose from: ${types.join(', ')}.`,
      );
    const name = type.kind === 'scalar' ? textOf(type) : '';
    const form = forms.find((each) => type.kind === 'scalar' && wordMeant(type, each.properties?.type ?? {}));
    return form ?? refuse(type, `${label} has the unknown type ${describeNode(type)}.`, suggest(name, types));
  }
  const score = ({ properties = {}, required = [] }: JsonSchema): number =>
    [...node.entries.keys()].filter((key) => Object.hasOwn(properties, key)).length -
    required.filter((key) => !node.entries.has(key) && properties[key].default === undefined).length / 2;
  return forms.toSorted((a, b) => score(b) - score(a)).at(0);
}

/** The form of a union that a value is meant as, so that its faults are reported against that one alone. */
export function chooseForm(node: Located, schema: JsonSchema, label: string): JsonSchema {
  const forms = (schema.anyOf ?? []).filter((each) => !each['x-plugin']);
  const ofPlugin = schema.anyOf?.find((each) => each['x-plugin']);
  if (ofPlugin && node.kind === 'map' && node.entries.has('plugin')) return ofPlugin;
  let form: JsonSchema | undefined;
  if (node.kind === 'scalar') form = scalarForm(node, forms);
  else if (node.kind === 'list') form = forms.find(({ type }) => type === 'array');
  else
    form = mappingForm(
      node,
      forms.filter(({ type }) => type === 'object'),
      label,
    );
  return form ?? refuseKind(node, schema, label);
}
