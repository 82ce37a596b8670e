import {
  artefactOf,
  DOFS_PER_NODE,
  rounded,
  type Collapse,
  type DraftModel,
  type Finding,
  type FinishedCase,
  type OverloadOptions,
  type ReportBlock,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { loadingAssumptions, massAssumption } from '../analysis/advice.ts';
import { checkDamping, dampingAssumption } from '../analysis/damping.ts';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS } from '../analysis/definition.ts';
import { checkExcitation } from '../analysis/excitation.ts';
import { checkLoadNames, expandLoads, factorOf } from '../analysis/load-factors.ts';
import { structureCache, type Structure } from '../analysis/structure.ts';
import { caseName } from '../reports/cases.ts';
import { yieldingAssumptions } from './advice.ts';
import { checkMembers } from './member-options.ts';
import type { OverloadRun } from './overload-run.ts';
import { withStepControl } from './overload-search.ts';
import { PathRecorder } from './path-recorder.ts';
import { caseBlocks } from './report.ts';
import { EVENT_RESULTS, viewPath } from './results.ts';
import { linearStructure } from './static-path.ts';
import { checkWatched, furthestMoving, nameOf, watchedDof } from './watched.ts';

const USUAL_SAMPLES = 500;

function check(options: OverloadOptions, model: DraftModel): Finding[] {
  const { loads, constant, histories = {}, limit, capacity, remove, ground } = options;
  const findings = [
    ...checkLoadNames(loads, model),
    ...checkLoadNames(constant, model, ['options', 'constant']),
    ...checkMembers(options, model),
    ...checkExcitation(options, model),
    ...checkDamping(options.damping, false),
    ...checkWatched(limit, 'limit'),
  ];
  const refuse = (message: string, remedy: string, ...path: string[]): unknown =>
    findings.push({ message, remedy, path: ['options', ...path] });
  if (!loads && !ground) refuse('Nothing moves the structure.', 'Give "loads" or "ground".');
  if (capacity !== undefined && !limit)
    refuse('There is no limit factor to compare with the capacity.', 'Give "limit".', 'capacity');
  if (remove.length > 0)
    refuse(
      'A member that is cut would keep its mass here.',
      'Set it to null in the model of a preprocess stage.',
      'remove',
    );
  for (const name of Object.keys(histories)) {
    if (factorOf(expandLoads(loads, model), name) === 0 || factorOf(expandLoads(constant, model), name) !== 0)
      refuse(
        `Load case "${name}" has a history, so it belongs under "loads" and not under "constant".`,
        'Move it there.',
        'histories',
        name,
      );
  }
  return findings;
}

/** Follows a run, and keeps its samples. */
function recorded(run: OverloadRun, { record, duration }: OverloadOptions, progress: (fraction: number) => void) {
  const every = record?.every;
  const { state, steps, yielding, stepper, assembly } = run;
  const [{ log, damage }, { mesh }] = [yielding, assembly.structure];
  const recorder = new PathRecorder(assembly, true, stepper.scale);
  const stride = Math.max(1, Math.round(every === undefined ? steps / USUAL_SAMPLES : (every * steps) / duration));
  const [times, plasticWork, displacements]: [number[], number[], Float64Array[]] = [[], [], []];
  const named = DOFS_PER_NODE * (mesh.nodeIds.length + mesh.bodies.length);
  let events = 0;
  run.follow((step) => {
    if (step % stride !== 0 && step < steps && log.events.length === events && !run.hasCollapsed) return true;
    recorder.record(state, step > 0);
    times.push(state.time);
    plasticWork.push(damage.plasticWork);
    displacements.push(state.displacement.slice(0, named));
    [log.sample, events] = [recorder.samples, log.events.length];
    progress(step / steps);
    return true;
  });
  return { run, recorder, times, plasticWork, displacements, named };
}

