import type { Finding, Surrounding } from '@seawright/contracts';
import type { Sea } from '@seawright/hydro';
import { atRest, type Snapshot } from '@seawright/solvers';
import { assemble, type Assembly } from '../../analysis/assembly.ts';
import { rayleighOf } from '../../analysis/damping.ts';
import { findEquilibrium } from '../../analysis/equilibrium.ts';
import { loadingOf, withoutRamps } from '../../analysis/loading.ts';
import { resume } from '../../analysis/nonlinear.ts';
import { SupportDrive } from '../../analysis/support-motions.ts';
import { refuseGroundWaves } from '../../soil/piles/shaking.ts';
import type { Setting } from './linear-model.ts';

/** The equilibrium under all loads but the waves, and the system about it with `flow` in place of Morison's equation. */
export function linearisedAtRest(
  { structure, model, loads, previous }: Setting,
  flow: (sea: Sea) => Surrounding,
): { assembly: Assembly; rest: Snapshot; warnings: readonly Finding[] } {
  const calm = { ...model, environment: withoutRamps({ ...model.environment, waves: undefined }) };
  const prestress = previous?.prestress;
  const loading = loadingOf(structure, calm, loads, false);
  refuseGroundWaves(loading.attached);
  const steady = assemble(structure, loading, { prestress, drive: new SupportDrive(loading, previous?.moved ?? []) });
  const { state, warnings = [] } = findEquilibrium(steady, 'linear', 0, undefined, { from: resume(steady, previous) });

  const assembly = assemble(structure, loadingOf(structure, calm, loads, true, { flow }), { prestress });
  assembly.system.restoreHistories(steady.system.saveHistories());
  return { assembly, rest: atRest(0, state.displacement, rayleighOf(undefined)), warnings };
}
