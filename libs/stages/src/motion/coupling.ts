import {
  DOFS_PER_NODE,
  InputError,
  listed,
  rounded,
  suggest,
  type Drive,
  type Finding,
  type Mesh,
  type Model,
} from '@seawright/contracts';
import { Sea, seaOf } from '@seawright/hydro';
import { turnBy } from '@seawright/numerics/rotations';
import { resolveLoads } from '../analysis/load-factors.ts';
import { loadingOf } from '../analysis/loading.ts';
import { Structure } from '../analysis/structure.ts';
import { preprocess } from '../preprocess.ts';
import { CoupledPath } from './coupled-path.ts';
import { ImposedFlow } from './imposed-flow.ts';
import { withSpins } from './rigid-motion.ts';
import { Simulation } from './simulation.ts';

const STEPS_PER_WAVE = 16;
/** In seconds, where no wave calls for less. */
const LONGEST_STEP = 1;
/** Times that differ by less than this share of a step are the same. */
const ROUNDING = 1e-6;

export interface CouplingSettings {
  readonly nodes?: readonly string[];
  readonly bodies?: readonly string[];
  readonly positions?: readonly number[];
  readonly time?: number;
  readonly stagger?: number;
  readonly lineSegments?: number;
}

function refuse(message: string, remedy: string): never {
  throw new InputError([{ message, remedy }]);
}

function numbersOf(name: string, values: unknown, count: number): readonly number[] {
  if (Array.isArray(values) && values.length === count && values.every(Number.isFinite)) return values as number[];
  return refuse(
    `"${name}" must be a list of ${count} finite numbers.`,
    'Give x, y and z of each point, and of a body also roll, pitch and yaw.',
  );
}

function checkSettings({
  nodes = [],
  bodies = [],
  time = 0,
  stagger = 0,
  lineSegments = 1,
  positions,
  ...others
}: CouplingSettings): void {
  const known = ['nodes', 'bodies', 'positions', 'time', 'stagger', 'lineSegments'];
  for (const key of Object.keys(others)) refuse(`Unknown option "${key}".`, suggest(key, known));
  if (![nodes, bodies, positions ?? []].every(Array.isArray))
    refuse('"nodes", "bodies" and "positions" must be lists.', 'Put them in brackets.');
  if (!Number.isFinite(time)) refuse('"time" must be a number.', 'Give it in seconds.');
  if (!(stagger >= 0 && stagger < 1)) refuse('"stagger" must be from 0 to below 1.', 'The usual value is 0.5.');
  if (!(Number.isInteger(lineSegments) && lineSegments > 0))
    refuse('"lineSegments" must be a whole number above 0.', 'Correct it, or leave it out.');
}

/** Moorings that another solver moves step by step. Its methods throw `InputError` and `NoSolutionError`. */
export class Coupling {
  readonly nodes: readonly string[];
  readonly bodies: readonly string[];
  readonly warnings: Finding[];
  private readonly structure: Structure;
  /** Of each coordinate that the caller gives. */
  private readonly dofs: readonly number[];
  private readonly path: CoupledPath;
  private readonly simulation: Simulation;
  private readonly flow?: ImposedFlow;
  private readonly stagger: number;
  /** The caller's last step, and what returns to its start. */
  private last: { from: number; to: number; undo?: () => void };

  constructor(model: Model, settings: CouplingSettings) {
    checkSettings(settings);
    const { time = 0, stagger = 0.5, lineSegments } = settings;
    const meshed = preprocess.startBatch({ progress: () => undefined })({
      options: { lineSegments },
      model,
      inputs: [],
    });
    const mesh = meshed.artefacts.mesh as Mesh;
    const structure = (this.structure = new Structure(mesh, true));
    this.nodes = (settings.nodes ?? (settings.bodies ? [] : (model.groups.coupled ?? []))).map(String);
    this.bodies = (
      settings.bodies ??
      (this.nodes.length > 0 ? [] : mesh.bodies.filter(({ held }) => held.every(Boolean)).map(({ id }) => id))
    ).map(String);
    this.dofs = this.coupledDofs();
    this.stagger = stagger;
    this.last = { from: NaN, to: time };
    const path = (this.path = new CoupledPath(
      time,
      settings.positions ? this.displacementsOf(settings.positions) : this.dofs.map(() => 0),
    ));

    const sea = seaOf(model.environment);
    if (sea) {
      const own = new Sea(sea.water, model.environment);
      sea.imposed = this.flow = new ImposedFlow((...args) => own.sample(...args));
    }
    const { loads, warnings } = resolveLoads(undefined, model, undefined);
    this.warnings = [...(meshed.warnings ?? []), ...warnings];
    // The caller's solver owns the inertia of what it moves.
    const drive: Drive = {
      dofs: this.dofs,
      displacement: (i, t) => path.at(i, t, 0),
      velocity: (i, t) => path.at(i, t, 1),
      acceleration: () => 0,
    };
    this.simulation = new Simulation(structure, {
      model,
      time,
      options: {},
      releases: [],
      settings: { drive: withSpins(drive) },
      longestStep: Math.min(LONGEST_STEP, (sea?.waves?.period ?? Infinity) / STEPS_PER_WAVE),
      loadingOn: (each) => loadingOf(each, model, [...loads, { name: 'flow', factor: 1 }], true),
      onStep: () => undefined,
    });
    this.warnings.push(...(this.simulation.stepped?.warnings ?? []));
  }

