import {
  NoSolutionError,
  rounded,
  type Earthquake,
  type Excitation,
  type RandomLoadOptions,
} from '@seawright/contracts';
import {
  changeOfDrag,
  dragOf,
  dragTerm,
  lineariseDrag,
  pointCovariances,
  type DragRule,
  type DragTerm,
  type LinearDrag,
} from '@seawright/hydro/linearised/index';
import { crossMoments, type RandomCoordinates } from '@seawright/post/random/cross-moments';
import { CoupledModes } from '@seawright/solvers/frequency/coupled-modes';
import { frequencyGrid, type FrequencyRange, type Resonance } from './frequency-grid.ts';
import { groundExcitations, shakingsOf, type Shaking } from './ground-inputs.ts';
import type { LinearModel } from './linear-model.ts';
import { dampingRatios, resonanceOf, respond, type ModalLoad } from './modal-response.ts';
import { Relaxation } from './relaxation.ts';
import { independentFields, termsOf, type Flow, type Term } from './terms.ts';
import { dragExcitation, waveExcitations, type RandomSea } from './wave-inputs.ts';

/** Of the drag's slopes, summed along the members. */
const TOLERANCE = 1e-3;
const MOST_ITERATIONS = 100;
const DEFAULT_SLOPE = 3;
/** Below this much structural damping the grid starts as for the second ratio, and follows what drag turns out to give. */
const [LIGHT_DAMPING, ASSUMED_DAMPING] = [0.003, 0.02];
/** A grid for one damping ratio serves down to this share of it. */
const SLACK = 0.7;
/** Damping ratios: one that counts as none, and one that keeps the equations regular. */
const [UNDAMPED, LEAST_DAMPING] = [1e-5, 1e-7];
/** A mode with less than this share of the strain energy of all modes is not excited. */
const IDLE = 1e-6;

export interface RandomLoads {
  readonly range: FrequencyRange;
  readonly sea?: RandomSea;
  readonly earthquake?: Earthquake;
}

export interface RandomSolution extends RandomCoordinates {
  readonly drag: LinearDrag;
  /** The ratio that drag gives each mode. */
  readonly dragDamping: Float64Array;
  /** The change of the drag in the last iteration. */
  readonly residual: number;
}

/** A linear model under random loads. Its coordinates are those of the waves, the ground, the modes and higher drag. */
export class RandomProblem {
  /** Terms that do not depend on the size of the sea. */
  readonly terms: Term[];
  /** Each brings a term too, through the linearised drag. */
  readonly flows: Flow[];
  readonly higherTerms: Term[] = [];
  readonly higherDrag: DragTerm[] = [];
  private readonly shakings: readonly Shaking[];
  private readonly firstMode: number;
  private readonly rule: DragRule;

  constructor(
    private readonly linear: LinearModel,
    private readonly loads: RandomLoads,
    options: RandomLoadOptions,
  ) {
    const { sea, earthquake } = loads;
    const [velocities, inertias] = [sea?.patterns.velocity.vectors ?? [], sea?.patterns.forces ?? []];
    this.flows = velocities.map((field, coordinate) => ({ coordinate, order: 0, field }));
    this.terms = inertias.map((force, i) => ({ coordinate: velocities.length + i, order: 0, disturbance: { force } }));
    let coordinate = velocities.length + inertias.length;
    for (const input of sea?.hulls.all ?? [])
      this.terms.push({ coordinate: coordinate++, order: 0, disturbance: { input } });
    const against = (field: Float64Array): Flow => ({ coordinate, order: 1, field: field.map((value) => -value) });

    this.shakings = earthquake ? shakingsOf(linear, earthquake) : [];
    for (const { motion, strain, carried } of this.shakings.flatMap(({ inputs }) => inputs)) {
      this.terms.push({ coordinate, order: 0, disturbance: { displacement: strain }, carried });
      this.terms.push({ coordinate, order: 2, disturbance: { acceleration: motion } });
      this.flows.push(against(linear.atPoints(motion)));
      coordinate++;
    }
    for (const input of linear.hulls.radiated)
      this.terms.push({ coordinate: coordinate++, order: 0, disturbance: { input }, radiated: true });
    this.firstMode = coordinate;
    linear.modes.shapes.forEach((shape, j) => {
      // Modal damping is a force in proportion to the mass, so it travels in the acceleration.
      const rate = 2 * linear.modes.ratio * linear.modes.frequencies[j];
      this.terms.push({
        coordinate,
        order: 1,
        disturbance: { velocity: shape, acceleration: shape.map((value) => rate * value) },
      });
      this.terms.push({ coordinate, order: 2, disturbance: { acceleration: shape } });
      this.flows.push(against(linear.shapesAtPoints[j]));
      coordinate++;
    });
    if (linear.points.length === 0) this.flows = [];

    const { slope = DEFAULT_SLOPE, frequency } = options.fatigueWeight ?? {};
    const weighedAt = frequency === undefined ? (sea?.state.spectrum.peak ?? 0) : 2 * Math.PI * frequency;
    this.rule = { form: options.linearisation, slope, frequency: weighedAt };
    if (options.drag === 'cubic' && sea) this.addHigherDrag(sea);
  }

