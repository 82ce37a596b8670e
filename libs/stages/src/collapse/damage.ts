import type { CollapseEvent } from '@seawright/contracts';
import type { YieldEvent, YieldingPart } from '@seawright/contracts/yielding';
import type { System } from '@seawright/solvers';
import type { Damage } from '@seawright/solvers/pseudo-force/index';
import type { ElementLaw, SpringPart } from '@seawright/structure/plastic/index';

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

export interface YieldingMember {
  readonly id: string;
  readonly laws: readonly ElementLaw[];
  /** The plastic stretch at which it breaks. */
  readonly fractureStretch: number;
}

/** All that can yield or break in one case. */
export class ModelDamage implements Damage {
  private readonly laws: readonly ElementLaw[];
  /** By member: its plastic stretch, which is NaN once it has broken, and the last change of that. */
  private readonly stretch: Float64Array;
  private readonly growth: Float64Array;

  constructor(
    private readonly system: System,
    private readonly members: readonly YieldingMember[],
    private readonly springs: readonly SpringPart[],
    private readonly parts: readonly YieldingPart[],
    private readonly log: EventLog,
  ) {
    this.laws = members.flatMap(({ laws }) => laws);
    [this.stretch, this.growth] = [new Float64Array(members.length), new Float64Array(members.length)];
    for (const { id, law } of springs) {
      law.breaksOnRequest = true;
      law.onEvent = (event) => log.report('spring', id, event);
    }
  }

  commit(): void {
    const { stretch, growth } = this;
    this.system.commit();
    this.members.forEach(({ laws }, m) => {
      let sum = 0;
      for (const law of laws) {
        law.commit();
        sum += law.plasticStretch;
      }
      growth[m] = sum - stretch[m];
      stretch[m] += growth[m];
    });
  }

  stepsToCorner(horizon: number): number {
    const { stretch, growth } = this;
    let nearest = horizon;
    for (const { law } of this.parts) nearest = law.stepsToCorner(nearest);
    this.members.forEach(
      ({ fractureStretch }, m) =>
        growth[m] > 0 && (nearest = Math.min(nearest, (fractureStretch - stretch[m]) / growth[m])),
    );
    return nearest;
  }

  fracture(): boolean {
    const spent = this.springs.filter(({ law }) => law.isSpent);
    for (const { law } of spent) law.snap();
    let broken = spent.length > 0;
    this.members.forEach(({ id, laws, fractureStretch }, m) => {
      if (!(this.stretch[m] >= fractureStretch * (1 - AT_FRACTURE))) return;
      laws[laws.length >> 1].fracture();
      this.log.report('member', id, 'fractures', 1 / 2);
      this.stretch[m] = NaN;
      broken = true;
    });
    return broken;
  }

  get plasticWork(): number {
    return (
      this.laws.reduce((sum, law) => sum + law.plasticWork, 0) +
      this.springs.reduce((sum, { law }) => sum + law.plasticWork, 0)
    );
  }

  /** The member whose hinge has turned furthest. */
  get mostTurned(): { id: string; rotation: number } {
    let most = { id: '', rotation: 0 };
    for (const { id, laws } of this.members)
      for (const { plasticRotation } of laws)
        if (plasticRotation > most.rotation) most = { id, rotation: plasticRotation };
    return most;
  }
}
