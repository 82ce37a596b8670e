import {
  InputError,
  rounded,
  type Finding,
  type HybridOptions,
  type Model,
  type SpringLaw,
  type StageRequest,
} from '@seawright/contracts';
import { interpolate, largestMagnitude } from '@seawright/numerics';
import { atRest, type Snapshot, type System } from '@seawright/solvers';
import { RitzBasis, type HybridPlan, type HybridProblem, type Impedance } from '@seawright/solvers/hybrid/index';
import { loadingWarnings } from '../analysis/advice.ts';
import { assemble, type Assembly } from '../analysis/assembly.ts';
import { rayleighOf } from '../analysis/damping.ts';
import { findEquilibrium } from '../analysis/equilibrium.ts';
import { historiesOf, timingOf } from '../analysis/excitation.ts';
import { addToTranslations, GroundMotion } from '../analysis/ground-motion.ts';
import { factorOf, resolveLoads } from '../analysis/load-factors.ts';
import { loadingOf, withoutRamps } from '../analysis/loading.ts';
import type { Structure } from '../analysis/structure.ts';
import { SupportDrive } from '../analysis/support-motions.ts';
import { lawOf } from './springs.ts';
import { springsOf } from './yielding-model.ts';

/** Loads a period apart must agree to this share of how much they vary. They are compared at these shares of it. */
const REPEATS = { tolerance: 1e-4, at: [0, 0.137, 0.618] };

const hasMemory = (law: SpringLaw): boolean =>
  law.type !== 'linear' && law.type !== 'impedance' && !('elastic' in law && law.elastic);

/** Every impedance as the linear spring of its first row. */
function withStaticSprings(model: Model): Model {
  const springs = Object.entries(model.springs).map(([id, spring]) => {
    const law = lawOf(spring);
    const linear = law.type === 'impedance' && {
      [spring.force ? 'force' : 'moment']: { type: 'linear', stiffness: law.points[0].stiffness, damping: 0 },
    };
    return [id, { ...spring, ...linear }] as const;
  });
  return { ...model, springs: Object.fromEntries(springs) };
}

function impedancesOf({ system, loading }: Assembly, model: Model): Impedance[] {
  return springsOf(loading).flatMap((part): Impedance[] => {
    const law = lawOf(model.springs[part.id]);
    if (law.type !== 'impedance') return [];
    const [frequencies, stiffnesses, dampings] = [
      law.points.map(({ frequency }) => 2 * Math.PI * frequency),
      law.points.map(({ stiffness }) => stiffness),
      law.points.map(({ damping }) => damping),
    ];
    const forces = new Float64Array(system.freedoms.count);
    part.addForce(1, forces);
    return [
      {
        gauge: system.equations.reduce(forces),
        at: (w) => [
          interpolate(frequencies, stiffnesses, w) - stiffnesses[0],
          w * interpolate(frequencies, dampings, w),
        ],
        exert: (force) => (part.furtherForce = force),
      },
    ];
  });
}

function refuseUnlessRepeating(system: System, rest: Snapshot, period: number): void {
  const [first, second] = [0, 1].map((turn) =>
    REPEATS.at.map((share) => system.unbalance({ ...rest, time: rest.time + (turn + share) * period }).vector.slice()),
  );
  const furthest = (a: readonly Float64Array[], b: (i: number) => Float64Array): number =>
    Math.max(...a.map((loads, i) => largestMagnitude(loads.map((load, k) => load - b(i)[k]))));
  if (furthest(first, (i) => second[i]) <= REPEATS.tolerance * furthest(first, () => first[0])) return;
  const message = `The loads do not repeat after ${rounded(period)} s, so there is no steady state of that period.`;
  throw new InputError([
    {
      message,
      remedy: 'Give a period that all of them share, and no ramp in "histories"; or give a duration.',
      path: ['options', 'period'],
    },
  ]);
}

export interface HybridSetup {
  readonly assembly: Assembly;
  readonly problem: HybridProblem;
  readonly plan: HybridPlan;
  readonly warnings: Finding[];
}

