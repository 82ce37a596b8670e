import {
  rounded,
  type DraftModel,
  type Finding,
  type ShakedownOptions,
  type StageDefinition,
  type StageOutput,
  type StageRequest,
} from '@seawright/contracts';
import { ANALYSIS, LOADED_PARTS, RESPONSE_RESULTS } from '../analysis/definition.ts';
import { checkLoadNames } from '../analysis/load-factors.ts';
import { structureCache, type Structure } from '../analysis/structure.ts';
import { localBucklingWarnings } from './advice.ts';
import { stormHeights } from './assessment.ts';
import { reachFactor } from './held-loads.ts';
import { shakedownHeadline, shakedownReport } from './report.ts';
import { PATH_RESULTS, SHAKEDOWN_RESULTS, viewShakedown } from './results.ts';
import { checkPath, linearStructure, SCALED, StaticPath } from './static-path.ts';

const REVERSED = SCALED + 1;
const STEPS_PER_LEG = 20;
/** A cycle is elastic if yielding takes less than this share of the largest elastic energy of the scaled loads. */
const ELASTIC = 1e-5;

function check(options: ShakedownOptions, model: DraftModel): Finding[] {
  const findings = [...checkPath(options, model), ...checkLoadNames(options.reverse, model, ['options', 'reverse'])];
  if (!options.factors === !options.storm)
    findings.push({ message: 'This needs either "factors" or "storm".', remedy: 'Give one.', path: ['options'] });
  else if (options.factors && lastCycleStart(options.factors) < 0) {
    findings.push({
      message: 'These factors hold no cycle after the first loading, so they cannot show a shakedown.',
      remedy: 'Load, unload and load again, as in [1, 0, 1].',
      path: ['options', 'factors'],
    });
  }
  return findings;
}

/** The index of the turning point from which the factor goes there and back for the last time. A last unloading does not count. */
function lastCycleStart(factors: readonly number[]): number {
  const turns = [...factors.keys()].filter((i) => {
    const [before, after] = [
      factors[i] - (factors.slice(0, i).findLast((each) => each !== factors[i]) ?? 0),
      (factors.at(i + 1) ?? NaN) - factors[i],
    ];
    return i === factors.length - 1 ? before * factors[i] > 0 : before * after < 0;
  });
  return turns.at(-3) ?? -1;
}

function factorsOf({ factors, storm }: ShakedownOptions): readonly number[] {
  if (!storm) return factors ?? [];
  return [
    ...stormHeights(storm).flatMap((height) =>
      [1, -storm.reverse].map((sense) => sense * storm.factor * height ** storm.exponent + 0),
    ),
    0,
  ];
}

function solve(
  structure: Structure,
  request: StageRequest<ShakedownOptions>,
  progress: (fraction: number) => void,
): StageOutput {
  const { reverse } = request.options;
  const targets = factorsOf(request.options);
  const path = new StaticPath(structure, request, undefined, reverse ? { reverse } : {});
  const { space } = path.yielding;
  const { factors } = space.problem;
  const signed = (): number => factors[SCALED] - (reverse ? factors[REVERSED] : 0);
  path.hold();

  const samples: number[] = [];
  let collapse: Finding | undefined;
  for (const target of targets) {
    const legs = reverse
      ? [
          [SCALED, Math.max(0, target)],
          [REVERSED, Math.max(0, -target)],
        ]
      : [[SCALED, target]];
    for (const [pattern, factor] of legs.sort((a, b) => a[1] - b[1])) {
      if (collapse || factors[pattern] === factor) continue;
      const { reached, furthest, iterations } = reachFactor(path.yielding, pattern, factor, STEPS_PER_LEG, (step) =>
        path.record(step, signed()),
      );
      path.iterations += iterations;
      const most = rounded(pattern === REVERSED ? -furthest : furthest);
      if (!reached)
        collapse = {
          message: `The structure collapses on the way to factor number ${samples.length + 1}, ${rounded(target)}: it carries ${most} at most.`,
        };
    }
    if (collapse) break;
    samples.push(path.factors.length - 1);
    progress(samples.length / targets.length);
  }

  const energy =
    Math.max(
      ...targets.map(
        (target) =>
          target ** 2 * space.energy(space.elasticMotion(space.loadOf(reverse && target < 0 ? REVERSED : SCALED))),
      ),
    ) / 2;
  const lastCycle = collapse
    ? 0
    : path.plasticWork[path.plasticWork.length - 1] - path.plasticWork[samples[Math.max(0, lastCycleStart(targets))]];
  const shakesDown = !collapse && lastCycle <= ELASTIC * energy;
  const verdict =
    collapse?.message ??
    (shakesDown
      ? 'The structure shakes down: its last cycle is elastic.'
      : `The structure does not shake down: yielding takes ${rounded(lastCycle / 1000, 3)} kJ in its last cycle.`);
  const { artefacts, warnings } = path.finish(verdict, {
    cycles: { factors: Float64Array.from(targets), samples: Int32Array.from(samples), shakesDown },
  });
  return {
    artefacts,
    warnings: [...warnings, ...localBucklingWarnings(artefacts.collapse, Infinity)],
    failures: shakesDown ? [] : [{ message: verdict }],
  };
}

export const shakedown: StageDefinition<ShakedownOptions> = {
  ...ANALYSIS,
  name: 'shakedown',
  makes: ['collapse', 'response'],
  reads: LOADED_PARTS,
  results: { ...RESPONSE_RESULTS, ...PATH_RESULTS, ...SHAKEDOWN_RESULTS },
  check,
  startBatch({ progress }) {
    const structureOf = structureCache();
    return (request) => solve(linearStructure(structureOf, request), request, progress);
  },
  view: viewShakedown,
  headline: shakedownHeadline,
  report: shakedownReport,
};
