import * as S from 'effect/Schema';
import type { Json } from '../located.ts';

export const number = (unit: string, description: string) => S.Finite.annotate({ description, 'x-unit': unit });
export const positive = (unit: string, description: string) => number(unit, description).check(S.isGreaterThan(0));

export const nonNegative = (unit: string, description: string) =>
  number(unit, description).check(S.isGreaterThanOrEqualTo(0));

export const between = (unit: string, minimum: number, maximum: number, description: string) =>
  number(unit, description).check(S.isBetween({ minimum, maximum }));

export const count = (maximum: number, description: string) =>
  S.Int.check(S.isBetween({ minimum: 1, maximum })).annotate({ description });

export const flag = (description: string) => S.Boolean.annotate({ description });

export const choice = <const Words extends readonly string[]>(words: Words, description: string) =>
  S.Literals(words).annotate({ description });

export function vector(unit: string, description: string) {
  const component = S.Finite.annotate({ 'x-unit': unit });
  return S.Tuple([component, component, component]).annotate({ description });
}

/** The id of an entry in another part of the model. */
export const idOf = (part: string, description: string) => S.String.annotate({ description, 'x-refers': part });

export const byId = <Entry extends S.Top>(entry: Entry, description: string) =>
  S.Record(S.String, entry).annotate({ description });

export const byNode = <Entry extends S.Top>(entry: Entry, description: string) =>
  S.Record(S.String, entry).annotate({ description, 'x-keys-refer': 'nodes' });

export const struct = <const Fields extends S.Struct.Fields>(description: string, fields: Fields) =>
  S.Struct(fields).annotate({ description });

export const listOf = <Item extends S.Top>(item: Item, description: string) => S.Array(item).annotate({ description });

export const filledListOf = <Item extends S.Top>(item: Item, description: string) =>
  listOf(item, description).check(S.isMinLength(1));

export const either = <const Members extends readonly S.Top[]>(members: Members, description: string) =>
  S.Union(members).annotate({ description });

export const optional = S.optionalKey;

/** A key that users may leave out, and that is always there once the input has been read. */
export const withDefault = <Field extends S.Top>(field: Field, value: Json) =>
  field.annotate({ default: value as Field['Type'] }) as unknown as Field;

/** The six directions, each with the schema that suits a translation or a rotation. */
export function perDirection<Field extends S.Top>(translation: Field, rotation: Field) {
  const [along, about] = [optional(translation), optional(rotation)];
  return { ux: along, uy: along, uz: along, rx: about, ry: about, rz: about };
}

// JSON Schema cannot describe a typed array; ajv checks the annotation instead.
const typedArray = <Type>(name: string, description: string) =>
  S.String.annotate({ description, 'x-array': name }) as unknown as S.Codec<Type>;

export const floats = (description: string) => typedArray<Float64Array>('Float64Array', description);
export const indices = (description: string) => typedArray<Int32Array>('Int32Array', description);
export const texts = (description: string) => listOf(S.String, description);
export const numbers = (description: string) => listOf(S.Finite, description);
export const index = (description: string) => S.Int.annotate({ description });
