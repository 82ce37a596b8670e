import {
  artefactOf,
  InputError,
  rounded,
  type DraftModel,
  type Finding,
  type Spectra,
  type SpectralOptions,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { firstOutOfOrder } from '@seawright/numerics';
import { isRandom } from '@seawright/hydro';
import { envelopePoints } from '@seawright/soil/ground-motion';
import { loadingWarnings } from '../analysis/advice.ts';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS } from '../analysis/definition.ts';
import { factorOf } from '../analysis/load-factors.ts';
import { inheritedGeometry } from '../analysis/geometry.ts';
import { structureCache, type Structure } from '../analysis/structure.ts';
import { driftWarnings, hertz, randomAssumptions, rangeWarnings, seaWarnings } from './random/advice.ts';
import type { LinearModel } from './random/linear-model.ts';
import { RandomProblem, type RandomSolution } from './random/random-problem.ts';
import { checkRandomLoadOptions, linearisedFor, patternsOf, randomLoadsOf, seaStateOf } from './random/setting.ts';
import { termsOf } from './random/terms.ts';
import { viewSpectra } from './random/views.ts';
import { spectralHeadline, spectralReport } from './reports/spectral.ts';

/** A mode has died away after this many of its decay times, to under 1%. */
const DECAY_TIMES = 5;
const LEAST_DECAY_RATIO = 1e-3;
/** Frequencies that end below this multiple of the ground's leave out much of its shaking. */
const GROUND_COVERED = 1.5;
/** Patterns that miss more than this share of the variance of the higher drag are worth a warning. */
const MISSED_DRAG = 0.1;

function check(options: SpectralOptions, model: DraftModel): Finding[] {
  const { earthquake, drag, diffraction, linearisation } = options;
  const { environment } = model;
  const findings = checkRandomLoadOptions(options, model);
  const refuse = (message: string, remedy: string, ...path: (string | number)[]): void =>
    void findings.push({ message, remedy, path });
  if (environment?.waves && !isRandom(environment.waves)) {
    const remedy = 'Use type: jonswap, pierson-moskowitz or spectrum, or set waves: null in this stage.';
    refuse(
      `A spectral stage needs a spectrum, which waves of type ${environment.waves.type} have not.`,
      remedy,
      'model',
      'environment',
      'waves',
      'type',
    );
  }
  if (environment && !('waves' in environment)) {
    if (!('earthquake' in options))
      refuse('Nothing is random.', 'Add waves with a spectrum to the environment, or an earthquake.', 'options');
    const idle = [
      drag === 'cubic' && 'drag',
      diffraction && 'diffraction',
      linearisation === 'fatigue' && 'linearisation',
    ];
    for (const name of idle)
      if (name) refuse(`This "${name}" applies to waves, and there are none.`, 'Remove it.', 'options', name);
  }
  if (earthquake && earthquake.along + earthquake.across + earthquake.vertical === 0)
    refuse(
      'The earthquake shakes in no direction.',
      'Give along, across or vertical a factor.',
      'options',
      'earthquake',
      'along',
    );
  const points = earthquake?.envelope && !('rise' in earthquake.envelope) ? earthquake.envelope : [];
  const late = firstOutOfOrder(points.map(({ time }) => time));
  if (late > 0)
    refuse(
      "The envelope's times do not rise here.",
      'Put the rows in order.',
      'options',
      'earthquake',
      'envelope',
      late,
    );
  return findings;
}

function envelopeOf(
  { earthquake }: SpectralOptions,
  linear: LinearModel,
  { dragDamping, frequencies }: RandomSolution,
): Spectra['envelope'] {
  if (!earthquake?.envelope) return undefined;
  const { modes } = linear;
  const decayTimes = modes.frequencies.map((frequency, j) =>
    frequency > frequencies[frequencies.length - 1]
      ? 0
      : 1 / (frequency * Math.max(LEAST_DECAY_RATIO, modes.ratio + dragDamping[j])),
  );
  return { ...envelopePoints(earthquake.envelope), ringing: DECAY_TIMES * Math.max(0, ...decayTimes) };
}

function earthquakeAssumptions({ earthquake }: SpectralOptions, wet: boolean): string[] {
  if (!earthquake) return [];
  return [
    `The ground shakes with ${rounded(earthquake.acceleration)} m/s² at about ${rounded(earthquake.frequency)} Hz, independently of any waves.`,
    earthquake.coherency
      ? 'Each support shakes by itself. Displacements are relative to their mean motion.'
      : 'All supports shake as one. Displacements are relative to them.',
    ...(wet ? ['The water does not move with the ground, and so reacts by added mass and drag.'] : []),
    ...(earthquake.envelope
      ? ['Spectra and drag are those of steady shaking at full strength; std is the highest under the envelope.']
      : []),
  ];
}

