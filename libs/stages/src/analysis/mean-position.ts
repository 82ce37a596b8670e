import {
  type Finding,
  type LoadFactors,
  type Model,
  type State,
  type TrialState,
  type Waves,
} from '@seawright/contracts';
import { refuseGroundWaves } from '../soil/piles/shaking.ts';
import { loadingWarnings } from './advice.ts';
import { assemble, type Assembly } from './assembly.ts';
import { findEquilibrium } from './equilibrium.ts';
import { factorOf } from './load-factors.ts';
import { loadingOf, withoutRamps } from './loading.ts';
import { resume } from './nonlinear.ts';
import type { Structure } from './structure.ts';
import { SupportDrive } from './support-motions.ts';

export interface MeanPosition {
  /** Without its waves. */
  readonly calm: Model;
  /** Those whose mean load acts. */
  readonly meanWaves?: Waves;
  readonly assembly: Assembly;
  readonly rest: TrialState;
  readonly residual: number;
  readonly warnings: Finding[];
  /** Those of them that the search for the equilibrium gave. */
  readonly ofEquilibrium: readonly Finding[];
  /** For the next stage to start from. */
  state(): State;
}

/** The equilibrium under all steady loads, with the waves' mean drift in place of the waves. */
export function meanPosition(
  structure: Structure,
  model: Model,
  loads: LoadFactors,
  previous: State | undefined,
  prestress?: State['prestress'],
): MeanPosition {
  const environment = withoutRamps(model.environment);
  const calm = { ...model, environment: { ...environment, waves: undefined } };
  const meanWaves = factorOf(loads, 'flow') === 0 ? undefined : environment.waves;
  const loading = loadingOf(structure, calm, loads, false, { meanWaves });
  refuseGroundWaves(loading.attached);
  const drive = new SupportDrive(loading, previous?.moved ?? []);
  const assembly = assemble(structure, loading, { prestress, drive });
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
    ofEquilibrium: found.warnings ?? [],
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
