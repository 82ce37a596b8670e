import { join } from 'node:path';
import {
  inputSchemas,
  locate,
  rounded,
  type Model,
  type PushoverOptions,
  type StageRequest,
} from '@seawright/contracts';
import { largestMagnitude } from '@seawright/numerics';
import { openRun, run } from '@seawright/seawright';
import { toolkit } from '@seawright/seawright/toolkit';
import { CollapsePath } from '@seawright/solvers/pseudo-force/index';
import { Structure } from '@seawright/stages/analysis/structure';
import { applyHeldLoads } from '@seawright/stages/collapse/held-loads';
import { SCALED, StaticPath } from '@seawright/stages/collapse/static-path';
import { Diagnosis, readModel, RunFolder } from '@seawright/workflow';
import { Scope } from '@seawright/workflow/expressions/scope';
import { readAgainst } from '@seawright/workflow/reading/schema-reader';
import { shown, type Comparison, type Suite } from '../measure.ts';

const STEEL = { materials: { steel: { E: 210e9, density: 7850, fy: 355e6 } } };
const tube = (D: number, t: number): object => ({ type: 'tube', D, t, material: 'steel' });
const jacket = (bays: readonly number[], depth: number, batter: number): object => ({
  generate: 'jacket',
  bottom: -depth,
  bays,
  topWidth: 16,
  batter,
  bracing: 'X',
  legSection: 'leg',
  braceSection: 'brace',
});

/** 42 bays make 1,012 members. */
const TALL_BAYS = Array.from({ length: 42 }, (_, bay) => 11 - (5 * bay) / 41);
const TALL_DEPTH = TALL_BAYS.reduce((a, b) => a + b) - 20;
const TALL_JACKET = [
  {
    ...STEEL,
    sections: { leg: { ...tube(3, 0.09), flooded: true }, brace: tube(0.8, 0.02) },
    environment: {
      water: { depth: TALL_DEPTH },
      waves: { type: 'airy', height: 24, period: 15, heading: 20 },
      current: { speed: 1, heading: 20 },
    },
  },
  jacket(TALL_BAYS, TALL_DEPTH, 20),
];
/** The path ends at this many times the displacement of the highest load. */
const PAST_PEAK = 1.5;

/** Processor time, which other work on the machine changes less than it does the clock's. */
async function timed<Value>(action: () => Value | Promise<Value>): Promise<[number, Value]> {
  const before = process.cpuUsage();
  const value = await action();
  const { user, system } = process.cpuUsage(before);
  return [(user + system) / 1e6, value];
}

async function pushoverRequest(out: string, solver: string): Promise<StageRequest<PushoverOptions>> {
  await run({ seawright: 1, model: TALL_JACKET, stages: { mesh: { use: 'preprocess' } } }, { out, jobs: 1 });
  const at = { file: 'bench', line: 1, column: 1 };
  const given = locate({ solver, constant: { gravity: 1, buoyancy: 1 }, loads: 'flow', phase: 350 }, at);
  const { value } = readAgainst(
    inputSchemas.stages.pushover,
    given,
    new Scope({ functions: new Map(), parameters: new Map() }),
    [],
    at,
  );
  const model = readModel(TALL_JACKET, toolkit, new Diagnosis())?.model as Model;
  return { options: value as unknown as PushoverOptions, model, inputs: new RunFolder(out, toolkit).stages[0].cases };
}

/** From the factorisation to past the peak. The loads are laid out before, and no response is recorded. */
async function pushed(
  request: StageRequest<PushoverOptions>,
): Promise<{ seconds: number; peak: number; iterations: number }> {
  const structure = new Structure(request.inputs[0].find('mesh') as Structure['mesh']);
  const [factorising] = await timed(() => structure.factor);
  const { yielding } = new StaticPath(structure, request);
  const [following, found] = await timed(() => {
    applyHeldLoads(yielding, false);
    const path = new CollapsePath(yielding.space, yielding.damage, {
      pattern: SCALED,
      sense: 1,
      steps: request.options.steps,
    });
    let [peak, atPeak] = [0, Infinity];
    for (const { work } of path.follow()) {
      const factor = yielding.space.problem.factors[SCALED];
      if (factor > peak) [peak, atPeak] = [factor, work];
      if (work > PAST_PEAK * atPeak) break;
    }
    return { peak, iterations: path.iterations };
  });
  return { seconds: factorising + following, ...found };
}

