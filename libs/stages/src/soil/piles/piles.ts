import type { Mesh } from '@seawright/contracts';
import { GAUSS_POINTS, GAUSS_WEIGHTS } from '@seawright/numerics';
import { Geared, NO_SPRING, type Curve } from '@seawright/soil/piles/curves';
import { lawOf } from '@seawright/soil/piles/laws';
import type { PileTip } from '@seawright/soil/piles/tips';
import type { FoundedMember } from './foundations.ts';

/** Members in a soil profile that run on from each other downwards. It has the id of the top one. */
export interface Pile {
  readonly id: string;
  /** From the top down. */
  readonly members: readonly FoundedMember[];
  readonly tip: PileTip;
  /** The highest friction on its outside, in N. */
  readonly shaft: number;
}

/** Members within about 15 degrees run on from each other. */
const IN_LINE = 0.965;

/** 0 if the member's start is its upper end, and 1 if its end is. */
export const upperEnd = ({ member }: FoundedMember): number => (member.axes[2] < 0 ? 0 : 1);
export const endNode = ({ elementNodes }: Mesh, { member }: FoundedMember, end: number): number =>
  elementNodes[end === 0 ? 2 * member.firstElement : 2 * (member.firstElement + member.elements) - 1];

const downwards = (founded: FoundedMember): number[] =>
  founded.member.axes.slice(0, 3).map((part) => (upperEnd(founded) === 0 ? part : -part));

/** The highest friction on a member's outside or inside. */
function shaftCapacity(founded: FoundedMember, { sections }: Mesh, inside: boolean): number {
  const { section } = sections[founded.member.sections[0]];
  const wall = inside && section.type === 'tube' ? section.t : 0;
  let capacity = 0;
  for (const stretch of founded.stretches) {
    const length =
      (founded.distance(stretch, 1) - founded.distance(stretch, 0)) * (1 - (2 * wall) / founded.diameter(stretch[0]));
    GAUSS_POINTS.forEach((share, g) => {
      capacity +=
        GAUSS_WEIGHTS[g] *
        length *
        founded.springs('translation', stretch[0], founded.level(stretch, share)).along.peak;
    });
  }
  return capacity;
}

/** An open end bears on its wall and on the friction inside, or on the plug if that gives less (API RP 2GEO). */
function endBearing(members: readonly FoundedMember[], mesh: Mesh): Curve {
  const last = members[members.length - 1];
  const [{ member, pile }, lower] = [last, 1 - upperEnd(last)];
  const z = member.start[2] + lower * member.length * member.axes[2];
  if (!pile || pile.tip === 'none' || z >= pile.profile.surface) return NO_SPRING;
  const { section } = mesh.sections[member.sections[lower]];
  const diameter = section.type === 'tube' ? section.D : last.diameter(member.firstElement);
  const layer = pile.profile.layerAt(z);
  const pressure = lawOf(layer).bearing(layer, pile.profile.embedmentAt(z, diameter));
  const gross = (Math.PI * diameter ** 2) / 4;
  const isOpen = pile.tip === 'open' && section.type === 'tube' && pressure.peak > 0;
  const inside = isOpen ? members.reduce((sum, each) => sum + shaftCapacity(each, mesh, true), 0) : 0;
  const area = isOpen ? Math.min(gross, Math.PI * section.t * (diameter - section.t) + inside / pressure.peak) : gross;
  return new Geared(pressure, 1, area);
}

export function pilesOf(founded: readonly FoundedMember[], mesh: Mesh): Pile[] {
  const inProfiles = founded.filter(({ pile, member }) => pile && member.axes[2] !== 0);
  const below = (above: FoundedMember): FoundedMember | undefined =>
    inProfiles.find(
      (other) =>
        other.member.nodes[upperEnd(other)] === above.member.nodes[1 - upperEnd(above)] &&
        downwards(other).reduce((sum, part, k) => sum + part * downwards(above)[k], 0) > IN_LINE,
    );
  const next = new Map(inProfiles.map((each) => [each, below(each)]));
  const continued = new Set(next.values());
  return inProfiles
    .filter((top) => !continued.has(top))
    .map((top) => {
      const members: FoundedMember[] = [];
      for (let each: FoundedMember | undefined = top; each; each = next.get(each)) members.push(each);
      const last = members[members.length - 1];
      return {
        id: top.member.id,
        members,
        tip: {
          node: endNode(mesh, last, 1 - upperEnd(last)),
          direction: downwards(last),
          bearing: endBearing(members, mesh),
        },
        shaft: members.reduce((sum, each) => sum + shaftCapacity(each, mesh, false), 0),
      };
    });
}