  private get coordinates(): number {
    return this.firstMode + this.linear.modes.shapes.length + this.higherTerms.length;
  }

  /** Those of the water's own velocity, as on members that stand still. */
  private addHigherDrag(sea: RandomSea): void {
    const [frequencies, coordinates] = [frequencyGrid(this.loads.range, []), sea.patterns.count + sea.hulls.all.length];
    const waves = { frequencies, coordinates, excitations: waveExcitations(sea, frequencies, coordinates) };
    const fields = independentFields(waves, this.flows.slice(0, sea.patterns.velocity.vectors.length));
    for (const order of [2, 3] as const) {
      const term = dragTerm(this.linear.points, fields, order);
      if (term.probes.length > 0) this.higherDrag.push(term);
      for (const force of term.patterns)
        this.higherTerms.push({ coordinate: this.coordinates, order: 0, disturbance: { force } });
    }
  }

  /** The terms that the flows bring through a drag's slopes. */
  dragTerms(slopes: Float64Array): Term[] {
    return this.flows.map(({ coordinate, order, field }) => ({
      coordinate,
      order,
      disturbance: { force: dragOf(slopes, field) },
    }));
  }

  solve(): RandomSolution {
    const { modes } = this.linear;
    const own = modes.frequencies.map((_, j) => resonanceOf(this.linear, j, this.loads.range));
    const resonances = own.map(({ frequency }) => ({
      frequency,
      ratio: modes.ratio < LIGHT_DAMPING ? ASSUMED_DAMPING : modes.ratio,
    }));
    const fixedLoads = this.loadsOn(this.terms);
    for (let solution: RandomSolution | undefined; ;) {
      solution = this.iterate(this.excite(frequencyGrid(this.loads.range, resonances)), fixedLoads, solution?.drag);
      const sharper = this.sharperResonances(solution, resonances, own);
      if (sharper.size === 0) return this.withHigherDrag(solution);
      for (const [j, ratio] of sharper) resonances[j].ratio = ratio;
    }
  }

  private excite(frequencies: Float64Array): RandomCoordinates {
    const { sea, earthquake } = this.loads;
    const { coordinates } = this;
    const excitations = [
      ...(sea ? waveExcitations(sea, frequencies, coordinates) : []),
      ...(earthquake
        ? groundExcitations(
            this.linear,
            earthquake,
            this.shakings,
            frequencies,
            sea ? sea.patterns.count + sea.hulls.all.length : 0,
            coordinates,
          )
        : []),
    ];
    return { frequencies, coordinates, excitations };
  }

  /** The modal loads of those terms that do not come from the modes themselves. */
  private loadsOn(terms: readonly Term[]): ModalLoad[] {
    return this.modalLoads(
      terms.filter(({ coordinate, carried, radiated }) => !this.isMode(coordinate) && !carried && !radiated),
    );
  }

  private modalLoads(terms: readonly Term[]): ModalLoad[] {
    const loads = this.linear.modalLoads(terms.map(({ disturbance }) => disturbance));
    return terms.map(({ coordinate, order }, t) => ({ coordinate, order, loads: loads[t] }));
  }

