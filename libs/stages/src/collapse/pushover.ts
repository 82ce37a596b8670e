import {
  InputError,
  rounded,
  type Collapse,
  type DraftModel,
  type Finding,
  type PushoverOptions,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { CollapsePath, type Leg, type PathStep } from '@seawright/solvers/pseudo-force/index';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS } from '../analysis/definition.ts';
import { structureCache, type Structure } from '../analysis/structure.ts';
import { geometryWarnings, lateralLoadWarnings, localBucklingWarnings } from './advice.ts';
import { failureProbability, peakOf } from './assessment.ts';
import { MECHANISM_ROTATION, MOST_STEPS } from './held-loads.ts';
import { pushoverHeadline, pushoverReport } from './report.ts';
import { PATH_RESULTS, PUSHOVER_RESULTS, viewPushover } from './results.ts';
import { checkPath, linearStructure, SCALED, StaticPath } from './static-path.ts';
import { checkWatched, furthestMoving, nameOf, ownSize, watchedDof } from './watched.ts';

const USUAL_DUCTILITY = 4;
const HALVED = 0.5;
/** A path that ends early has a peak only if its load has fallen to this share of it, or it has gone this much further. */
const CLEARLY_PAST = { factor: 0.995, work: 1.05 };
/** A displacement below this share of the largest is rounding. */
const STILL = 1e-8;
/** A mechanism that has gone this many times the way to the peak, or has turned this far, will not reach the target. */
const ASTRAY = { work: 2000, rotation: 3 };

function check(options: PushoverOptions, model: DraftModel): Finding[] {
  const findings = [...checkPath(options, model), ...checkWatched(options.until, 'until')];
  if (options.until && options.ductility !== undefined) {
    findings.push({
      message: 'The path has two ends, "until" and "ductility".',
      remedy: 'Give one.',
      path: ['options', 'ductility'],
    });
  }
  return findings;
}

function refuseSteering(structure: Structure, path: StaticPath, reason: string): never {
  const { name } = nameOf(structure, furthestMoving(structure, path.elasticDisplacement()));
  const message = `The path cannot be steered by ${nameOf(structure, path.watched).name}: ${reason}.`;
  throw new InputError([{ message, remedy: `The scaled loads move ${name} most.`, path: ['options', 'until'] }]);
}

/** The elastic rate of the watched displacement, as a share of the largest. */
function watchedShare({ freedoms }: Structure, path: StaticPath): number {
  const sizes = path.elasticDisplacement().map((value, dof) => value * (freedoms.rotation[dof] ? freedoms.length : 1));
  return sizes[path.watched] / sizes.reduce((most, size) => Math.max(most, Math.abs(size)), 0);
}

interface Ending {
  readonly reason: string;
  readonly early: boolean;
}

/** Why the path should end at its last sample, if it should. */
function endingAt(
  path: StaticPath,
  step: PathStep,
  { until, ductility = USUAL_DUCTILITY }: PushoverOptions,
): Ending | undefined {
  const { factors, works, displacements, yielding } = path;
  const { structure } = yielding.assembly;
  const [last, peak, { id, rotation }] = [factors.length - 1, peakOf(factors, works), yielding.damage.mostTurned];
  if (last >= MOST_STEPS) return { reason: `it has taken ${MOST_STEPS} steps`, early: true };
  const way = step.work / works[peak.sample];
  if (until) {
    const astray = rotation > ASTRAY.rotation || way > ASTRAY.work;
    return astray
      ? {
          reason: `a mechanism has formed${id ? ` with a hinge in member "${id}"` : ''} that does not take the watched displacement to its target`,
          early: true,
        }
      : undefined;
  }
  if (rotation > (peak.passed ? MECHANISM_ROTATION : ASTRAY.rotation))
    return { reason: `a hinge in member "${id}" has turned by ${rounded(rotation, 2)} rad`, early: !peak.passed };
  if (peak.passed && way >= ductility)
    return { reason: `the displacement is ${ductility} times that at the peak`, early: false };
  if (step.kind === 'plain' && factors[last] < Math.min(HALVED * peak.factor, factors[last - 1]))
    return { reason: 'the load has halved', early: false };
  const moved =
    Math.abs(displacements[last] - displacements[0]) /
    (structure.freedoms.rotation[path.watched] ? Math.PI : ownSize(structure));
  return moved > 1 ? { reason: 'the structure has moved by its own size', early: !peak.passed } : undefined;
}

