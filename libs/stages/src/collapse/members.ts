import type { MeshMember, Model } from '@seawright/contracts';
import { largestMagnitude, lerp } from '@seawright/numerics';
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
import { axialForceIn, canBow, placesAlong, type Bend, type ElasticCase } from './bows.ts';
import type { EventLog, YieldingMember } from './damage.ts';
import { Framing, lengthOf, type MemberEnd, type Run } from './framing.ts';
import type { LateralLoads } from './lateral-loads.ts';
import { staysElastic, type MemberOptions } from './member-options.ts';
import { Spans, type Span } from './spans.ts';
import { columnOf, sectionAt, yieldStressOf, type Column } from './struts.ts';

/** A beam's strain is averaged over this many radii of gyration at least, so that a hinge does not break a stub. */
const LEAST_GAUGE = 30;

/** A hinge this near to a span's middle, under this share of its strength as a column, is its buckling. */
const [SPAN, BUCKLING_SHARE] = [0.3, 0.3];

/** Members of a span whose axial forces differ by this share of the largest need a strut each. */
const UNLIKE = 0.1;
const NEGLIGIBLE = 1e-6;

/** What the members' laws need to know of the loads. */
export interface MemberLoads {
  readonly stations: readonly LoadedStations[];
  /** Under the scaled loads, and under the held ones. */
  elasticCases(): readonly ElasticCase[];
  readonly lateral: LateralLoads;
  readonly bend?: Bend;
}

/** The strut of a span, and the element of a member that carries it. */
interface Carried {
  readonly law: BraceLaw;
  readonly index: number;
}

/** Of members in a row, the one at their middle, and the share of its own length at which that lies. */
function middleOf(run: Run): { member: MeshMember; at: number; index: number } {
  let left = lengthOf(run) / 2;
  const { member, side } = run.find((end) => (left -= end.member.length) <= 0) as MemberEnd;
  const at = side === 0 ? 1 + left / member.length : -left / member.length;
  return { member, at, index: Math.min(member.elements - 1, Math.floor(at * member.elements)) };
}

/** Gives every element that may yield its law. */
export class YieldingMembers {
  readonly members: YieldingMember[] = [];
  /** The elements at which removed members are cut. */
  readonly severed: ElementPart[] = [];
  /** Bars that cannot be told when to buckle. */
  readonly unchecked: string[] = [];
  /** The members of each column that has several. */
  readonly joined: string[][] = [];
  private readonly columns = new Map<MeshMember, Column>();
  private readonly linear = new Map<object, LinearElasticity>();
  private readonly sections = new Map<object, PlasticSection>();
  private readonly fibres = new Map<object, FibreSection>();

  constructor(
    private readonly elements: BeamElements,
    private readonly model: Model,
    private readonly options: MemberOptions,
    private readonly loads: MemberLoads,
    private readonly log: EventLog,
  ) {
    const { mesh } = elements;
    for (const member of mesh.members) if (options.remove.includes(member.id)) this.sever(member);
    if (options.elastic === 'all') return;
    const spans = new Spans(new Framing(mesh, model, options.remove), model).all.map((span) => {
      const run = span.run.filter(({ member }) => !staysElastic(options, member.id));
      const bends =
        loads.bend !== undefined && canBow(mesh, span) && !run.some(({ member }) => options.dents?.[member.id]);
      // Where sway is followed, an effective length that allows for it would count it twice.
      return {
        run,
        bends,
        span: bends ? { ...span, effectiveLength: Math.min(span.effectiveLength, span.length) } : span,
      };
    });
    const struts = spans.flatMap(({ run, bends, span }) =>
      run.flatMap(({ member }) => {
        const column = this.findColumn(member, span);
        return column && !bends ? [{ span, member, column }] : [];
      }),
    );
    const { lateralLoads } = options;
    const loaded = struts.filter(({ span }) => span.isFramed || lateralLoads !== undefined);
    const weakened =
      lateralLoads === undefined
        ? loads.lateral.weakened(loaded)
        : loaded.map((each) => loads.lateral.columnAt(each, lateralLoads));
    loaded.forEach(({ member }, i) => this.columns.set(member, weakened[i]));
    for (const { run, bends, span } of spans) if (run.length > 0) this.add(span, run, bends);
  }

  private elasticityOf(element: number): LinearElasticity {
    const type = this.elements.types[element];
    const elasticity = this.linear.get(type) ?? new LinearElasticity(type);
    this.linear.set(type, elasticity);
    return elasticity;
  }

  private watcherOf({ id, elements }: MeshMember, index: number, bucklesAt?: (at: number) => boolean): ElementWatcher {
    const { log } = this;
    return {
      stopsAtHinges: () => log.stopsAtHinges,
      report(event, place) {
        const at = (index + place) / elements;
        log.report('member', id, event === 'hinge' && bucklesAt?.(at) ? 'buckles' : event, at);
      },
    };
  }

  /** Cutting one element is enough: the rest carry no load, and hang from the nodes. */
  private sever(member: MeshMember): void {
    const element = member.firstElement + (member.elements >> 1);
    const parts = {
      elasticity: this.elasticityOf(element),
      stations: this.loads.stations[element],
      watcher: this.watcherOf(member, 0),
      severed: true,
    };
    this.severed.push(new ElementPart(this.elements, element, new HingedElement(parts)));
  }

