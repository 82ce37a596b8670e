import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { largestMagnitude, lerp, radians } from '@seawright/numerics';
import { openRun, run } from '@seawright/seawright';
import { shown, type Comparison, type Suite } from '../measure.ts';
import { askPeer, driver } from '../peers.ts';
import { wholeRun } from '../whole-run.ts';

const OFFSETS = { from: -20, to: 20, steps: 999 };
const ROUNDS = 5;
const SEGMENTS = [10_000, 100_000];

/** The OC3-Hywind mooring (Jonkman, 2010). */
const OC3 = {
  depth: 320,
  length: 902.2,
  type: { mass: 77.7066, diameter: 0.09, EA: 384.243e6 },
  lines: [0, 120, 240].map((azimuth) =>
    [
      [853.87, -320],
      [5.2, -70],
    ].map(([radius, z]) => [radius * Math.cos(radians(azimuth)), radius * Math.sin(radians(azimuth)), z]),
  ),
};

function modelOf(count: number, line: object): object {
  const ids = [...OC3.lines.keys()].slice(0, count);
  const nodes = ids.flatMap((i) => OC3.lines[i].map((position, end) => [`${'af'[end]}${i}`, position] as const));
  return {
    environment: { water: { depth: OC3.depth } },
    nodes: Object.fromEntries(nodes),
    supports: Object.fromEntries(nodes.map(([id]) => [id, 'pinned'])),
    groups: { coupled: ids.map((i) => `f${i}`) },
    lineTypes: { chain: OC3.type },
    lines: Object.fromEntries(
      ids.map((i) => [i, { nodes: [`a${i}`, `f${i}`], type: 'chain', length: OC3.length, ...line }]),
    ),
  };
}

/** Our time is that of a whole run in this process, from reading the workflow to writing its report. */
async function sweep(scratch: string): Promise<Comparison> {
  const workflow = {
    seawright: 1,
    model: modelOf(3, { element: 'catenary' }),
    stages: { sweep: { use: 'mooring', offsets: { ux: OFFSETS } } },
  };
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const started = performance.now();
    await run(workflow, { out: join(scratch, `sweep${round}`), jobs: 1 });
    times.push((performance.now() - started) / 1000);
  }
  const ours = times.sort((a, b) => a - b)[ROUNDS >> 1];
  const offsets = Array.from({ length: OFFSETS.steps + 1 }, (_, i) =>
    lerp(OFFSETS.from, OFFSETS.to, i / OFFSETS.steps),
  );
  const job = join(scratch, 'oc3.json');
  writeFileSync(job, JSON.stringify({ ...OC3, offsets }));
  const peer = askPeer<{ seconds: number; forces: number[] }>('MOORPY', driver('moorpy_sweep.py'), job);
  const name = '1,000 offsets of the OC3 mooring, over MoorPy';
  if (!peer) return { name, detail: shown(ours), atMost: 0.1 };
  const saved = openRun(join(scratch, 'sweep0'));
  const misses = offsets.map((x, i) => Number(saved.get(`at(stages.sweep.curve.fx, ${x})`)) - peer.forces[i]);
  const agreement = (largestMagnitude(misses) / largestMagnitude(peer.forces)).toExponential(1);
  return {
    name,
    detail: `${shown(ours)} against ${shown(peer.seconds)}; forces agree to ${agreement}`,
    ratio: ours / peer.seconds,
    atMost: 0.1,
  };
}

function growth(scratch: string): Comparison {
  const [small, large] = SEGMENTS.map((segments) =>
    wholeRun(scratch, `line${segments}`, { model: modelOf(1, { segments }), stages: { rest: { use: 'static' } } }),
  );
  return {
    name: 'Time per segment of one line, at 100,000 segments over that at 10,000',
    detail: `${shown(large.seconds)} and ${large.megabytes.toFixed(0)} MB against ${shown(small.seconds)}`,
    ratio: (large.seconds * SEGMENTS[0]) / (small.seconds * SEGMENTS[1]),
    atMost: 1.2,
  };
}

export const suite: Suite = {
  name: 'moorings',
  async *run(scratch) {
    yield await sweep(scratch);
    yield growth(scratch);
  },
};
