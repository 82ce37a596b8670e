import type { Governing, Mesh, MeshMember, Response, Verdict } from '@seawright/contracts';
import { lerp } from '@seawright/numerics';
import type { MemberCode, Tube, TubeCheck } from './member-code.ts';
import { secondMoment } from './tube.ts';
import { isWorse, worstPlace } from './worst-place.ts';

/** One analysed case to check. */
export interface CheckedCase {
  readonly mesh: Mesh;
  readonly response: Response;
  readonly origin: Pick<Governing, 'stage' | 'case' | 'caseName'>;
  /** Design pressure of the water at a level. */
  pressure(z: number): number;
}

/** The member's tube at any distance along it, or the reason that it has none. */
function tubeAlong({ sections }: Mesh, member: MeshMember): ((position: number) => Tube) | string {
  const [{ id, section: start, material }, { section: end }] = member.sections.map((index) => sections[index]);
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

interface Tally {
  governing?: Governing;
  unchecked?: string;
  readonly warnings: Set<string>;
}

/** Keeps the worst utilisation of each member over any number of cases. */
export class MemberChecks {
  private readonly tallies = new Map<string, Tally>();

  constructor(
    private readonly code: MemberCode,
    private readonly includes: (member: string) => boolean,
  ) {}

  add(checked: CheckedCase): void {
    checked.mesh.members.forEach(({ id }, index) => {
      if (!this.includes(id)) return;
      const tally = this.tallies.get(id) ?? { warnings: new Set() };
      this.tallies.set(id, tally);
      tally.unchecked = this.checkMember(checked, index, tally) ?? tally.unchecked;
    });
  }

  verdicts(): Verdict[] {
    return [...this.tallies].map(([id, { governing, unchecked, warnings }]) => {
      const passed =
        unchecked === undefined && governing !== undefined && governing.utilisation <= 1 && !governing.unstable;
      return { id, passed, governing, unchecked, warnings: [...warnings] };
    });
  }

  /** Returns the reason if the member cannot be checked. */
  private checkMember(
    { mesh, response, origin, pressure }: CheckedCase,
    index: number,
    tally: Tally,
  ): string | undefined {
    const { code } = this;
    const member = mesh.members[index];
    const tubeAt = tubeAlong(mesh, member);
    if (typeof tubeAt === 'string') return tubeAt;
    for (const tube of [tubeAt(0), tubeAt(member.length)]) {
      const refusal = code.refusal(tube);
      if (refusal !== undefined) return refusal;
      for (const warning of code.validity(tube)) tally.warnings.add(warning);
    }

    const { flooded } = mesh.sections[member.sections[0]].section;
    const uniform = member.sections[0] === member.sections[1];
    let last: { pressure: number; check: TubeCheck } | undefined;
    const checkAt = (position: number): TubeCheck => {
      const here = flooded ? 0 : pressure(member.start[2] + position * member.axes[2]);
      if (!uniform || last?.pressure !== here) last = { pressure: here, check: code.check(tubeAt(position), here) };
      return last.check;
    };
    const { sample, ...worst } = worstPlace(response, index, checkAt);
    if (!tally.governing || isWorse(worst, tally.governing)) {
      const { axis } = response;
      tally.governing = {
        ...worst,
        ...origin,
        sample: axis && { name: axis.name, value: axis.values[sample], unit: axis.unit },
      };
    }
    return undefined;
  }
}
