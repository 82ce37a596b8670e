import { PipeContact } from '@seawright/soil/pipes/pipe-contact';
import { BedUnderPipe } from '@seawright/soil/pipes/bed-under-pipe';
import { BedLift } from '@seawright/soil/pipes/bed-lift';
import { SeabedShape } from '@seawright/soil/seabed-shape';
import { freedomsOf, meshModel } from '@seawright/geometry';
import { seededRandom } from '@seawright/numerics';
import { BeamElements, SurroundedBeams } from '@seawright/structure';
import { describe, expect, it } from 'vitest';
import { itKeepsTheInvariants, readModel } from './support/invariants.ts';
import { attempt, expectNear, solve } from './support/running.ts';

const A = Math.PI * 0.02 * 0.48;
const [EA, EI] = [210e9 * A, (210e9 * Math.PI * (0.5 ** 4 - 0.46 ** 4)) / 64];
const weight = 9.80665 * (7850 * A + 800 * Math.PI * 0.23 ** 2 - 1025 * Math.PI * 0.25 ** 2);
const sand = { type: 'sand', lateral: 0.8, axial: 0.5 };
const laid = { gravity: 1, buoyancy: 1 };

const line = ({
  end = [100, 0],
  level = -29.75,
  segments = 10,
  pipeline = { soil: sand },
  seabed = {},
  ...rest
} = {}) => ({
  environment: { water: { depth: 30 }, seabed },
  materials: { steel: { E: 210e9, density: 7850, alpha: 1.2e-5 } },
  sections: { pipe: { type: 'tube', D: 0.5, t: 0.02, material: 'steel', contents: { density: 800 } } },
  nodes: { a: [0, 0, level], b: [...end, level] },
  members: { pipe: { nodes: ['a', 'b'], section: 'pipe', theory: 'euler', segments } },
  supports: { a: 'fixed' },
  pipelines: { line: { members: ['pipe'], ...pipeline } },
  ...rest,
});

describe.each([
  ['sand', undefined, false, 0.02],
  ['coupled sand', undefined, true, 0.02],
  ['sticking sand', undefined, true, 1e-4],
  ['clay', 0.03, true, 0.02],
  ['lift', undefined, false, 0.3],
])('the bed under a pipe: %s', (name, settlement, coupled, size) => {
  const mesh = meshModel(readModel(line({ end: [8, 3], segments: 2 })));
  const [elements, { count }, random] = [new BeamElements(mesh), freedomsOf(mesh), seededRandom(3)];
  const noise = (scale) => new Float64Array(count).map(() => scale * (random() - 0.5));
  const bed = new BedUnderPipe(new SeabedShape(29.99, { slope: { angle: 0.2, heading: 130 } }), false);
  const resistance = { axial: { capacity: 0.4, slip: 0.002 }, lateral: { capacity: 0.7, slip: 0.005 }, settlement };
  const pipes = [0, 1].map((element) => ({ element, diameter: 0.5, weight: 20, resistance, coupled, lift: 200 }));
  const surrounding =
    name === 'lift'
      ? new BedLift(bed, () => Float64Array.of(0.3, 1, 0), pipes)
      : new PipeContact(bed, { stiffness: 3e3, damping: 30 }, pipes);
  const motion = { velocity: noise(0.1), acceleration: noise(1), rayleigh: { mass: 0, stiffness: 0 } };
  itKeepsTheInvariants(new SurroundedBeams(elements, count, surrounding), {
    time: 0,
    displacement: noise(size),
    motion,
  });
});

it('expands from a free end against friction, and comes only half way back', async () => {
  const model = line({
    end: [1800, 2400],
    segments: 150,
    pipeline: { soil: { ...sand, axialSlip: 1e-4 } },
    loadCases: { hot: [{ pipeline: 'line', temperature: 15, pressure: 5e6 }] },
  });
  const get = await solve(model, {
    rest: { use: 'static', loads: laid, geometry: 'linear' },
    hot: { use: 'static', from: 'rest', loads: { ...laid, hot: 1 }, geometry: 'linear' },
    cold: { use: 'static', from: 'hot', loads: laid, geometry: 'linear' },
  });
  const held = EA * 1.2e-5 * 15 + 0.4 * 5e6 * Math.PI * 0.23 ** 2;
  const expansion = held ** 2 / (2 * EA * 0.5 * weight);
  expectNear(get('at(hot.pipelines.line.effective, 40)'), -held, 2e-3);
  expectNear(get('last(hot.pipelines.line.axial)'), expansion, 5e-3);
  expectNear(get('last(cold.pipelines.line.axial)'), expansion / 2, 5e-3);
});

