import {
  InputError,
  type BeamProfile,
  type Member,
  type Mesh,
  type MeshMember,
  type Model,
} from '@seawright/contracts';
import { difference, lerp, norm } from '@seawright/numerics';
import { memberAxes } from './member-axes.ts';
import { meshMass, meshSupport } from './node-properties.ts';
import { profileOf, sectionBetween } from './sections.ts';

const DEFAULT_SEGMENTS = 4;
const MOST_ELEMENTS = 2_000_000;
/** Keeps a length that is a whole number of `maxLength` from gaining an element by rounding. */
const ROUNDING = 1e-9;

/** Gives each distinct key one index in a list. */
class Catalogue<Entry> {
  readonly entries: Entry[] = [];
  private readonly indices = new Map<string, number>();

  indexOf(key: string, make: () => Entry): number {
    let index = this.indices.get(key);
    if (index === undefined) this.indices.set(key, (index = this.entries.push(make()) - 1));
    return index;
  }
}

const aboutYandZ = (factor: Member['K']): number[] =>
  typeof factor === 'number' ? [factor, factor] : [factor.y, factor.z];

class Mesher {
  private readonly nodeIds: string[];
  private readonly nodeIndex: Map<string, number>;
  private readonly positions: number[];
  private readonly elementNodes: number[] = [];
  private readonly elementProfiles: number[] = [];
  private readonly sections = new Catalogue<Mesh['sections'][number]>();
  private readonly profiles = new Catalogue<BeamProfile>();
  private mass = 0;
  private readonly firstMoment = [0, 0, 0];

  constructor(
    private readonly model: Model,
    private readonly maxLength: number,
  ) {
    this.nodeIds = Object.keys(model.nodes);
    this.nodeIndex = new Map(this.nodeIds.map((id, index) => [id, index]));
    this.positions = Object.values(model.nodes).flat();
  }

  mesh(): Mesh {
    const { model } = this;
    const members = Object.entries(model.members).map(([id, member]) => this.addMember(id, member));
    for (const [id, { mass, offset }] of Object.entries(model.masses)) {
      this.addMass(mass, (axis) => model.nodes[id][axis] + (offset?.[axis] ?? 0));
    }
    return {
      nodeIds: this.nodeIds,
      positions: Float64Array.from(this.positions),
      sections: this.sections.entries,
      profiles: this.profiles.entries,
      members,
      elementNodes: Int32Array.from(this.elementNodes),
      elementProfiles: Int32Array.from(this.elementProfiles),
      supports: Object.entries(model.supports).map(([id, support]) => meshSupport(this.node(id), support)),
      masses: Object.entries(model.masses).map(([id, mass]) => meshMass(this.node(id), mass)),
      mass: this.mass,
      centreOfMass: this.mass > 0 ? this.firstMoment.map((moment) => moment / this.mass) : undefined,
    };
  }

  private node(id: string): number {
    return this.nodeIndex.get(id) as number;
  }

  private addMass(mass: number, centre: (axis: number) => number): void {
    this.mass += mass;
    for (let axis = 0; axis < 3; axis++) this.firstMoment[axis] += mass * centre(axis);
  }

  private elementCount(id: string, member: Member, length: number): number {
    const count = Math.max(member.segments ?? DEFAULT_SEGMENTS, Math.ceil(length / this.maxLength - ROUNDING));
    if (this.elementProfiles.length + count <= MOST_ELEMENTS) return count;
    const message = `With member "${id}" the mesh has more than ${MOST_ELEMENTS} elements.`;
    throw new InputError([{ message, remedy: 'Raise maxLength or lower segments.', path: ['options', 'maxLength'] }]);
  }

  /** A tapered member's elements are prismatic, with the section at their middle. */
  private profileAt(member: Member, fraction: number): number {
    const { section, endSection = section, theory } = member;
    const key = JSON.stringify([section, theory, endSection === section ? [] : [endSection, fraction]]);
    return this.profiles.indexOf(key, () => {
      const { sections, materials } = this.model;
      const local = sectionBetween(sections[section], sections[endSection], fraction);
      return profileOf(local, materials[local.material], theory === 'timoshenko');
    });
  }

  private sectionIndex(id: string): number {
    const section = this.model.sections[id];
    return this.sections.indexOf(id, () => ({ id, section, material: this.model.materials[section.material] }));
  }

  private addMember(id: string, member: Member): MeshMember {
    const [start, end] = member.nodes.map((node) => this.model.nodes[node]);
    const chord = difference(end, start);
    const length = norm(chord);
    const elements = this.elementCount(id, member, length);
    const firstElement = this.elementProfiles.length;

    let previous = this.node(member.nodes[0]);
    for (let i = 1; i <= elements; i++) {
      const next = i === elements ? this.node(member.nodes[1]) : this.positions.length / 3;
      if (i < elements) this.positions.push(...start.map((from, axis) => lerp(from, end[axis], i / elements)));
      const middle = (i - 0.5) / elements;
      const profile = this.profileAt(member, middle);
      const { density, A } = this.profiles.entries[profile];
      this.addMass((density * A * length) / elements, (axis) => lerp(start[axis], end[axis], middle));
      this.elementNodes.push(previous, next);
      this.elementProfiles.push(profile);
      previous = next;
    }
    return {
      id,
      firstElement,
      elements,
      length,
      start,
      axes: memberAxes(chord, member.roll),
      sections: [this.sectionIndex(member.section), this.sectionIndex(member.endSection ?? member.section)],
      effectiveLengths: aboutYandZ(member.K).map((K) => K * (member.bucklingLength ?? length)),
      momentFactors: aboutYandZ(member.momentFactor),
      ringSpacing: member.ringSpacing ?? member.bucklingLength ?? length,
    };
  }
}

/** Cuts the members of a checked model into elements. */
export function meshModel(model: Model, maxLength = Infinity): Mesh {
  return new Mesher(model, maxLength).mesh();
}

/** The point at a distance along a member. */
export function pointOnMember({ start, axes }: MeshMember, distance: number): number[] {
  return start.map((from, axis) => from + distance * axes[axis]);
}
