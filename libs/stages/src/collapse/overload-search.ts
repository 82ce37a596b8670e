import { NoSolutionError, rounded, type Finding, type OverloadOptions, type StageRequest } from '@seawright/contracts';
import type { Structure } from '../analysis/structure.ts';
import { OverloadRun, StepFailure } from './overload-run.ts';
import { nameOf, watchedDof } from './watched.ts';

/** The search widens by a factor, and by its square each further time, and ends within this share. */
const SEARCH = { widening: 1.1, fromNear: 1.004, widest: 500, tolerance: 0.002 };
/** The error that the step may leave, and that above which a given step gets a warning. */
const STEP_ERROR = { aim: 0.005, notable: 0.02 };
const FINEST = 32;
/** Of what halving the step changes, this share is left: a third in smooth motion, and more where members yield. */
const LEFT_BY_HALVING = 0.5;

type Request = StageRequest<OverloadOptions>;

/** What one step gives: the factor, and the sizes by which it is compared with another step. */
interface Answer {
  readonly factor: number;
  readonly sizes: Float64Array;
}

/** The factor just below that at which the watched displacement reaches the size of its limit. */
function limitFactor(structure: Structure, request: Request, refinement: number, near?: number): number {
  const { dof, value } = watchedDof(structure, request.options.limit as NonNullable<OverloadOptions['limit']>);
  const exceeds = (factor: number): boolean => {
    const run = new OverloadRun(structure, request, factor, refinement);
    const isWithin = (): boolean => Math.abs(run.state.displacement[dof]) < Math.abs(value);
    return run.follow(isWithin).hasCollapsed || !isWithin();
  };
  let [low, high, factor] = [0, Infinity, near ?? request.options.factor];
  for (let widening = near ? SEARCH.fromNear : SEARCH.widening; high > low * (1 + SEARCH.tolerance); widening **= 2) {
    if (exceeds(factor)) high = factor;
    else low = factor;
    if (low > 0 && high < Infinity) factor = Math.sqrt(low * high);
    else if (widening < SEARCH.widest) factor *= low > 0 ? widening : 1 / widening;
    else {
      throw new NoSolutionError({
        message: `The limit of ${nameOf(structure, dof).name} is ${low > 0 ? 'not reached even' : 'passed already'} at a factor of ${rounded(factor)}.`,
        remedy: 'Check that the loads move it, and that the held loads do not take it there.',
        path: ['options', 'limit'],
      });
    }
  }
  return low;
}

/** The largest translations, or rotations if nothing translates; none once the structure has collapsed. */
function sizesOf({ furthest, hasCollapsed, assembly }: OverloadRun): Float64Array {
  const sizes = hasCollapsed ? new Float64Array(0) : furthest.map(Math.abs);
  const translations = sizes.filter((_, dof) => !assembly.structure.freedoms.rotation[dof]);
  return translations.some((size) => size > 0) ? translations : sizes;
}

function differenceOf(coarse: Answer | undefined, fine: Answer | undefined): number {
  if (!coarse || !fine || coarse.sizes.length !== fine.sizes.length) return Infinity;
  const difference = fine.sizes.reduce((most, size, i) => Math.max(most, Math.abs(size - coarse.sizes[i])), 0);
  return difference && difference / fine.sizes.reduce((a, b) => Math.max(a, b));
}

export interface Controlled<Result> {
  readonly result: Result;
  readonly factor: number;
  /** Of the largest displacement, or of the limit factor, as a share of it. Absent if it could not be found. */
  readonly error?: number;
  readonly warnings: Finding[];
}

/** Halves the step until that changes little, or finds the error of one that is given. `record` follows a run. */
export function withStepControl<Result>(
  structure: Structure,
  request: Request,
  record: (run: OverloadRun) => Result,
): Controlled<Result> {
  const { limit, step, factor: given } = request.options;
  let result: Result | undefined;
  const answerAt = (refinement: number, counts: boolean, near?: Answer): Answer | undefined => {
    try {
      if (limit) {
        const factor = limitFactor(structure, request, refinement, near?.factor);
        return { factor, sizes: Float64Array.of(factor) };
      }
      const run = new OverloadRun(structure, request, given, refinement);
      if (counts) result = record(run);
      else run.follow();
      return { factor: given, sizes: sizesOf(run) };
    } catch (error) {
      if (error instanceof StepFailure && !(counts && (step !== undefined || refinement >= FINEST))) return undefined;
      throw error;
    }
  };

  const coarse = answerAt(1 / 2, false);
  let [refinement, answer] = [1, answerAt(1, true, coarse)];
  let error = LEFT_BY_HALVING * differenceOf(coarse, answer);
  if (step !== undefined && error > STEP_ERROR.notable)
    error = (1 + LEFT_BY_HALVING) * differenceOf(answer, answerAt(2, false, answer));
  while (step === undefined && error > STEP_ERROR.aim && refinement < FINEST) {
    const finer = answerAt((refinement *= 2), true, answer);
    [error, answer] = [LEFT_BY_HALVING * differenceOf(answer, finer), finer];
  }
  const { factor } = answer as Answer;
  const warning = {
    message: `The ${limit ? 'limit factor' : 'largest displacement'} depends on the time step${error < 1 ? `, and may be off by ${rounded(100 * error, 2)}%` : ''}.`,
    remedy: step === undefined ? 'Give a shorter step, or some damping.' : 'Leave the step out to have it controlled.',
    path: ['options', 'step'],
  };
  return {
    result: result ?? record(new OverloadRun(structure, request, factor, refinement)),
    factor,
    error: Number.isFinite(error) ? error : undefined,
    warnings: error > STEP_ERROR.notable ? [warning] : [],
  };
}