it('drapes over a ridge as a heavy beam does over a prop', async () => {
  const grid = {
    x: [-300, -1.5, -0.5, 0.5, 1.5, 300],
    y: [-9, 9],
    depths: [0, 1].map(() => [30, 30, 29.6, 29.6, 30, 30]),
  };
  const model = line({
    seabed: { grid, stiffness: 1e8 },
    segments: 160,
    pipeline: {},
    supports: { a: { ux: 'fixed', uy: 'fixed', rx: 'fixed' }, b: { uy: 'fixed' } },
  });
  const get = await solve(
    { ...model, nodes: { a: [-80, 0, -29.35], b: [80, 0, -29.35] } },
    { rest: { use: 'static' } },
  );
  const span = ((72 * EI * 0.4) / weight) ** 0.25;
  expectNear(get('max(rest.pipelines.line.moment)'), (weight * span ** 2) / 6, 0.03);
  expectNear(get('rest.pipelines.line.longestSpan'), span, 0.05);
});

it('buckles sideways when hot, and sheds its compression', async () => {
  const loadCases = {
    hot: [{ pipeline: 'line', temperature: 80 }],
    nudge: [{ member: 'pipe', at: 0.5, force: [0, 2e4, 0] }],
  };
  const get = await solve(line({ end: [400, 0], segments: 80, supports: { a: 'fixed', b: 'fixed' }, loadCases }), {
    rest: { use: 'static', loads: { ...laid, nudge: 1 } },
    hot: { use: 'static', from: 'rest', loads: { ...laid, nudge: 1, hot: 1 } },
  });
  const lateral = get('hot.pipelines.line.lateral').values;
  const slack = lateral.slice(1).reduce((sum, y, i) => sum + (y - lateral[i]) ** 2 / (2 * 5), 0);
  expect(get('hot.pipelines.line.peak.lateral.value')).toBeGreaterThan(1);
  expectNear(slack - (400 * get('mean(hot.pipelines.line.effective)')) / EA, 400 * 1.2e-5 * 80, 0.02);
});

it('warns of a straight pipe that a crooked one would not be', async () => {
  // Hobbs's least force, in its usual form.
  const critical = (2.29 * EI) / (EI ** 3 / ((0.8 * weight) ** 2 * EA)) ** 0.25;
  const loadCases = { hot: [{ pipeline: 'line', temperature: (1.5 * critical) / (EA * 1.2e-5) }] };
  const heated = (hot) =>
    solve(line({ supports: { a: 'fixed', b: 'fixed' }, loadCases }), {
      hot: { use: 'static', loads: { ...laid, hot } },
    });
  expect((await heated(1)).said).toMatch(/stays straight under 1.5 times/);
  expect((await heated(0.6)).said).toBe('');
});

it('carries its shape into the next episode, where the soil may have relaxed', async () => {
  const episodes = (relaxes) =>
    solve(
      line({
        supports: { a: { rx: 'fixed' } },
        segments: 2,
        end: [10, 0],
        pipeline: { soil: sand, relaxes },
        loadCases: { push: [{ member: 'pipe', distributed: [0, 0.4 * weight, 0] }] },
      }),
      {
        first: { use: 'dynamic', loads: { ...laid, push: 1 }, duration: 0.2, step: 0.05 },
        second: { use: 'dynamic', from: 'first', loads: laid, duration: 0.4, step: 0.01 },
      },
    );
  const [relaxed, springing] = [await episodes(true), await episodes(false)];
  expectNear(relaxed('min(second.nodes.b.uy)'), 0.005, 1e-4);
  expect(springing('min(second.nodes.b.uy)')).toBeLessThan(-0.004);
});

it('exits 3 with the factor reached where the soil cannot hold it', async () => {
  const model = line({
    supports: { a: { rx: 'fixed' } },
    loadCases: { push: [{ member: 'pipe', distributed: [0, 2 * weight, 0] }] },
  });
  const { status, said } = await attempt({
    model,
    stages: {
      rest: { use: 'static', loads: laid },
      push: { use: 'static', from: 'rest', loads: { ...laid, push: 1 } },
    },
  });
  expect(status).toBe(3);
  expectNear(Number(/factor of ([\d.]*\d)/.exec(said)?.[1]), 0.4, 0.01);
});

const level = (depth) => ({
  grid: {
    x: [-10, 200],
    y: [-9, 9],
    depths: [
      [depth, depth],
      [depth, depth],
    ],
  },
});

it.each([
  [{ seabed: level(30), end: [300, 0] }, /"pipe" of pipeline "line" is off the seabed grid at node "b"/],
  [{ seabed: level(31) }, /lies over a bed 31 m deep, but waves and current end at 30 m/],
  [{ level: -30 }, /is held 0.25 m into the bed at node "a".*z = -29.75 m/],
  [
    {
      pipeline: {
        soil: {
          ...sand,
          axial: {
            x: [0, 50],
            y: [-1, 1],
            values: [
              [1, 1],
              [1, 1],
            ],
          },
        },
      },
    },
    /off the axial grid/,
  ],
  [{ pipeline: { soil: { type: 'clay', su: 2e3, unitWeight: 5e3 } }, materials: { steel: { E: 210e9 } } }, /floats/],
  [{ loadCases: { idle: [{ pipeline: 'line' }] } }, /has no size/],
])('names a fault in a pipeline (%#)', async (fault, message) => {
  const { status, said } = await attempt({ model: line(fault), stages: { rest: { use: 'static' } } });
  expect([status, said]).toEqual([2, expect.stringMatching(message)]);
});
