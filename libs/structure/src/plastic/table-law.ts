import type { YieldEvent } from '@seawright/contracts/yielding';
import { interpolate, intervalOf } from '@seawright/numerics';
import { DEFORMATION, OWN, PLASTIC, ScalarLaw } from './scalar-law.ts';

/** A path stops at a point of the table only if the slope changes there by this share of the steepest. */
const SHARP = 0.02;

export interface CurvePoint {
  readonly deformation: number;
  readonly force: number;
}

/** One side of a curve, in sizes, from the origin. It is level beyond its last point. */
export class Backbone {
  readonly deformations: number[];
  readonly forces: number[];
  /** Of the stretch that starts at each point. */
  readonly slopes: number[];

  constructor(points: readonly CurvePoint[]) {
    const xs = (this.deformations = [0, ...points.map(({ deformation }) => deformation)]);
    const ys = (this.forces = [0, ...points.map(({ force }) => force)]);
    this.slopes = xs.map((x, i) => (i === points.length ? 0 : (ys[i + 1] - ys[i]) / (xs[i + 1] - x)));
  }

  forceAt(deformation: number): number {
    return interpolate(this.deformations, this.forces, deformation);
  }

  slopeAt(deformation: number): number {
    const { deformations } = this;
    return deformation >= deformations[deformations.length - 1]
      ? 0
      : this.slopes[intervalOf(deformations, deformation)];
  }
}

/** The tension side and the compression side of a table. One with no negative deformation is mirrored. */
export function sidesOf(points: readonly CurvePoint[]): Backbone[] {
  const pulled = points.filter(({ deformation }) => deformation > 0);
  const pushed = points
    .filter(({ deformation }) => deformation < 0)
    .map(({ deformation, force }) => ({ deformation: -deformation, force: -force }));
  return [pulled, pushed.length > 0 ? pushed.reverse() : pulled].map((side) => new Backbone(side));
}

const SENSES = [1, -1];
/** By side: the plastic deformation so far, and how far along its curve that has taken it. */
const [YIELDED, REACHED] = [OWN, OWN + 2];

/** Each side follows its own curve, from where it last left it, and unloads with its own first slope. */
export class TableLaw extends ScalarLaw {
  /** By side, the deformations at which the curve bends sharply, first leaves its first slope, and first falls. */
  private readonly marks: readonly { sharp: number[]; yields: number; softens: number }[];

  constructor(
    private readonly sides: readonly Backbone[],
    private readonly elastic: boolean,
  ) {
    const steepest = Math.max(...sides.flatMap(({ slopes }) => slopes));
    const marks = sides.map(({ deformations, slopes }) => ({
      sharp: deformations.filter((_, i) => i > 0 && Math.abs(slopes[i] - slopes[i - 1]) > SHARP * steepest),
      yields: deformations.find((_, i) => slopes[i] < (1 - SHARP) * slopes[0]) ?? Infinity,
      softens: deformations.find((_, i) => slopes[i] < 0) ?? Infinity,
    }));
    const strongest = Math.max(...sides.flatMap(({ forces }) => forces));
    const stiffness = Math.max(...sides.map(({ slopes }) => slopes[0])) || steepest;
    super(stiffness, Math.min(strongest / stiffness, ...marks.map(({ yields }) => yields)), 4);
    this.marks = marks;
  }

  protected follow(deformation: number, trial: Float64Array): void {
    const strained = deformation - trial[PLASTIC];
    const s = strained >= 0 ? 0 : 1;
    const [side, size] = [this.sides[s], Math.abs(strained)];
    const [first, along] = [side.slopes[0], size + trial[YIELDED + s]];
    const onCurve = along > Math.max(trial[REACHED + s], side.deformations.at(1) ?? Infinity);
    const force = onCurve ? side.forceAt(along) : first * size;
    this.force = SENSES[s] * force;
    this.slope = strained === 0 ? this.stiffness : onCurve ? side.slopeAt(along) : first;
    if (!onCurve || this.elastic || first === 0) return;
    trial[REACHED + s] = along;
    trial[YIELDED + s] = along - force / first;
    trial[PLASTIC] = trial[YIELDED] - trial[YIELDED + 1];
  }

  protected corners(): readonly number[] {
    const { accepted } = this.history;
    const ofSides = this.marks.flatMap(({ sharp }, s) => {
      const reached = accepted[REACHED + s];
      const ahead = [...(reached > 0 ? [reached] : []), ...sharp.filter((along) => along > reached)];
      return ahead.map((along) => accepted[PLASTIC] + SENSES[s] * (along - accepted[YIELDED + s]));
    });
    return this.sides[0].slopes[0] === this.sides[1].slopes[0] ? ofSides : [...ofSides, accepted[PLASTIC]];
  }

  protected happened(): readonly YieldEvent[] {
    const { accepted } = this.history;
    const strained = accepted[DEFORMATION] - accepted[PLASTIC];
    const s = strained >= 0 ? 0 : 1;
    const along = Math.abs(strained) + accepted[YIELDED + s] + this.tolerance;
    return (['yields', 'softens'] as const).filter((event) => along >= this.marks[s][event]);
  }
}
