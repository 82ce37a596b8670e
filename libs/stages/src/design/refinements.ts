import {
  artefactOf,
  type ConvergenceOptions,
  type DynamicOptions,
  type FinishedCase,
  type Mesh,
  type Model,
  type PreprocessOptions,
  type StaticOptions,
} from '@seawright/contracts';
import { preprocess } from '../preprocess.ts';

interface Request<Options> {
  readonly options: Options;
  readonly model: Model;
}

/** The request made `factor` times as fine; undefined if it has nothing of the kind. */
export type Refinement<Options> = (
  request: Request<Options>,
  factor: number,
  ordinary?: FinishedCase,
) => Request<Options> | undefined;

type AnyRefinement = (request: Request<never>, factor: number, ordinary?: FinishedCase) => Request<unknown> | undefined;

/** Ids are the user's, so that a record must stay without a prototype. */
const copyOf = <Entry>(record: Readonly<Record<string, Entry>>): Record<string, Entry> =>
  Object.assign(Object.create(null) as Record<string, Entry>, record);

function finerLines(model: Model, mesh: Mesh, factor: number): Pick<Model, 'lines' | 'lineTypes'> {
  const [lines, lineTypes] = [copyOf(model.lines), copyOf(model.lineTypes)];
  for (const { id, sections } of mesh.lines) {
    const given = lines[id].sections;
    lines[id] = given
      ? {
          ...lines[id],
          segments: undefined,
          sections: given.map((section, i) => ({ ...section, segments: factor * sections[i].segments })),
        }
      : { ...lines[id], segments: factor * sections[0].segments };
  }
  // A damping ratio of one segment would otherwise give less damping with every level.
  for (const [id, type] of Object.entries(lineTypes))
    if (type.BA < 0) lineTypes[id] = { ...type, BA: factor * type.BA };
  return { lines, lineTypes };
}

/** Every element is cut into as many, whichever option or default chose their number. */
const finerMesh: Refinement<PreprocessOptions> = (request, factor) => {
  if (factor === 1) return request;
  const { options, model } = request;
  const mesh = preprocess.startBatch({ progress: () => undefined })({ options, model, inputs: [] }).artefacts
    .mesh as Mesh;
  const members = copyOf(model.members);
  // A truss would become a mechanism.
  for (const { id, elements } of mesh.members)
    if (String(members[id].theory) !== 'truss') members[id] = { ...members[id], segments: factor * elements };
  return {
    options: { ...options, lineSegments: undefined },
    model: { ...model, members, ...finerLines(model, mesh, factor) },
  };
};

const moreSteps: Refinement<{ readonly steps: number }> = ({ options, model }, factor) => ({
  model,
  options: { ...options, steps: factor * options.steps },
});

/** Steps that were chosen by error control give way to even ones, as many at the first level. */
const shorterSteps: Refinement<DynamicOptions> = ({ options, model }, factor, ordinary) => {
  const steps = ordinary && artefactOf(ordinary, 'response').stepping?.steps;
  const step = options.step ?? (steps && options.duration / steps);
  return step ? { model, options: { ...options, step: step / factor } } : undefined;
};

const moreTimes: Refinement<DynamicOptions> = ({ options, model }, factor, ordinary) => {
  const times = ordinary && artefactOf(ordinary, 'response').axis?.values;
  const every = options.record.every ?? (times && times[1] - times[0]);
  return every ? { model, options: { ...options, record: { ...options.record, every: every / factor } } } : undefined;
};

const morePhases: Refinement<StaticOptions> = ({ options, model }, factor) =>
  options.phases === undefined ? undefined : { model, options: { ...options, phases: factor * options.phases } };

const moreFrequencies: Refinement<{ readonly frequencies?: { readonly step?: number } }> = (
  { options, model },
  factor,
) => {
  const step = options.frequencies?.step;
  return step === undefined
    ? undefined
    : { model, options: { ...options, frequencies: { ...options.frequencies, step: step / factor } } };
};

/** By what is refined, and by stage. */
export const REFINEMENTS: Record<
  ConvergenceOptions['refine'][number],
  Readonly<Partial<Record<string, AnyRefinement>>>
> = {
  mesh: { preprocess: finerMesh },
  steps: {
    dynamic: shorterSteps,
    spectral: moreFrequencies,
    harmonic: moreFrequencies,
    'long-term': moreFrequencies,
    pushover: moreSteps,
  },
  samples: { static: morePhases, dynamic: moreTimes },
};

/** These have no grid or step of their own, beyond the mesh and what `REFINEMENTS` reaches. */
const COVERED = [
  'preprocess',
  'static',
  'modal',
  'buckling',
  'dynamic',
  'harmonic',
  'reduce',
  'envelope',
  'fatigue',
  'expect',
];

export const mayHaveOwnGrid = (use: string): boolean => !COVERED.includes(use) && !use.startsWith('check-');