export function hybridSetup(
  structure: Structure,
  { options, model: given, inputs }: StageRequest<HybridOptions>,
): HybridSetup {
  const { damping, duration } = options;
  const previous = inputs[0].find('state');
  const periodic = duration === undefined;
  if (previous?.motion)
    throw new InputError([
      {
        message: 'A hybrid stage starts at rest, and cannot follow one that ends in motion.',
        remedy: 'Let it follow a static stage.',
        path: ['options', 'from'],
      },
    ]);
  const model = {
    ...withStaticSprings(given),
    environment: periodic ? withoutRamps(given.environment) : given.environment,
  };
  const { loads, warnings } = resolveLoads(options.loads, model, previous);
  const ground = options.ground && new GroundMotion(options.ground, 0);
  const loading = loadingOf(structure, model, loads, true, { histories: historiesOf(options, 0), ground });
  warnings.push(...loadingWarnings(structure.mesh, loading, previous));
  for (const name of Object.keys(options.histories ?? {}).filter((each) => factorOf(loads, each) === 0))
    warnings.push({
      message: `Load case "${name}" has a history, but is not among the loads.`,
      remedy: 'Add it to "loads".',
      path: ['options', 'histories', name],
    });

  const addGroundAcceleration =
    ground && ((time: number, all: Float64Array): void => addToTranslations(ground.accelerationAt(time), all));
  const drive = new SupportDrive(loading, previous?.moved ?? []);
  const assembly = assemble(structure, loading, {
    mass: options.mass,
    drive,
    addGroundAcceleration,
    prestress: previous?.prestress,
  });
  const { system } = assembly;
  if (previous) system.restoreHistories(previous.histories);
  // A steady state does not remember its start, and the loads at time 0 may be more than can be carried at rest.
  const displacement =
    previous?.displacement ??
    (periodic ? structure.undeformed() : findEquilibrium(assembly, 'linear', 0).state).displacement;
  const rest = atRest(0, displacement, rayleighOf(damping));
  system.place(rest);

  const { period, events } = timingOf(options, [], model.environment, 0);
  const loadPeriod = Math.min(
    period,
    loading.sea?.waves?.period ?? Infinity,
    ...loading.attached.map((each) => each.period ?? Infinity),
  );
  const length = duration ?? options.period ?? loading.sea?.waves?.period;
  if (length === undefined)
    throw new InputError([
      { message: 'There is no wave whose period to take.', remedy: 'Give "period" or "duration".', path: ['options'] },
    ]);
  if (periodic) refuseUnlessRepeating(system, rest, length);
  const remembering = Object.keys(given.springs).find((id) => hasMemory(lawOf(given.springs[id])));
  if (periodic && remembering !== undefined) {
    const message = `If spring "${remembering}" yields, its lasting offset depends on how the loads began, which a steady state does not know.`;
    warnings.push({
      message,
      remedy: 'Trust the amplitudes rather than the means.',
      path: ['model', 'springs', remembering],
    });
  }

  const past = system.saveHistories();
  // A quarter of a period after a crest, the surface is near its mean level.
  const basis = new RitzBasis(system, { ...rest, time: periodic ? length / 4 : 0 }, options.modes);
  if (basis.modes.length === 0)
    throw new InputError([
      {
        message: 'The model has no mass that can move.',
        remedy: 'Give it masses or a density, or use a static stage.',
      },
    ]);
  const longestStep = events.slice(1).reduce((step, time, i) => Math.min(step, time - events[i]), Infinity);
  const { step, points, tolerance, maxIterations, updateModes, startCorrection, artificialDamping } = options;
  return {
    assembly,
    problem: {
      system,
      rest,
      past,
      basis,
      impedances: impedancesOf(assembly, given),
      modalRatio: damping && !damping.frequencies ? damping.ratio : 0,
    },
    plan: {
      periodic,
      length,
      loadPeriod,
      longestStep,
      step,
      points,
      tolerance,
      passes: maxIterations,
      updatesModes: updateModes,
      correctsStart: startCorrection,
      artificialRatio: artificialDamping,
    },
    warnings,
  };
}
