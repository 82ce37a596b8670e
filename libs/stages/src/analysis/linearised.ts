import type { Model, State, TrialState } from '@seawright/contracts';
import { assemble, type Assembly, type AssemblySettings } from './assembly.ts';
import { loadingOf, withoutRamps, type LoadingSettings } from './loading.ts';
import { resume, solveNonlinear } from './nonlinear.ts';
import type { Structure } from './structure.ts';

const AT_REST = ['gravity', 'buoyancy'].map((name) => ({ name, factor: 1 }));
const OF_THE_WEATHER = ['flow', 'wind'];

/**
 * A structure in nonlinear geometry, with its added mass, and the state to linearise it about: that of the stage
 * before, or else its rest under weight and buoyancy. Steady loads stay on, as they stiffen what they turn.
 */
export function linearisedAbout(
  structure: Structure,
  given: Model,
  previous: State | undefined,
  settings: AssemblySettings & LoadingSettings = {},
): { assembly: Assembly; about: TrialState } {
  const model = { ...given, environment: withoutRamps(given.environment) };
  const loads = previous?.loads.filter(({ name }) => !OF_THE_WEATHER.includes(name)) ?? AT_REST;
  const assembly = assemble(structure, loadingOf(structure, model, loads, true, settings), settings);
  const displacement = resume(assembly, previous)?.slice();
  if (displacement) return { assembly, about: { time: 0, displacement } };
  const resting = assemble(structure, loadingOf(structure, model, loads, false));
  const { state } = solveNonlinear(resting, 0);
  assembly.system.restoreHistories(resting.system.saveHistories());
  return { assembly, about: state };
}
