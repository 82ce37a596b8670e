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
import { DamperPoints } from './dampers.ts';
import type { Setting } from './linear-model.ts';

/** The equilibrium under all loads but the waves, and the system about it with `flow` in place of Morison's equation. */
export function linearisedAtRest(
  { structure, model, loads, previous, meanWaves }: Setting,
  flow: (sea: Sea) => Surrounding,
): { assembly: Assembly; rest: Snapshot; dampers: DamperPoints; warnings: readonly Finding[] } {
  const calm = { ...model, environment: withoutRamps({ ...model.environment, waves: undefined }) };
  const prestress = previous?.prestress;
  const loading = loadingOf(structure, calm, loads, false, { meanWaves });
  refuseGroundWaves(loading.attached);
  const steady = assemble(structure, loading, { prestress, drive: new SupportDrive(loading, previous?.moved ?? []) });
  const { state, warnings = [] } = findEquilibrium(steady, 'linear', 0, undefined, { from: resume(steady, previous) });

  const rest = atRest(0, state.displacement, rayleighOf(undefined));
  const moving = loadingOf(structure, calm, loads, true, { flow, meanWaves });
  const dampers = new DamperPoints(
    moving.attached.flatMap((each) => each.dampers?.(rest) ?? []),
    structure.freedoms,
    rest,
    moving.sea,
  );
  const assembly = assemble(structure, moving, { prestress, extra: [dampers] });
  // The dampers keep no history, so both systems have the same ones.
  assembly.system.restoreHistories(steady.system.saveHistories());
  return { assembly, rest, dampers, warnings };
}