  private isMode(coordinate: number): boolean {
    return coordinate >= this.firstMode && coordinate < this.firstMode + this.linear.modes.shapes.length;
  }

  /** With no drag to start from, the first is that of a structure that does not deform. */
  private iterate(random: RandomCoordinates, fixedLoads: readonly ModalLoad[], start?: LinearDrag): RandomSolution {
    const { points } = this.linear;
    const linearised = (): LinearDrag =>
      lineariseDrag(points, pointCovariances(independentFields(random, this.flows), points.length), this.rule);
    let { slopes } = start ?? linearised();
    const relaxation = new Relaxation();
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const terms = this.dragTerms(slopes);
      const { modes, dragDamping } = this.dampedModes(terms);
      respond(random, this.linear, modes, [...fixedLoads, ...this.loadsOn(terms)], this.firstMode);
      const next = linearised();
      const residual = changeOfDrag(points, slopes, next.slopes);
      if (residual <= TOLERANCE) return { ...random, drag: { mean: next.mean, slopes }, dragDamping, residual };
      slopes = relaxation.next(slopes, next.slopes);
    }
    throw new NoSolutionError({
      message: `The linearised drag has not settled after ${MOST_ITERATIONS} iterations.`,
      remedy: 'Add structural damping, or use a dynamic stage.',
    });
  }

  private dampedModes(dragTerms: readonly Term[]): { modes: CoupledModes; dragDamping: Float64Array } {
    const { frequencies } = this.linear.modes;
    const damping = this.linear.damping.slice();
    const ofDrag = this.modalLoads(dragTerms.filter((term) => this.isMode(term.coordinate))).map(({ loads }) =>
      loads.map((load) => -load),
    );
    ofDrag.forEach((row, j) => row.forEach((value, i) => (damping[j * frequencies.length + i] += value)));
    frequencies.forEach((frequency, j) => (damping[j * (frequencies.length + 1)] += 2 * LEAST_DAMPING * frequency));
    return { modes: new CoupledModes(frequencies, damping), dragDamping: dampingRatios(frequencies, ofDrag) };
  }

  /** By mode, the damping of excited modes that have too little for the grid. Throws if one has none. */
  private sharperResonances(
    solution: RandomSolution,
    resonances: readonly Resonance[],
    withoutDrag: readonly Resonance[],
  ): Map<number, number> {
    const { from, to } = this.loads.range;
    const [covariance] = crossMoments(
      solution,
      termsOf(resonances.map((_, j) => ({ coordinate: this.firstMode + j, order: 0 }))),
      [0],
    );
    const energies = resonances.map(({ frequency }, j) => frequency ** 2 * covariance[j][j]);
    const total = energies.reduce((sum, energy) => sum + energy, 0);
    const sharper = new Map<number, number>();
    resonances.forEach(({ frequency, ratio }, j) => {
      const actual = withoutDrag[j].ratio + solution.dragDamping[j];
      if (frequency < from || frequency > to || energies[j] <= IDLE * total || actual >= SLACK * ratio) return;
      if (ratio > UNDAMPED) return void sharper.set(j, Math.max(UNDAMPED, actual));
      const message = `Mode ${j + 1}, at ${rounded(frequency / (2 * Math.PI))} Hz, is excited and has no damping, so its variance has no bound.`;
      throw new NoSolutionError({ message, remedy: 'Add damping: { ratio: … }.', path: ['options', 'damping'] });
    });
    return sharper;
  }

  private withHigherDrag(solution: RandomSolution): RandomSolution {
    const { sea } = this.loads;
    if (!sea || this.higherDrag.length === 0) return solution;
    const { frequencies, coordinates, drag } = solution;
    let first = this.higherTerms[0].coordinate;
    const excitations = this.higherDrag.map((term): Excitation => {
      first += term.probes.length;
      return dragExcitation(term, sea, frequencies, first - term.probes.length, coordinates);
    });
    const { modes } = this.dampedModes(this.dragTerms(drag.slopes));
    respond(
      { frequencies, coordinates, excitations },
      this.linear,
      modes,
      this.loadsOn(this.higherTerms),
      this.firstMode,
    );
    return { ...solution, excitations: [...solution.excitations, ...excitations] };
  }
}
