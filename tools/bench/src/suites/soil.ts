import { shown, type Comparison, type Suite } from '../measure.ts';
import { wholeRun } from '../whole-run.ts';

const STEEL = { steel: { E: 210e9, density: 7850 } };
const LAID = { gravity: 1, buoyancy: 1 };
const ELEMENT_LENGTH = 10;

/** Laid over sand waves, and then in an oblique wave that slides it. */
function pipeline(length: number): object {
  const x = Array.from({ length: length / 50 + 3 }, (_, i) => 50 * (i - 1));
  const depths = x.map((_, i) => (i % 4 === 3 ? 29.7 : 30));
  const waves = { type: 'airy', height: 9, period: 10, heading: 70, ramp: 5 };
  return {
    model: {
      environment: { water: { depth: 30 }, waves, seabed: { grid: { x, y: [-50, 50], depths: [depths, depths] } } },
      materials: STEEL,
      sections: { pipe: { type: 'tube', D: 0.5, t: 0.02, material: 'steel', contents: { density: 800 } } },
      nodes: { a: [0, 0, -29.75], b: [length, 0, -29.75] },
      members: { pipe: { nodes: ['a', 'b'], section: 'pipe', segments: length / ELEMENT_LENGTH } },
      supports: { a: 'fixed', b: 'fixed' },
      pipelines: { line: { members: ['pipe'], soil: { type: 'sand', lateral: 0.6, axial: 0.5 } } },
    },
    stages: {
      laid: { use: 'static', loads: LAID },
      wave: { use: 'dynamic', from: 'laid', loads: { ...LAID, flow: 1 }, duration: 10, step: 0.1 },
    },
  };
}

const CORNERS = Object.entries({ A: [10, 10], B: [-10, 10], C: [-10, -10], D: [10, -10] });

const PILES = {
  soils: {
    site: {
      layers: [
        { type: 'clay', top: 0, bottom: 8, unitWeight: 7e3, su: [15e3, 40e3], eps50: 0.01 },
        { type: 'sand', top: 8, bottom: 45, unitWeight: 1e4, frictionAngle: 35, packing: 'dense' },
      ],
    },
  },
  nodes: Object.fromEntries(CORNERS.map(([leg, [x, y]]) => [`toe${leg}`, [x, y, -86]])),
  members: Object.fromEntries(
    CORNERS.map(([leg]) => [
      `pile${leg}`,
      { nodes: [`${leg}0`, `toe${leg}`], section: 'leg', segments: 24, foundation: { soil: 'site' } },
    ]),
  ),
};

/** Eight headings of 36 phases each. */
function jacket(piled: boolean): object {
  const shape = {
    bottom: -50,
    bays: [18, 17, 15, 13],
    topWidth: 12,
    batter: 15.75,
    legSection: 'leg',
    braceSection: 'brace',
  };
  const site = {
    environment: { water: { depth: 50 }, waves: { type: 'airy', height: 15, period: 13 } },
    materials: STEEL,
    sections: {
      leg: { type: 'tube', D: 1.5, t: 0.045, material: 'steel' },
      brace: { type: 'tube', D: 0.7, t: 0.02, material: 'steel' },
    },
    masses: Object.fromEntries(CORNERS.map(([leg]) => [`${leg}4`, { mass: 2e5 }])),
  };
  const matrix = { heading: Array.from({ length: 8 }, (_, i) => 45 * i) };
  return {
    model: [{ generate: 'jacket', ...shape, feet: piled ? 'free' : 'fixed' }, site, ...(piled ? [PILES] : [])],
    stages: { storm: { use: 'static', matrix, environment: { waves: { heading: '=case.heading' } }, phases: 36 } },
  };
}

/** Braun's line at 15 m, in half of its block. */
const ANCHOR = {
  model: {},
  stages: {
    block: {
      use: 'soil-block',
      x: { from: -4, to: 28, size: 0.64 },
      y: { from: 0, to: 3.5, size: 0.5 },
      z: { from: -20, to: 0, size: 0.75 },
      soil: { type: 'tresca', su: { gradient: 1400, least: 1e3 }, E: { gradient: 420e3, least: 3e5 }, nu: 0.495 },
      initial: { unitWeight: 15.1e3, water: { pressure: 21350e3 } },
      line: {
        path: { anchor: [0, 0, -15], rise: [0.7939, -0.0117, 0.0003, -2e-6] },
        halved: true,
        EA: 1.1e9,
        diameter: 0.24,
        bond: { stiffness: 2430e3, cohesion: { gradient: 1400, least: 1e3 } },
        tension: 4e6,
      },
      geometry: 'nonlinear',
      steps: 1,
    },
    size: { use: 'expect', that: [{ value: '=stages.block.unknowns', atLeast: 30_000 }] },
  },
};

function ratioOf(scratch: string, name: string, workflows: readonly object[], atMost: number): Comparison {
  const [over, under] = workflows.map((workflow, i) => wholeRun(scratch, `ratio-${atMost}-${i}`, workflow).seconds);
  return { name, detail: `${shown(over)} / ${shown(under)}, file to report`, ratio: over / under, atMost };
}

export const suite: Suite = {
  name: 'soil',
  *run(scratch) {
    yield ratioOf(scratch, 'A pipeline of 6 km over one of 600 m', [pipeline(6000), pipeline(600)], 12);
    yield ratioOf(
      scratch,
      'A jacket on nonlinear piles over a clamped one, in 288 storm states',
      [jacket(true), jacket(false)],
      20,
    );
    const { seconds, megabytes } = wholeRun(scratch, 'anchor', ANCHOR);
    yield {
      name: 'Memory of an anchor model of over 30,000 unknowns, in GB',
      detail: `in ${shown(seconds)}`,
      ratio: megabytes / 1024,
      atMost: 2,
    };
  },
};
