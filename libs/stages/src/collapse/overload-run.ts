import {
  NoSolutionError,
  rounded,
  type Finding,
  type LoadFactors,
  type OverloadOptions,
  type StageRequest,
} from '@seawright/contracts';
import { atRest, naturalModes, type Snapshot } from '@seawright/solvers';
import { YieldingStepper } from '@seawright/solvers/pseudo-force/index';
import { loadingWarnings } from '../analysis/advice.ts';
import { assemble, type Assembly } from '../analysis/assembly.ts';
import { rayleighOf } from '../analysis/damping.ts';
import { historiesOf, timingOf } from '../analysis/excitation.ts';
import { addToTranslations, GroundMotion } from '../analysis/ground-motion.ts';
import { resolveLoads } from '../analysis/load-factors.ts';
import { loadingOf } from '../analysis/loading.ts';
import type { Structure } from '../analysis/structure.ts';
import { refuseGroundWaves } from '../soil/piles/shaking.ts';
import { actingLoads, worstTimeOf } from './frozen-loads.ts';
import { applyHeldLoads } from './held-loads.ts';
import { heldLoads, HELD, refuseSettlement, SCALED } from './static-path.ts';
import { ownSize } from './watched.ts';
import { yieldingModel, type YieldingModel } from './yielding-model.ts';

const STEPS = { perNaturalPeriod: 60, perLoadPeriod: 150, fewestPerPeriod: 20, perRun: 100 };
const ROUNDING = 1e-9;

function summed(held: LoadFactors, scaled: LoadFactors, by: number): LoadFactors {
  const factors = new Map(held.map(({ name, factor }) => [name, factor]));
  for (const { name, factor } of scaled) factors.set(name, (factors.get(name) ?? 0) + by * factor);
  return [...factors].map(([name, factor]) => ({ name, factor }));
}

/** What a shorter step may mend. */
export class StepFailure extends NoSolutionError {}

/** One history of the loads at one factor, from rest under the held loads. */
export class OverloadRun {
  readonly yielding: YieldingModel;
  readonly assembly: Assembly;
  readonly state: Snapshot;
  readonly stepper: YieldingStepper;
  readonly steps: number;
  /** The longest, before anything yields. */
  readonly naturalPeriod: number;
  readonly warnings: Finding[];
  /** The displacement under the held loads, and the largest from there so far, with its sign. */
  readonly start: Float64Array;
  readonly furthest: Float64Array;
  hasCollapsed = false;

  /** `refinement` multiplies the number of steps. */
  constructor(
    structure: Structure,
    private readonly request: StageRequest<OverloadOptions>,
    factor: number,
    refinement: number,
  ) {
    const { options, model, inputs } = request;
    const previous = inputs[0].find('state');
    const [held, scaled] = [
      heldLoads(options.constant, model, previous),
      resolveLoads(options.loads ?? {}, model, undefined),
    ];
    const loadings = [held, scaled].map(({ loads }) => loadingOf(structure, model, loads, false));
    refuseSettlement(loadings[SCALED], 'loads');
    this.yielding = yieldingModel(
      structure,
      model,
      { ...options, geometry: 'linear' },
      { loadings, time: 0, scaledTime: worstTimeOf(structure, loadings[SCALED], options.duration), previous },
    );
    applyHeldLoads(this.yielding, false);

    const record = options.ground?.map(({ time, x, y, z }) => ({ time, x: factor * x, y: factor * y, z: factor * z }));
    const ground = record && new GroundMotion(record, 0);
    const live = loadingOf(structure, model, summed(held.loads, scaled.loads, factor), true, {
      histories: historiesOf(options, 0),
      ground,
    });
    refuseGroundWaves(live.attached);
    const { assembly: resting, space, solver } = this.yielding;
    const { attached } = resting.loading;
    const contributions = [...actingLoads(live), ...attached.flatMap(({ supports = [] }) => supports)];
    const addGroundAcceleration =
      ground && ((time: number, all: Float64Array): void => addToTranslations(ground.accelerationAt(time), all));
    this.assembly = assemble(
      structure,
      { ...live, attached, contributions },
      { ...resting.settings, mass: options.mass, addGroundAcceleration },
    );
    this.state = atRest(0, space.problem.state.displacement, rayleighOf(options.damping));
    [this.start, this.furthest] = [this.state.displacement.slice(), new Float64Array(structure.freedoms.count)];
    this.warnings = [
      ...held.warnings,
      ...scaled.warnings,
      ...loadingWarnings(structure.mesh, live, previous),
      ...this.yielding.warnings,
    ];
    [space.problem.factors[HELD], space.problem.factors[SCALED]] = [0, 1];
    this.loadStations(0);

    const unyielded = assemble(structure, live, { mass: options.mass }).system;
    this.naturalPeriod =
      (2 * Math.PI) / (naturalModes(unyielded, structure.undeformed(), 1, false).at(0)?.angularFrequency ?? 0);
    this.steps = Math.ceil(
      refinement * Math.ceil(options.duration / this.stepFor(this.naturalPeriod, live.sea?.waves?.period) - ROUNDING),
    );
    const step = options.duration / this.steps;
    this.stepper = new YieldingStepper({
      system: this.assembly.system,
      state: this.state,
      partsAt: space.problem.partsAt,
      unyielded,
      solver,
      step,
    });
  }

