import {
  artefactOf,
  InputError,
  NoSolutionError,
  rounded,
  type Collapse,
  type DraftModel,
  type Finding,
  type LoadFactors,
  type Model,
  type PushoverOptions,
  type Response,
  type ShakedownOptions,
  type StageRequest,
  type State,
} from '@seawright/contracts';
import { isRegular } from '@seawright/hydro';
import type { PathStep } from '@seawright/solvers/pseudo-force/index';
import { loadingAssumptions, loadingWarnings } from '../analysis/advice.ts';
import { checkLoadNames, factorOf, resolveLoads } from '../analysis/load-factors.ts';
import { loadingOf, withoutRamps, type Loading } from '../analysis/loading.ts';
import type { Structure, structureCache } from '../analysis/structure.ts';
import { refuseGroundWaves } from '../soil/piles/shaking.ts';
import { yieldingAssumptions } from './advice.ts';
import { phaseOf } from './frozen-loads.ts';
import { applyHeldLoads } from './held-loads.ts';
import { checkMembers } from './member-options.ts';
import { PathRecorder } from './path-recorder.ts';
import { furthestMoving, nameOf } from './watched.ts';
import { refuseLooseParts, yieldingModel, type YieldingModel } from './yielding-model.ts';

type Options = PushoverOptions | ShakedownOptions;
type Requested = PushoverOptions['constant'];

/** Every sample is checked again on the whole structure, and must balance this well. */
const MOST_RESIDUAL = 1e-4;

export const [HELD, SCALED] = [0, 1];

export function checkPath(options: Options, model: DraftModel): Finding[] {
  const findings = [
    ...checkLoadNames(options.loads, model),
    ...checkLoadNames(options.constant, model, ['options', 'constant']),
    ...checkMembers(options, model),
  ];
  if (options.plasticity === 'fibres' && options.geometry === 'linear') {
    findings.push({
      message: 'Fibres are for beams in nonlinear geometry.',
      remedy: 'Set geometry: nonlinear, or use hinges.',
      path: ['options', 'plasticity'],
    });
  }
  return findings;
}

/** Loads are frozen on the linear structure, whatever the geometry of the path or of the stage before. */
export function linearStructure(
  structureOf: ReturnType<typeof structureCache>,
  { model, inputs }: StageRequest<unknown>,
): Structure {
  refuseLooseParts(model, artefactOf(inputs[0], 'mesh'));
  return structureOf(inputs[0], 'linear');
}

/** The loads that are held: those asked for, or those of the analysis before, or none. */
export function heldLoads(
  constant: Requested,
  model: Model,
  previous: State | undefined,
): { loads: LoadFactors; warnings: Finding[] } {
  const { loads, warnings } = resolveLoads(constant ?? (previous ? undefined : {}), model, previous);
  const own = warnings.map((warning) => ({ ...warning, path: ['options', 'constant'] }));
  if (previous?.motion || previous?.histories.some((history) => history.some((value) => value !== 0))) {
    own.push({
      message: 'The held loads are applied afresh: motion and yielding in the stage before are not carried over.',
      path: ['options', 'from'],
    });
  }
  return { loads, warnings: own };
}

export function refuseSettlement({ settlements }: Loading, option: string): void {
  if (settlements.length === 0 || option === 'constant') return;
  throw new InputError([
    {
      message: 'A settlement cannot be scaled.',
      remedy: 'Put it under "constant", and push with forces.',
      path: ['options', option],
    },
  ]);
}

function refuseUnfreezable(loading: Loading, option: string): void {
  const { sea, environment, attached } = loading;
  refuseGroundWaves(attached);
  refuseSettlement(loading, option);
  if (!sea?.waves || !environment.waves || isRegular(environment.waves)) return;
  const message = `A sea of type ${environment.waves.type} has no phase at which to hold it.`;
  throw new InputError([
    { message, remedy: 'Use a regular design wave, or an overload stage.', path: ['options', option] },
  ]);
}

/** What `pushover` and `shakedown` share: the model under its held loads, and the record of its path from there. */
export class StaticPath {
  readonly yielding: YieldingModel;
  readonly warnings: Finding[];
  readonly factors: number[] = [];
  readonly displacements: number[] = [];
  /** The displacement on which the scaled loads work. */
  readonly works: number[] = [];
  readonly watched: number;
  iterations = 0;
  readonly plasticWork: number[] = [];
  private readonly recorder: PathRecorder;
  private readonly phase?: number;
  private recordedEvents = 0;
  private isUnstable = false;

