import { analysePattern, lowestEigenpairs, SparseLdl, type SymmetricMatrix } from '@seawright/numerics';
import { run } from '@seawright/seawright';
import { toolkit } from '@seawright/seawright/toolkit';
import { MASS, STIFFNESS, System } from '@seawright/solvers';
import { structureCache } from '@seawright/stages/analysis/structure';
import { RunFolder } from '@seawright/workflow';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seconds, shown, type Comparison, type Suite } from '../measure.ts';
import { askPeer, driver } from '../peers.ts';
import { wholeRun } from '../whole-run.ts';

const MODES = 20;
const CASES = 100;
/** With four elements a member, this many bays have 100,000 degrees of freedom. */
const BAYS = 210;
/** 20 × 20 × 21 free nodes have 50,400. */
const GRID = { side: 20, storeys: 21, spacing: 4 };

const STEEL = {
  materials: { steel: { E: 210e9, density: 7850, fy: 355e6 } },
  sections: {
    leg: { type: 'tube', D: 2, t: 0.06, material: 'steel' },
    brace: { type: 'tube', D: 0.8, t: 0.02, material: 'steel' },
  },
};

const jacket = (bays: number): object[] => [
  STEEL,
  {
    generate: 'jacket',
    bottom: 0,
    bays: Array(bays).fill(3),
    topWidth: 30,
    batter: 12,
    legSection: 'leg',
    braceSection: 'brace',
  },
  { loadCases: { push: [{ node: `A${bays}`, force: [1e6, 0, 0] }] } },
];

function grid(): object {
  const { side, storeys, spacing } = GRID;
  const [nodes, members, supports] = [{}, {}, {}] as Record<string, unknown>[];
  for (let n = 0; n < side * side * (storeys + 1); n++) {
    const [i, j, k] = [n % side, Math.floor(n / side) % side, Math.floor(n / side ** 2)];
    nodes[n] = [i * spacing, j * spacing, k * spacing];
    if (k === 0) supports[n] = 'fixed';
    const neighbours = k === 0 ? [] : [n - side ** 2, ...(i > 0 ? [n - 1] : []), ...(j > 0 ? [n - side] : [])];
    for (const other of neighbours) members[`${other}-${n}`] = { nodes: [other, n], section: 'brace', segments: 1 };
  }
  return { ...STEEL, nodes, members, supports };
}

async function matricesOf(model: object, out: string): Promise<SymmetricMatrix[]> {
  const { errors } = await run({ seawright: 1, model, stages: { mesh: { use: 'preprocess' } } }, { out, jobs: 1 });
  if (errors.length > 0) throw new Error(errors[0].message);
  const structure = structureCache()(new RunFolder(out, toolkit).stages[0].cases[0]);
  const system = new System(structure.freedoms, [structure.beams()]);
  return [STIFFNESS, MASS].map((weights) => system.tangent(structure.undeformed(), weights));
}

/** Its size and number of entries, the starts of its columns, their rows and their values: the lower triangle. */
function written(path: string, { pattern, values }: SymmetricMatrix): string {
  const parts = [Int32Array.of(pattern.size, values.length), pattern.columnStart, pattern.rows, values];
  writeFileSync(
    path,
    Buffer.concat(parts.map((part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength))),
  );
  return path;
}

const factorOf = (matrix: SymmetricMatrix): SparseLdl =>
  new SparseLdl(analysePattern(matrix.pattern)).factorise(matrix);
const bestOf = (rounds: number, action: () => void): number =>
  Math.min(...Array.from({ length: rounds }, () => seconds(action)));
const differing = (ours: number, theirs: number): number => Math.abs(ours / theirs - 1);

