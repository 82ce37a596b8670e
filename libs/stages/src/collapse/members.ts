import {
  listed,
  type DraftModel,
  type Finding,
  type MeshMember,
  type Model,
  type PushoverOptions,
} from '@seawright/contracts';
import type { BeamElements } from '@seawright/structure';
import {
  Bowing,
  BowingElasticity,
  BraceLaw,
  ElementPart,
  HingedElement,
  Hinges,
  isCompact,
  LinearElasticity,
  plasticSection,
  rotationCapacity,
  type ElementLaw,
  type ElementWatcher,
  type LoadedStations,
  type PlasticSection,
} from '@seawright/structure/plastic/index';
import type { EventLog, YieldingMember } from './damage.ts';
import { columnOf, sectionAt, yieldStressOf, type Column } from './struts.ts';

export type MemberOptions = Pick<PushoverOptions, 'remove' | 'elastic' | 'columnCurve' | 'fracture' | 'hardening'> &
  Partial<Pick<PushoverOptions, 'plasticity'>>;

/** A beam's strain is averaged over this many radii of gyration at least, so that a hinge does not break a stub. */
const LEAST_GAUGE = 30;

const staysElastic = ({ elastic }: MemberOptions, id: string): boolean => elastic === 'all' || elastic.includes(id);

/** What the members lack in order to yield. */
export function checkMembers(options: MemberOptions, { members, sections, materials, bodies }: DraftModel): Finding[] {
  const carried = new Set(Object.values(bodies ?? {}).flatMap((body) => body?.members ?? []));
  const isRigid = (id: string): boolean => carried.has(id) || members?.[id]?.theory === 'rigid';
  const lacking = new Map<string, { finding: Finding; ids: string[] }>();
  const note = (id: string, message: string, remedy: string, path: string[]): void => {
    const entry = lacking.get(message) ?? { finding: { message, remedy, path }, ids: [] };
    entry.ids.push(id);
    lacking.set(message, entry);
  };
  for (const [id, member] of Object.entries(members ?? {})) {
    const section = member && sections?.[member.section];
    if (!section || isRigid(id) || staysElastic(options, id) || options.remove.includes(id)) continue;
    const material = materials?.[section.material];
    if (material && material.fy === undefined)
      note(id, `Material "${section.material}" has no yield stress fy`, 'Give it one', [
        'model',
        'materials',
        section.material,
      ]);
    if (section.type !== 'general' || member.theory === 'truss') continue;
    const path = ['model', 'sections', member.section];
    if (options.plasticity === 'fibres')
      note(id, `Section "${member.section}" has no shape to cut into fibres`, 'Give it a type with a shape', path);
    else if ((section.Iy > 0 && !section.Wy) || (section.Iz > 0 && !section.Wz))
      note(id, `Section "${member.section}" lacks Wy or Wz`, 'Give both, or a type with a shape', path);
  }
  return [
    ...[...lacking.values()].map(({ finding: { message, remedy, path }, ids }) => ({
      message: `${message}, so these members cannot yield: ${listed(ids)}.`,
      remedy: `${remedy}, or list them under "elastic".`,
      path,
    })),
    ...options.remove.filter(isRigid).map((id) => ({
      message: `Member "${id}" is rigid, and cannot be removed.`,
      remedy: 'Take it out of the model instead.',
      path: ['options', 'remove'],
    })),
  ];
}

/** In nonlinear geometry: gives a column its bow, and says how far that bends each element. Undefined leaves it straight. */
export type Bend = (member: MeshMember, column: Column) => readonly Float64Array[] | undefined;

/** Gives every element that may yield its law. */
export class YieldingMembers {
  readonly members: YieldingMember[] = [];
  readonly parts: ElementPart[] = [];
  /** Bars that cannot be told when to buckle. */
  readonly unchecked: string[] = [];
  private readonly linear = new Map<object, LinearElasticity>();
  private readonly sections = new Map<object, PlasticSection>();
  private readonly released: ReadonlySet<number>;

  constructor(
    private readonly elements: BeamElements,
    private readonly model: Model,
    private readonly options: MemberOptions,
    private readonly stations: readonly LoadedStations[],
    private readonly log: EventLog,
    private readonly bend?: Bend,
  ) {
    const { members, ties } = elements.mesh;
    this.released = new Set(
      ties.flatMap(({ release }) => (release?.directions.some((direction) => direction > 3) ? [release.member] : [])),
    );
    members.forEach((member, index) => {
      if (options.remove.includes(member.id)) this.sever(member);
      else if (!member.rigid && !staysElastic(options, member.id)) this.add(member, index);
    });
  }

