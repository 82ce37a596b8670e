import type { DynamicOptions, Finding, LoadFactors, Model, Response, StageRequest, State } from '@seawright/contracts';
import { recordWarnings } from '@seawright/hydro';
import { loadingAssumptions, loadingWarnings, massAssumption } from '../analysis/advice.ts';
import type { AssemblySettings } from '../analysis/assembly.ts';
import { dampingAssumption } from '../analysis/damping.ts';
import { historiesOf, timingOf } from '../analysis/excitation.ts';
import { addToTranslations, GroundMotion } from '../analysis/ground-motion.ts';
import { factorOf, resolveLoads } from '../analysis/load-factors.ts';
import { loadingOf, type Loading } from '../analysis/loading.ts';
import type { Structure } from '../analysis/structure.ts';
import { SupportDrive, type DofSignal } from '../analysis/support-motions.ts';
import { forceSignals, motionSignals, timedForces } from './prescribed.ts';
import { probeChannels } from './probes.ts';

/** A jump in the loads at the start, as a share of the forces, that is worth a warning. */
const NOTABLE_JUMP = 1e-3;
/** Likewise of a support, as a share of the structure's size. */
const NOTABLE_LEAP = 1e-7;

/** What a dynamic stage does to a structure, in any geometry. */
export class DynamicSetting {
  readonly options: DynamicOptions;
  readonly model: Model;
  readonly previous?: State;
  readonly startTime: number;
  readonly loads: LoadFactors;
  readonly loading: Loading;
  readonly drive: SupportDrive;
  readonly settings: AssemblySettings;
  /** The shortest period of the loads, and the times at which they kink. */
  readonly loadPeriod: number;
  readonly events: readonly number[];
  private readonly ground?: GroundMotion;
  private readonly forces: readonly DofSignal[];
  private readonly found: Finding[];

  constructor(
    private readonly structure: Structure,
    { options, model, inputs }: StageRequest<DynamicOptions>,
  ) {
    const previous = (this.previous = inputs[0].find('state'));
    const startTime = (this.startTime = previous?.time ?? 0);
    [this.options, this.model] = [options, model];
    ({ loads: this.loads, warnings: this.found } = resolveLoads(options.loads, model, previous));
    const ground = (this.ground = options.ground && new GroundMotion(options.ground, startTime));
    const motions = motionSignals(structure, model, options.motions);
    this.forces = forceSignals(structure, model, options.forces);
    const loading = (this.loading = this.newLoading(structure));
    const displaced = [...(previous?.displacement.keys() ?? [])].filter(
      (dof) => structure.freedoms.held[dof] && previous?.displacement[dof],
    );
    this.drive = new SupportDrive(loading, previous?.moved ?? [], motions, startTime, displaced);
    const addGroundAcceleration =
      ground && ((time: number, all: Float64Array): void => addToTranslations(ground.accelerationAt(time), all));
    this.settings = { mass: options.mass, drive: this.drive, addGroundAcceleration };

    const signals = [...motions, ...this.forces].map(({ signal }) => signal);
    const { period, events } = timingOf(options, signals, model.environment, startTime);
    this.loadPeriod = Math.min(
      period,
      loading.sea?.waves?.period ?? Infinity,
      ...loading.attached.map((each) => each.period ?? Infinity),
    );
    this.events = events;
  }

  private newLoading(structure: Structure): Loading {
    const { options, startTime, ground, forces } = this;
    const loading = loadingOf(structure, this.model, this.loads, true, {
      histories: historiesOf(options, startTime),
      ground,
    });
    return forces.length > 0
      ? { ...loading, contributions: [...loading.contributions, timedForces(forces, startTime)] }
      : loading;
  }

  /** On the stage's own structure, or on another of the same model. */
  loadingOn(structure: Structure): Loading {
    return structure === this.structure ? this.loading : this.newLoading(structure);
  }

  /** `jump` is how far the start is from equilibrium, as a share of the forces. */
  warnings(jump: number): Finding[] {
    const { options, loading, previous, structure, drive, startTime } = this;
    const warnings = [...this.found, ...loadingWarnings(structure.mesh, loading, previous)];
    if (loading.sea?.waves) warnings.push(...recordWarnings(this.model.environment, startTime + options.duration));
    for (const name of Object.keys(options.histories ?? {}).filter((each) => factorOf(this.loads, each) === 0)) {
      warnings.push({
        message: `Load case "${name}" has a history, but is not among the loads.`,
        remedy: 'Add it to "loads".',
        path: ['options', 'histories', name],
      });
    }
    if (previous && !options.release && jump > NOTABLE_JUMP) {
      const message =
        'The loads at the start differ from those under which the stage before ended, so the difference acts at once.';
      warnings.push({ message, remedy: 'If that is not meant, ramp what is new and leave it out of that stage.' });
    }
    const leaps = (dof: number, i: number): boolean =>
      Math.abs(drive.displacement(i, startTime) - (previous?.displacement[dof] ?? NaN)) >
      NOTABLE_LEAP * structure.freedoms.length;
    const leaping = options.motions ? drive.dofs.find(leaps) : undefined;
    if (leaping !== undefined) {
      const message = `The motion of ${structure.freedoms.describe(leaping).text} starts away from where it stands, so it leaps there at once.`;
      warnings.push({ message, remedy: 'If that is not meant, give the motion a ramp.', path: ['options', 'motions'] });
    }
    return warnings;
  }

  /** `own` are those of the geometry and the method. */
  assumptions(own: readonly string[]): string[] {
    const { options, ground, loading } = this;
    return [
      ...own,
      massAssumption(options.mass),
      dampingAssumption(options.damping),
      ...(ground ? ['Displacements are relative to the ground.'] : []),
      ...loadingAssumptions(loading),
    ];
  }

  withProbes(response: Response): Response {
    const { sea } = this.loading;
    const probes =
      sea && response.axis ? probeChannels(this.options.probes ?? {}, sea, this.startTime, response.axis.values) : [];
    return { ...response, extras: [...response.extras, ...probes] };
  }

  /** What every end state has. */
  stateAt(time: number): Pick<State, 'time' | 'loads' | 'environment' | 'moved'> {
    return { time, loads: this.loads, environment: this.model.environment, moved: this.drive.movedAt(time) };
  }
}
