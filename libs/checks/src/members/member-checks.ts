import { rounded, type Mesh, type MeshMember, type Response } from '@seawright/contracts';
import { lerp } from '@seawright/numerics';
import { sampleOf, type Origin, type Tally } from '../tally.ts';
import type { MemberRules, Tube } from './member-code.ts';
import { secondMoment } from './tube.ts';
import { worstPlace, type PlaceCheck } from './worst-place.ts';

/** One analysed case to check. */
export interface CheckedCase {
  readonly mesh: Mesh;
  readonly response: Response;
  readonly origin: Origin;
  /** Design pressure of the water at a level. */
  pressure(z: number): number;
}

/** The member's tube at any distance along it, or the reason that it has none. */
function tubeAlong({ sections }: Mesh, member: MeshMember): ((position: number) => Tube) | string {
  const [{ id, section: start, material }, { section: end }] = member.sections.map((index) => sections[index]);
  if (member.rigid) return 'it is rigid, and so has no section forces';
  if (start.type !== 'tube' || end.type !== 'tube') return `its section "${id}" is not a tube`;
  const { E, fy } = material;
  if (fy === undefined) return `its material "${start.material}" has no yield stress fy`;
  const { effectiveLengths, momentFactors, ringSpacing, length } = member;
  const bucklingInertia = Math.min(secondMoment(start), secondMoment(end));
  return (position) => {
    const [D, t] = [lerp(start.D, end.D, position / length), lerp(start.t, end.t, position / length)];
    return { D, t, E, fy, effectiveLengths, momentFactors, ringSpacing, bucklingInertia };
  };
}

/** Checks one member at every place and in every sample of a case. */
export function checkMember(rules: MemberRules, checked: CheckedCase, index: number, tally: Tally): void {
  const { mesh, response, origin, pressure } = checked;
  const member = mesh.members[index];
  const tubeAt = tubeAlong(mesh, member);
  if (typeof tubeAt === 'string') return tally.refuse(member.id, tubeAt);
  for (const tube of [tubeAt(0), tubeAt(member.length)]) {
    if (!rules.covers(tube))
      return tally.refuse(member.id, `at D/t = ${rounded(tube.D / tube.t)} the code's formulae give no strength`);
    tally.warn(member.id, rules.validity(tube));
  }

  const { flooded } = mesh.sections[member.sections[0]].section;
  const uniform = member.sections[0] === member.sections[1];
  let last: { pressure: number; check: PlaceCheck } | undefined;
  const checkAt = (position: number): PlaceCheck => {
    const here = flooded ? 0 : pressure(member.start[2] + position * member.axes[2]);
    if (!uniform || last?.pressure !== here) last = { pressure: here, check: rules.check(tubeAt(position), here) };
    return last.check;
  };
  const { sample, ...worst } = worstPlace(response, index, checkAt);
  tally.offer(member.id, { ...worst, ...origin, sample: sampleOf(response, sample) });
}
