import { expect, it } from 'vitest';
import { CoupledPath } from './coupled-path.ts';
import { harmonicSignal } from './signals.ts';

it.each([
  [
    0,
    [
      [19.966683, 0.0998334, 1.9966683],
      [-20.166184, 0.1986693, -0.01995],
      [19.769176, 0.2955202, 1.9569676],
    ],
  ],
  [
    0.5,
    [
      [19.966683, 0.0249584, 0.9983342],
      [2.129853, 0.135441, 1.2113195],
      [-1.921667, 0.2469647, 1.0191528],
    ],
  ],
])('DYN-8: follows the recurrence of coupling with a stagger of %d', (stagger, rows) => {
  const path = new CoupledPath(0, [0]);
  let time = 0;
  rows.forEach(([a, r, v], call) => {
    const to = 0.1 * (call + 1);
    path.aim(time, to, [Math.sin(to)]);
    time = to - 0.1 * stagger;
    [r, v, a].forEach((expected, order) => expect(Math.abs(path.at(0, time, order) - expected)).toBeLessThan(1e-6));
  });
});

it('meets a velocity too, if it is given one', () => {
  const path = new CoupledPath(1, [2]);
  path.aim(1, 3, [5], [-4]);
  expect([path.at(0, 3, 0), path.at(0, 3, 1)]).toEqual([expect.closeTo(5, 12), expect.closeTo(-4, 12)]);
});

it('DYN-7: ramps by half a cosine', () => {
  const signal = harmonicSignal({ amplitude: 1, period: 1e12, phase: 90, ramp: 5 });
  expect([1.25, 2.5, 5].map((time) => signal.at(time)[0])).toEqual(
    [0.1464466, 0.5, 1].map((value) => expect.closeTo(value, 7)),
  );
});