  /** Takes every step, unless `goesOn` says otherwise. Keeps `furthest`, and ends early if the structure collapses. */
  follow(goesOn: (step: number) => boolean = () => true): this {
    const { state, furthest, start } = this;
    const { structure } = this.assembly;
    for (let step = 0; step <= this.steps && !this.hasCollapsed; step++) {
      if (step > 0) this.advance(step);
      const mostMotion = this.yielding.log.events.length > 0 ? ownSize(structure) : Infinity;
      for (let dof = 0; dof < start.length; dof++) {
        const moved = state.displacement[dof] - start[dof];
        if (Math.abs(moved) > Math.abs(furthest[dof])) furthest[dof] = moved;
        this.hasCollapsed ||= !structure.freedoms.rotation[dof] && Math.abs(moved) > mostMotion;
      }
      if (!goesOn(step)) break;
    }
    return this;
  }

  private stepFor(naturalPeriod: number, wavePeriod = Infinity): number {
    const { options, model } = this.request;
    const { period, events } = timingOf(options, [], model.environment, 0);
    const loadPeriod = Math.min(period, wavePeriod);
    if (options.step === undefined) {
      const gaps = events.slice(1).map((time, i) => time - events[i]);
      const chosen = Math.min(
        naturalPeriod / STEPS.perNaturalPeriod,
        loadPeriod / STEPS.perLoadPeriod,
        options.duration / STEPS.perRun,
      );
      return gaps.reduce((step, gap) => Math.min(step, Math.max(gap, chosen / STEPS.perRun)), chosen);
    }
    const perPeriod = Math.min(naturalPeriod, loadPeriod) / options.step;
    if (perPeriod < STEPS.fewestPerPeriod) {
      const message = `The step of ${options.step} s is long for this motion: a period of it has only ${rounded(perPeriod, 2)} steps.`;
      this.warnings.push({ message, remedy: 'Leave it out to have one chosen.', path: ['options', 'step'] });
    }
    return options.step;
  }

  /** The loads between the nodes that hinges feel, on the structure as if it stood still. */
  private loadStations(time: number): void {
    this.yielding.stations.load(SCALED, actingLoads(this.assembly.loading), {
      time,
      displacement: this.state.displacement,
    });
    this.yielding.damage.screen?.readLoads();
  }

  /** Takes the step of a number, from 1, and commits it. What is spent breaks in the next. */
  private advance(step: number): void {
    const time = (this.request.options.duration * step) / this.steps;
    this.yielding.damage.fracture();
    this.loadStations(time);
    if (!this.stepper.stepTo(time)) {
      throw new StepFailure({
        message: `No equilibrium was found at ${rounded(time)} s.`,
        remedy: 'Take a shorter step, and give the members their density.',
        path: ['options', 'step'],
      });
    }
    this.yielding.damage.commit();
  }
}
