import {
  artefactOf,
  group,
  InputError,
  rounded,
  type DraftModel,
  type Finding,
  type FinishedCase,
  type MooringComponent,
  type MooringComponentsOptions,
  type MooringDesign,
  type MooringDesignOptions,
  type ResultGroup,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { ANALYSIS, LOADED_PARTS } from '../analysis/definition.ts';
import { checkLoadNames, resolveLoads } from '../analysis/load-factors.ts';
import { preprocess } from '../preprocess.ts';
import { driftWarnings } from './drift.ts';
import { valuesOf } from './series.ts';
import { withBuiltIn } from './moors/catalogue.ts';
import { heightOf, partsOfMoor, wetWeight, type Site } from './moors/moor.ts';
import {
  chooseAnchors,
  chooseBuoy,
  chooseLine,
  familyOf,
  inadequacies,
  lineComponent,
  upliftWarnings,
} from './moors/selection.ts';
import { describeCase, safetyIn, trySize, type Case, type Outcome, type Trial } from './moors/sizing.ts';
import { mooredBody } from './moors/weather.ts';
import { mooringHeadline, mooringReport } from './reports/moorings.ts';

const COMPONENT_RESULTS = {
  passed: 'Whether every component is adequate.',
  utilisation: 'The highest of any.',
  line: 'line.name, .diameter, .MBL, .massPerMetre, .EA, .load, .utilisation and .passed.',
  hawser: 'The same of the hawser.',
  anchor: 'anchor.name, .family, .mass, .holding, .load, .utilisation and .passed.',
  anchors: 'anchors.FAMILY: the same of the lightest adequate one of each family.',
  buoy: 'buoy.name, .diameter, .height, .buoyancy, .load, .utilisation and .passed.',
};

function view(finished: FinishedCase): ResultGroup {
  const { passed, components, layout } = artefactOf(finished, 'mooringDesign');
  const viewOf = ({ particulars, name, family, load, utilisation, governing }: MooringComponent): ResultGroup =>
    group({ ...particulars, name, family, load, utilisation, governing, passed: utilisation <= 1 });
  const chosen = components.filter(({ alternative }) => !alternative);
  return group({
    passed,
    utilisation: Math.max(...chosen.map(({ utilisation }) => utilisation)),
    ...Object.fromEntries(chosen.map((component) => [component.role, viewOf(component)])),
    anchors: new Map(
      components
        .filter(({ role, utilisation }) => role === 'anchor' && utilisation <= 1)
        .map((anchor) => [anchor.family ?? '', viewOf(anchor)]),
    ),
    offset: layout?.offset,
    brokenOffset: layout?.brokenOffset,
    legs: layout?.legs.map(({ length, radius, anchor }) => group({ length, radius, anchor: [...anchor] })),
  });
}

const SHARED = { makes: ['mooringDesign'], view, headline: mooringHeadline, report: mooringReport } as const;

function choose({ options }: StageRequest<MooringComponentsOptions>): StageOutput {
  const { line, hawser, anchor, buoy } = options;
  const catalogue = withBuiltIn(options.catalogue);
  const components = [
    ...(line ? [chooseLine('line', catalogue, line)] : []),
    ...(hawser ? [chooseLine('hawser', catalogue, hawser)] : []),
    ...(anchor ? chooseAnchors(catalogue, anchor) : []),
    ...(buoy ? [chooseBuoy(catalogue, buoy)] : []),
  ];
  const sizes = {
    line: line?.diameter,
    hawser: hawser?.diameter,
    anchor: anchor?.mass,
    buoy: buoy?.diameter ?? buoy?.height,
  };
  const failures = inadequacies(components, (role) => sizes[role] !== undefined);
  const mooringDesign = {
    passed: failures.length === 0,
    components,
    assumptions: ['The loads are taken as given. A heavier choice changes them, so run the analysis again with it.'],
  };
  return { artefacts: { mooringDesign }, failures, warnings: upliftWarnings(anchor?.angle ?? 0) };
}

export const mooringComponents: StageDefinition<MooringComponentsOptions> = {
  ...SHARED,
  name: 'mooring-components',
  role: 'starts',
  takes: [],
  reads: [],
  results: COMPONENT_RESULTS,
  check: ({ line, hawser, anchor, buoy }) =>
    (line ?? hawser ?? anchor ?? buoy)
      ? []
      : [{ message: 'There is nothing to choose.', remedy: 'Give the load on a line, hawser, anchor or buoy.' }],
  startBatch: () => choose,
};

function check(options: MooringDesignOptions, model: DraftModel): Finding[] {
  const findings = checkLoadNames(options.loads, model);
  const refuse = (message: string, remedy: string, ...path: (string | number)[]): void =>
    void findings.push({ message, remedy, path: ['options', ...path] });
  if (model.environment && !('water' in model.environment))
    refuse('There is no water to moor in.', 'Add water: { depth: … } to the environment.');
  if (Object.keys(model.lines ?? {}).length > 0)
    refuse(
      'The model already has lines, and this stage lays its own.',
      'Remove them, and keep the body with its fairleads.',
    );
  if (options.moor === 'slack' && options.slope !== undefined)
    refuse('Only a taut moor has a slope.', 'Remove it.', 'slope');
  if (options.moor === 'taut' && options.uplift !== undefined)
    refuse('A taut moor always lifts its anchors.', 'Remove it.', 'uplift');
  if (options.broken && options.legs.length < 2)
    refuse('With its one leg gone nothing holds the body.', 'Add legs.', 'broken');
  const carried = Object.entries(model.bodies ?? {}).flatMap(([id, body]) =>
    (options.body ?? id) === id && body
      ? [...body.nodes, ...body.members.flatMap((member) => model.members?.[member]?.nodes ?? [])]
      : [],
  );
  options.legs.forEach(({ fairlead }, i) => {
    if (!carried.includes(fairlead))
      refuse(`Node "${fairlead}" does not move with the body.`, 'Add it to its "nodes".', 'legs', i, 'fairlead');
    const taken = [`anchor-${i + 1}`, `buoy-${i + 1}`].find((id) => id in (model.nodes ?? {}));
    if (taken) refuse(`The model has a node "${taken}", and this stage makes one.`, 'Rename it.', 'legs', i);
  });
  return findings;
}

function componentsOf({ line, hawser, outcomes }: Trial, site: Site): MooringComponent[] {
  const { options } = site;
  const catalogue = withBuiltIn(options.catalogue);
  const worst = (
    of: 'tension' | 'hawser' | 'anchor' | 'buoy',
    intact: number,
    make: (load: number, safety: number) => MooringComponent[],
  ): MooringComponent[] => {
    const demand = (outcome: Outcome): number => outcome[of] * safetyIn(outcome, intact, site);
    const governing = outcomes.reduce((a, b) => (demand(b) > demand(a) ? b : a));
    return make(Math.max(0, governing[of]), safetyIn(governing, intact, site)).map((component) => ({
      ...component,
      governing: describeCase(governing),
    }));
  };
  return [
    ...worst('tension', options.line.safety, (load, safety) => [lineComponent('line', line, load, safety)]),
    ...worst('anchor', options.anchor.safety, (load, safety) =>
      chooseAnchors(catalogue, { ...options.anchor, load, safety, angle: 0 }),
    ),
    ...(hawser && options.hawser
      ? [
          ...worst('hawser', options.hawser.safety, (load, safety) => [lineComponent('hawser', hawser, load, safety)]),
          ...worst('buoy', options.hawser.buoySafety, (load, safety) => [chooseBuoy(catalogue, { load, safety })]),
        ]
      : []),
  ];
}

function layoutOf({ line, hawser, legs, outcomes }: Trial, site: Site, rejected: string[]): MooringDesign['layout'] {
  const intact = outcomes.filter(({ without }) => without === undefined).sort((a, b) => a.heading - b.heading);
  const broken = outcomes.filter(({ without }) => without !== undefined);
  const parts = Object.entries(partsOfMoor(site, legs, line, hawser)).map(
    ([part, entries]) =>
      `${part}:\n${Object.entries(entries)
        .map(([id, entry]) => `  ${id}: ${JSON.stringify(entry)}\n`)
        .join('')}`,
  );
  return {
    legs: legs.map((leg) => ({ ...leg, anchor: Float64Array.from(leg.anchor), top: Float64Array.from(leg.top) })),
    offset: Math.max(...intact.map(({ offset }) => offset)),
    brokenOffset: broken.length > 0 ? Math.max(...broken.map(({ offset }) => offset)) : undefined,
    headings: Float64Array.from(intact, ({ heading }) => heading),
    watch: Float64Array.from(intact.flatMap(({ move }) => move)),
    rejected,
    model: parts.join(''),
  };
}

function design(
  { options, model }: StageRequest<MooringDesignOptions>,
  progress: (fraction: number) => void,
): StageOutput {
  const { loads, warnings } = resolveLoads(options.loads, model, undefined);
  const site: Site = {
    model,
    water: model.environment.water as Site['water'],
    loads,
    body: mooredBody(options, Object.keys(model.bodies)),
    options,
  };
  const { lines } = withBuiltIn(options.catalogue);
  const [sizes, hawsers] = [
    familyOf(lines, options.line.family, 'line'),
    options.hawser ? familyOf(lines, options.hawser.family, 'hawser') : [],
  ];
  if (options.moor === 'slack' && sizes.some((line) => wetWeight(line, site) <= 0))
    throw new InputError([
      {
        message: `A slack leg must sink, and "${options.line.family}" does not.`,
        remedy: 'Set moor: taut.',
        path: ['options', 'line', 'family'],
      },
    ]);
  const aground = options.legs.findIndex((_, i) => heightOf(site, i) <= 0);
  if (aground >= 0)
    throw new InputError([{ message: 'This fairlead is not above the seabed.', path: ['options', 'legs', aground] }]);
  const gone = [undefined, ...(options.broken ? options.legs.keys() : [])];
  const cases: Case[] = gone.flatMap((without) =>
    valuesOf(options.headings, ['options', 'headings']).map((heading) => ({ heading, without })),
  );

  const rejected: string[] = [];
  let trial: Trial | undefined;
  for (const [i, line] of sizes.entries()) {
    const isLast = i + 1 === sizes.length;
    trial =
      options.pretension > line.MBL && !isLast
        ? { line, legs: [], outcomes: [], fault: 'less strength than the pretension' }
        : trySize(site, line, hawsers, cases, isLast);
    progress((i + 1) / sizes.length);
    if (!trial.fault) break;
    rejected.push(`${rounded(1000 * line.diameter, 3)} mm has ${trial.fault}.`);
  }
  const found = trial as Trial;
  const components = componentsOf(found, site);
  const failures = inadequacies(components, () => false);
  if (found.fault && components[0].utilisation <= 1)
    failures.push({
      message: `No line in the catalogue is adequate: the ${components[0].name} has ${found.fault}.`,
      remedy: 'Raise the pretension, or add legs.',
      path: ['options', 'offset'],
    });
  const assumptions = [
    'The legs are elastic catenaries on a level seabed without friction, and feel no current. All are of one size.',
    "The loads are steady: wind, current, the waves' mean drift and the load cases. The safety factors must cover the motions in waves.",
    ...(options.hawser ? ['The buoys stay at the surface, and the hawsers weigh nothing.'] : []),
  ];
  const mooringDesign = {
    passed: failures.length === 0,
    components,
    layout: layoutOf(found, site, rejected),
    assumptions,
  };
  return {
    artefacts: { mooringDesign },
    failures,
    warnings: [
      ...warnings,
      ...driftWarnings(model),
      ...upliftWarnings(Math.max(...found.outcomes.map(({ angle }) => angle))),
    ],
  };
}

export const mooringDesign: StageDefinition<MooringDesignOptions> = {
  ...SHARED,
  name: 'mooring-design',
  role: 'starts',
  takes: [],
  overlay: ANALYSIS.overlay,
  reads: [...new Set([...preprocess.reads, ...LOADED_PARTS])],
  results: {
    ...COMPONENT_RESULTS,
    offset: 'The furthest that the body moves with all legs.',
    brokenOffset: 'The same with one leg gone.',
    legs: 'legs[i].length, .radius (from its top to its anchor) and .anchor, [x, y, z]. The run folder gets them as the model file stages/ID/moor.yaml.',
  },
  check,
  startBatch:
    ({ progress }) =>
    (request) =>
      design(request, progress),
  files: (finished) => ({ 'moor.yaml': artefactOf(finished, 'mooringDesign').layout?.model ?? '' }),
};
