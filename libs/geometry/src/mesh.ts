import {
  DIRECTIONS,
  InputError,
  type BeamProfile,
  type Member,
  type Mesh,
  type MeshMember,
  type Model,
  type PointMass,
  type Tie,
} from '@seawright/contracts';
import { difference, lerp, norm } from '@seawright/numerics';
import { meshLines, type LineMeshing } from './line-mesh.ts';
import { memberAxes } from './member-axes.ts';
import { flexibleEnds, releaseOf } from './member-ends.ts';
import { meshMass, meshSupport } from './node-properties.ts';
import { rigidTies } from './rigid-groups.ts';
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

const aboutYandZ = (factor: Member['momentFactor']): number[] =>
  typeof factor === 'number' ? [factor, factor] : [factor.y, factor.z];

class Mesher {
  private readonly nodeIds: string[];
  private readonly nodeIndex: Map<string, number>;
  private readonly positions: number[];
  private readonly elementNodes: number[] = [];
  private readonly elementProfiles: number[] = [];
  private readonly sections = new Catalogue<Mesh['sections'][number]>();
  private readonly profiles = new Catalogue<BeamProfile>();
  private readonly endTies: Tie[] = [];
  private readonly carried: ReadonlySet<string>;
  private mass = 0;
  private readonly firstMoment = [0, 0, 0];

  constructor(
    private readonly model: Model,
    private readonly maxLength: number,
    private readonly lineMeshing?: LineMeshing,
  ) {
    this.nodeIds = Object.keys(model.nodes);
    this.nodeIndex = new Map(this.nodeIds.map((id, index) => [id, index]));
    const bodies = Object.values(model.bodies);
    this.positions = [...Object.values(model.nodes), ...bodies.map(({ origin }) => origin)].flat();
    this.carried = new Set(bodies.flatMap(({ members }) => members));
  }

  mesh(): Mesh {
    const { model } = this;
    const members = Object.entries(model.members).map(([id, member], index) =>
      this.addMember(id, index, this.carried.has(id) ? { ...member, theory: 'rigid', releases: undefined } : member),
    );
    const bodies = Object.entries(model.bodies).map(([id, body], index) => ({
      id,
      body,
      node: this.nodeIds.length + index,
    }));
    const masses: (readonly [number, PointMass])[] = [
      ...Object.entries(model.masses).map(([id, mass]) => [this.node(id), mass] as const),
      ...bodies.map(
        ({ node, body }) =>
          [node, { ...body, offset: difference(body.centreOfMass ?? body.origin, body.origin) }] as const,
      ),
    ];
    for (const [node, { mass, offset }] of masses)
      this.addMass(mass, (axis) => this.positions[3 * node + axis] + (offset?.[axis] ?? 0));
    const supports = Object.entries(model.supports).map(([id, support]) => meshSupport(this.node(id), support));
    const lines = this.lineMeshing ? meshLines(model, this.nodeIndex, this.positions, this.lineMeshing) : [];
    for (const { type, length, nodes } of lines.flatMap(({ sections }) => sections)) {
      const [first, last] = [3 * nodes[0], 3 * nodes[nodes.length - 1]];
      this.addMass(type.mass * length, (axis) => (this.positions[first + axis] + this.positions[last + axis]) / 2);
    }
    return {
      lines,
      buoys: Object.entries(model.masses)
        .map(([id, { volume = 0, CdA = 0, Ca = 0 }]) => ({ node: this.node(id), volume, CdA, Ca }))
        .filter(({ volume, CdA }) => volume > 0 || CdA > 0),
      nodeIds: this.nodeIds,
      positions: Float64Array.from(this.positions),
      sections: this.sections.entries,
      profiles: this.profiles.entries,
      members,
      elementNodes: Int32Array.from(this.elementNodes),
      elementProfiles: Int32Array.from(this.elementProfiles),
      supports,
      masses: masses.map(([node, mass]) => meshMass(node, mass)),
      bodies: bodies.map(({ id, node, body }) => ({
        id,
        node,
        held: DIRECTIONS.map((direction) => !body.free.includes(direction)),
      })),
      ties: [...rigidTies(model, this.nodeIndex, supports), ...this.endTies],
      plane: model.plane,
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
    // Nothing would hold a point inside a member that does not bend.
    const { kind, Iy, Iz } = this.profiles.entries[this.profileAt(member, 1 / 2)];
    if (kind !== 'beam' || Iy === 0 || Iz === 0) return 1;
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
      return profileOf(local, materials[local.material], theory);
    });
  }

  private sectionIndex(id: string): number {
    const section = this.model.sections[id];
    return this.sections.indexOf(id, () => ({ id, section, material: this.model.materials[section.material] }));
  }

  private addNode(position: readonly number[]): number {
    return this.positions.push(...position) / 3 - 1;
  }

  /** The node at an end of the flexible part: the member's own, or one that is tied to it. */
  private endNode(member: Member, end: 0 | 1, position: readonly number[], release: Tie['release']): number {
    const master = this.node(member.nodes[end]);
    if (!release && !member.offsets?.[end === 0 ? 'start' : 'end']) return master;
    const node = this.addNode(position);
    this.endTies.push({ node, master, release });
    return node;
  }

  private addMember(id: string, index: number, member: Member): MeshMember {
    const [start, end] = flexibleEnds(member, this.model.nodes[member.nodes[0]], this.model.nodes[member.nodes[1]]);
    const chord = difference(end, start);
    const [length, axes] = [norm(chord), memberAxes(chord, member.roll)];
    const elements = this.elementCount(id, member, length);
    const firstElement = this.elementProfiles.length;
    const [first, last] = ([0, 1] as const).map((side) => {
      const given = member.releases?.[side === 0 ? 'start' : 'end'];
      const release =
        given && releaseOf(given, index, axes, this.profiles.entries[this.profileAt(member, 1 / 2)], length);
      return this.endNode(member, side, side === 0 ? start : end, release);
    });

    let previous = first;
    for (let i = 1; i <= elements; i++) {
      const next = i === elements ? last : this.addNode(start.map((from, axis) => lerp(from, end[axis], i / elements)));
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
      nodes: member.nodes.map((node) => this.node(node)),
      rigid: member.theory === 'rigid',
      axes,
      sections: [this.sectionIndex(member.section), this.sectionIndex(member.endSection ?? member.section)],
      effectiveLengths: aboutYandZ(member.K ?? 1).map((K) => K * (member.bucklingLength ?? length)),
      momentFactors: aboutYandZ(member.momentFactor),
      ringSpacing: member.ringSpacing ?? member.bucklingLength ?? length,
    };
  }
}

/** Cuts the members of a checked model into elements, and its lines if it is told how. */
export function meshModel(model: Model, maxLength = Infinity, lineMeshing?: LineMeshing): Mesh {
  return new Mesher(model, maxLength, lineMeshing).mesh();
}