function solve(structure: Structure, { options, model, inputs }: StageRequest<SpectralOptions>): StageOutput {
  const { earthquake } = options;
  const { waves } = model.environment;
  const previous = inputs[0].find('state');
  const { loads, warnings } = randomLoadsOf(options, model, previous, !earthquake);
  const state = waves && isRandom(waves) && factorOf(loads, 'flow') !== 0 ? seaStateOf(model, waves) : undefined;
  if (waves && !state)
    warnings.push({
      message: 'The waves are left out, as "flow" is not among the loads.',
      remedy: 'Add it, or set waves: null.',
    });

  const { linear, range, ofWaves } = linearisedFor(
    { structure, model, loads, previous, options, meanWaves: state?.waves },
    state?.spectrum,
    earthquake,
  );
  const sea = state && {
    state,
    range: ofWaves,
    patterns: patternsOf(linear, [state], ofWaves, options),
    hulls: linear.hulls,
  };
  if (earthquake && structure.mesh.supports.length + linear.assembly.loading.attached.length === 0)
    throw new InputError([
      {
        message: 'Nothing ties the structure to the ground.',
        remedy: 'Add supports.',
        path: ['options', 'earthquake'],
      },
    ]);
  const bobs = (earthquake?.vertical ?? 0) > 0 && linear.points.some(({ waterplane = 0 }) => waterplane > 0);
  if (
    earthquake &&
    (linear.hulls.radiated.length > 0 || (structure.nonlinear && (bobs || linear.hulls.all.length > 0)))
  ) {
    const message = 'What floats cannot be shaken here, as its buoyancy and radiation would move with the ground.';
    throw new InputError([
      { message, remedy: 'Move its anchors in a dynamic stage.', path: ['options', 'earthquake'] },
    ]);
  }
  const problem = new RandomProblem(linear, { range, sea, earthquake }, options);
  const solution = problem.solve();
  const { frequencies, coordinates, excitations, drag, dragDamping, residual } = solution;
  const terms = [...problem.terms, ...problem.dragTerms(drag.slopes), ...problem.higherTerms];
  const { basis, scales } = linear.record(
    drag.mean,
    terms.map(({ disturbance }) => disturbance),
    true,
  );

  warnings.push(...loadingWarnings(structure.mesh, linear.assembly.loading, previous, false), ...linear.warnings);
  if (state)
    warnings.push(
      ...seaWarnings(linear, state, options),
      ...driftWarnings(model, true),
      ...rangeWarnings(linear, state, range),
    );
  if (earthquake && range.to < GROUND_COVERED * 2 * Math.PI * earthquake.frequency) {
    const message = `The frequencies end at ${hertz(range.to)} Hz, and so leave out much of the ground's shaking.`;
    warnings.push({
      message,
      remedy: 'Widen them, or leave them out to have them chosen.',
      path: ['options', 'frequencies'],
    });
  }
  for (const { missed } of problem.higherDrag.filter((term) => term.missed > MISSED_DRAG)) {
    const message = `The structure is too wide for the higher harmonics of drag: ${rounded(100 * missed, 2)}% of their local variance is left out.`;
    warnings.push({ message, remedy: 'Check the result with a dynamic stage.', path: ['options', 'drag'] });
  }

  const assumptions = [
    ...randomAssumptions(linear, options, range, previous),
    ...earthquakeAssumptions(options, linear.points.length > 0),
  ];
  const spectra: Spectra = {
    frequencies,
    coordinates,
    excitations,
    ...termsOf(terms),
    basis: { ...basis, environment: { ...basis.environment, waves: state?.waves }, residual, assumptions },
    scales,
    groundMotion: earthquake && Float64Array.from(terms.flatMap(({ carried = [0, 0, 0] }) => carried)),
    envelope: envelopeOf(options, linear, solution),
    modes: {
      frequencies: Float64Array.from(linear.modes.frequencies, (frequency) => frequency / (2 * Math.PI)),
      dragDamping,
    },
    follows: inputs[0].identity('response'),
  };
  return { artefacts: { spectra }, warnings };
}

export const spectral: StageDefinition<SpectralOptions> = {
  ...ANALYSIS,
  name: 'spectral',
  makes: ['spectra'],
  reads: LOADED_PARTS,
  results: {
    ...RESPONSE_RESULTS,
    members: 'members.ID.start, .end and .along, each with N Vy Vz T My Mz M, ux uy uz and axialStress.',
    frequency: 'The frequencies solved for. Results are spectra over them: std, mean, extreme and transfer read them.',
    seaSpectrum: "The density of the sea's surface.",
    ground: "ground.ux uy uz: the ground's displacement in an earthquake.",
    absolute: 'absolute.NODE.ux uy uz: the displacement of a node with that of the ground.',
    modes: 'modes.frequencies and modes.dragDamping, of the modes that respond dynamically.',
    residual: 'The change of the linearised drag in its last iteration.',
  },
  check,
  startBatch() {
    const structureOf = structureCache();
    return (request) =>
      solve(structureOf(request.inputs[0], inheritedGeometry(request.model, request.inputs[0])), request);
  },
  view: (finished) => viewSpectra(artefactOf(finished, 'mesh'), artefactOf(finished, 'spectra')),
  headline: spectralHeadline,
  report: spectralReport,
};
