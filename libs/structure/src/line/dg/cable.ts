import { largestMagnitude, norm } from '@seawright/numerics';
import { Refiner, type Adaptivity } from './adaptivity.ts';
import { CableEquations, type CableEnd, type CableSpec } from './equations.ts';
import { Grid, type Cell, type Field } from './grid.ts';
import { Limiter } from './limiter.ts';
import { closeGap, stretchesOf, transfer, transferSlopes } from './transfer.ts';

/** The third-order strong-stability-preserving method (Shu and Osher, 1988): each stage's time and what it keeps of the start. */
const STAGE_TIMES = [0, 1, 1 / 2];
const STAGE_KEEPS = [0, 3 / 4, 1 / 3];
/** A law that stiffens is given this much room within a step. */
const STIFFENING = 1.2;
/** Jumps in tension are compared with the tension of this strain at least, as a beam has next to none. */
const LEAST_STRAIN = 1e-4;
const ROUNDING = 1e-10;
/** An initial state settles for some passages of an axial wave, each with a share of the damping that suits that wave. */
const SETTLING = [1, 1, 1 / 2, 1 / 4, 1 / 4, 1 / 8, 1 / 8, 1 / 8, 1 / 8, 1 / 4, 1 / 2, 1];
/** It is then left alone for a while, to see how still it lies. */
const TRIAL = { passages: 6, samples: 36 };

export interface CableSettings {
  readonly elements: number;
  readonly order: number;
  /** The step, as a share of the longest stable one. */
  readonly cfl: number;
  readonly adapt?: Adaptivity;
}

/** A state to start from, as functions of the unstretched distance. */
export interface Shape {
  /** ∂r/∂s. */
  readonly slope: Field;
  readonly velocity: Field;
  /** Where it is, if it may lie on the bed. */
  readonly place?: Field;
}

/** Sets both ends to what they are a time into a step. */
export type EndPath = (elapsed: number, ends: readonly CableEnd[]) => void;

/** ∂r/∂s and the velocity at the points. */
interface Fields {
  readonly q: Float64Array;
  readonly v: Float64Array;
}

const newEnd = (): CableEnd => ({ position: new Float64Array(3), velocity: new Float64Array(3), loose: false });

/** One discontinuous Galerkin cable between ends whose motion is given. It takes its own explicit steps. */
export class Cable {
  readonly ends = [newEnd(), newEnd()];
  equations!: CableEquations;
  /** The length of its own steps at most. */
  stableStep = 0;
  /** The state on trial, and its rate. */
  state!: Fields;
  rate!: Fields;
  /** Steps taken, and the most elements that it has had. */
  readonly tally = { steps: 0, elements: 0 };
  private accepted!: Fields;
  private stageStart!: Fields;
  private limiter?: Limiter;
  private stiffness: number;
  private largestTension = 0;
  private readonly refiner?: Refiner;

  constructor(
    readonly spec: CableSpec,
    private readonly settings: CableSettings,
  ) {
    const initial = { level: 0, order: settings.order };
    this.refiner = settings.adapt && new Refiner(initial, settings.adapt, spec.rope);
    this.stiffness = spec.rope.law.slope(0);
    const grid = new Grid(spec.length, new Array<Cell>(settings.elements).fill(initial));
    this.moveTo(grid, { q: grid.newPoints(), v: grid.newPoints() });
  }

  get grid(): Grid {
    return this.equations.grid;
  }

  /** The time that an axial wave takes to cross an element of the initial mesh. */
  get crossingTime(): number {
    return this.grid.cellLength * Math.sqrt(this.spec.rope.section.type.mass / this.stiffness);
  }

  private moveTo(grid: Grid, fields: Fields): void {
    const copy = (): Fields => ({ q: fields.q.slice(), v: fields.v.slice() });
    this.equations = new CableEquations(grid, this.spec);
    [this.accepted, this.state, this.rate, this.stageStart] = [copy(), copy(), copy(), copy()];
    this.limiter = this.refiner && grid.cells.some(({ order }) => order === 1) ? new Limiter(grid) : undefined;
    this.tally.elements = Math.max(this.tally.elements, grid.count);
  }

  /** Any gap between the `ends`, or between places on the bed, is closed with as little change in tension as may be. */
  start({ slope, velocity, place }: Shape, time: number): void {
    const { grid, ends, spec } = this;
    const q = grid.sample(slope);
    const strain = Math.max(ROUNDING, ...stretchesOf(q).map((stretch) => stretch - 1));
    const here = new Float64Array(3);
    let [first, from] = [0, ends[0].position];
    for (let c = 1; c <= grid.cells.length && !ends.some(({ loose }) => loose); c++) {
      if (c === grid.cells.length) here.set(ends[1].position);
      else {
        place?.(c * grid.cellLength, here, 0);
        if (!place || !(here[2] <= (spec.surroundings.bed?.levelAt(here[0], here[1]) ?? -Infinity))) continue;
      }
      closeGap(
        grid,
        q,
        [first, c],
        here.map((to, k) => to - from[k]),
        strain,
      );
      [first, from] = [c, here.slice()];
    }
    this.moveTo(grid, { q, v: grid.sample(velocity) });
    this.refresh(time);
  }