  private coupledDofs(): number[] {
    const { nodeIndex, mesh, freedoms } = this.structure;
    const own = (
      kind: string,
      id: string,
      node: number | undefined,
      count: number,
      known: readonly string[],
    ): number[] => {
      if (node === undefined) return refuse(`There is no ${kind} "${id}".`, suggest(id, known));
      const dofs = Array.from({ length: count }, (_, k) => DOFS_PER_NODE * node + k);
      return dofs.every((dof) => freedoms.held[dof])
        ? dofs
        : refuse(
            `The ${kind} "${id}" is free to move, so it cannot be coupled.`,
            kind === 'body' ? 'Give it free: [].' : 'Support it as pinned.',
          );
    };
    const bodyIds = mesh.bodies.map(({ id }) => id);
    const dofs = [
      ...this.nodes.flatMap((id) => own('node', id, nodeIndex.get(id), 3, mesh.nodeIds)),
      ...this.bodies.flatMap((id) => own('body', id, mesh.bodies[bodyIds.indexOf(id)]?.node, DOFS_PER_NODE, bodyIds)),
    ];
    if (new Set(dofs).size < dofs.length)
      refuse(`Something is coupled twice among ${listed([...this.nodes, ...this.bodies])}.`, 'Name each once.');
    return dofs.length > 0
      ? dofs
      : refuse('Nothing is coupled.', 'Name "nodes" or "bodies", or give the model a group "coupled".');
  }

  /** From the caller's coordinates. Roll, pitch and yaw turn about the fixed x, y and z in that order. */
  private displacementsOf(positions: unknown): Float64Array {
    const { dofs, structure } = this;
    const given = numbersOf('positions', positions, dofs.length);
    const moved = new Float64Array(dofs.length);
    dofs.forEach((dof, i) => {
      const k = dof % DOFS_PER_NODE;
      if (k < 3) moved[i] = given[i] - structure.mesh.positions[(dof - k) / 2 + k];
      else turnBy(moved, i - (k - 3), k === 3 ? given[i] : 0, k === 4 ? given[i] : 0, k === 5 ? given[i] : 0);
    });
    return moved;
  }

  /** The rates of those, from the rates of the caller's coordinates. */
  private ratesOf(positions: readonly number[], velocities: unknown): Float64Array {
    const rates = numbersOf('velocities', velocities, this.dofs.length);
    const [ahead, behind] = [ROUNDING, -ROUNDING].map((by) =>
      this.displacementsOf(positions.map((value, i) => value + by * rates[i])),
    );
    return ahead.map((value, i) =>
      this.dofs[i] % DOFS_PER_NODE < 3 ? rates[i] : (value - behind[i]) / (2 * ROUNDING),
    );
  }

  /** The time that the moorings have reached. */
  get time(): number {
    return this.simulation.marcher.state.time;
  }

  /** What the model exerts on each coupled node, and on each body about its origin. */
  forces(): number[] {
    const { core, marcher } = this.simulation;
    const { applied, resisting } = core.system.evaluate(marcher.state);
    const net = core.system.equations.fold(applied.map((force, dof) => force - resisting[dof]));
    return this.dofs.map((dof) => net[dof]);
  }

  /** A call with the `from` of the one before takes that step again. */
  step(positions: readonly number[], from: number, to: number, velocities?: readonly number[]): number[] {
    const { simulation, path, last } = this;
    if (!(Number.isFinite(from + to) && to > from))
      refuse('A step needs the times "from" and "to", the second being later.', 'Give them in seconds.');
    const [target, rates] = [this.displacementsOf(positions), velocities && this.ratesOf(positions, velocities)];
    const repeats = Math.abs(from - last.from) <= ROUNDING * (to - from);
    if (!repeats && !(Math.abs(from - last.to) <= ROUNDING * (to - from))) {
      refuse(
        `A step cannot start at ${rounded(from, 9)} s, as the last one ended at ${rounded(last.to, 9)} s.`,
        'Start where it ended, or where it began to take it again.',
      );
    }
    const restorers = repeats ? [] : [simulation.checkpoint(), path.checkpoint()];
    const undo = (repeats && last.undo) || ((): void => restorers.forEach((restore) => restore()));
    // Also after a first try, so that every try starts from the very same numbers.
    undo();
    this.last = { from, to, undo };
    path.aim(this.time, to, target, rates);
    if (simulation.marcher.advanceTo(rates ? to : to - this.stagger * (to - from))) return this.forces();
    const failure = simulation.divergence();
    undo();
    this.last = { from, to: from, undo };
    throw failure;
  }

  /** x, y and z of the points of every line in turn, then of every buoy. */
  points(): number[] {
    const { simulation } = this;
    const { mesh } = this.structure;
    const { state } = simulation.marcher;
    simulation.core.system.evaluate(state);
    const ofBuoys = mesh.buoys.flatMap(({ node }) =>
      [0, 1, 2].map((k) => mesh.positions[3 * node + k] + state.displacement[DOFS_PER_NODE * node + k]),
    );
    return [...mesh.lines.flatMap(({ id }) => [...simulation.read(id, state).position]), ...ofBuoys];
  }

  /** The water's motion at the `points`, now. It stands in for the model's waves and current from then on. */
  setFlow(velocities: readonly number[], accelerations?: readonly number[]): void {
    if (!this.flow) refuse('The model has no water.', 'Give its environment "water".');
    const points = this.points();
    this.flow.set(
      this.time,
      points,
      numbersOf('velocities', velocities, points.length),
      accelerations ? numbersOf('accelerations', accelerations, points.length) : [],
    );
  }
}
