import {
  bareUnit,
  convert,
  InputError,
  isUnit,
  kindOfUnit,
  parseQuantity,
  problemAt,
  suggest,
  UNIT_SYMBOLS,
  type JsonSchema,
  type Located,
  type LocatedScalar,
} from '@seawright/contracts';
import { textOf } from '../expressions/values.ts';
import { nameAmong } from './tables.ts';

/** The schema's mark for a number that may be of any kind. */
const ANY_UNIT = 'any';

export function refuse(node: Located, message: string, remedy: string): never {
  throw new InputError([problemAt(node.at, message, remedy)]);
}

export function describeNode(node: Located): string {
  if (node.kind === 'scalar') return typeof node.value === 'string' ? `"${node.value}"` : textOf(node);
  return node.kind === 'list' ? `a list of ${node.items.length}` : 'a mapping';
}

/** What a schema asks for, in words. */
export function describeSchema(schema: JsonSchema): string {
  const { anyOf, type, prefixItems, properties } = schema;
  if (schema['x-plugin']) return '{ plugin: NAME }';
  if (anyOf) return [...new Set(anyOf.map(describeSchema))].join(' or ');
  if (schema.enum) return schema.enum.map((word) => `"${String(word)}"`).join(' or ');
  if (schema['x-table']) return 'a list or the path of a table';
  if (schema['x-file']) return 'the path of a file';
  if (type === 'array') return prefixItems ? `a list of ${prefixItems.length}` : 'a list';
  if (type === 'object') return properties ? 'a mapping' : 'a mapping by name';
  if (schema.pattern) return (schema.description ?? 'text').replace(/^A|\.$/g, (found) => (found === 'A' ? 'a' : ''));
  return { number: 'a number', integer: 'a whole number', boolean: 'true or false', string: 'a name', null: 'null' }[
    type ?? 'null'
  ];
}

export function refuseKind(node: Located, schema: JsonSchema, label: string): never {
  const near =
    node.kind === 'scalar' &&
    typeof node.value === 'string' &&
    (schema.anyOf ?? [schema]).flatMap((form) => form.enum ?? []).map(String);
  const guess = near && near.length > 0 && node.kind === 'scalar' ? suggest(textOf(node), near) : '';
  const decimalComma = node.kind === 'scalar' && /^[-+]?\d+,\d/.test(textOf(node));
  const remedy = decimalComma
    ? 'Write decimals with a point.'
    : guess.startsWith('Did')
      ? guess
      : `It means: ${schema.description ?? describeSchema(schema)}`;
  return refuse(node, `${label} must be ${describeSchema(schema)}, not ${describeNode(node)}.`, remedy);
}

function inBareUnits(node: LocatedScalar, schema: JsonSchema, label: string): number {
  if (typeof node.value === 'number') return node.value;
  const quantity = typeof node.value === 'string' ? parseQuantity(node.value) : undefined;
  if (!quantity || !Number.isFinite(quantity.value) || /^[,.\d]/.test(quantity.unit))
    return refuseKind(node, schema, label);
  const { unit } = quantity;
  if (!isUnit(unit)) return refuse(node, `${label} has the unknown unit "${unit}".`, suggest(unit, UNIT_SYMBOLS));
  const target = schema['x-unit'] === ANY_UNIT ? (bareUnit(unit) ?? '1') : (schema['x-unit'] ?? '1');
  const remedy = target === '1' ? 'Leave the unit out.' : `Use ${target} or another unit of that kind.`;
  return (
    convert(quantity, target) ??
    refuse(node, `${label} must be ${kindOfUnit(target)}, but ${describeNode(node)} is ${kindOfUnit(unit)}.`, remedy)
  );
}

function readNumber(node: LocatedScalar, schema: JsonSchema, label: string): number {
  const value = inBareUnits(node, schema, label);
  if (!Number.isFinite(value) || (schema.type === 'integer' && !Number.isInteger(value)))
    refuseKind(node, schema, label);
  const { minimum = -Infinity, maximum = Infinity, exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = schema;
  const broken =
    (value < minimum && `at least ${minimum}`) ||
    (value <= exclusiveMinimum && `above ${exclusiveMinimum}`) ||
    (value > maximum && `at most ${maximum}`) ||
    (value >= exclusiveMaximum && `below ${exclusiveMaximum}`);
  if (broken)
    refuse(
      node,
      `${label} must be ${broken}, not ${describeNode(node)}.`,
      `It means: ${schema.description ?? 'a number'}`,
    );
  return value;
}

/** The word of a choice that a value means, in any letter case. */
export const wordMeant = (node: LocatedScalar, schema: JsonSchema): string | undefined =>
  nameAmong(textOf(node), (schema.enum ?? []).map(String));

export function fitsText(node: LocatedScalar, schema: JsonSchema): boolean {
  const text = textOf(node);
  return (
    node.value !== null &&
    (!schema.enum || wordMeant(node, schema) !== undefined) &&
    (!schema.pattern || new RegExp(schema.pattern, 'u').test(text))
  );
}

/** Throws a located `InputError`. */
export function readScalar(node: Located, schema: JsonSchema, label: string): number | string | boolean {
  if (node.kind === 'scalar') {
    if (schema.type === 'number' || schema.type === 'integer') return readNumber(node, schema, label);
    if (schema.type === 'boolean' && typeof node.value === 'boolean') return node.value;
    if (schema.type === 'string' && fitsText(node, schema)) return wordMeant(node, schema) ?? textOf(node);
  }
  return refuseKind(node, schema, label);
}
