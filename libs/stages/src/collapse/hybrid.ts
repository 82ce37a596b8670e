import {
  artefactOf,
  channel,
  NoSolutionError,
  rounded,
  type DraftModel,
  type Finding,
  type FinishedCase,
  type HybridOptions,
  type ReportBlock,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { accuracyOf, solveHybrid, type HybridSolution } from '@seawright/solvers/hybrid/index';
import { loadingAssumptions, massAssumption, prestressAssumption } from '../analysis/advice.ts';
import { dampingAssumption } from '../analysis/damping.ts';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS, viewResponse } from '../analysis/definition.ts';
import { geometryAssumption } from '../analysis/equilibrium.ts';
import { checkExcitation } from '../analysis/excitation.ts';
import { checkLoadNames } from '../analysis/load-factors.ts';
import { Recorder } from '../analysis/recorder.ts';
import { structureCache, type Structure } from '../analysis/structure.ts';
import { caseName } from '../reports/cases.ts';
import { responseHeadline, responseReport } from '../reports/response.ts';
import { hybridSetup } from './hybrid-problem.ts';
import { refuseLooseParts } from './yielding-model.ts';

/** An estimated error gets a warning above this many times the accuracy aimed at, and is refused above this share. */
const [DOUBTFUL, WRONG] = [2, 0.03];
const MOST_SERIES = 12;

const CAUSES = {
  modes: ['the modes are too few', 'Take more modes, let them be updated, or use a dynamic stage.'],
  step: ['the step is too long', 'Take a shorter step, or leave it and "points" out.'],
  points: ['the end of the history wraps round to its start', 'Take more points, or leave them out.'],
} as const;

function check(options: HybridOptions, model: DraftModel): Finding[] {
  const { duration, period, step, points, ground, startCorrection } = options;
  const findings = [...checkLoadNames(options.loads, model), ...checkExcitation(options, model)];
  const refuse = (option: string, message: string, remedy: string): unknown =>
    findings.push({ message, remedy, path: ['options', option] });
  if (duration !== undefined && period !== undefined)
    refuse('period', 'A history is either a transient or a steady state.', 'Give "duration" or "period".');
  if (points !== undefined && (points < 4 || !Number.isInteger(Math.log2(points))))
    refuse('points', `${points} is not a power of two, from 4 up.`, 'Take one, or leave it out.');
  if (duration === undefined) {
    if (ground) refuse('ground', 'A ground record does not repeat.', 'Give "duration".');
    if (step !== undefined && points !== undefined)
      refuse('step', 'The points of a period set its step.', 'Give one of the two.');
    if (!startCorrection) refuse('startCorrection', 'A steady state has no start.', 'Remove this.');
  } else if (points !== undefined && (step === undefined || points <= duration / step)) {
    refuse(
      'points',
      'The points of a transient must be more than its steps.',
      'Give a "step" that they hold, or leave them out.',
    );
  }
  return findings;
}

/** The iteration can converge to a wrong answer, which is why it is judged by what it has left out. */
function judge({ errors }: HybridSolution, accuracy: number): Finding[] {
  const cause = (['modes', 'step', 'points'] as const).reduce((a, b) => (errors[b] > errors[a] ? b : a));
  const [why, remedy] = CAUSES[cause];
  const finding = {
    message: `The hybrid iteration has converged, but its answer may be off by ${rounded(100 * errors[cause], 2)}% of the peak, as ${why}.`,
    remedy,
    path: ['options', cause],
  };
  if (!(errors[cause] <= WRONG)) throw new NoSolutionError(finding);
  return errors[cause] > DOUBTFUL * accuracy ? [finding] : [];
}

function solve(structure: Structure, request: StageRequest<HybridOptions>): StageOutput {
  const { options, inputs } = request;
  const { assembly, problem, plan, warnings } = hybridSetup(structure, request);
  const solution = solveHybrid(problem, plan);
  warnings.push(...judge(solution, accuracyOf(plan)));
  const { iteration, changes, artificialRatio, errors } = solution;
  const { step, samples, points } = iteration.grid;
  const axis = {
    name: 'time',
    unit: 's',
    values: new Float64Array(samples).map((_, i) => (plan.length * i) / (plan.periodic ? samples : samples - 1)),
  };
  const recorder = new Recorder(assembly, { axis, followsShape: true, sizeOption: ['options', 'step'] });
  iteration.sweep((state) => recorder.record(state));
  const modes = problem.basis.modes.length;
  const assumptions = [
    geometryAssumption(),
    `${plan.periodic ? 'The steady state' : 'A transient from rest'}, by the hybrid frequency-time method, with samples ${rounded(step)} s apart. ${modes} shapes move, and the rest respond statically.`,
    massAssumption(options.mass),
    dampingAssumption(options.damping),
    prestressAssumption(inputs[0].find('state')),
    ...(options.ground ? ['Displacements are relative to the ground.'] : []),
    ...loadingAssumptions(assembly.loading),
  ];
  const error = Math.hypot(errors.modes, errors.step, errors.points);
  return {
    artefacts: {
      response: recorder.response({ clock: 0, residual: iteration.residual, assumptions }),
      hybrid: {
        changes: Float64Array.from(changes),
        modes,
        points,
        artificialDamping: artificialRatio,
        error,
        period: plan.periodic ? plan.length : undefined,
      },
    },
    warnings: [...warnings, ...recorder.warnings()],
  };
}

function report(cases: readonly FinishedCase[]): ReportBlock[] {
  const runs = cases.map((finished) => ({ name: caseName(finished), ...artefactOf(finished, 'hybrid') }));
  return [
    ...responseReport(cases),
    {
      kind: 'table',
      title: 'The iteration',
      columns: ['Case', 'Passes', 'Shapes', 'Points', 'Artificial damping', 'Estimated error [%]'],
      rows: runs.map(({ name, changes, modes, points, artificialDamping, error }) => ({
        cells: [name, changes.length, modes, points, artificialDamping, 100 * error],
      })),
    },
    {
      kind: 'plot',
      title: 'Change in each pass',
      xLabel: 'pass',
      yLabel: 'change over peak',
      logY: true,
      series: runs
        .slice(0, MOST_SERIES)
        .map(({ name, changes }) => ({ name, x: Array.from(changes, (_, i) => i + 1), y: [...changes] })),
    },
  ];
}

export const hybrid: StageDefinition<HybridOptions> = {
  ...ANALYSIS,
  name: 'hybrid',
  makes: ['hybrid', 'response'],
  reads: LOADED_PARTS,
  results: {
    ...RESPONSE_RESULTS,
    time: 'The time of each sample. Those of a steady state cover one period, without its end.',
    error: 'What too few modes, too long a step and too little padding may have left, over the peak displacement.',
    iterations: 'The passes of all attempts.',
    changes: 'What each pass changed, over the peak displacement.',
    modeCount: 'The modes, with the shapes that were added.',
  },
  check,
  startBatch() {
    const structureOf = structureCache();
    return (request) => {
      refuseLooseParts(request.model, artefactOf(request.inputs[0], 'mesh'));
      return solve(structureOf(request.inputs[0]), request);
    };
  },
  view(finished) {
    const { changes, error, modes } = artefactOf(finished, 'hybrid');
    const passes = { name: 'pass', unit: '1', values: changes.map((_, i) => i + 1) };
    return viewResponse(finished, {
      error,
      iterations: changes.length,
      changes: channel('1', [passes], changes),
      modeCount: modes,
    });
  },
  headline: responseHeadline,
  report,
};