  private elasticityOf(element: number): LinearElasticity {
    const type = this.elements.types[element];
    const elasticity = this.linear.get(type) ?? new LinearElasticity(type);
    this.linear.set(type, elasticity);
    return elasticity;
  }

  private watcherOf({ id, elements }: MeshMember, index: number): ElementWatcher {
    const { log } = this;
    return {
      stopsAtHinges: () => log.stopsAtHinges,
      report: (event, place) => log.report('member', id, event, (index + place) / elements),
    };
  }

  /** Cutting one element is enough: the rest carry no load, and hang from the nodes. */
  private sever(member: MeshMember): void {
    const element = member.firstElement + (member.elements >> 1);
    const parts = {
      elasticity: this.elasticityOf(element),
      stations: this.stations[element],
      watcher: this.watcherOf(member, 0),
      severed: true,
    };
    this.parts.push(new ElementPart(this.elements, element, new HingedElement(parts)));
  }

  private add(member: MeshMember, index: number): void {
    const { elements, options, bend, log } = this;
    const { id, firstElement, length } = member;
    const { E, A, Iy, Iz, kind } = elements.types[firstElement].profile;
    // Without a node at or near its middle, a member cannot buckle by itself.
    const bends = bend !== undefined && member.elements > 1 && member.elements !== 3;
    const plan = { curve: options.columnCurve, released: this.released.has(index), followsSway: bends };
    const column = this.model.members[id].foundation ? undefined : columnOf(elements.mesh, member, plan);
    const isBar = kind === 'truss';
    if (!column && options.columnCurve !== 'none' && Iy * Iz === 0) this.unchecked.push(id);
    const bent = bends && column ? bend(member, column) : undefined;

    const middle = member.elements >> 1;
    const brace =
      isBar || (column && !bends)
        ? new BraceLaw({
            stiffness: this.elasticityOf(firstElement + middle).stiffness[0],
            squashLoad: this.sectionOf(member, middle).capacities[0],
            strut: column,
            bowWhenBuckled: column && (column.strength * length) / (E * A),
            hardening: isBar ? options.hardening : undefined,
            rotationCapacity: this.rotationCapacityOf(member, middle),
          })
        : undefined;
    if (brace) brace.onEvent = (event) => log.report('member', id, event, 1 / 2);
    const laws = Array.from({ length: member.elements }, (_, i) =>
      this.lawOf(member, i, i === middle ? brace : undefined, bent?.[i]),
    );
    laws.forEach((law, i) => this.parts.push(new ElementPart(elements, firstElement + i, law)));
    const gauge = isBar ? length : Math.max(length, LEAST_GAUGE * Math.sqrt(Math.max(Iy, Iz) / A));
    this.members.push({ id, laws, fractureStretch: options.fracture === 'none' ? Infinity : options.fracture * gauge });
  }

  private sectionOf(member: MeshMember, index: number): PlasticSection {
    const { mesh } = this.elements;
    const section = sectionAt(mesh, member, (index + 1 / 2) / member.elements);
    const plastic = this.sections.get(section) ?? plasticSection(section, yieldStressOf(mesh, member));
    this.sections.set(section, plastic);
    return plastic;
  }

  private rotationCapacityOf(member: MeshMember, index: number): number {
    const { mesh } = this.elements;
    const section = sectionAt(mesh, member, (index + 1 / 2) / member.elements);
    return section.type === 'tube' && !isCompact(section, yieldStressOf(mesh, member))
      ? rotationCapacity(section)
      : Infinity;
  }

  private lawOf(
    member: MeshMember,
    index: number,
    brace?: BraceLaw,
    bent: Float64Array = new Float64Array(6),
  ): ElementLaw {
    const element = member.firstElement + index;
    const [linear, stations, watcher] = [
      this.elasticityOf(element),
      this.stations[element],
      this.watcherOf(member, index),
    ];
    if (linear.size === 1) return new HingedElement({ elasticity: linear, stations, watcher, brace });
    const section = this.sectionOf(member, index);
    const works = [0, 2, 4].map(
      (basic) => section.capacities[basic === 0 ? 0 : basic / 2 + 1] ** 2 / linear.stiffness[(linear.size + 1) * basic],
    );
    const hinges = new Hinges(stations, section, Math.min(...works), this.rotationCapacityOf(member, index));
    const elasticity = this.bend
      ? new BowingElasticity(linear, new Bowing(this.elements.types[element], bent))
      : linear;
    return new HingedElement({ elasticity, stations, watcher, hinges, brace });
  }
}
