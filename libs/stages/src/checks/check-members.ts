import { checkMember, memberCodeOf, Tally } from '@seawright/checks';
import {
  artefactOf,
  rounded,
  type CheckMembersOptions,
  type StageContext,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { seaOf } from '@seawright/hydro';
import { extrasUnder } from '../soil/extras.ts';
import { checkCodeOptions, codeCheck, originOf, Selection, verdictsOutput } from './definition.ts';

function assumptionsOf({ pressure, oneThirdIncrease }: CheckMembersOptions, wet: boolean): string[] {
  return [
    ...(oneThirdIncrease ? ['The allowable stresses are raised by a third.'] : []),
    'Forces are taken as the analyses give them, at every place and in every recorded sample.',
    "Buckling lengths are K times the whole member's length; a tapered member buckles as its weaker end would.",
    wet
      ? `Members that are not flooded carry ${rounded(pressure.factor)} times the pressure ${pressure.waves ? "under the wave's crest" : 'of still water, without that of the waves'}.`
      : 'There is no water, and so no hydrostatic pressure.',
    'Joints, conical transitions and ring stiffeners are not checked here.',
  ];
}

function run({ options, inputs }: StageRequest<CheckMembersOptions>, { progress }: StageContext): StageOutput {
  const code = memberCodeOf(options.code);
  const [rules, tally, selection] = [code.rules(options), new Tally(), new Selection(options.members, options.exclude)];
  let waterDepth: number | undefined;
  inputs.forEach((input, done) => {
    const [mesh, response] = [artefactOf(input, 'mesh'), artefactOf(input, 'response')];
    const sea = seaOf(response.environment);
    waterDepth ??= sea?.water.depth;
    const pressure = (z: number): number => options.pressure.factor * (sea?.pressure(z, options.pressure.waves) ?? 0);
    const checked = { mesh, response, origin: originOf(input), pressure };
    const pressed = [...extrasUnder(response, 'pipelines').values()].flatMap(({ pressure: inside }) =>
      inside?.values.some((value) => value > 0) ? (inside.members ?? []) : [],
    );
    mesh.members.forEach(({ id }, index) => {
      if (!selection.includes(id)) return;
      if (pressed.includes(index)) tally.refuse(id, 'it is a pipeline under pressure, which check-pipelines takes');
      else checkMember(rules, checked, index, tally);
    });
    progress((done + 1) / inputs.length);
  });
  return verdictsOutput({
    component: 'member',
    part: 'members',
    code,
    overrides: options.constants,
    tally,
    selection,
    waterDepth,
    assumptions: assumptionsOf(options, waterDepth !== undefined),
  });
}

export const checkMembers: StageDefinition<CheckMembersOptions> = {
  ...codeCheck('member'),
  name: 'check-members',
  reads: [],
  check: (options) => checkCodeOptions(memberCodeOf(options.code), options),
  startBatch: (context) => (request) => run(request, context),
};
