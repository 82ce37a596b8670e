import type { DistributedLoad, MeshMember, PointLoad } from '@seawright/contracts';
import { dot, GAUSS_POINTS, lerp } from '@seawright/numerics';
import { emptyLineLoad, type LineLoad } from './line-loads.ts';

type Vector = readonly number[];

/** A member's stress-free strain, and its curvatures about y and z. */
export interface FreeStrain {
  readonly member: number;
  /** Of an element of a given axial stiffness. */
  strain(EA: number): number;
  readonly curvatures: readonly [number, number];
}

const inMemberAxes = ({ axes }: MeshMember, vector: Vector, given: 'global' | 'local'): Vector =>
  given === 'local' ? vector : [0, 3, 6].map((row) => dot(vector, axes.slice(row)));

export function pointLoadsOn(member: MeshMember, { at, force, moment, axes }: PointLoad): LineLoad[] {
  const index = Math.min(member.elements - 1, Math.floor(at * member.elements));
  const place = {
    element: member.firstElement + index,
    from: at * member.elements - index,
    to: at * member.elements - index,
  };
  const load = (kind: LineLoad['kind'], vector?: Vector): LineLoad[] => {
    if (!vector) return [];
    const point = { ...emptyLineLoad(), ...place, kind };
    point.values.set(inMemberAxes(member, vector, axes));
    return [point];
  };
  return [...load('force', force), ...load('moment', moment)];
}

/** A linearly varying load, element by element. */
export function lineLoadsOn(member: MeshMember, load: DistributedLoad): LineLoad[] {
  const { firstElement, elements, axes } = member;
  const projected = (vector: Vector): Vector =>
    vector.map((value, i) => (load.projected ? value * Math.sqrt(Math.max(0, 1 - axes[i] ** 2)) : value));
  const spread = (kind: LineLoad['kind'], start?: Vector, end = start): LineLoad[] => {
    if (!start || !end) return [];
    const [first, last] = [start, end].map((vector) =>
      inMemberAxes(member, kind === 'force' ? projected(vector) : vector, load.axes),
    );
    return Array.from({ length: elements }, (_, index): LineLoad[] => {
      const [from, to] = [Math.max(0, load.from * elements - index), Math.min(1, load.to * elements - index)];
      const values = emptyLineLoad().values.map((_, i) => {
        const place = (index + lerp(from, to, GAUSS_POINTS[Math.floor(i / 3)])) / elements;
        return lerp(first[i % 3], last[i % 3], (place - load.from) / (load.to - load.from));
      });
      return to > from ? [{ element: firstElement + index, from, to, kind, values }] : [];
    }).flat();
  };
  return [
    ...spread('force', load.distributed, load.distributedEnd),
    ...spread('moment', load.distributedMoment, load.distributedMomentEnd),
  ];
}
