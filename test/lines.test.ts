import { describe, expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';

const [G, RHO] = [9.80665, 1025];
const CHAIN = { mass: 77.7066, diameter: 0.09, EA: 384.243e6 };
const WEIGHT = G * (CHAIN.mass - (RHO * Math.PI * CHAIN.diameter ** 2) / 4);
const REST = { rest: { use: 'static' } };

/** A line of the OC3 mooring, which has H = 736.94 kN, T = 911.09 kN and 134.79 m on the bed. */
const leg = (line = {}, more = {}) => [
  {
    environment: { water: { depth: 320 } },
    lineTypes: { chain: CHAIN },
    nodes: { anchor: [853.87, 0, -320], top: [5.2, 0, -70] },
    supports: { anchor: 'pinned', top: 'pinned' },
    lines: { leg: { nodes: ['anchor', 'top'], type: 'chain', length: 902.2 } },
  },
  { lines: { leg: line } },
  more,
];

const hung = (type, line, more = {}) => [
  {
    lineTypes: { rope: type },
    nodes: { a: [0, 0, 0], b: [10, 0, 0] },
    supports: { a: 'pinned' },
    lines: { rope: { nodes: ['a', 'b'], type: 'rope', length: 10, ...line } },
  },
  more,
];

describe('a mooring line', () => {
  it('gives the same answer as a 1:70 model, reversed and turned', async () => {
    const s = 1 / 70;
    const get = await solve(
      leg(
        { nodes: ['top', 'anchor'], length: 902.2 * s, segments: 300 },
        {
          environment: { water: { depth: 320 * s } },
          lineTypes: { chain: { mass: CHAIN.mass * s ** 2, diameter: CHAIN.diameter * s, EA: CHAIN.EA * s ** 3 } },
          nodes: { anchor: [-0.6 * 848.67 * s, 0.8 * 848.67 * s, -320 * s], top: [0, 0, -70 * s] },
        },
      ),
      REST,
    );
    expectNear(get('rest.lines.leg.start.tension'), 911.09e3 * s ** 3, 1e-4);
    expectNear(get('rest.lines.leg.start.fy'), 0.8 * 736.94e3 * s ** 3, 1e-4);
  });

  it.each([
    ['catenary', ['anchor', 'top'], 1e-9],
    ['catenary', ['top', 'anchor'], 1e-9],
    ['straight', ['anchor', 'top'], 0.01],
    ['curved', ['top', 'anchor'], 0.01],
  ])('of %s elements from %s sheds tension to friction towards its anchor', async (element, nodes, share) => {
    const get = await solve(
      leg({ element, nodes, segments: 200 }, { environment: { seabed: { friction: 0.7 } } }),
      REST,
    );
    const [low, high] = nodes[0] === 'anchor' ? ['start', 'end'] : ['end', 'start'];
    const shed = get(`rest.lines.leg.${high}.horizontal - rest.lines.leg.${low}.horizontal`);
    expectNear(shed, 0.7 * WEIGHT * get('rest.lines.leg.grounded'), 4 * share);
  });

  it.each([
    { slope: { angle: 5, heading: 180 } },
    { grid: { x: [-1000, 1000], y: [-1, 1], depths: [0, 1].map(() => [-1, 1].map((x) => 320 + 87.48866 * x)) } },
  ])('on a smooth slope gains w·Δz of tension', async (seabed) => {
    const z = -320 - 853.87 * 0.08748866;
    const get = await solve(
      leg(
        { length: 960, segments: 200 },
        { environment: { seabed }, lineTypes: { chain: { EA: 1e12 } }, nodes: { anchor: [853.87, 0, z] } },
      ),
      REST,
    );
    expect(get('rest.lines.leg.grounded')).toBeGreaterThan(100);
    expectNear(
      get('rest.lines.leg.end.tension - at(rest.lines.leg.along.tension, 48)'),
      WEIGHT * (-70 - z - 48 * Math.sin(Math.PI / 36)),
      1e-3,
    );
  });

  it.each([
    [{ value: 911.09e3 }, 'catenary'],
    [{ value: 736.94e3, at: 'start', horizontal: true }, 'curved'],
  ])('finds its length from a tension', async (tension, element) => {
    const sections = [{ type: 'chain', length: 400 }, { type: 'chain' }];
    const get = await solve(leg({ type: null, length: null, sections, tension, element }), REST);
    expectNear(get('rest.lines.leg.length'), 902.2, 2e-5);
  });

  it('lifts its anchor by the top force less its weight', async () => {
    const get = await solve(leg({ length: 885 }), REST);
    expectNear(get('rest.lines.leg.uplift'), -get('rest.lines.leg.end.fz') - 885 * WEIGHT, 1e-8);
    expect(get('rest.lines.leg.grounded')).toBe(0);
  });

  it('is the same after a detour as without, and stays at rest in a dynamic stage', async () => {
    const get = await solve(leg({ segments: 30 }), {
      ...REST,
      away: { use: 'static', from: 'rest', motions: [{ nodes: ['top'], ux: 150, uy: 60 }] },
      back: { use: 'static', from: 'away', motions: [] },
      still: { use: 'dynamic', from: 'back', duration: 5 },
    });
    expectNear(get('max(still.lines.leg.end.tension)'), get('rest.lines.leg.end.tension'), 1e-7);
  });
});

describe('a line', () => {
  it.each([
    [{ type: 'exponential', K: 2e3, a: 12 }, Math.log(1 + 5e3 / 2e3) / 12],
    [{ type: 'polynomial', coefficients: [0, 0, 5e6] }, 0.1],
    [
      {
        type: 'table',
        points: [
          { strain: 0.02, tension: 1e3 },
          { strain: 0.06, tension: 9e3 },
        ],
      },
      0.04,
    ],
  ])('stretches by its law', async (law, strain) => {
    const get = await solve(
      hung({ mass: 0, law }, {}, { loadCases: { pull: [{ node: 'b', force: [0, 3e3, -4e3] }] } }),
      REST,
    );
    expectNear(get('rest.nodes.b.z'), -8 * (1 + strain), 1e-8);
  });

  it('hangs as a parabola under a load per projection', async () => {
    const slope = (4 * 2) / 10;
    const length = 5 * (Math.hypot(1, slope) + Math.asinh(slope) / slope);
    const loadCases = { deck: [{ line: 'rope', distributed: [0, 0, -100], projected: true }] };
    const get = await solve(
      hung({ mass: 0, EA: 1e10 }, { length, element: 'curved' }, { supports: { b: 'pinned' }, loadCases }),
      REST,
    );
    expectNear(get('rest.lines.rope.end.horizontal'), (100 * 10 ** 2) / (8 * 2), 1e-5);
    expectNear(get('min(rest.lines.rope.along.z)'), -2, 1e-5);
  });

  it('with bending stiffness is the elastica under its weight', async () => {
    const get = await solve(
      hung(
        { mass: 50 / G, EA: 1e9, EI: 1e4 },
        { clamped: { start: [1, 0, 0] }, segments: 100 },
        { supports: { a: 'fixed' } },
      ),
      REST,
    );
    expectNear(get('rest.nodes.b.x'), 8.4666, 3e-4);
    expectNear(get('rest.nodes.b.z'), -4.9591, 3e-4);
  });

  it('swings at the frequency of a hanging chain', async () => {
    const get = await solve(hung({ mass: 2, EA: 1e9 }, { element: 'curved' }), { modes: { use: 'modal', modes: 2 } });
    expectNear(get('modes.frequencies[1]'), ((2.404826 / 2) * Math.sqrt(G / 10)) / (2 * Math.PI), 1e-4);
  });

  it('holds a buoy at the surface, which floats as a sphere', async () => {
    const volume = (4 * Math.PI) / 3;
    const model = {
      environment: { water: { depth: 8 } },
      nodes: { a: [0, 0, -8] },
      masses: { b: { mass: RHO * Math.PI * 0.5 ** 2 * (1 - 0.5 / 3), volume } },
    };
    const get = await solve(hung({ mass: 0, diameter: 0, EA: 1e6 }, {}, model), REST);
    expectNear(get('rest.nodes.b.z'), 0.5, 1e-6);
  });

  it('is left out where it is broken', async () => {
    const more = {
      nodes: { c: [12, 0, 0] },
      supports: { c: 'pinned' },
      masses: { b: { mass: 100 } },
      lines: { other: { nodes: ['c', 'b'], type: 'rope', length: 10 } },
    };
    const get = await solve(hung({ mass: 0, EA: 1e10 }, {}, more), {
      mesh: { use: 'preprocess', matrix: { line: [[], 'other'] }, broken: '=case.line' },
      rest: { use: 'static', from: 'mesh' },
    });
    expectNear(get('rest.cases[0].lines.rope.start.tension'), (50 * G) / 0.8, 1e-6);
    expectNear(get('rest.cases[1].lines.rope.start.tension'), 100 * G, 1e-6);
  });
});

describe('bad input', () => {
  it.each([
    [
      3,
      leg({}, { supports: { anchor: null, top: null }, environment: { water: null } }),
      /no equilibrium: node "\w+" in direction uz drifts away.*residual/,
    ],
    [3, leg({ length: null, tension: { value: 1e4 } }), /No length gives line "leg" a tension/],
    [3, leg({}, { loadCases: { twist: [{ node: 'top', moment: [1, 0, 0] }] } }), /node "top" has a moment/],
    [2, leg({}, { environment: { water: { depth: 300 } } }), /node "anchor", 20 m below the seabed/],
    [2, leg({}, { environment: { water: { depth: null } } }), /depth/],
    [2, leg({ pretension: 1 }), /more than one of length, pretension and tension/],
    [2, leg({ element: 'catenary' }, { lineTypes: { chain: { EI: 1 } } }), /takes no bending/],
    [2, leg({}, { lineTypes: { chain: { BA: -1 } } }), /damping ratio of one segment/],
    [2, leg({}, { lineTypes: { chain: { diameter: null } } }), /has no diameter/],
    [0, leg({}, { environment: { water: null } }), /no water depth/],
    [0, leg({ length: 500 }), /strained by more than 20%.*"leg"/],
    [0, leg({ element: 'catenary' }, { environment: { current: { speed: 1 } } }), /take no drag/],
  ])('exits %i, case %#', async (status, model, message) => {
    const result = await attempt({ model, stages: REST });
    expect(result.said).toMatch(message);
    expect(result.status).toBe(status);
  });

  it.each([{ use: 'static', geometry: 'linear' }, { use: 'buckling' }])(
    'lines are refused by a linear stage',
    async (stage) => {
      const { status, said } = await attempt({ model: leg(), stages: { stage } });
      expect([status, said]).toEqual([2, expect.stringContaining('"leg"')]);
    },
  );
});
