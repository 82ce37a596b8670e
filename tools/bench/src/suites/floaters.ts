import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'yaml';
import { shown, type Comparison, type Suite } from '../measure.ts';
import { askPeer, driver } from '../peers.ts';
import { wholeRun } from '../whole-run.ts';

const [SEMI, SPAR] = ['oc4-semi/semi', 'oc3-spar/spar'].map((name) => resolve(`workflows/examples/${name}.yaml`));
const [FREQUENCY_STEP, FREQUENCIES, HEIGHT] = [0.00125, 200, 2];
const HEADINGS = Array.from({ length: 13 }, (_, i) => 15 * i);
/** From 20 s down to 5 s, as multiples of the step. */
const COMPARED = [40, 50, 62, 70, 80, 90, 100, 120, 140, 160];
/** RAFT linearises drag in a random sea and we in a regular wave, so the two are compared in waves too small for it. */
const SMALL_WAVES = 1e-4;
const DIRECTIONS = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'];
const DURATION = process.env.SEAWRIGHT_BENCH_LONG ? 10_800 : 1800;
const EVERY = 0.5;

type Outputs = Record<string, { values: number[] }>;

const outputsOf = (scratch: string, name: string): Outputs =>
  (JSON.parse(readFileSync(join(scratch, name, 'summary.json'), 'utf8')) as { outputs: Outputs }).outputs;

/** The example with its quantities in bare units, as the peer's driver takes it. */
function semiForPeer(scratch: string): string {
  const text = readFileSync(SEMI, 'utf8')
    .replace(/([\d.]+) t\b/g, '$1e3')
    .replace(/([\d.]+) MN\b/g, '$1e6');
  writeFileSync(join(scratch, 'semi.json'), JSON.stringify(parse(text)));
  return join(scratch, 'semi.json');
}

const ON_CATENARIES = [SEMI, { lines: { '*': { element: 'catenary', segments: null } } }];
const periodOf = (multiple: number): number => 1 / (FREQUENCY_STEP * multiple);

/** The largest differences in surge, heave and pitch, each over the largest motion. */
function missesOf(scratch: string, waterline: 'axial' | 'plane', raft: number[][]): string {
  const multiples = COMPARED.toReversed();
  const stage = { use: 'rao', periods: multiples.map(periodOf), height: SMALL_WAVES, moorings: 'stiffness' };
  wholeRun(scratch, waterline, {
    model: [...ON_CATENARIES, { hulls: { semi: { waterline } } }],
    stages: { raos: stage },
    outputs: Object.fromEntries(DIRECTIONS.map((name) => [name, `=abs(stages.raos.bodies.semi.${name})`])),
  });
  const ours = outputsOf(scratch, waterline);
  const misses = [0, 2, 4].map((direction) => {
    const own = ours[DIRECTIONS[direction]].values;
    const apart = Math.max(...multiples.map((multiple, i) => Math.abs(own[i] - raft[direction][multiple - 1])));
    return `${((100 * apart) / Math.max(...own)).toFixed(1)}%`;
  });
  return misses.join(', ');
}

function sweep(scratch: string): { seconds: number; againstRaft: Comparison } {
  const periods = Array.from({ length: FREQUENCIES }, (_, i) => periodOf(FREQUENCIES - i));
  const { seconds } = wholeRun(scratch, 'raos', {
    model: ON_CATENARIES,
    stages: { raos: { use: 'rao', periods, headings: HEADINGS, height: HEIGHT, moorings: 'stiffness' } },
    outputs: Object.fromEntries(DIRECTIONS.map((name) => [name, `=abs(stages.raos.bodies.semi.${name})`])),
  });
  const args = [FREQUENCY_STEP, FREQUENCIES, JSON.stringify(HEADINGS), HEIGHT].map(String);
  const raft = askPeer<{ seconds: number; raos: number[][] }>(
    'RAFT',
    driver('raft_sweep.py'),
    semiForPeer(scratch),
    ...args,
  );
  // RAFT takes the wave's pressure at the centre of each end only, as `axial` does.
  const detail = raft
    ? `${shown(seconds)} from file to report, and ${shown(raft.seconds)} in RAFT's solver; from 5 to 20 s surge, heave and pitch differ by ${missesOf(scratch, 'axial', raft.raos)} with RAFT's end pressures (waterline: axial), and by ${missesOf(scratch, 'plane', raft.raos)} with ours`
    : shown(seconds);
  return {
    seconds,
    againstRaft: {
      name: 'RAOs of the OC4 semi, 200 periods by 13 headings, over RAFT',
      detail,
      ratio: raft && seconds / raft.seconds,
      atMost: 1,
    },
  };
}

/** The spar in a sea, and then its lines alone under the motion that it had. */
function storm(scratch: string): { coupled: number; prescribed: number } {
  const sea = { environment: { waves: { type: 'jonswap', Hs: 6, Tp: 10, ramp: 50 } } };
  const stage = { use: 'dynamic', duration: DURATION, record: { every: EVERY } };
  const outputs = Object.fromEntries(DIRECTIONS.map((name) => [name, `=stages.sea.bodies.spar.${name}`]));
  const coupled = wholeRun(scratch, 'coupled', { model: [SPAR, sea], stages: { sea: stage }, outputs }).seconds;

  const moved = outputsOf(scratch, 'coupled');
  const rows = moved.ux.values.map((_, i) => [i * EVERY, ...DIRECTIONS.map((name) => moved[name].values[i])].join());
  writeFileSync(join(scratch, 'motion.csv'), [['time', ...DIRECTIONS].join(), ...rows].join('\n'));
  const linesAlone = {
    members: null,
    nodes: { keel: null, shoulder: null, neck: null, top: null },
    bodies: { spar: { members: [], free: [] } },
  };
  const motions = [{ body: 'spar', table: join(scratch, 'motion.csv') }];
  return {
    coupled,
    prescribed: wholeRun(scratch, 'prescribed', {
      model: [SPAR, sea, linesAlone],
      stages: { sea: { ...stage, motions } },
    }).seconds,
  };
}

export const suite: Suite = {
  name: 'floaters',
  *run(scratch) {
    const { seconds, againstRaft } = sweep(scratch);
    yield againstRaft;
    const { coupled, prescribed } = storm(scratch);
    const spar = `${DURATION / 3600} h of the moored OC3 spar`;
    yield {
      name: `Those RAOs over ${spar}`,
      detail: `${shown(seconds)} and ${shown(coupled)}`,
      ratio: seconds / coupled,
      atMost: 1,
    };
    yield {
      name: `${spar} over its lines under the same motion`,
      detail: `${shown(coupled)} and ${shown(prescribed)}`,
      ratio: coupled / prescribed,
      atMost: 3,
    };
  },
};