function solve(
  structure: Structure,
  request: StageRequest<OverloadOptions>,
  progress: (fraction: number) => void,
): StageOutput {
  const { options } = request;
  const { duration, capacity } = options;
  const limit = options.limit && watchedDof(structure, options.limit);
  const { result, factor, error, warnings } = withStepControl(structure, request, (run) =>
    recorded(run, options, progress),
  );
  const { run, recorder, times, plasticWork, displacements, named } = result;
  const { state, steps, yielding, stepper, assembly, start, furthest, hasCollapsed, naturalPeriod } = run;
  const { log, solver } = yielding;
  const watched = limit?.dof ?? furthestMoving(structure, furthest.subarray(0, named));
  const ending = hasCollapsed
    ? `The structure collapses: by ${rounded(state.time)} s it has moved by its own size.`
    : 'The history has run to its end.';
  const collapse: Collapse = {
    factors: new Float64Array(times.length).fill(factor),
    displacement: Float64Array.from(displacements, (each) => each[watched] - start[watched]),
    watched: nameOf(structure, watched),
    plasticWork: Float64Array.from(plasticWork),
    events: log.events,
    ending,
    solver,
    iterations: stepper.iterations,
    removed: [],
    frames: recorder.frames.chosen(log.events.map(({ sample }) => sample)),
    overload: {
      factor,
      isLimit: limit !== undefined,
      furthest: furthest[watched],
      ratio: capacity && factor / capacity,
      step: duration / steps,
      error,
      naturalPeriod: Number.isFinite(naturalPeriod) ? naturalPeriod : undefined,
    },
  };
  const assumptions = [
    ...yieldingAssumptions(options, yielding.joined),
    massAssumption(options.mass),
    `${dampingAssumption(options.damping)}${options.damping ? ' It goes with the initial stiffness, also where members yield.' : ''}`,
    `Steps of ${rounded(duration / steps)} s by Newmark's average acceleration.`,
    ...(options.ground ? ['Displacements are relative to the ground.'] : []),
    ...loadingAssumptions(assembly.loading),
  ];
  const response = recorder.response(assumptions, { name: 'time', unit: 's', values: Float64Array.from(times) });
  return {
    artefacts: { collapse, response },
    warnings: [...run.warnings, ...warnings, ...recorder.warnings()],
    failures: hasCollapsed ? [{ message: ending }] : [],
  };
}

const overloadOf = (finished: FinishedCase) =>
  artefactOf(finished, 'collapse').overload as NonNullable<Collapse['overload']>;

const worstOf = (cases: readonly FinishedCase[]): FinishedCase =>
  cases.reduce((a, b) =>
    (
      overloadOf(a).isLimit
        ? overloadOf(b).factor < overloadOf(a).factor
        : Math.abs(overloadOf(b).furthest) > Math.abs(overloadOf(a).furthest)
    )
      ? b
      : a,
  );

function report(cases: readonly FinishedCase[]): ReportBlock[] {
  const worst = worstOf(cases);
  const suffix = cases.length > 1 ? ` (${caseName(worst)})` : '';
  const [{ displacement, watched }, times] = [
    artefactOf(worst, 'collapse'),
    artefactOf(worst, 'response').axis?.values ?? [],
  ];
  const rows = cases.map((finished) => {
    const { factor, furthest, ratio = null } = overloadOf(finished);
    return { cells: [caseName(finished), factor, furthest, ratio, artefactOf(finished, 'collapse').events.length] };
  });
  return [
    {
      kind: 'plot',
      title: `Displacement of ${watched.name}${suffix}`,
      xLabel: 'time [s]',
      yLabel: `displacement [${watched.unit}]`,
      series: [{ name: caseName(worst), x: [...times], y: [...displacement] }],
    },
    {
      kind: 'table',
      title: 'Overload',
      columns: ['Case', 'Factor', `Largest displacement [${watched.unit}]`, 'Overload ratio', 'Events'],
      rows,
    },
    ...caseBlocks(worst, suffix, { column: 'Time [s]', values: times }),
  ];
}

export const overload: StageDefinition<OverloadOptions> = {
  ...ANALYSIS,
  name: 'overload',
  makes: ['collapse', 'response'],
  reads: LOADED_PARTS,
  results: {
    ...RESPONSE_RESULTS,
    time: 'The time of each sample.',
    ...EVENT_RESULTS,
    peakDisplacement: 'The largest `displacement` of any step, with its sign.',
    limitFactor: 'With `limit`: the factor at which it is reached, to 0.2%. The response is that at this factor.',
    timeStep: 'The step that was taken.',
    error: 'What the step may have left in limitFactor, or else in the largest displacement, as a share of it.',
    naturalPeriod: 'The longest, before anything yields.',
    overloadRatio: 'With `capacity`: limitFactor over it.',
  },
  check,
  startBatch({ progress }) {
    const structureOf = structureCache();
    return (request) => solve(linearStructure(structureOf, request), request, progress);
  },
  view(finished) {
    const {
      factor,
      isLimit,
      furthest,
      ratio = null,
      step = null,
      error = null,
      naturalPeriod = null,
    } = overloadOf(finished);
    return viewPath(finished, {
      peakDisplacement: furthest,
      limitFactor: isLimit ? factor : null,
      overloadRatio: ratio,
      timeStep: step,
      error,
      naturalPeriod,
    });
  },
  headline(cases) {
    const worst = worstOf(cases);
    const [{ factor, isLimit, furthest }, { watched, events }] = [overloadOf(worst), artefactOf(worst, 'collapse')];
    return isLimit
      ? `limit reached at factor ${rounded(factor)}`
      : `displacement up to ${rounded(Math.abs(furthest))} ${watched.unit}, ${events.length} events`;
  },
  report,
};