async function pseudoForceBesideNewton(scratch: string): Promise<Comparison> {
  const [quick, full] = [
    await pushoverRequest(join(scratch, 'quick'), 'pseudo-force'),
    await pushoverRequest(join(scratch, 'full'), 'newton'),
  ];
  // The first run compiles the laws that both solvers share.
  await pushed(quick);
  const [ours, newton] = [await pushed(quick), await pushed(full)];
  const apart = Math.abs(ours.peak / newton.peak - 1);
  return {
    name: 'pseudo-force pushover of 1,012 members over full Newton',
    detail: `${shown(ours.seconds)} in ${ours.iterations} iterations and ${shown(newton.seconds)} in ${newton.iterations}, from the factorisation on, without loads and records; peaks ${rounded(100 * apart, 1)}% apart`,
    ratio: apart <= 0.01 ? ours.seconds / newton.seconds : Infinity,
    atMost: 1 / 20,
  };
}

const PERIOD = 10;
const SAMPLES = 32;
const SWAYING_JACKET = [
  {
    ...STEEL,
    sections: { leg: { ...tube(1.6, 0.04), flooded: true }, brace: tube(0.9, 0.025) },
    environment: {
      water: { depth: 70 },
      waves: { type: 'airy', height: 14, period: PERIOD, ramp: 2 * PERIOD },
      current: { speed: 1, ramp: 2 * PERIOD },
    },
  },
  { ...jacket([24, 22, 20, 19], 70, 10), segments: 2 },
  { bodies: { deck: { origin: [0, 0, 22], mass: 8e6, inertia: [6e8, 6e8, 9e8], nodes: ['A4', 'B4', 'C4', 'D4'] } } },
];
/** Time stepping has reached the steady state once its sway is within this share of it. */
const STEADY = 0.005;
const MOST_PERIODS = 12;
/** The fewest points that are within that share too. The 64 that the stage would choose aim at 1%. */
const HYBRID = { use: 'hybrid', points: 128 };

async function hybridBesideStepping(scratch: string): Promise<Comparison> {
  const damping = { ratio: 0.01, frequencies: [0.4, 3] };
  let runs = 0;
  const sway = (stage: object): Promise<[number, Float64Array]> =>
    timed(async () => {
      const out = join(scratch, `sway-${runs++}`);
      const { errors } = await run(
        { seawright: 1, model: SWAYING_JACKET, stages: { wave: { ...stage, damping } } },
        { out, jobs: 1 },
      );
      if (errors.length > 0) throw new Error(errors[0].message);
      return Float64Array.from((openRun(out).get('stages.wave.bodies.deck.ux') as { values: number[] }).values);
    });
  const stepped = (periods: number, from: number) =>
    sway({ use: 'dynamic', duration: periods * PERIOD, record: { from: from * PERIOD, every: PERIOD / SAMPLES } });
  const [, long] = await stepped(MOST_PERIODS, 0);
  const periodOf = (period: number): Float64Array => long.subarray(SAMPLES * period, SAMPLES * (period + 1));
  const steady = periodOf(MOST_PERIODS - 1);
  const errorOf = (values: Float64Array): number =>
    largestMagnitude(steady.map((value, i) => value - values[(i * values.length) / SAMPLES])) /
    largestMagnitude(steady);
  const periods =
    1 +
    Array.from({ length: MOST_PERIODS }, (_, period) => errorOf(periodOf(period))).findIndex(
      (error) => error <= STEADY,
    );
  await sway(HYBRID);
  const [[ours, values], [stepping]] = [await sway(HYBRID), await stepped(periods, periods - 1)];
  return {
    name: 'hybrid steady state of a jacket with 1% damping over time stepping',
    detail: `whole runs of ${shown(ours)}, ${rounded(100 * errorOf(values), 1)}% off, and ${shown(stepping)} for the ${periods} periods that bring it within ${100 * STEADY}%`,
    ratio: errorOf(values) <= STEADY ? ours / stepping : Infinity,
    atMost: 1 / 5,
  };
}

export const suite: Suite = {
  name: 'collapse',
  async *run(scratch) {
    yield await pseudoForceBesideNewton(scratch);
    yield await hybridBesideStepping(scratch);
  },
};
