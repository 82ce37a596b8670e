import { columnCurves } from '@seawright/checks';
import type { Mesh, MeshMember, PushoverOptions, Section } from '@seawright/contracts';
import { profileAt, sectionBetween } from '@seawright/geometry';
import { plasticSection, tomaChenCurve, type Strut } from '@seawright/structure/plastic/index';

/** No column curve gets nearer than this to the Euler load, or the member would need no bow. */
const NEAREST_EULER = 0.98;
/** Below this reduced slenderness the curves are within 1% of the squash load, and a beam's hinges give that. */
const STOCKY = 0.1;
/** A thin tube's plastic modulus over its area times its radius of gyration, for a bar that gives none. */
const TUBE_SHAPE = (2 * Math.SQRT2) / Math.PI;

export function sectionAt({ sections }: Mesh, member: MeshMember, fraction: number): Section {
  const [start, end] = member.sections.map((index) => sections[index].section);
  return start === end ? start : sectionBetween(start, end, fraction);
}

export const yieldStressOf = ({ sections }: Mesh, member: MeshMember): number =>
  sections[member.sections[0]].material.fy as number;

/** A member as a column about the axis, 1 for y or 2 for z, about which it buckles first. */
export interface Column extends Strut {
  readonly axis: number;
  readonly effectiveLength: number;
}

/** In a plane model only the axis across the plane counts. */
function bendingAxes({ plane }: Mesh, { axes }: MeshMember): number[] {
  if (!plane) return [1, 2];
  const across = [...'xyz'].findIndex((name) => !plane.includes(name));
  return [Math.abs(axes[3 + across]) >= Math.abs(axes[6 + across]) ? 1 : 2];
}

export interface ColumnPlan {
  readonly curve: PushoverOptions['columnCurve'];
  /** Whether an end is free to turn. */
  readonly released: boolean;
  /** Where sway is followed, an effective length that allows for it would count it twice. */
  readonly followsSway: boolean;
}

/** Undefined if it does not buckle, or has no second moment by which to tell. */
export function columnOf(
  mesh: Mesh,
  member: MeshMember,
  { curve, released, followsSway }: ColumnPlan,
): Column | undefined {
  if (curve === 'none') return undefined;
  const [section, fy, { E, A, Iy, Iz, kind }] = [
    sectionAt(mesh, member, 1 / 2),
    yieldStressOf(mesh, member),
    profileAt(mesh, member, member.length / 2),
  ];
  const [weakest] = bendingAxes(mesh, member)
    .map((axis) => {
      const effectiveLength = Math.min(member.effectiveLengths[axis - 1], followsSway ? member.length : Infinity);
      const I = axis === 1 ? Iy : Iz;
      return { axis, effectiveLength, I, eulerLoad: (Math.PI ** 2 * E * I) / effectiveLength ** 2 };
    })
    .sort((a, b) => a.eulerLoad - b.eulerLoad);
  const { axis, effectiveLength, I, eulerLoad } = weakest;
  const { capacities, curve: interaction } = plasticSection(section, fy);
  const slenderness = Math.sqrt((A * fy) / eulerLoad);
  if (I === 0 || (kind === 'beam' && slenderness < STOCKY)) return undefined;
  const wall = section.type === 'tube' ? section.D / section.t : undefined;
  const stress =
    curve === 'toma-chen'
      ? fy * tomaChenCurve(slenderness)
      : columnCurves[curve]({ fy, E, eulerStress: eulerLoad / A, wall });
  return {
    axis,
    effectiveLength,
    length: member.length,
    pinned: released || kind === 'truss',
    squashLoad: capacities[0],
    plasticMoment: Number.isFinite(capacities[axis + 1]) ? capacities[axis + 1] : TUBE_SHAPE * Math.sqrt(A * I) * fy,
    curve: interaction,
    eulerLoad,
    strength: Math.min(A * stress, NEAREST_EULER * eulerLoad),
  };
}
