import {
  channel,
  DIRECTIONS,
  DOFS_PER_NODE,
  group,
  groupByName,
  type ExtraChannel,
  type Recorded,
  type Response,
  type Result,
  type ResultGroup,
} from '@seawright/contracts';
import type { MemberProperties } from './member-field.ts';
import { MemberResults } from './member-results.ts';

export const FORCE_NAMES = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'];
const COORDINATES = ['x', 'y', 'z'];

export const sampleCount = ({ axis }: Response): number => axis?.values.length ?? 1;

/** One direction of one entry, through all samples, from an array by sample, entry and direction. */
export function historyOf(response: Response, values: Float64Array, entry: number, direction: number): Float64Array {
  const stride = values.length / sampleCount(response);
  return new Float64Array(sampleCount(response)).map(
    (_, sample) => values[sample * stride + DOFS_PER_NODE * entry + direction],
  );
}

/** The extra channels as groups nested by their paths. A long one is read from disk only when it is asked for. */
function nestedExtras(extras: readonly ExtraChannel[], axis: Response['axis'], depth = 0): Map<string, () => Result> {
  const byStep = new Map<string, ExtraChannel[]>();
  for (const extra of extras) {
    const alike = byStep.get(extra.path[depth]) ?? [];
    byStep.set(extra.path[depth], alike);
    alike.push(extra);
  }
  const resultOf = (alike: readonly ExtraChannel[]): Result => {
    const last = alike[alike.length - 1];
    if (last.path.length === depth + 1) return channel(last.unit, [axis ?? [], last.axis ?? []].flat(), last.values);
    const inner = nestedExtras(alike, axis, depth + 1);
    return { keys: () => inner.keys(), get: (key) => inner.get(key)?.() };
  };
  return new Map([...byStep].map(([step, alike]) => [step, () => resultOf(alike)]));
}

/** The response as the named channels that expressions read. */
export function responseView(
  response: Response,
  propertiesOf: (member: number) => MemberProperties,
): Record<string, Result> {
  const { nodeIds, bodyIds, positions, supportIds, memberIds, axis, imaginary } = response;
  const axes = axis ? [axis] : [];

  const history = (of: keyof Recorded, unit: string, entry: number, direction: number, origin = 0): Result => {
    const values = historyOf(response, response[of], entry, direction).map((value) => origin + value);
    return imaginary
      ? { kind: 'channel', unit, axes, values, imaginary: historyOf(response, imaginary[of], entry, direction) }
      : channel(unit, axes, values);
  };
  const forces = (of: keyof Recorded, entry: number): ResultGroup =>
    groupByName(FORCE_NAMES, (direction) => history(of, direction < 3 ? 'N' : 'N m', entry, direction));
  // An amplitude has no position.
  const place = (index: number): ResultGroup =>
    groupByName(imaginary ? DIRECTIONS : [...DIRECTIONS, ...COORDINATES], (quantity) => {
      const direction = quantity % DOFS_PER_NODE;
      return history(
        'displacements',
        direction < 3 ? 'm' : 'rad',
        index,
        direction,
        quantity < DOFS_PER_NODE ? 0 : positions[3 * index + direction],
      );
    });
  const member = (index: number): Result => {
    const properties = propertiesOf(index);
    return properties.rigid ? null : new MemberResults(response, index, properties).view();
  };

  return {
    nodes: groupByName(nodeIds, place),
    bodies: groupByName(bodyIds, (body) => place(nodeIds.length + body)),
    reactions: groupByName(supportIds, (support) => forces('reactions', support)),
    totals: group({ reaction: forces('totalReaction', 0), load: forces('totalLoad', 0) }),
    members: groupByName(memberIds, member),
    ...Object.fromEntries([...nestedExtras(response.extras, axis)].map(([name, result]) => [name, result()])),
    residual: response.residual,
    ...(axis && { [axis.name]: channel(axis.unit, axes, axis.values) }),
  };
}
