import type {
  Foundation as FoundationInput,
  Mesh,
  MeshMember,
  Model,
  PileFoundation,
  Segments,
} from '@seawright/contracts';
import { cutAtLevels, levelOf } from '@seawright/hydro/cover';
import type { Field, Springs, Stretch } from '@seawright/soil/piles/foundation';
import { SoilProfile } from '@seawright/soil/piles/profile';
import { linearSprings, pileSprings } from '@seawright/soil/piles/springs';

/** API curves change quickly near the surface, so no stretch of a pile is longer than this many diameters. */
const STRETCH_DIAMETERS = 2;

export type SoilModel = Pick<Model, 'members' | 'soils' | 'environment'>;

/** A member on a foundation. */
export class FoundedMember {
  readonly pile?: PileFoundation & { readonly profile: SoilProfile };
  /** Those of its elements that are in the soil, in order. */
  readonly stretches: Stretch[] = [];

  constructor(
    readonly member: MeshMember,
    readonly foundation: FoundationInput,
    private readonly elements: Segments,
    { soils, environment }: SoilModel,
  ) {
    const { firstElement: first, elements: count } = member;
    this.pile =
      'soil' in foundation
        ? { ...foundation, profile: new SoilProfile(soils[foundation.soil], environment) }
        : undefined;
    const profile = this.pile?.profile;
    const [start, end] = [elements.start, elements.end].map((points) => points.subarray(3 * first));
    const longest = profile ? STRETCH_DIAMETERS * this.diameter(first) : Infinity;
    cutAtLevels(
      { count, start, end, section: (i) => elements.section(first + i) },
      profile?.levels ?? [],
      longest,
      (i, from, to) => {
        if (levelOf(elements, first + i, (from + to) / 2) < (profile?.surface ?? Infinity))
          this.stretches.push([first + i, from, to]);
      },
    );
  }

  diameter(element: number): number {
    return this.elements.section(element).diameter;
  }

  level([element, from, to]: Stretch, share: number): number {
    return levelOf(this.elements, element, from + share * (to - from));
  }

  /** From the member's start. */
  distance([element, from, to]: Stretch, share: number): number {
    const { firstElement, length, elements } = this.member;
    return ((element - firstElement + from + share * (to - from)) * length) / elements;
  }

  springs(field: Field, element: number, z: number): Springs {
    const { pile, foundation, member } = this;
    if (pile) return pileSprings(field, pile.profile, pile, this.diameter(element), z);
    return linearSprings(field, foundation as Exclude<FoundationInput, PileFoundation>, member.axes);
  }
}

export function foundedMembers(mesh: Mesh, elements: Segments, model: SoilModel): FoundedMember[] {
  return mesh.members.flatMap((member) => {
    const foundation = model.members[member.id]?.foundation;
    return foundation ? [new FoundedMember(member, foundation, elements, model)] : [];
  });
}
