import {
  InputError,
  rounded,
  type DraftModel,
  type Finding,
  type LoadFactors,
  type Model,
  type State,
  type StaticOptions,
  type StageOutput,
} from '@seawright/contracts';
import { followPath } from '@seawright/solvers/nonlinear/index';
import { PathRecorder } from '../collapse/path-recorder.ts';
import { checkWatched, watchedDof } from '../collapse/watched.ts';
import { loadingAssumptions, loadingWarnings } from './advice.ts';
import { assemble } from './assembly.ts';
import { geometryAssumption } from './equilibrium.ts';
import { checkLoadNames, expandLoads, RESERVED_LOADS } from './load-factors.ts';
import { loadingOf } from './loading.ts';
import { resume, solveNonlinear } from './nonlinear.ts';
import type { Structure } from './structure.ts';
import { SupportDrive } from './support-motions.ts';

const DEFAULT_STEPS = 50;

export function checkPath(options: StaticOptions, model: DraftModel): Finding[] {
  const { until, constant, geometry = 'nonlinear' } = options;
  const refused = (keys: readonly string[], message: string, remedy: string): Finding[] =>
    keys.filter((key) => key in options).map((key) => ({ message, remedy, path: ['options', key] }));
  if (!until)
    return refused(['control', 'constant'], 'This is for a path, and there is none.', 'Add "until", or remove this.');
  return [
    ...checkWatched(until, 'until'),
    ...checkLoadNames(constant, model, ['options', 'constant']),
    ...refused(
      ['phases', 'solver', ...(geometry === 'nonlinear' ? [] : ['geometry'])],
      "A path is followed at one phase, by Newton's method, in nonlinear geometry.",
      'Remove this or "until".',
    ),
  ];
}

export interface PathStart {
  readonly loads: LoadFactors;
  readonly moved: State['moved'];
  readonly previous?: State;
}

/** Scales the load cases from 0 until a displacement is reached, through any limit points. */
export function solvePath(
  structure: Structure,
  model: Model,
  options: StaticOptions,
  { loads: asked, moved, previous }: PathStart,
): StageOutput {
  const constant = expandLoads(options.constant, model);
  const growing = asked.filter(({ name, factor }) => factor !== 0 && !RESERVED_LOADS.includes(name));
  const refuse = (message: string, remedy: string): never => {
    throw new InputError([{ message, remedy, path: ['options', 'loads'] }]);
  };
  const twice = constant.find(({ name }) => asked.some((load) => load.name === name));
  if (twice)
    refuse(`The load "${twice.name}" is both constant and among the loads.`, 'Name in "loads" only what is to grow.');
  if (growing.length === 0)
    refuse('No load case is there to scale.', 'Name one in "loads"; the loads of the environment stay as they are.');
  if (growing.some(({ name }) => model.loadCases[name].some((load) => 'displacement' in load)))
    refuse('A settlement cannot be scaled.', 'Put it under "constant", and push with forces.');

  const scale = { factor: 0 };
  const histories = new Map(growing.map(({ name }) => [name, () => scale.factor]));
  const loading = loadingOf(structure, model, [...constant, ...asked], false, { histories });
  const drive = new SupportDrive(loading, moved);
  const assembly = assemble(structure, loading, { drive });
  const { state, warnings } = solveNonlinear(assembly, 0, { from: resume(assembly, previous) });
  const [recorder, factors] = [new PathRecorder(assembly, true), [] as number[]];
  const onStep = (): undefined => {
    recorder.record(state);
    factors.push(scale.factor);
  };
  onStep();
  const { control = 'orthogonal', steps = DEFAULT_STEPS } = options;
  const { failure } = followPath(assembly.system, state, scale, {
    control,
    steps,
    until: watchedDof(structure, options.until ?? {}),
    onStep,
  });
  if (failure) throw failure;

  const response = recorder.response([
    geometryAssumption('nonlinear'),
    `The load cases are scaled along a path, by ${control} control, to a factor of ${rounded(scale.factor)}. It takes no branch, and may pass through unstable states.`,
    ...loadingAssumptions(loading),
  ]);
  const end: State = {
    time: 0,
    loads: loading.loads.map(({ name, factor }) => ({
      name,
      factor: histories.has(name) ? factor * scale.factor : factor,
    })),
    environment: model.environment,
    displacement: state.displacement,
    nonlinear: true,
    moved: drive.movedAt(0),
    histories: assembly.system.saveHistories(),
  };
  return {
    artefacts: {
      state: end,
      response: {
        ...response,
        extras: [...response.extras, { path: ['factor'], unit: '1', values: Float64Array.from(factors) }],
      },
    },
    warnings: [...warnings, ...loadingWarnings(structure.mesh, loading, previous), ...recorder.warnings()],
  };
}