function factorising(name: string, matrix: SymmetricMatrix, scratch: string, atMost: number): Comparison[] {
  const factor = factorOf(matrix);
  const ours = bestOf(3, () => factorOf(matrix));
  const { size, fill } = factor.symbolic;
  const sum = factor.solve(new Float64Array(size).fill(1)).reduce((total, value) => total + value);
  const peer = askPeer<{ seconds: number; fill: number; sum: number }>('CHOLMOD', written(join(scratch, 'k'), matrix));
  const beside = peer
    ? ` / ${shown(peer.seconds)}, solutions differ by ${differing(sum, peer.sum).toExponential(0)}`
    : '';
  return [
    {
      name: `${name}: order and factorise, over CHOLMOD`,
      detail: `${size} equations, ${shown(ours)}${beside}`,
      ratio: peer && ours / peer.seconds,
      atMost,
    },
    {
      name: `${name}: fill over AMD's`,
      detail: `${fill}${peer ? ` / ${peer.fill}` : ''} entries`,
      ratio: peer && fill / peer.fill,
      atMost: 1.15,
    },
  ];
}

function modes(name: string, [stiffness, mass]: SymmetricMatrix[], scratch: string): Comparison {
  let values: number[] = [];
  const ours = bestOf(
    2,
    () => (values = lowestEigenpairs(stiffness, factorOf(stiffness), mass, MODES).map(({ value }) => value)),
  );
  const files = [written(join(scratch, 'k'), stiffness), written(join(scratch, 'm'), mass)];
  const peer = askPeer<{ seconds: number; values: number[] }>('PYTHON', driver('eigsh.py'), ...files, String(MODES));
  const worst = peer && Math.max(...values.map((value, i) => differing(value, peer.values[i])));
  const beside = peer ? ` / ${shown(peer.seconds)}, eigenvalues differ by ${worst?.toExponential(0)}` : '';
  return {
    name: `${name}: ${MODES} modes, over SciPy's eigsh`,
    detail: `${shown(ours)}${beside}`,
    ratio: peer && ours / peer.seconds,
    atMost: 0.5,
  };
}

function* wholeRuns(scratch: string): Iterable<Comparison> {
  const load = { use: 'static', loads: { gravity: 1, push: 1 } };
  const stages = { load, modes: { use: 'modal', modes: MODES } };
  const [small, large] = [BAYS / 10, BAYS].map((bays) => wholeRun(scratch, 'whole', { model: jacket(bays), stages }));
  yield {
    name: 'Jacket statics and modes, file to report: peak memory in GB',
    detail: shown(large.seconds),
    ratio: large.megabytes / 1024,
    atMost: 1,
  };
  yield {
    name: 'Ten times the members',
    detail: `${shown(large.seconds)} / ${shown(small.seconds)}`,
    ratio: large.seconds / small.seconds,
    atMost: 15,
  };

  const [one, many] = [1, CASES].map((cases) => {
    const matrix = { factor: Array.from({ length: cases }, (_, i) => 1 + i / cases) };
    const loaded = { ...load, matrix, loads: { gravity: 1, push: '=case.factor' } };
    return wholeRun(scratch, 'cases', { model: jacket(BAYS), stages: { load: loaded } });
  });
  const detail = `${shown(many.seconds)} / ${shown(one.seconds)}, in ${many.megabytes.toFixed(0)} MB`;
  yield { name: `${CASES} load cases over one`, detail, ratio: many.seconds / one.seconds, atMost: 10 };
}

export const suite: Suite = {
  name: 'frames',
  async *run(scratch) {
    const frames = [
      { name: 'Jacket', model: jacket(BAYS), atMost: 2 },
      { name: 'Grid', model: grid(), atMost: 3.5 },
    ];
    for (const { name, model, atMost } of frames) {
      const matrices = await matricesOf(model, join(scratch, name));
      yield* factorising(name, matrices[0], scratch, atMost);
      // SciPy needs minutes for the grid.
      if (name === 'Jacket' || process.env.SEAWRIGHT_BENCH_LONG) yield modes(name, matrices, scratch);
    }
    yield* wholeRuns(scratch);
  },
};
