// Every analysis on every kind of part: the part changes the result, or the analysis refuses it by name.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from './support/needs.ts';
import { attempt } from './support/running.ts';

const post = {
  environment: { water: { depth: 20 }, current: { speed: 0.5 } },
  materials: { steel: { E: 210e9, density: 7850, fy: 355e6 } },
  sections: {
    tube: { type: 'tube', D: 1, t: 0.03, material: 'steel' },
    thin: { type: 'tube', D: 0.3, t: 0.02, material: 'steel' },
  },
  nodes: { foot: [0, 0, -20], low: [0, 0, -19.85], mid: [0, 0, -5], top: [0, 0, 5] },
  members: {
    stub: { nodes: ['foot', 'low'], section: 'tube', segments: 1 },
    lower: { nodes: ['low', 'mid'], section: 'tube', segments: 2 },
    upper: { nodes: ['mid', 'top'], section: 'tube', segments: 2 },
  },
  supports: { foot: 'fixed' },
  masses: { top: { mass: 5e3 }, mid: { mass: 1e3 } },
  loadCases: { push: [{ node: 'top', force: [1e4, 0, -1e4] }] },
};
const anchored = (position) => ({ nodes: { far: position }, supports: { far: 'pinned' } });
const pile = {
  nodes: { toe: [0, 0, -32] },
  members: { pile: { nodes: ['foot', 'toe'], section: 'tube' } },
  supports: { foot: null, toe: 'fixed' },
};
const float = { bodies: { float: { origin: [0, 0, 0], mass: 2e3, inertia: 1e3, nodes: ['top'] } } };

/** The word by which a refusal names it, what the model has with and without it, and the part itself. */
const PARTS = {
  Soil: [
    /soil|foundation/,
    pile,
    {
      soils: {
        sand: { layers: [{ type: 'sand', top: 0, bottom: 20, unitWeight: 1e4, frictionAngle: 35, packing: 'dense' }] },
      },
      members: { pile: { foundation: { soil: 'sand' } } },
    },
  ],
  Lines: [
    /line/,
    anchored([-40, 0, -20]),
    {
      lineTypes: { wire: { mass: 10, diameter: 0.05, EA: 1e8 } },
      lines: { guy: { nodes: ['far', 'top'], type: 'wire', pretension: 2e4, segments: 5 } },
    },
  ],
  Buoys: [/buoy/, {}, { masses: { mid: { volume: 3, CdA: 2, Ca: 0.5 } } }],
  'Member hulls': [
    /hull/,
    {
      nodes: { keel: [2, 0, -6], deck: [2, 0, 3] },
      members: { column: { nodes: ['keel', 'deck'], section: 'tube', theory: 'rigid' } },
      rigidLinks: { arm: ['top', 'deck'] },
    },
    { hulls: { hull: { members: ['column'], CaEnd: 5, byMember: { column: { Cd: { y: 3, z: 3 } } } } } },
  ],
  'Potential flow': [/hull|potential/, float, { hulls: { float: { potential: { type: 'sphere', radius: 1 } } } }],
  Pipelines: [
    /pipeline/,
    { nodes: { end: [0, 6, -19.85] }, members: { pipe: { nodes: ['low', 'end'], section: 'thin' } } },
    { pipelines: { line: { members: ['pipe'], soil: { type: 'sand', lateral: 0.6, axial: 0.6 } } } },
  ],
  Springs: [
    /spring/,
    {},
    {
      springs: {
        stay: { nodes: ['top'], direction: 'ux', force: { type: 'elastic-plastic', stiffness: 1e5, yield: 1e5 } },
      },
    },
  ],
  Connectors: [
    /connector/,
    anchored([-10, 0, 5]),
    { connectors: { strut: { nodes: ['far', 'top'], stiffness: [1e5, 1e4] } } },
  ],
  Cylinders: [/cylinder/, {}, { cylinders: { tank: { node: 'mid', diameter: 2, height: 2 } } }],
  Translators: [/translator/, {}, { translators: { guide: { node: 'top', guide: 1e5 } } }],
};

const loads = { gravity: 1, buoyancy: 1, flow: 1, push: 1 };
const regular = { waves: { type: 'airy', height: 1, period: 6 } };
const damping = { ratio: 0.05, frequencies: [0.3, 3] };
const moves = (of) => `=${of}(stages.s.nodes.top.ux) + ${of}(stages.s.nodes.top.uz) + ${of}(stages.s.nodes.top.rx)`;

/** Its options, and a result that every part bears on. */
const ANALYSES = {
  '`static`, linear': [{ use: 'static', geometry: 'linear', loads }, moves('max')],
  '`static`, second-order': [{ use: 'static', geometry: 'second-order', loads }, moves('max')],
  '`static`, nonlinear': [{ use: 'static', geometry: 'nonlinear', loads }, moves('max')],
  '`modal`': [{ use: 'modal' }, '=sum(stages.s.frequencies)'],
  '`buckling`': [{ use: 'buckling', loads }, '=sum(stages.s.factors)'],
  '`harmonic`': [{ use: 'harmonic', frequencies: [0.2], damping }, '=max(abs(stages.s.nodes.top.ux))'],
  '`reduce`': [
    { use: 'reduce', interface: ['mid'], modes: 4 },
    '=sum(stages.s.reducedFrequencies[0], stages.s.frequencies)',
  ],
  '`dynamic`': [{ use: 'dynamic', environment: regular, duration: 1, loads, damping }, moves('mean')],
  '`spectral`': [
    { use: 'spectral', environment: { waves: { type: 'jonswap', Hs: 1, Tp: 7 } }, loads, damping: { ratio: 0.05 } },
    moves('std'),
  ],
  '`rao`': [{ use: 'rao', periods: [6], loads }, '=max(abs(stages.s.nodes.top.ux))'],
  '`pushover`': [
    { use: 'pushover', constant: { gravity: 1, buoyancy: 1, flow: 1 }, loads: 'push', until: { node: 'top', ux: 0.3 } },
    `${moves('last')} + last(stages.s.factor)`,
  ],
  '`hybrid`': [{ use: 'hybrid', environment: regular, loads, damping }, moves('max')],
};

const [header, , ...rows] = readFileSync(join(ROOT, 'docs/coverage.md'), 'utf8')
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

it('has a row for each analysis and a column for each part', () => {
  expect([header.slice(1), rows.map(([name]) => name)]).toEqual([Object.keys(PARTS), Object.keys(ANALYSES)]);
});

async function outcome([stage, result], [word, common, part]) {
  const solved = (model) => attempt({ model, stages: { s: stage }, outputs: { result } }, { jobs: 1 });
  const whole = await solved([post, common, part]);
  const message = whole.errors.map((error) => error.message).join(' ');
  if (whole.status === 2 && word.test(message.toLowerCase())) return 'refused';
  if (whole.status !== 0) return message;
  const bare = await solved([post, common]);
  if (bare.status !== 0) return `without it: ${bare.said}`;
  return Math.abs(whole.outputs.result / bare.outputs.result - 1) > 1e-7 ? 'yes' : 'ignored';
}

describe.each(Object.entries(ANALYSES))('%s', (name, analysis) => {
  it('takes or refuses each part as the manual says', async () => {
    const found = [];
    for (const part of Object.values(PARTS)) found.push(await outcome(analysis, part));
    expect(
      found.filter((each) => each !== 'yes' && each !== 'refused'),
      found.join(' | '),
    ).toEqual([]);
    expect([name, ...found]).toEqual(rows.find(([first]) => first === name));
  }, 600_000);
});
