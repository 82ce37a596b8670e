import { join } from 'node:path';
import { expect, it } from 'vitest';
import { hasShared, ROOT, SHARED } from './support/needs.ts';
import { attempt, expectNear, solve } from './support/running.ts';

it("DYN-4: meets Lindahl's measured peaks with the dg cable", async () => {
  const { errors, stages } = await attempt(join(ROOT, 'workflows/verification/dyn-4-lindahl-chain.yaml'), {
    set: { element: 'dg', segments: '20' },
  });
  expect(errors).toEqual([]);
  expect(stages.verify.passed).toBe(true);
}, 240_000);

it.skipIf(!hasShared)(
  'reads the tutorial decks of MoodyCore',
  async () => {
    const rest = (deck) =>
      solve([join(SHARED, 'data/moody', deck), { environment: { waves: null, seabed: { friction: 0 } } }], {
        rest: { use: 'static' },
      });
    expectNear((await rest('lindahl125.m'))('rest.lines["1"].end.tension'), 22.732, 5e-3);
    const spar = await rest('oc3_hywind.m');
    expectNear(spar('rest.lines["1"].end.tension'), 911.09e3, 5e-3);
    expect(spar.said).toContain('hydroBody1 is held fixed');
    const buoys = await rest('submergedBuoys.m');
    // Each anchor carries half of the whole weight in water.
    const weight = 9.81 * (2 * 1000 - 1500 + (2000 * Math.PI * 0.025 ** 2 * 200) / 1.01);
    expectNear(buoys('rest.reactions["1"].fz'), weight / 2, 1e-4);
  },
  120_000,
);