function push(
  path: StaticPath,
  options: PushoverOptions,
  until: Leg['until'],
  progress: (fraction: number) => void,
): Ending {
  const { space, damage } = path.yielding;
  const collapse = new CollapsePath(space, damage, { pattern: SCALED, sense: 1, until, steps: options.steps });
  const follower = collapse.follow();
  let ending: Ending | undefined;
  for (let steps = 0; !ending; steps++) {
    const next = follower.next();
    if (next.done)
      ending = {
        reason: next.value ? 'the watched displacement has reached its target' : 'no further equilibrium was found',
        early: !next.value,
      };
    else if (path.record(next.value, space.problem.factors[SCALED])) ending = endingAt(path, next.value, options);
    else if (steps > 2 * MOST_STEPS) ending = { reason: 'its steps have become too short', early: true };
    progress(steps / (steps + 2 * options.steps));
  }
  path.iterations += collapse.iterations;
  return ending;
}

function solve(
  structure: Structure,
  request: StageRequest<PushoverOptions>,
  progress: (fraction: number) => void,
): StageOutput {
  const { options } = request;
  const target = options.until && watchedDof(structure, options.until);
  const path = new StaticPath(structure, request, target?.dof);
  const [isLinear, share] = [options.geometry === 'linear', watchedShare(structure, path)];
  if (target && structure.freedoms.held[target.dof]) refuseSteering(structure, path, 'it is held, and does not move');
  if (target && isLinear && Math.abs(share) < STILL)
    refuseSteering(structure, path, 'it does not move under the scaled loads');
  path.hold();
  const [start] = path.displacements;
  if (target && (target.value === start || (Math.abs(share) >= STILL && share * (target.value - start) < 0))) {
    refuseSteering(
      structure,
      path,
      `the held loads leave it at ${rounded(start)}, and the scaled loads move it away from ${rounded(target.value)}`,
    );
  }

  const { reason, early } = push(path, options, target && { ...target, pattern: SCALED + 1 }, progress);
  if (
    target &&
    early &&
    path.displacements.every((value) => Math.abs(value - start) <= STILL * Math.abs(target.value - start)) &&
    Math.abs(share) < STILL
  )
    refuseSteering(structure, path, 'it does not move under the scaled loads');
  const highest = peakOf(path.factors, path.works);
  const isClear =
    highest.passed &&
    (path.factors[path.factors.length - 1] < CLEARLY_PAST.factor * highest.factor ||
      path.works[path.works.length - 1] > CLEARLY_PAST.work * path.works[highest.sample]);
  const peak: Collapse['peak'] =
    early && !isClear
      ? undefined
      : { ...highest, probability: options.hazard && failureProbability(highest.factor, options.hazard) };
  const { artefacts, warnings } = path.finish(`The path ends${early ? ' early' : ''}, as ${reason}.`, { peak });

  const ended = `The path ends early at a factor of ${rounded(path.factors[path.factors.length - 1])}, as ${reason}.`;
  if (!peak) {
    const failure = {
      message: `${ended} The load had not peaked, so there is no peakFactor.`,
      remedy: 'The curve so far is kept. Check that something can yield, or give "until".',
    };
    return { artefacts, warnings, failures: [failure] };
  }
  if (early) warnings.push({ message: `${ended} Its peak lies before that.` });
  if (!peak.passed) {
    const message = `The load is still rising where the path ends, so the structure carries more than the peakFactor of ${rounded(peak.factor)}.`;
    warnings.push({ message, remedy: 'Push further to find its peak.', path: ['options', 'until'] });
  }
  warnings.push(...localBucklingWarnings(artefacts.collapse, peak.sample));
  if (isLinear)
    warnings.push(
      ...lateralLoadWarnings(peak.factor, options.lateralLoads || path.yielding.lateralReach),
      ...geometryWarnings(
        path.yielding.assembly,
        artefacts.response,
        peak.sample,
        peak.factor * path.works[peak.sample],
      ),
    );
  return { artefacts, warnings };
}

export const pushover: StageDefinition<PushoverOptions> = {
  ...ANALYSIS,
  name: 'pushover',
  makes: ['collapse', 'response'],
  reads: LOADED_PARTS,
  results: { ...RESPONSE_RESULTS, ...PATH_RESULTS, ...PUSHOVER_RESULTS },
  check,
  startBatch({ progress }) {
    const structureOf = structureCache();
    return (request) => solve(linearStructure(structureOf, request), request, progress);
  },
  view: viewPushover,
  headline: pushoverHeadline,
  report: pushoverReport,
};
