import {
  artefactOf,
  InputError,
  type FatigueCondition,
  type FatigueLives,
  type FatigueOptions,
  type FinishedCase,
  type Finding,
  type StageContext,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
  type Verdict,
  type Verdicts,
} from '@seawright/contracts';
import { Selection } from '../checks/definition.ts';
import { verdictFailures, verdictWarnings } from '../checks/verdicts.ts';
import { checkFatigueOptions } from './fatigue/check-options.ts';
import { caseShares, conditionsOf } from './fatigue/conditions.ts';
import { DamageSum } from './fatigue/damage-sum.ts';
import { jointSubjects, type ExposureAt } from './fatigue/joint-subjects.ts';
import { assess, driversOf, viewLives, YEAR, type Assessed } from './fatigue/lives.ts';
import { detailSubjects, lineSubjects, unnamedLineWarnings } from './fatigue/other-subjects.ts';
import { fatigueHeadline, fatigueReport } from './reports/fatigue.ts';

const METHODS = {
  dirlik: "Dirlik's law",
  'narrow-band': "Rayleigh's narrow-band law",
  karadeniz: "Karadeniz's broad-band law",
};

function waterDepthOf(input: FinishedCase): number | undefined {
  return (
    input.find('seaStates')?.waterDepth ??
    (input.find('spectra')?.basis ?? input.find('response'))?.environment.water?.depth
  );
}

function assumptionsOf({ method, joints }: FatigueOptions, { details }: FatigueLives): string[] {
  const has = (family: string): boolean => details.some((detail) => detail.family === family);
  return [
    'Curves and formulae were not read in the standards themselves: they follow public implementations of them.',
    `Damage adds by Miner's rule. Spectra give their ranges by ${METHODS[method]}. Histories are counted by rainflow over all that was recorded, with open ranges as half cycles.`,
    ...(has('joints')
      ? [
          "Joints are classed by their geometry, and K and X braces taken as balanced. Braces in other planes, stiffeners, grout and the chord's own stress are left out.",
          `Efthymiou's factors, of ${joints.leastFactor} at least and without the reductions for short chords, multiply the stress at the end of each brace. Outside their range they are no less than at its limit.`,
        ]
      : []),
    ...(has('lines') ? ['Lines are checked in tension at their ends, without bending or wear.'] : []),
  ];
}

function verdictOf(
  { detail, name, spot, damage, life, utilisation, passed }: Assessed,
  { conditions, damageLimit }: FatigueLives,
  stage: string,
): Verdict {
  const values = [
    ...Object.entries({ damage, designFactor: detail.designFactor, damageLimit }).map(([key, value]) => ({
      name: key,
      value,
      unit: '',
    })),
    ...(life === null ? [] : [{ name: 'life', value: life / YEAR, unit: 'years' }]),
    ...detail.values,
  ];
  const caseName = conditions[driversOf(detail)[0]]?.name ?? '';
  const governing = {
    utilisation,
    formula: `hot spot ${spot}`,
    expression: 'designFactor·damage/damageLimit',
    unstable: false,
    stage,
    caseName,
    ratios: [],
    values,
  };
  return { id: name, passed, governing, unchecked: detail.unchecked, warnings: detail.warnings };
}

function run({ options, inputs }: StageRequest<FatigueOptions>, { progress }: StageContext): StageOutput {
  const first = inputs.at(0);
  if (inputs.some((input) => input.identity('mesh') !== first?.identity('mesh')))
    throw new InputError([
      {
        message: 'The analyses are of different meshes, whose damage cannot be summed.',
        remedy: 'Give each a fatigue stage of its own.',
        path: ['options', 'from'],
      },
    ]);
  const [mesh, waterDepth] = [first?.find('mesh'), first && waterDepthOf(first)];
  const exposureAt: ExposureAt = (z) => (waterDepth !== undefined && z < options.splashZone ? 'cathodic' : 'air');
  const selection = new Selection(options.joints.nodes, options.joints.exclude);
  const sums = [
    ...(mesh ? jointSubjects(mesh, options, selection, exposureAt) : []),
    ...detailSubjects(mesh, options, exposureAt),
    ...lineSubjects(mesh, options),
  ].map((subject) => new DamageSum(subject));

  const { shares, notes, warnings } = caseShares(inputs);
  const conditions: FatigueCondition[] = [];
  for (const sum of sums) {
    const { source } = sum.subject;
    if (typeof source === 'function') sum.add(source, 1);
    else if (!first) sum.add(undefined, 1);
  }
  inputs.forEach((input, i) => {
    const own = conditionsOf(input, options.method, inputs.length === 1);
    own.forEach(({ at, ...condition }, done) => {
      const probability = shares[i] * condition.probability;
      conditions.push({ ...condition, probability });
      for (const sum of sums) {
        const { source } = sum.subject;
        if (typeof source !== 'function') sum.add(at(source.path, source.names), probability);
      }
      progress((i + (done + 1) / own.length) / inputs.length);
    });
  });

  const lives = {
    designLife: options.designLife,
    damageLimit: options.damageLimit,
    conditions,
    details: sums.map((sum) => sum.life()),
  };
  const verdicts: Verdicts = {
    component: 'detail',
    code: 'the fatigue check',
    edition: 'DNV-RP-C203:2016',
    verdicts: assess(lives).map((assessed) => verdictOf(assessed, lives, first?.stage ?? 'its own record')),
    excluded: [...selection.excluded],
    waterDepth,
    assumptions: [...notes, ...assumptionsOf(options, lives)],
  };
  // A verdict's id is no key of the model, so its findings point at the stage.
  const atStage = (findings: Finding[]): Finding[] => findings.map((finding) => ({ ...finding, path: ['options'] }));
  return {
    artefacts: { lives, verdicts },
    failures: atStage(verdictFailures(verdicts, '')),
    warnings: [
      ...warnings,
      ...unnamedLineWarnings(mesh, options),
      ...atStage(verdictWarnings({ ...verdicts, code: "Efthymiou's formulae" }, '')),
    ],
  };
}

export const fatigue: StageDefinition<FatigueOptions> = {
  name: 'fatigue',
  role: 'gathers',
  takes: [],
  makes: ['lives', 'verdicts'],
  reads: [],
  results: {
    life: 'The shortest life, in s; null if nothing is damaged.',
    years: 'The same in years.',
    damage: "The highest Miner's sum over the design life.",
    utilisation: 'The highest damage times its design factor, over the limit.',
    passed: 'Whether everything was checked and lasts long enough.',
    governing: 'The name of the detail with the highest utilisation.',
    joints:
      'joints.NODE: the same six. Its braces.MEMBER also has class, spot, spots, values, shares, drivers and warnings.',
    details: 'details.ID: as a brace.',
    lines: 'lines.ID: the same six, with start and end as a brace.',
    conditions: 'conditions[i]: name, probability, Hs, period and heading, in the order of `shares`.',
  },
  check: checkFatigueOptions,
  startBatch: (context) => (request) => run(request, context),
  view: (finished) => viewLives(artefactOf(finished, 'lives')),
  headline: fatigueHeadline,
  report: fatigueReport,
};
