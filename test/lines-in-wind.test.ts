import { expect, it } from 'vitest';
import { attempt, expectNear, solve } from './support/running.ts';

const DRAG = 0.5 * 1.225 * 1.1 * 0.04;
const wire = ({ a, b, environment, type, line }) => ({
  environment: { wind: { speed: 30, heading: 90 }, ...environment },
  lineTypes: { wire: { mass: 2, diameter: 0.04, EA: 1e8, CdWind: 1.1, ...type } },
  nodes: { a, b },
  supports: { a: 'pinned', b: 'pinned' },
  lines: { l: { nodes: ['a', 'b'], type: 'wire', segments: 40, ...line } },
});
const SPAN = { a: [0, 0, 30], b: [100, 0, 30], line: { length: 100.5 } };

it.each(['straight', 'curved'])('blows a %s span out to the angle of its drag over its weight', async (element) => {
  const get = await solve(wire({ ...SPAN, line: { ...SPAN.line, element } }), { s: { use: 'static' } });
  const angle = Math.atan2(DRAG * 30 ** 2, 2 * 9.80665);
  expectNear(Math.atan2(get('at(s.lines.l.along.y, 50.25)'), 30 - get('at(s.lines.l.along.z, 50.25)')), angle, 5e-3);
});

it('drags on the dry part of a tether alone, by the speed across it', async () => {
  const model = wire({ a: [0, 0, -50], b: [0, 40, 30], environment: { water: { depth: 50 } }, line: { length: 88.5 } });
  const get = await solve(model, { s: { use: 'static' } });
  const sine = 80 / Math.hypot(40, 80);
  expectNear(get('s.totals.load.fy'), DRAG * (30 * sine) ** 2 * sine * 88.5 * (3 / 8), 5e-3);
});

it('comes to its static shape in a wind that rises, which damps it', async () => {
  const model = wire({ ...SPAN, line: { length: 100.5, segments: 10 }, type: { BA: 1e5 } });
  const wind = { speed: 30, heading: 90, ramp: 20 };
  const get = await solve(model, {
    mesh: { use: 'preprocess' },
    s: { use: 'static' },
    go: { use: 'dynamic', from: 'mesh', duration: 40, environment: { wind } },
  });
  expectNear(get('last(go.reactions.a.fy)'), get('s.reactions.a.fy'), 5e-3);
});

it('refuses CdWind without a diameter', async () => {
  const model = wire({ ...SPAN, type: { diameter: undefined } });
  expect((await attempt({ model, stages: { s: { use: 'static' } } })).errors[0].message).toMatch(
    /no diameter for the wind/,
  );
});

it('says which lines take no wind, and refuses it on a dg line in motion', async () => {
  const { said } = await attempt({
    model: wire({ ...SPAN, type: { CdWind: undefined } }),
    stages: { s: { use: 'static' } },
  });
  expect(said).toMatch(/stand in the wind, but take none: "l"/);
  const model = wire({ ...SPAN, line: { length: 100.5, element: 'dg', segments: 4 } });
  expect((await attempt({ model, stages: { go: { use: 'dynamic', duration: 1 } } })).said).toMatch(/cannot take wind/);
});
