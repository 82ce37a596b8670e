import type { Mesh, MeshMember, Pieces } from '@seawright/contracts';

/** Breaks closer than this share of a member are one. */
export const SAME_PLACE = 1e-9;

export interface PieceRules {
  /** Distances along the member at which its load jumps or kinks. */
  breaks(member: MeshMember): number[];
  /** The longest piece over which a cubic describes the section forces at a distance along the member. */
  longest(member: MeshMember, distance: number): number;
}

/** The load on a tapered member steps from element to element. */
function taperBreaks({ sections, elements, length }: MeshMember): number[] {
  return sections[0] === sections[1] ? [] : Array.from({ length: elements }, (_, i) => (length * i) / elements);
}

export function cutIntoPieces({ members }: Mesh, rules: PieceRules): Pieces {
  const first = [0];
  const [from, to]: number[][] = [[], []];
  for (const member of members) {
    const { length } = member;
    const inside = [...rules.breaks(member), ...taperBreaks(member)].filter((x) => x < length * (1 - SAME_PLACE));
    let start = 0;
    for (const end of [...inside.sort((a, b) => a - b), length]) {
      if (end - start <= SAME_PLACE * length) continue;
      const count = Math.max(1, Math.ceil((end - start) / rules.longest(member, (start + end) / 2) - SAME_PLACE));
      for (let i = 0; i < count; i++) {
        from.push(i === 0 ? start : to[to.length - 1]);
        to.push(i === count - 1 ? end : start + ((end - start) * (i + 1)) / count);
      }
      start = end;
    }
    first.push(from.length);
  }
  return { first: Int32Array.from(first), from: Float64Array.from(from), to: Float64Array.from(to) };
}
