import {
  InputError,
  listed,
  NoSolutionError,
  type Finding,
  type MeshMember,
  type Model,
  type PushoverOptions,
  type State,
  type TrialState,
} from '@seawright/contracts';
import type { YieldingPart } from '@seawright/contracts/yielding';
import { factoriseStiffness, type HeldFactor } from '@seawright/solvers';
import { InfluenceSpace, LoadScale, NewtonSpace, type Space } from '@seawright/solvers/pseudo-force/index';
import { AppliedLoads, type LoadSet } from '@seawright/structure';
import { Springs, StationMap, YieldingBeams, type SpringPart } from '@seawright/structure/plastic/index';
import { assemble, type Assembly } from '../analysis/assembly.ts';
import type { Loading } from '../analysis/loading.ts';
import type { Structure } from '../analysis/structure.ts';
import { SupportDrive } from '../analysis/support-motions.ts';
import { EventLog, ModelDamage } from './damage.ts';
import { actingLoads, frozenLoads, nodalLoads } from './frozen-loads.ts';
import { YieldingMembers, type MemberOptions } from './members.ts';

export type PathOptions = MemberOptions & Pick<PushoverOptions, 'solver' | 'geometry'>;

/** A structure that may yield, ready for a solver. */
export interface YieldingModel {
  readonly assembly: Assembly;
  readonly space: Space;
  readonly damage: ModelDamage;
  readonly log: EventLog;
  readonly solver: 'pseudo-force' | 'newton';
  readonly warnings: readonly Finding[];
}

export const springsOf = ({ attached }: Loading): SpringPart[] =>
  attached.flatMap(({ supports = [] }) => supports.flatMap((each) => (each instanceof Springs ? each.parts : [])));

/** The solver to use, or an error that names what keeps the pseudo-force method out. */
export function solverFor({ solver, geometry }: PathOptions, { attached }: Loading): YieldingModel['solver'] {
  const hasSoil = attached.some(
    ({ nonlinear, supports = [] }) => nonlinear && !supports.some((each) => each instanceof Springs),
  );
  const obstacle =
    geometry !== 'linear' ? `${geometry} geometry` : hasSoil ? 'nonlinear soil along members' : undefined;
  if (solver === 'pseudo-force' && obstacle) {
    const message = `The pseudo-force method needs a structure that is linear but for its yielding members and springs, and this one has ${obstacle}.`;
    throw new InputError([
      {
        message,
        remedy: 'Leave the solver out. Piles can also be given as springs at their heads.',
        path: ['options', 'solver'],
      },
    ]);
  }
  return solver === 'newton' || obstacle ? 'newton' : 'pseudo-force';
}

export function uncheckedWarnings({ unchecked }: YieldingMembers): Finding[] {
  const message = `These members have no second moment of area, so they yield in compression without buckling: ${listed(unchecked)}.`;
  return unchecked.length > 0
    ? [{ message, remedy: 'Give their sections Iy and Iz.', path: ['model', 'members', unchecked[0]] }]
    : [];
}

/** One loading with the frozen loads of several in place of their own, and the soil and springs of the first. */
function joined(loadings: readonly Loading[], applied: readonly AppliedLoads[]): Loading {
  const [held, scaled] = loadings;
  const acting = new Set(actingLoads(held));
  const breaks = new Map<MeshMember, number[]>();
  for (const [member, distances] of loadings.flatMap((each) => [...each.breaks]))
    breaks.set(member, [...(breaks.get(member) ?? []), ...distances]);
  return {
    ...held,
    loads: loadings.slice(0, 2).flatMap(({ loads }) => loads),
    sea: scaled.sea?.waves || scaled.sea?.current ? scaled.sea : held.sea,
    contributions: [...applied, ...held.contributions.filter((each) => !acting.has(each))],
    applied,
    levels: [...new Set(loadings.flatMap(({ levels }) => levels))],
    breaks,
  };
}

/** A load on a rotation that nothing resists would be carried by the spring that the factorisation puts there. */
function refuseIdleLoads(
  { system }: Assembly,
  { idle, factor }: HeldFactor,
  state: TrialState,
  patterns: readonly Float64Array[],
): void {
  if (idle.length === 0) return;
  const stiffness = system.tangent(state, { mass: 0, damping: 0, stiffness: 1 });
  for (const pattern of patterns) {
    const load = system.equations.reduce(pattern.slice());
    const carried = stiffness.multiply(factor.solve(load));
    const largest = load.reduce((most, force) => Math.max(most, Math.abs(force)), 0);
    const loose = idle.find((equation) => Math.abs(load[equation] - carried[equation]) > IDLE_LOAD * largest);
    if (loose === undefined) continue;
    const { text, path } = system.describe(loose);
    throw new NoSolutionError({
      message: `The structure is a mechanism: nothing holds ${text}.`,
      remedy: 'Add a support, a spring or a member that resists this motion.',
      path,
    });
  }
}

const IDLE_LOAD = 1e-6;

export interface PathPlan {
  /** The held loads first. */
  readonly loadings: readonly Loading[];
  /** When each is frozen. */
  readonly times: readonly number[];
  /** A degree of freedom on which a further pattern stands, to measure it by. */
  readonly watched?: number;
  readonly previous?: State;
}

/** Puts the model under patterns of frozen loads, all at factor 0. */
export function yieldingModel(
  structure: Structure,
  model: Model,
  options: PathOptions,
  { loadings, times, watched, previous }: PathPlan,
): YieldingModel {
  const { elements, freedoms } = structure;
  const state = structure.undeformed(times[1]);
  const sets: LoadSet[] = loadings.map((loading, i) => frozenLoads(structure, loading, times[i], options.remove));
  const units = sets.map((set) => new AppliedLoads(elements, set, () => 1));
  const patterns = units.map((unit) => nodalLoads([unit], state));
  if (watched !== undefined) patterns.push(new Float64Array(freedoms.count).fill(1, watched, watched + 1));
  const factors = new Float64Array(patterns.length);
  const loading = joined(
    loadings,
    sets.map((set, i) => new AppliedLoads(elements, set, () => factors[i])),
  );
  const solver = solverFor(options, loading);
  const drive = new SupportDrive(loading, previous?.moved ?? []);

  const linear = assemble(structure, loading, { drive });
  const elastic = loading.attached.length === 0 ? structure.factor : factoriseStiffness(linear.system, state);
  refuseIdleLoads(linear, elastic, state, patterns.slice(0, sets.length));

  const loaded = new Set(sets.flatMap(({ onElements }) => onElements.map(({ element }) => element)));
  const plan = {
    breaks: (member: MeshMember) => loading.breaks.get(member) ?? [],
    isLoaded: (element: number) => loaded.has(element),
    regular: options.plasticity === 'fibres',
  };
  const stations = new StationMap(elements, plan, factors);
  units.forEach((unit, i) => stations.load(i, [unit], state));
  const log = new EventLog();
  const members = new YieldingMembers(elements, model, options, stations.stations, log);
  const assembly = assemble(structure, loading, { drive, extra: [new YieldingBeams(elements, members.parts)] });

  const springs = springsOf(loading);
  const parts: YieldingPart[] = [...members.parts, ...springs];
  const problem = { system: assembly.system, state, parts, patterns, factors, elastic, scale: new LoadScale(assembly.system, patterns, factors) };
  const space = solver === 'newton' ? new NewtonSpace(problem, linear.system) : new InfluenceSpace(problem);
  const damage = new ModelDamage(assembly.system, members.members, springs, parts, log);
  return { assembly, space, damage, log, solver, warnings: uncheckedWarnings(members) };
}
