import { expect, it } from 'vitest';
import { attempt, expectNear } from './support/running.ts';

// Two weightless lines in a V hold a node against an upward pull; with one gone, the other stands upright.
const [PULL, MBL, COS] = [1.2e6, 2e6, 0.8];
const rope = { mass: 0, EA: 1e14, MBL };
const model = {
  environment: { gravity: 0 },
  lineTypes: { rope, weak: { ...rope, MBL: MBL / 1.25 } },
  nodes: { a: [-30, 0, -40], b: [30, 0, -40], top: [0, 0, 0] },
  supports: { a: 'pinned', b: 'pinned', top: { uy: 'fixed' } },
  lines: {
    left: { nodes: ['a', 'top'], type: 'rope', length: 50, segments: 1 },
    right: {
      nodes: ['top', 'b'],
      sections: [
        { type: 'rope', length: 30, segments: 1 },
        { type: 'weak', length: 20, segments: 1 },
      ],
    },
  },
  loadCases: { pull: [{ node: 'top', force: [0, 0, PULL] }] },
};
const analyses = {
  intact: { use: 'static' },
  cut: { use: 'preprocess', model: { lines: { right: null } } },
  damaged: { use: 'static', from: 'cut' },
};
const checking = (check, change = {}) => attempt({ model: [model, change], stages: { ...analyses, c: check } });

it('checks each section of a line against its own strength, with the factors of its condition', async () => {
  const { get, status } = await checking({ use: 'check-lines', from: ['intact', 'damaged'], code: 'api-rp2sk' });
  expect(status).toBe(0);
  const [left, right] = [get('stages.c.lines.left'), get('stages.c.lines.right')];
  expectNear(right.utilisation, (2 * 1.25 * PULL) / (2 * COS * MBL), 1e-5);
  expectNear(left.utilisation, (1.43 * PULL) / MBL, 1e-5);
  expect([right.formula, right.position >= 30, left.formula, left.stage]).toEqual([
    'intact',
    true,
    'damaged',
    'damaged',
  ]);
});

it('does not pass a line without a breaking load, and wants a consequence class for DNV', async () => {
  const check = { use: 'check-lines', from: 'intact', code: 'api-rp2sk' };
  expect(await checking(check, { lineTypes: { weak: { MBL: null } } })).toMatchObject({
    status: 1,
    said: expect.stringContaining('"weak" has no MBL'),
  });
  expect(await checking({ ...check, code: 'dnv-os-e301' })).toMatchObject({
    status: 2,
    said: expect.stringContaining('consequenceClass'),
  });
});

it('fails a drag anchor that is lifted, holds a pile to its envelope, and lists an anchor without a capacity', async () => {
  const check = {
    use: 'check-anchors',
    from: 'intact',
    code: 'api-rp2sk',
    anchors: { b: { type: 'pile', horizontal: 2e6, vertical: 3e6 } },
  };
  const { get, said } = await checking({ ...check, others: { type: 'drag', capacity: 5e6, uplift: 5 } });
  expectNear(
    get('stages.c.anchors.b.utilisation'),
    Math.hypot((1.6 * 0.375 * PULL) / 2e6, (2 * 0.5 * PULL) / 3e6),
    1e-5,
  );
  expectNear(get('stages.c.anchors.a.ratios.holding'), (1.5 * PULL) / (2 * COS * 5e6), 1e-5);
  expectNear(get('stages.c.anchors.a.values.angle'), (Math.asin(COS) * 180) / Math.PI, 1e-5);
  expect(said).toMatch(/anchor "a" fails .*uplift/);
  expect((await checking(check)).get('stages.c.unchecked')).toEqual(['a']);
});

it('finds the peak that a coarse record misses, and counts a line that parts as damage', async () => {
  const spring = { ...rope, mass: 1e-3, EA: 1e8 };
  const swing = {
    use: 'dynamic',
    duration: 8,
    record: { every: 2, along: 'none' },
    motions: [{ nodes: ['top'], uz: { amplitude: 0.01, period: 4 } }],
  };
  const { get, errors } = await attempt({
    model: [
      model,
      { lineTypes: { rope: spring, weak: spring }, lines: { left: { length: 49.5 } }, supports: { top: 'pinned' } },
    ],
    stages: {
      whole: swing,
      parting: { ...swing, breaks: [{ line: 'right', time: 1 }] },
      c: { use: 'check-lines', from: 'whole', code: 'api-rp2sk', lines: ['left'] },
      d: { use: 'check-lines', from: 'parting', code: 'api-rp2sk' },
    },
  });
  expect(errors).toEqual([]);
  expectNear(get('stages.c.utilisation'), (1.67 * 1e8 * (Math.hypot(30, 40.01) / 49.5 - 1)) / MBL, 1e-3);
  expect([get('stages.d.lines.left.formula'), Object.keys(get('stages.d.lines'))]).toEqual(['damaged', ['left']]);
});