  /** `run` holds those of its members that may yield. One that `bends` buckles by itself. */
  private add(span: Span, run: Run, bends: boolean): void {
    const { elements, options, columns } = this;
    const { mesh } = elements;
    const [bent, struts] = bends ? [this.bow(span), undefined] : [undefined, this.strutsOf(run)];
    if (span.run.length > 1 && run.some(({ member }) => columns.has(member)))
      this.joined.push(span.run.map(({ member }) => member.id));

    const places = bends ? placesAlong(mesh, span) : [];
    const all = run.flatMap((end) => {
      const [{ member }, m] = [end, span.run.indexOf(end)];
      const [column, strut] = [columns.get(member), struts?.get(member)];
      const buckles =
        bends && column
          ? (at: number, force: number): boolean =>
              Math.abs(lerp(places[m][0].at, places[m][member.elements].at, at) - 1 / 2) < SPAN &&
              -force > BUCKLING_SHARE * column.strength
          : undefined;
      return Array.from({ length: member.elements }, (_, i) => {
        const law = this.lawOf(member, i, i === strut?.index ? strut.law : undefined, bent?.[m][i], buckles);
        const limits = { section: this.sectionOf(member, i), strength: column?.strength ?? Infinity };
        return { id: member.id, part: new ElementPart(elements, member.firstElement + i, law), limits };
      });
    });
    const { member, at, index } = middleOf(run);
    const { A, Iy, Iz, kind } = elements.types[member.firstElement].profile;
    const gauge = Math.max(lengthOf(run), kind === 'truss' ? 0 : LEAST_GAUGE * Math.sqrt(Math.max(Iy, Iz) / A));
    this.members.push({
      ids: all.map(({ id }) => id),
      parts: all.map(({ part }) => part),
      limits: all.map(({ limits }) => limits),
      breaksAt: { part: all.findIndex(({ part }) => part.element === member.firstElement + index), at },
      fractureStretch: options.fracture === 'none' ? Infinity : options.fracture * gauge,
    });
  }

  private findColumn(member: MeshMember, span: Span): Column | undefined {
    const { columnCurve, dents } = this.options;
    if (columnCurve !== 'none' && !(span.rigidity > 0)) this.unchecked.push(member.id);
    if (this.model.members[member.id].foundation) return undefined;
    const column = columnOf(this.elements.mesh, member, span, columnCurve, dents?.[member.id]);
    if (column) this.columns.set(member, column);
    return column;
  }

  /** With the amplitude that its weakest member asks for. */
  private bow(span: Span): ReturnType<Bend> {
    const weakest = span.run
      .flatMap(({ member }) =>
        this.columns.has(member) ? [{ member, column: this.columns.get(member) as Column }] : [],
      )
      .sort((a, b) => a.column.strength - b.column.strength)
      .at(0);
    if (!weakest) return undefined;
    const { member, column } = weakest;
    const amplitude =
      this.options.plasticity === 'fibres'
        ? fibreBow(this.fibresOf(member, member.elements >> 1), column.axis, column.strength, span.effectiveLength)
        : calibratedBow(column);
    return this.loads.bend?.(span, amplitude);
  }

  /** One at the middle of each row of members that are alike in section and in axial force. */
  private strutsOf(run: Run): Map<MeshMember, Carried> {
    const { elements, options, log, columns } = this;
    const forces = (run.length > 1 ? this.loads.elasticCases() : []).map((each) => {
      const values = run.map(({ member }) => axialForceIn(elements.mesh, member, each));
      return { values, margin: UNLIKE * Math.max(NEGLIGIBLE * each.force, largestMagnitude(values)) };
    });
    const areAlike = (i: number, j: number): boolean =>
      run[i].member.sections.join() === run[j].member.sections.join() &&
      options.dents?.[run[i].member.id] === options.dents?.[run[j].member.id] &&
      forces.every(({ values, margin }) => Math.abs(values[i] - values[j]) <= margin);
    const struts = new Map<MeshMember, Carried>();
    for (let [first, next] = [0, 1]; next <= run.length; next++) {
      if (next < run.length && areAlike(first, next)) continue;
      const { member, at, index } = middleOf(run.slice(first, next));
      first = next;
      const [column, { E, A, kind }] = [columns.get(member), elements.types[member.firstElement].profile];
      if (!column && kind !== 'truss') continue;
      const law = new BraceLaw({
        stiffness: this.elasticityOf(member.firstElement + index).stiffness[0],
        squashLoad: this.sectionOf(member, index).capacities[0],
        strut: column,
        bowWhenBuckled: column && (column.strength * column.length) / (E * A),
        hardening: kind === 'truss' ? options.hardening : undefined,
        rotationCapacity: this.rotationCapacityOf(member, index),
      });
      law.onEvent = (event) => log.report('member', member.id, event, at);
      struts.set(member, { law, index });
    }
    return struts;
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

  /** `buckles` is given where the member buckles by itself, which then shows as a hinge in its span under compression. */
  private lawOf(
    member: MeshMember,
    index: number,
    brace?: BraceLaw,
    bent: Float64Array = new Float64Array(BASIC),
    buckles?: (at: number, axialForce: number) => boolean,
  ): ElementLaw {
    const element = member.firstElement + index;
    const [type, linear, stations] = [
      this.elements.types[element],
      this.elasticityOf(element),
      this.loads.stations[element],
    ];
    const watcher = this.watcherOf(member, index, buckles && ((at) => buckles(at, law.force[0])));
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
        elasticity: this.loads.bend ? new BowingElasticity(linear, new Bowing(type, bent)) : linear,
        stations,
        watcher,
        hinges,
        brace,
      });
    }
    return law;
  }
}