  /** Damps out the waves that a shape taken from other elements sets off. Returns the tensions that its two ends then go through. */
  settle(time: number): number[][] {
    const passage = this.crossingTime * this.settings.elements;
    const still = this.ends.map(({ velocity }) => velocity.slice());
    for (const { velocity } of this.ends) velocity.fill(0);
    for (const share of SETTLING) {
      this.prepare(time);
      this.advance(passage, () => undefined, (share * 2 * Math.PI) / passage);
      this.commit();
    }
    const tensions: number[][] = [[], []];
    for (let i = 0; i < TRIAL.samples; i++) {
      this.advance((TRIAL.passages * passage) / TRIAL.samples, () => undefined);
      this.commit();
      const { edgeForce } = this.equations;
      tensions[0].push(norm(edgeForce.subarray(0, 3)));
      tensions[1].push(norm(edgeForce.subarray(-3)));
    }
    this.ends.forEach(({ velocity }, end) => velocity.set(still[end]));
    this.refresh(time);
    return tensions;
  }

  /** Evaluates the accepted state, between the `ends` as they are. */
  refresh(time: number): void {
    for (let pass = 0; pass < 2; pass++) {
      this.prepare(time);
      this.advance(0, () => undefined);
    }
  }

  /** Before a step: takes the flow of a time within it, and chooses the length of its own steps. */
  prepare(time: number): void {
    const { equations, spec } = this;
    equations.locate(this.accepted.q, this.ends);
    equations.loads.sample(equations.position, time);
    if (spec.rope.section.type.law)
      this.stiffness =
        STIFFENING * Math.max(spec.rope.law.slope(0), Math.min(equations.stiffest, 2 * this.stiffness) || 0);
    this.stableStep = this.settings.cfl * equations.prepare(this.stiffness);
  }

  /** Tries a step from the accepted state, and leaves `equations` evaluated at its end. False if it went unstable. */
  advance(duration: number, path: EndPath, massDamping = this.spec.damping.mass): boolean {
    const { equations, state, rate, stageStart, ends } = this;
    const steps = Math.ceil(duration / this.stableStep);
    const h = duration / steps;
    state.q.set(this.accepted.q);
    state.v.set(this.accepted.v);
    for (let step = 0; step < steps; step++) {
      stageStart.q.set(state.q);
      stageStart.v.set(state.v);
      for (let stage = 0; stage < STAGE_TIMES.length; stage++) {
        path((step + STAGE_TIMES[stage]) * h, ends);
        equations.evaluate(state.q, state.v, ends, massDamping, rate.q, rate.v);
        blend(state.q, h, rate.q, STAGE_KEEPS[stage], stageStart.q);
        blend(state.v, h, rate.v, STAGE_KEEPS[stage], stageStart.v);
        this.limiter?.apply(state.q, state.v);
      }
    }
    this.tally.steps += steps;
    path(duration, ends);
    equations.evaluate(state.q, state.v, ends, massDamping, rate.q, rate.v);
    return Number.isFinite(largestMagnitude(rate.v)) && equations.stiffest <= STIFFENING * this.stiffness;
  }

  commit(): void {
    this.accepted.q.set(this.state.q);
    this.accepted.v.set(this.state.v);
    this.largestTension = Math.max(this.largestTension, largestMagnitude(this.equations.tension));
  }

  /** Just after a commit: changes the elements to suit the state. `prepare` must follow. */
  adapt(): void {
    const { grid, accepted, equations } = this;
    const scale = Math.max(this.largestTension, LEAST_STRAIN * this.stiffness);
    const cells = this.refiner?.next(grid, accepted.q, equations.tension, scale);
    if (!cells) return;
    const next = new Grid(grid.length, cells);
    this.moveTo(next, {
      q: transferSlopes(grid, accepted.q, next, scale / this.stiffness),
      v: transfer(grid, accepted.v, next),
    });
    this.equations.stiffest = equations.stiffest;
  }

  /** Adds the force and the moment about the origin that move it. */
  addInertia(total: Float64Array): void {
    const { position, loads } = this.equations;
    this.grid.spans.forEach((length, i) => {
      for (let k = 0; k < 3; k++) {
        const [next, last] = [3 * i + ((k + 1) % 3), 3 * i + ((k + 2) % 3)];
        total[k] += length * loads.inertia[3 * i + k];
        total[3 + k] += length * (position[next] * loads.inertia[last] - position[last] * loads.inertia[next]);
      }
    });
  }

  /** The state is saved as Legendre modes. */
  save(): Float64Array {
    const { q, v } = this.accepted;
    return Float64Array.from([
      this.largestTension,
      this.stiffness,
      ...this.grid.cells.flatMap(({ level, order }) => [level, order]),
      ...this.grid.convert(q, 'toModes'),
      ...this.grid.convert(v, 'toModes'),
    ]);
  }

  restore(saved: Float64Array, time: number): void {
    [this.largestTension, this.stiffness] = saved;
    const cells = this.grid.cells.map((_, c) => ({ level: saved[2 + 2 * c], order: saved[3 + 2 * c] }));
    const modes = saved.subarray(2 + 2 * cells.length);
    const grid = new Grid(this.grid.length, cells);
    this.moveTo(grid, {
      q: grid.convert(modes.subarray(0, modes.length / 2), 'fromModes'),
      v: grid.convert(modes.subarray(modes.length / 2), 'fromModes'),
    });
    this.refresh(time);
  }
}

/** values = keep · start + (1 - keep) · (values + h · rates) */
function blend(values: Float64Array, h: number, rates: Float64Array, keep: number, start: Float64Array): void {
  for (let i = 0; i < values.length; i++) values[i] = keep * start[i] + (1 - keep) * (values[i] + h * rates[i]);
}
