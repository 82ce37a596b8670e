import { resolve } from 'node:path';
import { seededRandom } from '@seawright/numerics';
import { rainflow } from '@seawright/post/fatigue/rainflow';
import { medianTimes, shown, type Comparison, type Suite } from '../measure.ts';
import { wholeRun } from '../whole-run.ts';

const model = [resolve('workflows/examples/oc4-jacket/jacket.yaml'), { environment: { water: { depth: 50 } } }];
const environment = { waves: { type: 'jonswap', Hs: 6, Tp: 10, stretching: 'none' } };
const damping = { ratio: 0.02 };

const THREE_HOURS = 10_800;
/** A simulation's cost is linear in its length, so two short ones give that of three hours. */
const [SHORT, LONG] = [10, 50];
const MEGABYTES_ALLOWED = 1024;
const ROUNDS = 3;

/** Ten heights by ten periods. */
const scatter = Array.from({ length: 100 }, (_, cell) => {
  const [row, column] = [Math.floor(cell / 10), cell % 10];
  return {
    Hs: 0.5 + 0.7 * row,
    Tp: 5 + 0.35 * row + 0.9 * column,
    count: 0.55 ** row * (1 + Math.min(column, 9 - column)),
  };
});

function* fatigueBesideSimulation(scratch: string): Iterable<Comparison> {
  const site = { use: 'long-term', scatter, headings: 8, damping };
  const spectral = wholeRun(scratch, 'fatigue', {
    model,
    stages: { site, life: { use: 'fatigue', from: 'site', designLife: '1 year' } },
  });
  const [short, long] = [SHORT, LONG].map((duration) => {
    const sea = {
      use: 'dynamic',
      environment,
      duration,
      step: 0.1,
      damping: { ...damping, frequencies: [1, 5] },
      record: { every: 10 },
    };
    return wholeRun(scratch, `sea-${duration}`, { model, stages: { sea } }).seconds;
  });
  const simulated = short + ((long - short) * (THREE_HOURS - SHORT)) / (LONG - SHORT);
  yield {
    name: 'OC4 fatigue, 100 seas by 8 headings, over three simulated hours',
    detail: `${shown(spectral.seconds)} / ${shown(simulated)}, scaled from ${SHORT} and ${LONG} s at steps of 0.1 s`,
    ratio: spectral.seconds / simulated,
    atMost: 1,
  };
  yield {
    name: 'Its memory over 1 GB',
    detail: `${spectral.megabytes.toFixed(0)} MB`,
    ratio: spectral.megabytes / MEGABYTES_ALLOWED,
    atMost: 1,
  };
}

function cubicBesideLinear(scratch: string): Comparison {
  const run = (drag: string) => () =>
    wholeRun(scratch, drag, { model, stages: { sea: { use: 'spectral', environment, damping, drag } } });
  const [cubic, linear] = medianTimes(1, [run('cubic'), run('linear')]);
  return {
    name: 'OC4 spectra, cubic over linear drag',
    detail: `${shown(cubic)} / ${shown(linear)}`,
    ratio: cubic / linear,
    atMost: 7,
  };
}

function rainflowGrowth(): Comparison {
  const history = new Float64Array(1e7).map(seededRandom(1));
  const [long, short] = medianTimes(ROUNDS, [() => rainflow(history), () => rainflow(history.subarray(0, 1e6))]);
  return {
    name: 'Rainflow, time per point at 10 over 1 million',
    detail: `${shown(long)} / ${shown(short)}`,
    ratio: long / short / 10,
    atMost: 1.5,
  };
}

export const suite: Suite = {
  name: 'seas',
  *run(scratch) {
    yield rainflowGrowth();
    yield cubicBesideLinear(scratch);
    yield* fatigueBesideSimulation(scratch);
  },
};
