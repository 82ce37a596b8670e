import {
  InputError,
  listed,
  NoSolutionError,
  type Finding,
  type Mesh,
  type MeshMember,
  type Model,
  type PushoverOptions,
  type State,
  type TrialState,
} from '@seawright/contracts';
import { factoriseStiffness, type HeldFactor } from '@seawright/solvers';
import { InfluenceSpace, LoadScale, NewtonSpace, type Space } from '@seawright/solvers/pseudo-force/index';
import { AppliedLoads, type LoadSet } from '@seawright/structure';
import {
  Springs,
  StationMap,
  YieldingBeamLaw,
  YieldingBeams,
  type SpringPart,
} from '@seawright/structure/plastic/index';
import { appliedLoads, type TurningElements } from '@seawright/structure/turning/index';
import { assemble, type Assembly } from '../analysis/assembly.ts';
import { attachments } from '../analysis/attachments.ts';
import { loadingOf, type Loading } from '../analysis/loading.ts';
import { Structure } from '../analysis/structure.ts';
import { SupportDrive } from '../analysis/support-motions.ts';
import { bowInto, type ElasticCase } from './bows.ts';
import { EventLog, ModelDamage } from './damage.ts';
import { actingLoads, frozenLoads, nodalLoads } from './frozen-loads.ts';
import { LateralLoads } from './lateral-loads.ts';
import type { MemberOptions } from './member-options.ts';
import { YieldingMembers } from './members.ts';

/** A load above this share of the largest, on a motion that nothing resists, is no rounding error. */
const IDLE_LOAD = 1e-6;

export type PathOptions = MemberOptions & Pick<PushoverOptions, 'solver' | 'geometry'>;

/** A structure that may yield, ready for a solver. */
export interface YieldingModel {
  readonly assembly: Assembly;
  readonly space: Space;
  readonly damage: ModelDamage;
  readonly log: EventLog;
  readonly stations: StationMap;
  readonly solver: 'pseudo-force' | 'newton';
  readonly warnings: readonly Finding[];
  /** The members of each column that has several. */
  readonly joined: readonly string[][];
  /** The highest factor at which the struts allow for the loads across them. */
  readonly lateralReach: number;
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

export interface PathPlan {
  /** On the linear structure, the held loads first. */
  readonly loadings: readonly Loading[];
  /** When they are frozen. */
  readonly time: number;
  /** When the scaled ones are, if at another time. */
  readonly scaledTime?: number;
  /** A degree of freedom on which a further pattern stands, to measure it by. */
  readonly watched?: number;
  readonly previous?: State;
}

/** Lines, hulls and pipelines move far under loads that change as they go, which frozen loads cannot follow. */
export function refuseLooseParts(model: Model, mesh: Mesh): void {
  const part =
    Object.keys(model.hulls).length > 0
      ? 'hulls'
      : attachments.find((attachment) => attachment.movesFar?.(model, mesh))?.reads.at(0);
  if (part === undefined) return;
  const message = `This stage is for frames on supports, springs and piles, and cannot take the model's ${part}.`;
  throw new InputError([{ message, remedy: 'Put springs or loads in their place.', path: ['model', part] }]);
}

/** The same loads on corotational beams, whose bows are written into the state. */
function turningAssembly(
  linear: Assembly,
  model: Model,
  loadings: readonly Loading[],
  members: YieldingMembers,
  { displacement }: TrialState,
): Assembly {
  if (linear.loading.applied.some(({ loads }) => loads.strains.length > 0)) {
    const message = 'Members that yield take temperature and prestress in linear geometry only.';
    throw new InputError([
      { message, remedy: 'Set geometry: linear, or leave those loads out.', path: ['options', 'geometry'] },
    ]);
  }
  const structure = new Structure(linear.structure.mesh, true);
  const applied = linear.loading.applied.map(({ loads, factorAt }) =>
    appliedLoads(structure.elements, loads, factorAt),
  );
  const loading = joined([loadingOf(structure, model, loadings[0].loads, false), ...loadings.slice(1)], applied);
  const law = new YieldingBeamLaw(
    structure.turning as TurningElements,
    [...members.severed, ...members.members.flatMap(({ parts }) => parts)],
    displacement,
  );
  return assemble(structure, loading, { drive: linear.settings.drive, law });
}

/** Puts a linear structure's model under patterns of frozen loads, all at factor 0. */
export function yieldingModel(
  structure: Structure,
  model: Model,
  options: PathOptions,
  { loadings, time, scaledTime = time, watched, previous }: PathPlan,
): YieldingModel {
  const { elements, freedoms, mesh } = structure;
  const state = structure.undeformed(time);
  const sets: LoadSet[] = loadings.map((loading, i) =>
    frozenLoads(structure, loading, i === 0 ? time : scaledTime, options.remove),
  );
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
  const { equations } = linear.system;
  const elastic = loading.attached.length === 0 ? structure.factor : factoriseStiffness(linear.system, state);
  refuseIdleLoads(linear, elastic, state, patterns.slice(0, sets.length));
  const elasticCase = (pattern: number): ElasticCase => ({
    displacement: equations.expand(elastic.factor.solve(equations.reduce(patterns[pattern].slice())), 1),
    force: new LoadScale(linear.system, patterns, factors).sizes[pattern],
  });
  let cases: ElasticCase[] | undefined;
  const elasticCases = (): ElasticCase[] => (cases ??= [1, 0].map(elasticCase));
  const bend = options.geometry === 'linear' ? undefined : bowInto(state.displacement, mesh, elasticCases());

  const loaded = new Set(sets.flatMap(({ onElements }) => onElements.map(({ element }) => element)));
  const plan = {
    breaks: (member: MeshMember) => loading.breaks.get(member) ?? [],
    isLoaded: (element: number) => loaded.has(element),
    regular: options.plasticity === 'fibres',
  };
  const stations = new StationMap(elements, plan, factors);
  units.forEach((unit, i) => stations.load(i, [unit], structure.undeformed(time)));
  const log = new EventLog();
  const lateral = new LateralLoads(mesh, sets.slice(0, 2), elasticCases);
  const members = new YieldingMembers(
    elements,
    model,
    options,
    { stations: stations.stations, elasticCases, lateral, bend },
    log,
  );
  const damage = new ModelDamage(
    { members: members.members, severed: members.severed, screened: bend ? undefined : { elements, factors } },
    log,
  );
  const assembly = bend
    ? turningAssembly(linear, model, loadings, members, state)
    : assemble(structure, loading, { drive, extra: [new YieldingBeams(elements, damage.elementsAt)] });

  const { system } = assembly;
  damage.join(system, springsOf(assembly.loading));
  const problem = {
    system,
    state,
    partsAt: damage.partsAt,
    patterns,
    factors,
    elastic,
    scale: new LoadScale(system, patterns, factors),
  };
  const space =
    solver === 'newton' ? new NewtonSpace(problem, bend ? system : linear.system) : new InfluenceSpace(problem);
  return {
    assembly,
    space,
    damage,
    log,
    stations,
    solver,
    warnings: uncheckedWarnings(members),
    joined: members.joined,
    lateralReach: lateral.reach,
  };
}
