import { dnvStF101, PipeCheck, sampleOf, Tally, worstPlace, type Pipe } from '@seawright/checks';
import {
  artefactOf,
  type CheckPipelinesOptions,
  type FinishedCase,
  type Mesh,
  type MeshMember,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { shearModulus } from '@seawright/geometry';
import { seaOf } from '@seawright/hydro';
import { largestMagnitude } from '@seawright/numerics';
import { maximum } from '@seawright/post';
import { extrasUnder } from '../soil/extras.ts';
import { checkCodeOptions, codeCheck, originOf, Selection, verdictsOutput } from './definition.ts';

const ASSUMPTIONS = [
  'The pressure inside is the highest of the analysis, in all its samples. Outside it is that of still water.',
  'Fatigue, fracture, vortex-induced vibration and displacement-controlled buckling are not checked.',
];

/** The member's pipe, or the reason that it has none. */
function pipeOf({ sections }: Mesh, member: MeshMember): Pipe | string {
  const { id, section, material } = sections[member.sections[0]];
  if (member.rigid) return 'it is rigid, and so has no section forces';
  if (section.type !== 'tube' || member.sections[1] !== member.sections[0])
    return `its section "${id}" is not a uniform tube`;
  const { E, fy, fu } = material;
  if (fy === undefined || fu === undefined) return `its material "${section.material}" needs both fy and fu`;
  return { D: section.D, t: section.t, E, nu: E / (2 * shearModulus(material)) - 1, SMYS: fy, SMTS: fu };
}

function checkCase(input: FinishedCase, options: CheckPipelinesOptions, selection: Selection, tally: Tally): void {
  const [mesh, response] = [artefactOf(input, 'mesh'), artefactOf(input, 'response')];
  const sea = seaOf(response.environment);
  for (const [id, { pressure }] of extrasUnder(response, 'pipelines')) {
    if (!pressure || options.pipelines?.includes(id) === false) continue;
    const inside = options.incidental * maximum(pressure.values);
    for (const index of pressure.members ?? []) {
      const member = mesh.members[index];
      if (!selection.includes(member.id)) continue;
      const pipe = pipeOf(mesh, member);
      const check = typeof pipe === 'string' ? pipe : new PipeCheck(pipe, options);
      const refusal = typeof check === 'string' ? check : check.refusal();
      if (refusal !== undefined || typeof check === 'string') {
        tally.refuse(member.id, refusal ?? '');
        continue;
      }
      const outsideAt = (position: number): number =>
        sea?.pressure(member.start[2] + position * member.axes[2], false) ?? 0;
      const { sample, ...worst } = worstPlace(response, index, (position) =>
        check.at({ inside, outside: outsideAt(position), sustained: options.sustained }),
      );
      tally.offer(member.id, { ...worst, ...originOf(input), sample: sampleOf(response, sample) });
      tally.warn(
        member.id,
        check.validity(largestMagnitude(worst.values.filter(({ name }) => name === 'S').map(({ value }) => value))),
      );
    }
  }
}

function run({ options, inputs }: StageRequest<CheckPipelinesOptions>): StageOutput {
  const [tally, selection] = [new Tally(), new Selection(undefined, options.exclude)];
  for (const input of inputs) checkCase(input, options, selection, tally);
  const waterDepth = artefactOf(inputs[0], 'response').environment.water?.depth;
  return verdictsOutput({
    component: 'pipe',
    part: 'members',
    code: dnvStF101,
    overrides: options.constants,
    tally,
    selection,
    waterDepth,
    assumptions: ASSUMPTIONS,
  });
}

export const checkPipelines: StageDefinition<CheckPipelinesOptions> = {
  ...codeCheck('pipe'),
  name: 'check-pipelines',
  reads: [],
  check: (options) => checkCodeOptions(dnvStF101, options),
  startBatch: () => run,
};
