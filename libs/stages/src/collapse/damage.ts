import type { CollapseEvent } from '@seawright/contracts';
import type { YieldEvent, YieldingPart } from '@seawright/contracts/yielding';
import type { System } from '@seawright/solvers';
import type { Damage } from '@seawright/solvers/pseudo-force/index';
import type { BeamElements } from '@seawright/structure';
import {
  ElasticScreen,
  type ElementPart,
  type ScreenedGroup,
  type SpringPart,
} from '@seawright/structure/plastic/index';

/** Paths stop exactly at this many hinges. Later ones show in the step in which they form. */
const EXACT_HINGES = 24;
/** Places this near to a member's end are at it. */
const AT_END = 1e-6;
/** A member this near to its fracture stretch, as a share of that, has reached it. */
const AT_FRACTURE = 1e-4;

/** Keeps the first time that each thing happens. The span of a member counts as one place. */
export class EventLog {
  readonly events: CollapseEvent[] = [];
  /** Index of the sample that is recorded next. */
  sample = 0;
  private readonly seen = new Set<string>();
  private hinges = 0;

  get stopsAtHinges(): boolean {
    return this.hinges < EXACT_HINGES;
  }

  report(part: CollapseEvent['part'], id: string, kind: YieldEvent, at?: number): void {
    const place = kind !== 'hinge' || at === undefined ? '' : at < AT_END ? 'start' : at > 1 - AT_END ? 'end' : 'span';
    const key = `${part} ${kind} ${place} ${id}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (part === 'member' && (kind === 'hinge' || kind === 'yields')) this.hinges++;
    this.events.push({ sample: this.sample, kind, part, id, at });
  }
}

/** A member, or several that are one column. */
export interface YieldingMember extends ScreenedGroup {
  /** By part: the id of its member. */
  readonly ids: readonly string[];
  /** The part that breaks, and the place in its member. */
  readonly breaksAt: { readonly part: number; readonly at: number };
  /** The plastic stretch at which it breaks. */
  readonly fractureStretch: number;
}

interface AwakeMember extends YieldingMember {
  readonly index: number;
  /** Its plastic stretch, which is NaN once it has broken, and the last change of that. */
  stretch: number;
  growth: number;
}

export interface DamageParts {
  readonly members: readonly YieldingMember[];
  readonly severed: readonly ElementPart[];
  /** In linear geometry, where members far from yielding may sleep. */
  readonly screened?: { readonly elements: BeamElements; readonly factors: Float64Array };
}

/** All that can yield or break in one case. */
export class ModelDamage implements Damage {
  readonly screen?: ElasticScreen;
  private readonly members: AwakeMember[] = [];
  private readonly elements: ElementPart[];
  private readonly parts: YieldingPart[];
  private springs: readonly SpringPart[] = [];
  private system?: System;

  constructor(
    { members, severed, screened }: DamageParts,
    private readonly log: EventLog,
  ) {
    [this.elements, this.parts] = [[...severed], [...severed]];
    const wake = (index: number): void => {
      this.members.push({ ...members[index], index, stretch: 0, growth: 0 });
      for (const list of [this.elements, this.parts]) list.push(...members[index].parts);
    };
    if (screened) this.screen = new ElasticScreen(screened.elements, members, screened.factors, wake);
    else members.forEach((_, index) => wake(index));
  }

  /** Takes in the system that has been built on the members, with its springs. */
  join(system: System, springs: readonly SpringPart[]): void {
    [this.system, this.springs] = [system, springs];
    for (const spring of springs) {
      this.parts.push(spring);
      spring.law.breaksOnRequest = true;
      spring.law.onEvent = (event) => this.log.report('spring', spring.id, event);
    }
  }

  readonly elementsAt = (displacement: Float64Array): readonly ElementPart[] => {
    this.screen?.look(displacement);
    return this.elements;
  };

  readonly partsAt = (displacement?: Float64Array): readonly YieldingPart[] => {
    if (displacement) this.screen?.look(displacement);
    return this.parts;
  };

  commit(): void {
    this.system?.commit();
    this.screen?.commit();
    for (const member of this.members) {
      let sum = 0;
      for (const { law } of member.parts) {
        law.commit();
        sum += law.plasticStretch;
      }
      member.growth = sum - member.stretch;
      member.stretch += member.growth;
    }
  }

  stepsToCorner(horizon: number): number {
    let nearest = this.screen?.stepsToCorner(horizon) ?? horizon;
    for (const { law } of this.springs) nearest = law.stepsToCorner(nearest);
    for (const { parts, index, stretch, growth, fractureStretch } of this.members) {
      if (this.screen && !this.screen.foresees(index)) continue;
      for (const { law } of parts) nearest = law.stepsToCorner(nearest);
      if (growth > 0) nearest = Math.min(nearest, (fractureStretch - stretch) / growth);
    }
    return nearest;
  }

  fracture(): boolean {
    const springs = this.springs.filter(({ law }) => law.isSpent);
    for (const { law } of springs) law.snap();
    const members = this.members.filter(
      ({ stretch, fractureStretch }) => stretch >= fractureStretch * (1 - AT_FRACTURE),
    );
    for (const member of members) {
      const { part, at } = member.breaksAt;
      member.parts[part].law.fracture();
      this.log.report('member', member.ids[part], 'fractures', at);
      member.stretch = NaN;
    }
    return springs.length + members.length > 0;
  }

  get plasticWork(): number {
    return [...this.elements, ...this.springs].reduce((sum, { law }) => sum + law.plasticWork, 0);
  }

  /** The member whose hinge has turned furthest. */
  get mostTurned(): { id: string; rotation: number } {
    let most = { id: '', rotation: 0 };
    for (const { ids, parts } of this.members) {
      for (let i = 0; i < parts.length; i++) {
        const rotation = parts[i].law.plasticRotation;
        if (rotation > most.rotation) most = { id: ids[i], rotation };
      }
    }
    return most;
  }
}
