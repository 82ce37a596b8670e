import {
  bareUnit,
  convert,
  isChannel,
  isList,
  parseQuantity,
  type Json,
  type Located,
  type LocatedScalar,
  type Result,
} from '@seawright/contracts';

export type ExpressionText = LocatedScalar & { readonly value: `=${string}` };

export const isExpression = (node: Located): node is ExpressionText =>
  node.kind === 'scalar' && typeof node.value === 'string' && node.value.startsWith('=');

export function expressionsIn(node: Located | undefined, found: ExpressionText[] = []): ExpressionText[] {
  if (node?.kind === 'list') for (const item of node.items) expressionsIn(item, found);
  else if (node?.kind === 'map') for (const entry of node.entries.values()) expressionsIn(entry, found);
  else if (node && isExpression(node)) found.push(node);
  return found;
}

/** An id or a name as it was typed. */
export const textOf = ({ value, text }: LocatedScalar): string => text ?? String(value);

/** The unit that a value was given in, if it is a number with a known one. */
export function unitOf(node: Located): string | undefined {
  const unit = node.kind === 'scalar' && typeof node.value === 'string' ? parseQuantity(node.value)?.unit : undefined;
  return unit && bareUnit(unit) !== undefined ? unit : undefined;
}

/** What an expression sees of input data: quantities become numbers in bare units. */
export function bareValue(node: Located): Result {
  if (node.kind === 'list') return node.items.map(bareValue);
  if (node.kind === 'map') return new Map([...node.entries].map(([key, entry]) => [key, bareValue(entry)]));
  if (typeof node.value !== 'string') return node.value;
  const [unit, quantity] = [unitOf(node), parseQuantity(node.value)];
  return (unit && quantity && convert(quantity, bareUnit(unit) ?? unit)) ?? node.value;
}

/** A channel's values nest by axis, the last innermost. */
function nested(values: Float64Array, sizes: readonly number[]): Json {
  if (sizes.length === 1) return [...values];
  const step = values.length / sizes[0];
  return Array.from({ length: sizes[0] }, (_, i) => nested(values.subarray(i * step, (i + 1) * step), sizes.slice(1)));
}

export function toJson(result: Result): Json {
  if (typeof result !== 'object' || result === null) return result;
  if (isList(result)) return result.map(toJson);
  if (!isChannel(result))
    return Object.fromEntries([...result.keys()].map((key) => [key, toJson(result.get(key) ?? null)]));
  const { unit, axes, values, imaginary } = result;
  const sizes = axes.map((axis) => axis.values.length);
  return {
    unit,
    axes: axes.map((axis) => ({ name: axis.name, unit: axis.unit, values: [...axis.values] })),
    values: nested(values, sizes),
    ...(imaginary && { imaginary: nested(imaginary, sizes) }),
  };
}
