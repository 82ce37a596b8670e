import { InputError, rounded, type DynamicOptions, type TimeMethod } from '@seawright/contracts';
import {
  centralDifference,
  generalisedAlpha,
  highestFrequency,
  houbolt,
  park,
  march,
  marchModes,
  ModalBasis,
  newmark,
  searchStep,
  wilson,
  type ClassicalMethod,
  type MarchPlan,
  type MarchSummary,
  type Snapshot,
  type System,
} from '@seawright/solvers';
import { modalDampingOf } from './damping.ts';

/** A step chosen for an explicit method stays this far under its stability limit. */
const STABILITY_MARGIN = 0.9;

const USUAL = {
  'generalised-alpha': generalisedAlpha(0.8),
  newmark: newmark({ beta: 1 / 4, gamma: 1 / 2 }),
  wilson: wilson(1.4),
  houbolt,
  park,
  'central-difference': centralDifference,
};

export const methodName = (method: TimeMethod = 'runge-kutta'): string =>
  typeof method === 'string' ? method : method.type;

function classicalOf(method: Exclude<TimeMethod, 'runge-kutta' | 'explicit' | { type: 'modal' }>): ClassicalMethod {
  if (typeof method === 'string') return USUAL[method];
  if (method.type === 'newmark') return newmark(method);
  return method.type === 'wilson' ? wilson(method.theta) : generalisedAlpha(method.spectralRadius);
}

/** The longest stable step. Refuses a method, or a step, that would blow up. */
function stabilityLimit(
  system: System,
  start: Snapshot,
  { stableUpTo }: ClassicalMethod,
  { method, step = 0 }: DynamicOptions,
): number {
  const limit = stableUpTo === Infinity ? Infinity : stableUpTo / highestFrequency(system, start);
  if (limit === 0) {
    const message = `The ${methodName(method)} method is unstable at any step here, as some degrees of freedom have stiffness but no mass.`;
    throw new InputError([
      { message, remedy: 'Give every material a density, or use an implicit method.', path: ['options', 'method'] },
    ]);
  }
  if (step <= limit) return limit;
  const message = `The step of ${step} s is above the stability limit of the ${methodName(method)} method, ${rounded(limit)} s.`;
  throw new InputError([
    { message, remedy: 'Shorten it, leave it out, or use an implicit method.', path: ['options', 'step'] },
  ]);
}

export interface Integrator {
  /** Absent where each step is chosen as the run goes. */
  readonly step?: number;
  run(onStep: MarchPlan['onStep']): MarchSummary;
}

export function integratorOf(
  system: System,
  start: Snapshot,
  options: DynamicOptions,
  plan: Omit<MarchPlan, 'onStep' | 'step'>,
): Integrator {
  const { method = 'runge-kutta' } = options;
  if (method === 'explicit') {
    const message = 'The explicit method is for nonlinear geometry.';
    throw new InputError([
      { message, remedy: 'Use central-difference, or set geometry: nonlinear.', path: ['options', 'method'] },
    ]);
  }
  const ready = (follow: (whole: MarchPlan) => MarchSummary, step?: number): Integrator => ({
    step,
    run: (onStep) => follow({ ...plan, step, onStep }),
  });
  const withFixedStep = (follow: (whole: MarchPlan) => MarchSummary, limit: number): Integrator =>
    ready(follow, options.step ?? searchStep(system, start, plan, STABILITY_MARGIN * limit, follow));

  if (method === 'runge-kutta') return ready((whole) => march(system, start, whole), options.step);
  if (typeof method === 'object' && method.type === 'modal') {
    const basis = new ModalBasis(system, start, method.modes, modalDampingOf(options.damping));
    return withFixedStep((whole) => marchModes(basis, start, whole), Infinity);
  }
  const classical = classicalOf(method);
  return withFixedStep(
    (whole) => march(system, start, whole, classical.stepperFor),
    stabilityLimit(system, start, classical, options),
  );
}
