import {
  InputError,
  suggest,
  type DraftModel,
  type Finding,
  type HarmonicOptions,
  type LoadFactors,
  type Model,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { Morison } from '@seawright/hydro';
import { ascends, radians } from '@seawright/numerics';
import { atRest, directHarmonic, ModalBasis, modalHarmonic } from '@seawright/solvers';
import { loadingWarnings, massAssumption, prestressAssumption } from './analysis/advice.ts';
import { assemble, type Assembly } from './analysis/assembly.ts';
import type { Attached } from './analysis/attachment.ts';
import { ATTACHED_PARTS } from './analysis/attachments.ts';
import { checkDamping, dampingAssumption, modalDampingOf, rayleighOf } from './analysis/damping.ts';
import { ANALYSIS, RESPONSE_RESULTS, UNLOADED_PARTS, viewResponse } from './analysis/definition.ts';
import { addToTranslations } from './analysis/ground-motion.ts';
import { checkLoadNames, expandLoads, RESERVED_LOADS } from './analysis/load-factors.ts';
import { loadingOf } from './analysis/loading.ts';
import { Recorder, refuseOversize } from './analysis/recorder.ts';
import { structureCache, type Structure } from './analysis/structure.ts';
import { harmonicHeadline, harmonicReport } from './reports/harmonic.ts';
import { refuseGroundWaves } from './soil/piles/shaking.ts';

const ROUNDING = 1e-6;

function loadsOf({ loads, ground }: HarmonicOptions, model: DraftModel): LoadFactors {
  return loads || ground
    ? expandLoads(loads, model)
    : Object.keys(model.loadCases ?? {}).map((name) => ({ name, factor: 1 }));
}

function check(options: HarmonicOptions, model: DraftModel): Finding[] {
  const { frequencies, loadPhases = {}, modes, staticCorrection } = options;
  const names = loadsOf(options, model).map(({ name }) => name);
  const findings = [...checkLoadNames(options.loads, model), ...checkDamping(options.damping, modes !== undefined)];
  const refuse = (message: string, remedy: string, ...path: string[]): void =>
    void findings.push({ message, remedy, path: ['options', ...path] });
  for (const name of names) {
    if (RESERVED_LOADS.includes(name))
      refuse(
        `"${name}" cannot be a harmonic load.`,
        'Give load cases only; steady loads belong in a static stage before.',
        'loads',
        name,
      );
    if (model.loadCases?.[name]?.some((load) => 'displacement' in load))
      refuse(`Load case "${name}" settles a support, which cannot be harmonic.`, 'Use "ground".', 'loads', name);
  }
  if (names.length === 0 && !options.ground && model.loadCases)
    refuse('Nothing excites the structure.', 'Give it a load case, or "ground".');
  for (const name of Object.keys(loadPhases).filter((each) => !names.includes(each)))
    refuse(`"${name}" is not among the load cases applied.`, suggest(name, names), 'loadPhases', name);
  const ascending = 'from' in frequencies ? frequencies.to >= frequencies.from : ascends(frequencies);
  if (!ascending) refuse('The frequencies do not ascend.', 'Put them in order.', 'frequencies');
  if (staticCorrection !== undefined && modes === undefined)
    refuse('A direct solution has no static correction.', 'Add "modes", or remove it.', 'staticCorrection');
  return findings;
}

function frequenciesOf({ frequencies }: HarmonicOptions): Float64Array {
  if (!('from' in frequencies)) return Float64Array.from(frequencies);
  const count = Math.floor((frequencies.to - frequencies.from) / frequencies.step + ROUNDING) + 1;
  refuseOversize(count, ['options', 'frequencies'], 'Widen the step.');
  return new Float64Array(count).map((_, i) => frequencies.from + i * frequencies.step);
}

function refuseUnlessLinear(attached: readonly Attached[], model: Model): void {
  if (attached.some(({ radiations = [] }) => radiations.length > 0)) {
    const message = 'A harmonic stage does not take a hull whose added mass depends on the frequency.';
    throw new InputError([{ message, remedy: 'Use a rao or a dynamic stage.', path: ['model', 'hulls'] }]);
  }
  if (!attached.some(({ nonlinear }) => nonlinear)) return;
  const parts = Object.entries(model).flatMap(([part, entries]) =>
    ATTACHED_PARTS.includes(part) && Object.keys(entries ?? {}).length > 0 ? part : [],
  );
  const message = `A harmonic stage needs a linear model, and this one is nonlinear in its ${parts.join(' or ')}.`;
  throw new InputError([{ message, remedy: 'Use a dynamic stage with a harmonic load history.' }]);
}

function solve(
  structure: Structure,
  { options, model, inputs }: StageRequest<HarmonicOptions>,
  progress: (fraction: number) => void,
): StageOutput {
  const { ground, damping, modes } = options;
  const previous = inputs[0].find('state');
  const loads = loadsOf(options, model);
  const about = structure.undeformed();
  const prestress = previous?.prestress && { ...previous.prestress, displacement: about.displacement };

  // The real and the imaginary part of the load each make an assembly, and a record, of their own.
  const partOf = (share: (phase: number) => number): Assembly => {
    const histories = new Map(loads.map(({ name }) => [name, () => share(radians(options.loadPhases?.[name] ?? 0))]));
    const addGroundAcceleration =
      ground &&
      ((_: number, all: Float64Array): void =>
        addToTranslations(
          ground.map((value) => share(0) * value),
          all,
        ));
    return assemble(
      structure,
      loadingOf(structure, model, loads, true, { histories, flow: (sea) => new Morison(sea, 0) }),
      { prestress, mass: options.mass, addGroundAcceleration },
    );
  };
  const parts = [partOf(Math.cos), partOf(Math.sin)];
  const [{ system, loading }] = parts;
  refuseGroundWaves(loading.attached);
  refuseUnlessLinear(loading.attached, model);
  const [real, imaginary] = parts.map((part) =>
    part.system.unbalance(atRest(0, about.displacement, rayleighOf(undefined))).vector.slice(),
  );
  const solveAt =
    modes === undefined
      ? directHarmonic(system, about, rayleighOf(damping))
      : modalHarmonic(new ModalBasis(system, about, modes, modalDampingOf(damping)), options.staticCorrection ?? true);

  const axis = { name: 'frequency', unit: 'Hz', values: frequenciesOf(options) };
  const recorders = parts.map(
    (part) => new Recorder(part, { axis, followsShape: true, sizeOption: ['options', 'frequencies'] }),
  );
  let residual = 0;
  axis.values.forEach((frequency, i) => {
    const motion = solveAt(2 * Math.PI * frequency, { real, imaginary });
    residual = Math.max(residual, motion.residual);
    recorders[0].record(motion.real);
    recorders[1].record(motion.imaginary);
    progress((i + 1) / axis.values.length);
  });

  const assumptions = [
    modes === undefined
      ? 'The whole system is solved at each frequency.'
      : `The sum of ${modes} modes, ${options.staticCorrection === false ? 'without' : 'with'} the static response of the rest.`,
    massAssumption(options.mass),
    dampingAssumption(damping),
    prestressAssumption(previous),
    ...(loading.sea ? ['Added mass counts. Drag is left out, as it vanishes for small motions in still water.'] : []),
    ...(ground ? ['Displacements are relative to the ground.'] : []),
  ];
  const response = {
    ...recorders[0].response({ residual, assumptions, imaginary: recorders[1].recorded }),
    extras: [],
  };
  return {
    artefacts: { amplitudes: response },
    warnings: [...loadingWarnings(structure.mesh, loading, previous, false), ...recorders[0].warnings()],
  };
}

export const harmonic: StageDefinition<HarmonicOptions> = {
  ...ANALYSIS,
  name: 'harmonic',
  makes: ['amplitudes'],
  reads: [...UNLOADED_PARTS, 'loadCases', 'combinations'],
  results: {
    ...RESPONSE_RESULTS,
    frequency: 'The frequency of each sample. Results are complex: abs, phase, real and imag read them.',
  },
  check,
  startBatch({ progress }) {
    const structureOf = structureCache();
    return (request) => solve(structureOf(request.inputs[0]), request, progress);
  },
  view: (finished) => viewResponse(finished, {}, 'amplitudes'),
  headline: harmonicHeadline,
  report: harmonicReport,
};
