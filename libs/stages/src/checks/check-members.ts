import { memberCodes, MemberChecks } from '@seawright/checks';
import {
  artefactOf,
  describeCase,
  rounded,
  type CheckMembersOptions,
  type StageContext,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
  type Verdicts,
} from '@seawright/contracts';
import { seaOf } from '@seawright/hydro';
import { verdictFailures, verdictWarnings, viewVerdicts } from './verdicts.ts';
import { verdictsHeadline, verdictsReport } from './verdicts-report.ts';

function assumptionsOf({ pressure }: CheckMembersOptions, wet: boolean): string[] {
  return [
    'Forces are taken as the analyses give them, with their load factors, at every place and in every recorded sample.',
    "Buckling lengths are K times the whole member's length; a tapered member buckles as its weaker end would.",
    wet
      ? `Members that are not flooded carry ${rounded(pressure.factor)} times the pressure ${pressure.waves ? "under the wave's crest" : 'of still water, without that of the waves'}.`
      : 'There is no water, and so no hydrostatic pressure.',
    'Joints, conical transitions and ring stiffeners are not checked.',
  ];
}

function run({ options, inputs }: StageRequest<CheckMembersOptions>, { progress }: StageContext): StageOutput {
  const code = memberCodes[options.code];
  const [chosen, left] = [options.members && new Set(options.members), new Set(options.exclude)];
  const excluded = new Set<string>();
  const checks = new MemberChecks(code, (id) => {
    const included = (chosen?.has(id) ?? true) && !left.has(id);
    if (!included) excluded.add(id);
    return included;
  });

  let waterDepth: number | undefined;
  inputs.forEach((input, done) => {
    const response = artefactOf(input, 'response');
    const sea = seaOf(response.environment);
    waterDepth ??= sea?.water.depth;
    checks.add({
      mesh: artefactOf(input, 'mesh'),
      response,
      origin: { stage: input.stage, case: input.index, caseName: describeCase(input.values) },
      pressure: (z) => options.pressure.factor * (sea?.pressure(z, options.pressure.waves) ?? 0),
    });
    progress((done + 1) / inputs.length);
  });

  const verdicts: Verdicts = {
    component: 'member',
    code: code.name,
    edition: code.edition,
    verdicts: checks.verdicts(),
    excluded: [...excluded],
    waterDepth,
    assumptions: [...code.assumptions, ...assumptionsOf(options, waterDepth !== undefined)],
  };
  return {
    artefacts: { verdicts },
    failures: verdictFailures(verdicts, 'members'),
    warnings: verdictWarnings(verdicts, 'members'),
  };
}

export const checkMembers: StageDefinition<CheckMembersOptions> = {
  name: 'check-members',
  role: 'gathers',
  takes: ['response'],
  makes: ['verdicts'],
  reads: [],
  results: {
    utilisation: 'The highest utilisation; null if no member could be checked.',
    passed: 'Whether every member was checked and is within its capacity.',
    governing: 'The id of the member with the highest utilisation.',
    members:
      'members.ID: utilisation, passed, formula, expression, unstable, stage, case, phase or time, position, ratios, values, warnings.',
    unchecked: 'The ids of the members that could not be checked.',
    code: 'The name of the code.',
    edition: 'Its edition.',
  },
  startBatch: (context) => (request) => run(request, context),
  view: (finished) => viewVerdicts(artefactOf(finished, 'verdicts'), 'members'),
  headline: verdictsHeadline,
  report: verdictsReport,
};
