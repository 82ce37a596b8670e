import { columnCurves } from '@seawright/checks';
import type { Mesh, MeshMember, PushoverOptions, Section } from '@seawright/contracts';
import { profileAt, sectionBetween } from '@seawright/geometry';
import { plasticSection, tomaChenCurve, type Strut } from '@seawright/structure/plastic/index';
import { bendingAxis, type Span } from './spans.ts';

/** No column curve gets nearer than this to the Euler load, or the member would need no bow. */
const NEAREST_EULER = 0.98;
/** Below this reduced slenderness the curves are within 1% of the squash load, and a beam's hinges give that. */
const STOCKY = 0.1;
/** A thin tube's plastic modulus over its area times its radius of gyration, for a bar that gives none. */
const TUBE_SHAPE = (2 * Math.SQRT2) / Math.PI;
/** How fast a dent, in wall thicknesses, takes a tube's axial and its bending capacity (NORSOK N-004, 10.6.2). */
const DENT_DECAY = [0.08, 0.06];
/** The formulas hold up to this depth. */
export const DEEPEST_DENT = 10;

export function sectionAt({ sections }: Mesh, member: MeshMember, fraction: number): Section {
  const [start, end] = member.sections.map((index) => sections[index].section);
  return start === end ? start : sectionBetween(start, end, fraction);
}

export const yieldStressOf = ({ sections }: Mesh, member: MeshMember): number =>
  sections[member.sections[0]].material.fy as number;

/** A member as part of a column, which bends it about its axis 1 for y or 2 for z. */
export interface Column extends Strut {
  readonly axis: number;
}

/** Undefined if it does not buckle, or has no second moment by which to tell. `dent` is a depth. */
export function columnOf(
  mesh: Mesh,
  member: MeshMember,
  { length, deflection, rigidity, effectiveLength, pinned }: Span,
  curve: PushoverOptions['columnCurve'],
  dent = 0,
): Column | undefined {
  if (curve === 'none' || !(rigidity > 0)) return undefined;
  const [section, { E, A, Iy, Iz, kind }] = [
    sectionAt(mesh, member, 1 / 2),
    profileAt(mesh, member, member.length / 2),
  ];
  const axis = bendingAxis(member, deflection);
  const [ofArea, ofBending] = DENT_DECAY.map((decay) =>
    section.type === 'tube' ? Math.exp((-decay * dent) / section.t) : 1,
  );
  const [intact, eulerLoad] = [
    yieldStressOf(mesh, member),
    (ofBending * Math.PI ** 2 * rigidity) / effectiveLength ** 2,
  ];
  const { capacities, curve: interaction } = plasticSection(section, intact);
  const fy = ofArea * intact;
  const slenderness = Math.sqrt((A * fy) / eulerLoad);
  if (kind === 'beam' && slenderness < STOCKY && dent === 0) return undefined;
  const wall = section.type === 'tube' ? section.D / section.t : undefined;
  const stress =
    curve === 'toma-chen'
      ? fy * tomaChenCurve(slenderness)
      : ofArea * columnCurves[curve]({ fy: intact, E, eulerStress: eulerLoad / (ofArea * A), wall });
  const plasticMoment = Number.isFinite(capacities[axis + 1])
    ? capacities[axis + 1]
    : TUBE_SHAPE * Math.sqrt(A * (axis === 1 ? Iy : Iz)) * intact;
  return {
    axis,
    length,
    pinned,
    squashLoad: ofArea * capacities[0],
    plasticMoment: ofBending * plasticMoment,
    curve: interaction,
    eulerLoad,
    strength: Math.min(A * stress, NEAREST_EULER * eulerLoad),
  };
}
