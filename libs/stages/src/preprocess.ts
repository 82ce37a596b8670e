import {
  artefactOf,
  counted,
  group,
  InputError,
  listed,
  rounded,
  type Finding,
  type Mesh,
  type Model,
  type PreprocessOptions,
  type StageDefinition,
} from '@seawright/contracts';
import { looseNodes } from '@seawright/geometry';
import { withHulls } from './floaters/hulls/meshing.ts';
import { meshWithLines } from './lines/meshing.ts';
import { meshReport } from './reports/mesh.ts';

/** A step in diameter from one element to the next beyond this share costs about 1% in stiffness. */
const COARSE_TAPER = 0.15;

function meshWarnings(mesh: Mesh, { members, springs }: Model): Finding[] {
  const sprung = new Set(Object.values(springs).flatMap(({ nodes }) => nodes));
  const loose = [...looseNodes(mesh)].map((node) => mesh.nodeIds[node]).filter((id) => !sprung.has(id));
  const coarse = mesh.members.filter(({ sections, elements, rigid }) => {
    if (rigid) return false;
    const [start, end] = sections.map((index) => mesh.sections[index].section);
    return (
      start.type === 'tube' && end.type === 'tube' && Math.abs(Math.log(end.D / start.D)) > COARSE_TAPER * elements
    );
  });
  const warnings: Finding[] = [];
  if (loose.length > 0) {
    warnings.push({
      message: `No member or line reaches these nodes: ${listed(loose)}.`,
      remedy: 'Connect or remove them.',
      path: ['model', 'nodes', loose[0]],
    });
  }
  if (coarse.length > 0) {
    const message = `These members taper steeply for their number of elements: ${listed(coarse.map(({ id }) => id))}.`;
    warnings.push({ message, remedy: 'Give them more segments.', path: ['model', 'members', coarse[0].id] });
  }
  const undivided = mesh.members
    .filter(({ id, elements }) => elements < (members[id].segments ?? 1))
    .map(({ id }) => id);
  if (undivided.length > 0) {
    const message = `These members do not bend, so each is one element whatever its segments: ${listed(undivided)}.`;
    warnings.push({ message, path: ['model', 'members', undivided[0], 'segments'] });
  }
  return warnings;
}

export const preprocess: StageDefinition<PreprocessOptions> = {
  name: 'preprocess',
  role: 'starts',
  takes: [],
  makes: ['mesh'],
  reads: [
    'materials',
    'sections',
    'nodes',
    'members',
    'supports',
    'masses',
    'groups',
    'rigidLinks',
    'bodies',
    'plane',
    'springs',
    'lineTypes',
    'lines',
    'environment.gravity',
    'environment.water',
    'environment.seabed',
    'hulls',
  ],
  overlay: { option: 'model', path: [], inherited: true },
  results: {
    mass: 'Mass of members, lines and point masses, without water or marine growth.',
    centreOfMass: 'Its centre, [x, y, z]; null if there is no mass.',
    elements: 'Number of elements.',
  },
  startBatch:
    () =>
    ({ options, model }) => {
      if (Object.keys({ ...model.nodes, ...model.bodies }).length === 0) {
        throw new InputError([
          { message: 'The model has no nodes.', remedy: 'Give the workflow a model with nodes and members.' },
        ]);
      }
      const mesh = withHulls(meshWithLines(model, options), model);
      return { artefacts: { mesh }, warnings: meshWarnings(mesh, model) };
    },
  view(finished) {
    const { mass, centreOfMass = null, elementProfiles } = artefactOf(finished, 'mesh');
    return group({ mass, centreOfMass, elements: elementProfiles.length });
  },
  headline([first]) {
    const { members, elementProfiles, mass, lines } = artefactOf(first, 'mesh');
    const ofMembers =
      members.length > 0 || lines.length === 0
        ? `${counted(members.length, 'member')} in ${counted(elementProfiles.length, 'element')}, `
        : '';
    return `${ofMembers}${lines.length > 0 ? `${counted(lines.length, 'line')}, ` : ''}${rounded(mass / 1000)} t`;
  },
  report: meshReport,
};