  /** `further` are more patterns of load, by the name of their option. */
  constructor(
    private readonly structure: Structure,
    private readonly request: StageRequest<Options>,
    until?: number,
    further: Readonly<Record<string, Requested>> = {},
  ) {
    const { options, inputs } = request;
    const model = { ...request.model, environment: withoutRamps(request.model.environment) };
    const previous = inputs[0].find('state');
    const asked = Object.entries({ loads: options.loads, ...further }).map(([option, loads]) => ({
      option,
      ...resolveLoads(loads, model, undefined),
    }));
    const all = [{ option: 'constant', ...heldLoads(options.constant, model, previous) }, ...asked];
    const loadings = all.map(({ loads }) => loadingOf(structure, model, loads, false));
    loadings.forEach((loading, i) => refuseUnfreezable(loading, all[i].option));
    const waving = [loadings[SCALED], ...loadings].find(({ sea }) => sea?.waves);
    this.phase = waving && phaseOf(structure, waving, options.phase);
    const time = ((waving?.sea?.waves?.period ?? 0) * (this.phase ?? 0)) / 360;
    this.yielding = yieldingModel(structure, model, options, {
      loadings,
      time,
      watched: until,
      previous,
    });

    const { assembly, space } = this.yielding;
    this.warnings = [
      ...all.flatMap(({ warnings }) => warnings),
      ...loadingWarnings(structure.mesh, assembly.loading, previous),
      ...this.yielding.warnings,
    ];
    if (
      factorOf(all[HELD].loads, 'gravity') === 0 &&
      factorOf(all[SCALED].loads, 'gravity') === 0 &&
      factorOf(all[SCALED].loads, 'flow') !== 0 &&
      structure.mesh.mass > 0
    ) {
      this.warnings.push({
        message: 'The structure is pushed without its weight.',
        remedy: 'Put gravity and buoyancy under "constant".',
        path: ['options', 'loads'],
      });
    }
    asked.forEach(({ option }, i) => {
      if (space.energy(space.elasticMotion(space.loadOf(SCALED + i))) > 0) return;
      throw new InputError([
        {
          message: 'These loads move nothing: they are zero, or stand on supports.',
          remedy: 'Name loads that act on the structure.',
          path: ['options', option],
        },
      ]);
    });
    this.watched = until ?? furthestMoving(structure, this.elasticDisplacement());
    this.recorder = new PathRecorder(assembly, options.geometry !== 'linear', space.problem.scale);
  }

  /** Under the scaled loads at factor 1. */
  elasticDisplacement(): Float64Array {
    const { space } = this.yielding;
    return space.displacementOf(space.elasticMotion(space.loadOf(SCALED)));
  }

  /** Applies the held loads, and records that as the first sample. */
  hold(): void {
    this.iterations += applyHeldLoads(this.yielding, this.request.options.remove.length > 0);
    this.record({ work: 0, isProbe: false, kind: 'plain', stable: true }, 0);
  }

  /** False if the step is too short to be worth a sample. */
  record({ isProbe, work, stable }: PathStep, factor: number): boolean {
    const { space, log, damage } = this.yielding;
    if (isProbe && log.events.length === this.recordedEvents) return false;
    this.isUnstable ||= !stable;
    this.recorder.record(space.problem.state);
    this.factors.push(factor);
    this.displacements.push(space.problem.state.displacement[this.watched]);
    this.works.push(work);
    this.plasticWork.push(damage.plasticWork);
    [log.sample, this.recordedEvents] = [this.recorder.samples, log.events.length];
    return true;
  }

  finish(
    ending: string,
    results: Pick<Collapse, 'peak' | 'cycles'>,
  ): { artefacts: { collapse: Collapse; response: Response }; warnings: Finding[] } {
    const { recorder, yielding, displacements, phase, structure } = this;
    const { options } = this.request;
    const { assembly, log, solver } = yielding;
    if (!(recorder.residual <= MOST_RESIDUAL)) {
      throw new NoSolutionError({
        message: `The path has lost its equilibrium (residual ${rounded(recorder.residual, 2)}).`,
        remedy: 'Take more steps, or the other solver.',
        path: ['options', 'steps'],
      });
    }
    const events = log.events.filter(({ sample }) => sample < recorder.samples);
    const collapse: Collapse = {
      factors: Float64Array.from(this.factors),
      displacement: Float64Array.from(displacements, (value) => value - displacements[0]),
      watched: nameOf(structure, this.watched),
      plasticWork: Float64Array.from(this.plasticWork),
      events,
      ending,
      solver,
      iterations: this.iterations,
      phase,
      removed: options.remove,
      frames: recorder.frames.chosen([
        results.peak?.sample ?? 0,
        ...(results.cycles?.samples ?? []),
        ...events.map(({ sample }) => sample),
      ]),
      ...results,
    };
    const response = recorder.response([
      ...yieldingAssumptions(options, yielding.joined),
      `The loads are those on the undeformed structure${phase === undefined ? '' : `, with the wave at a phase of ${rounded(phase)}°`}, and keep their direction. The factor scales them, not the wave's height.`,
      ...(this.isUnstable ? ['Some states on the path are in equilibrium but not stable.'] : []),
      ...loadingAssumptions(assembly.loading),
    ]);
    return { artefacts: { collapse, response }, warnings: [...this.warnings, ...recorder.warnings()] };
  }
}
