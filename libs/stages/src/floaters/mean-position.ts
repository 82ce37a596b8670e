import {
  InputError,
  type Finding,
  type LoadFactors,
  type Model,
  type Path,
  type Series,
  type State,
  type TrialState,
  type Waves,
} from '@seawright/contracts';
import { loadingWarnings } from '../analysis/advice.ts';
import { assemble, type Assembly } from '../analysis/assembly.ts';
import { findEquilibrium } from '../analysis/equilibrium.ts';
import { factorOf } from '../analysis/load-factors.ts';
import { loadingOf, withoutRamps } from '../analysis/loading.ts';
import { resume } from '../analysis/nonlinear.ts';
import type { Structure } from '../analysis/structure.ts';
import { SupportDrive } from '../analysis/support-motions.ts';

const MOST_VALUES = 100_000;

export function valuesOf(series: Series, path: Path): number[] {
  if (!('from' in series)) return [...series];
  const count = Math.floor((series.to - series.from) / series.step + 1e-6) + 1;
  if (count < 1 || count > MOST_VALUES)
    throw new InputError([
      { message: `This range has ${Math.max(0, count)} values.`, remedy: 'Check its ends and its step.', path },
    ]);
  return Array.from({ length: count }, (_, i) => series.from + i * series.step);
}

export interface MeanPosition {
  /** Without its waves. */
  readonly calm: Model;
  /** Those whose mean load acts. */
  readonly meanWaves?: Waves;
  readonly assembly: Assembly;
  readonly rest: TrialState;
  readonly residual: number;
  readonly warnings: Finding[];
  /** For the next stage to start from. */
  state(): State;
}

/** The equilibrium under all steady loads, with the waves' mean drift in place of the waves. */
export function meanPosition(
  structure: Structure,
  model: Model,
  loads: LoadFactors,
  previous: State | undefined,
): MeanPosition {
  const environment = withoutRamps(model.environment);
  const calm = { ...model, environment: { ...environment, waves: undefined } };
  const meanWaves = factorOf(loads, 'flow') === 0 ? undefined : environment.waves;
  const loading = loadingOf(structure, calm, loads, false, { meanWaves });
  const drive = new SupportDrive(loading, previous?.moved ?? []);
  const assembly = assemble(structure, loading, { drive });
  const found = findEquilibrium(assembly, structure.nonlinear ? 'nonlinear' : 'linear', 0, undefined, {
    from: resume(assembly, previous),
  });
  const histories = assembly.system.saveHistories();
  return {
    calm,
    meanWaves,
    assembly,
    rest: found.state,
    residual: found.residual,
    warnings: [...loadingWarnings(structure.mesh, loading, previous, false), ...(found.warnings ?? [])],
    state: () => ({
      time: 0,
      loads,
      environment: calm.environment,
      displacement: found.state.displacement,
      moved: drive.movedAt(0),
      histories,
      ...(structure.nonlinear ? { nonlinear: true } : { prestress: found.prestress() }),
    }),
  };
}
