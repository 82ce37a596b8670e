import {
  artefactOf,
  type LongTermOptions,
  type SeaCondition,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { maximum, minimum } from '@seawright/post';
import { crossMoments } from '@seawright/post/random/cross-moments';
import { GaugeTable } from '@seawright/post/random/gauges';
import { seaStatesView } from '@seawright/post/random/sea-states-view';
import { MOMENT_ORDERS } from '@seawright/post/spectral-moments';
import { loadingWarnings } from '../analysis/advice.ts';
import { ANALYSIS, LOADED_PARTS } from '../analysis/definition.ts';
import { refuseOversize } from '../analysis/recorder.ts';
import { inheritedGeometry } from '../analysis/geometry.ts';
import { structureCache, type Structure } from '../analysis/structure.ts';
import { driftWarnings, lostVariance, randomAssumptions, rangeWarnings, seaWarnings } from './random/advice.ts';
import { GaugeFactors } from './random/gauge-factors.ts';
import { RandomProblem } from './random/random-problem.ts';
import { checkRandomLoadOptions, linearisedFor, patternsOf, randomLoadsOf, seaStateOf } from './random/setting.ts';
import { termsOf } from './random/terms.ts';
import { gaugesOf, latestResponses, plainView } from './random/views.ts';
import { longTermHeadline, longTermReport } from './reports/long-term.ts';
import { checkScatter, likelySeas } from './scatter.ts';

/** The shortest seas that take this share of the time get this share of the frequencies that they would get alone. */
const [COMMON, SHORT_SEAS] = [0.01, 0.5];

function solve(
  structure: Structure,
  { options, model: given, inputs }: StageRequest<LongTermOptions>,
  progress: (fraction: number) => void,
): StageOutput {
  const { seas, notes, warnings } = likelySeas(options);
  const model = { ...given, environment: { ...given.environment, waves: seas[0].waves } };
  const previous = inputs[0].find('state');
  const { loads, warnings: ofLoads } = randomLoadsOf(options, model, previous, true);
  const states = seas.map(({ waves }) => seaStateOf(model, waves));
  // Each sea counts by its share of the variance over all time.
  const energies = seas.map(({ probability }, i) => probability * states[i].spectrum.variance);
  const averaged = (value: (i: number) => number): number =>
    energies.reduce((sum, energy, i) => sum + energy * value(i), 0) / energies.reduce((sum, energy) => sum + energy);
  const peaks = states.map(({ spectrum }) => spectrum.peak);
  const isCommon = (peak: number): boolean =>
    seas.reduce((time, { probability }, i) => time + (peaks[i] >= peak ? probability : 0), 0) >= COMMON;
  const peak = Math.max(
    averaged((i) => peaks[i]),
    SHORT_SEAS * maximum([0, ...new Set(peaks)].filter(isCommon)),
  );
  const ofAll = { lowest: minimum(states.map(({ spectrum }) => spectrum.lowest)), peak, breaks: [] };
  const { linear, range } = linearisedFor({ structure, model, loads, previous, options }, ofAll);
  const gauges = gaugesOf(plainView(structure.mesh, linear.record(undefined, [], false).basis));
  const table = new GaugeTable(gauges);
  refuseOversize(
    seas.length * table.size,
    ['options', 'scatter'],
    'Merge sea states, or split the headings over several cases.',
  );
  const statistics = new Float64Array(seas.length * table.size);
  let [done, residual] = [0, 0];
  // Waves from opposite directions have the same patterns.
  const lines = seas.map(({ waves }) => ((waves.heading % 180) + 180) % 180);
  for (const line of new Set(lines)) {
    const alike = [...seas.keys()].filter((i) => lines[i] === line);
    const [patterns, gaugeFactors] = [
      patternsOf(
        linear,
        alike.map((i) => states[i]),
        range,
        options,
      ),
      new GaugeFactors(linear, gauges),
    ];
    for (const i of alike) {
      const problem = new RandomProblem(
        linear,
        { range, sea: { state: states[i], range, patterns, hulls: linear.hulls } },
        options,
      );
      const solution = problem.solve();
      const { means, factors } = gaugeFactors.of(problem, solution);
      const matrices = crossMoments(
        solution,
        termsOf([...problem.terms, ...problem.flows, ...problem.higherTerms]),
        MOMENT_ORDERS,
      );
      statistics.set(table.statistics(means, factors, matrices), i * table.size);
      residual = Math.max(residual, solution.residual);
      progress(++done / seas.length);
    }
  }

  const typical = states[energies.reduce((best, energy, i) => (energy > energies[best] ? i : best), 0)];
  warnings.push(
    ...ofLoads,
    ...driftWarnings(model, false),
    ...loadingWarnings(structure.mesh, linear.assembly.loading, previous, false),
    ...linear.warnings,
    ...seaWarnings(linear, typical, options).map((warning) => ({ ...warning, path: ['options', 'scatter'] })),
    ...rangeWarnings(
      linear,
      typical,
      range,
      averaged((i) => lostVariance(states[i], range)),
    ),
  );
  const conditions = seas.map(({ waves: { Hs, Tz, heading }, probability }, i): SeaCondition => ({
    Hs,
    Tp: (2 * Math.PI) / states[i].spectrum.peak,
    Tz,
    heading,
    probability,
  }));
  const assumptions = [
    ...notes,
    'The drag is linearised anew in each sea state. The current, if any, is the same in all.',
    ...(given.environment.waves ? ["These seas take the place of the environment's waves."] : []),
    ...randomAssumptions(linear, options, range, previous),
  ];
  const waterDepth = model.environment.water?.depth ?? 0;
  const follows = latestResponses(inputs[0]);
  return {
    artefacts: { seaStates: { conditions, gauges, statistics, waterDepth, residual, assumptions, follows } },
    warnings,
  };
}

export const longTerm: StageDefinition<LongTermOptions> = {
  ...ANALYSIS,
  name: 'long-term',
  makes: ['seaStates'],
  reads: LOADED_PARTS,
  results: {
    seaStates:
      'seaStates[i]: Hs, Tp, heading and probability. Each result below is its standard deviation in each; extreme reads it.',
    nodes: 'nodes.ID.ux uy uz.',
    bodies: 'bodies.ID.ux … rz.',
    reactions: 'reactions.NODE.fx fy fz mx my mz.',
    totals: 'totals.reaction: the same six, summed, with moments about the origin.',
    members: 'members.ID.start and .end, each with N My Mz.',
    lines: 'lines.ID.start.tension and .end.tension.',
    residual: 'The largest change of the linearised drag in its last iteration.',
  },
  check: (options, model) => [...checkRandomLoadOptions(options, model), ...checkScatter(options)],
  startBatch({ progress }) {
    const structureOf = structureCache();
    return (request) =>
      solve(structureOf(request.inputs[0], inheritedGeometry(request.model, request.inputs[0])), request, progress);
  },
  view: (finished) => seaStatesView(artefactOf(finished, 'seaStates')),
  headline: longTermHeadline,
  report: longTermReport,
};
