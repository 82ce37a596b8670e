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
  BASIC,
  Bowing,
  calibratedBow,
  fibreBow,
  FibreElement,
  FibreSection,
  fibresOf,
  strainCapacity,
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

/** A hinge this near to a member's middle, under this share of its strength as a column, is its buckling. */
const [SPAN, BUCKLING_SHARE] = [0.3, 0.3];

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
export type Bend = (member: MeshMember, column: Column, amplitude: number) => readonly Float64Array[] | undefined;

/** Gives every element that may yield its law. */
export class YieldingMembers {
  readonly members: YieldingMember[] = [];
  /** The elements at which removed members are cut. */
  readonly severed: ElementPart[] = [];
  /** Bars that cannot be told when to buckle. */
  readonly unchecked: string[] = [];
  private readonly linear = new Map<object, LinearElasticity>();
  private readonly sections = new Map<object, PlasticSection>();
  private readonly fibres = new Map<object, FibreSection>();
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

  private watcherOf({ id, elements }: MeshMember, index: number, isCompressed = () => false): ElementWatcher {
    const { log } = this;
    return {
      stopsAtHinges: () => log.stopsAtHinges,
      report(event, place) {
        const at = (index + place) / elements;
        log.report(
          'member',
          id,
          event === 'hinge' && Math.abs(at - 1 / 2) < SPAN && isCompressed() ? 'buckles' : event,
          at,
        );
      },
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
    this.severed.push(new ElementPart(this.elements, element, new HingedElement(parts)));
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
    const bent = bends && column ? bend(member, column, this.bowOf(member, column)) : undefined;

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
      this.lawOf(member, i, i === middle ? brace : undefined, bent?.[i], bends ? column : undefined),
    );
    const parts = laws.map((law, i) => new ElementPart(elements, firstElement + i, law));
    const limits = laws.map((_, i) => {
      const [squashLoad, ...moments] = this.sectionOf(member, i).capacities;
      return [Math.min(squashLoad, column?.strength ?? Infinity), ...moments];
    });
    const gauge = isBar ? length : Math.max(length, LEAST_GAUGE * Math.sqrt(Math.max(Iy, Iz) / A));
    this.members.push({
      id,
      parts,
      limits,
      fractureStretch: options.fracture === 'none' ? Infinity : options.fracture * gauge,
    });
  }

  private bowOf(member: MeshMember, column: Column): number {
    if (this.options.plasticity !== 'fibres') return calibratedBow(column);
    return fibreBow(this.fibresOf(member, member.elements >> 1), column.axis, column.strength, column.effectiveLength);
  }

  private sectionOf(member: MeshMember, index: number): PlasticSection {
    const { mesh } = this.elements;
    const section = sectionAt(mesh, member, (index + 1 / 2) / member.elements);
    const plastic = this.sections.get(section) ?? plasticSection(section, yieldStressOf(mesh, member));
    this.sections.set(section, plastic);
    return plastic;
  }

  /** Undefined unless it is a tube whose wall may buckle. */
  private thinWallOf(member: MeshMember, index: number): { D: number; t: number } | undefined {
    const { mesh } = this.elements;
    const section = sectionAt(mesh, member, (index + 1 / 2) / member.elements);
    return section.type === 'tube' && !isCompact(section, yieldStressOf(mesh, member)) ? section : undefined;
  }

  private rotationCapacityOf(member: MeshMember, index: number): number {
    const wall = this.thinWallOf(member, index);
    return wall ? rotationCapacity(wall) : Infinity;
  }

  private fibresOf(member: MeshMember, index: number): FibreSection {
    const { mesh, types } = this.elements;
    const section = sectionAt(mesh, member, (index + 1 / 2) / member.elements) as Parameters<typeof fibresOf>[0];
    const { E } = types[member.firstElement].profile;
    const fibres =
      this.fibres.get(section) ??
      new FibreSection(fibresOf(section), E, yieldStressOf(mesh, member), this.options.hardening);
    this.fibres.set(section, fibres);
    return fibres;
  }

  /** `column` is given where the member buckles by itself, which then shows as a hinge in its span under compression. */
  private lawOf(
    member: MeshMember,
    index: number,
    brace?: BraceLaw,
    bent: Float64Array = new Float64Array(BASIC),
    column?: Column,
  ): ElementLaw {
    const element = member.firstElement + index;
    const [type, linear, stations] = [this.elements.types[element], this.elasticityOf(element), this.stations[element]];
    const watcher = this.watcherOf(
      member,
      index,
      () => column !== undefined && -law.force[0] > BUCKLING_SHARE * column.strength,
    );
    let law: ElementLaw;
    if (linear.size === 1) law = new HingedElement({ elasticity: linear, stations, watcher, brace });
    else if (this.options.plasticity === 'fibres' && !brace) {
      const wall = this.thinWallOf(member, index);
      const [bowing, section] = [new Bowing(type, bent), this.fibresOf(member, index)];
      law = new FibreElement({
        linear,
        bowing,
        section,
        stations,
        watcher,
        length: type.length,
        strainCapacity: wall ? strainCapacity(wall) : Infinity,
      });
    } else {
      const hinges = new Hinges(
        stations,
        this.sectionOf(member, index),
        linear.stiffness,
        this.rotationCapacityOf(member, index),
      );
      law = new HingedElement({
        elasticity: this.bend ? new BowingElasticity(linear, new Bowing(type, bent)) : linear,
        stations,
        watcher,
        hinges,
        brace,
      });
    }
    return law;
  }
}
