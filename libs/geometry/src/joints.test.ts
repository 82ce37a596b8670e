import { expect, it } from 'vitest';
import { tubularJoints } from './joints.ts';
import { memberAxes } from './member-axes.ts';

/** Members from node 0, at the origin, to the given points; those marked come towards it instead. */
function star(...arms) {
  return {
    sections: arms.map(({ D, t }) => ({ section: { type: 'tube', D, t } })),
    elementNodes: arms.flatMap(({ reversed }, i) => (reversed ? [i + 1, 0] : [0, i + 1])),
    members: arms.map(({ to, reversed }, i) => ({
      nodes: reversed ? [i + 1, 0] : [0, i + 1],
      firstElement: i,
      elements: 1,
      length: Math.hypot(...to),
      start: reversed ? to : [0, 0, 0],
      axes: memberAxes(reversed ? to.map((x) => -x) : to, 0),
      sections: [i, i],
    })),
  };
}

const [leg, brace] = [
  { D: 1, t: 0.03 },
  { D: 0.4, t: 0.01 },
];

it('finds the chord, and the planes, gaps and shapes of its braces', () => {
  const [joint, ...others] = tubularJoints(
    star(
      { ...brace, to: [5, 0, 5] },
      { ...leg, to: [0, 0, 6] },
      { ...leg, t: 0.025, to: [0, 0, -4], reversed: true },
      { ...brace, to: [5, 0, -5], reversed: true },
      { ...brace, to: [0, 4, 0] },
      { ...brace, to: [0, -4, 0] },
      { ...brace, to: [-3, -3, 0] },
    ),
  );
  expect(others).toEqual([]);
  expect(joint).toMatchObject({ node: 0, D: 1, T: 0.025, chordLength: 10 });
  expect(joint.braces.map(({ shape }) => shape)).toEqual(['K', 'K', 'X', 'X', 'Y']);
  expect(joint.braces[1]).toMatchObject({ member: 3, end: 'end', angle: expect.closeTo(Math.PI / 4, 12) });
  expect(joint.braces[0].neighbours).toEqual([{ brace: 1, gap: expect.closeTo(1 - 0.4 * Math.SQRT2, 12) }]);
  expect(Math.abs(joint.braces[0].normal[1])).toBeCloseTo(1, 12);
});

it('sees no joint where tubes only continue each other', () => {
  expect(tubularJoints(star({ ...leg, to: [0, 0, 6] }, { ...brace, to: [0.2, 0, -6] }))).toEqual([]);
});
