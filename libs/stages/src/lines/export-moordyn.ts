import {
  artefactOf,
  group,
  InputError,
  type ExportMoorDynOptions,
  type LineType,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { writeMoorDyn } from '@seawright/formats/moordyn/write';
import { nodesIn, positionsIn } from '@seawright/geometry';
import { DEFAULT_SEABED } from '@seawright/soil/seabed-contact';
import { elasticLawOf } from '@seawright/structure/line/index';
import { ANALYSIS } from '../analysis/definition.ts';

/** MoorDyn reads at most 30 points of a law. */
const LAW = { intervals: 25, strain: 0.25 };

function tabulate(type: LineType): (readonly [number, number])[] {
  const law = elasticLawOf(type);
  const strains =
    type.law?.type === 'table'
      ? [0, ...type.law.points.map(({ strain }) => strain).filter((strain) => strain > 0)]
      : Array.from({ length: LAW.intervals + 1 }, (_, i) => LAW.strain * (i / LAW.intervals) ** 2);
  return strains.map((strain) => [strain, law.tension(strain)]);
}

function write({ options, model, inputs: [input] }: StageRequest<ExportMoorDynOptions>): StageOutput {
  const [mesh, state, { environment }] = [artefactOf(input, 'mesh'), input.find('state'), model];
  if (mesh.lines.length === 0 || !environment.water)
    throw new InputError([{ message: 'A MoorDyn deck needs lines and water.', remedy: 'Give the model both.' }]);
  const coupled = nodesIn(model, options.coupled ?? ('coupled' in model.groups ? 'coupled' : []));
  const { files, leftOut } = writeMoorDyn({
    mesh,
    environment,
    seabed: environment.seabed ?? DEFAULT_SEABED,
    coupled: new Set(coupled.map((id) => mesh.nodeIds.indexOf(id))),
    positions: state ? positionsIn(mesh, state.displacement) : mesh.positions,
    tabulate,
  });
  const missing = [leftOut ?? [], Object.keys(model.loadCases).length > 0 ? 'the load cases' : []].flat();
  return {
    artefacts: { deck: { files } },
    warnings: missing.length > 0 ? [{ message: `The MoorDyn deck leaves out ${missing.join('; ')}.` }] : [],
  };
}

export const exportMoorDyn: StageDefinition<ExportMoorDynOptions> = {
  ...ANALYSIS,
  name: 'export-moordyn',
  makes: ['deck'],
  reads: ['environment', 'groups', 'loadCases'],
  results: { text: "The deck, which is also written to moordyn.dat in the stage's folder." },
  startBatch: () => write,
  view: (finished) => group({ text: artefactOf(finished, 'deck').files[0].text }),
  headline: ([first]) =>
    artefactOf(first, 'deck')
      .files.map(({ name }) => name)
      .join(', '),
  report: ([first]) =>
    artefactOf(first, 'deck').files.map(({ name, text }) => ({ kind: 'listing', title: name, text })),
  files: (finished) => Object.fromEntries(artefactOf(finished, 'deck').files.map(({ name, text }) => [name, text])),
};
