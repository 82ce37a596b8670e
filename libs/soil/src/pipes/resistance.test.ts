import { expect, it } from 'vitest';
import { clayResistance, settlementInClay, valueOnBed } from './resistance.ts';

// Zimmerman (1983), table 2.2, solved again to more digits. In feet and pounds.
it.each([
  [1.25, 76.69, 80, 0.1565, 36.167, 38.266],
  [1.25, 29.7, 80, 0.024863, 14.151, 10.039],
  [4.0625, 663.24, 80, 2.0729, 258.58, 845.61],
  [4.0625, 255.23, 80, 0.43818, 108.75, 126.03],
  [1.25, 76.69, 30, 0.16804, 37.541, 38.491],
  [1.25, 29.7, 30, 0.025153, 14.233, 10.068],
  [4.0625, 663.24, 30, 4.2451, 510.51, 1401.6],
  [4.0625, 255.23, 30, 0.52033, 118.95, 128.93],
])('PIPE-2: a pipe of %f ft and %f lb/ft in clay of %f lb/ft³', (D, weight, unitWeight, ...expected) => {
  const clay = { su: 40, unitWeight, Ns: 2.5, Nc: 5.14 };
  const { axial, lateral } = clayResistance(clay, D, weight);
  [settlementInClay(clay, D, weight), axial.capacity, lateral.capacity].forEach((value, i) =>
    expect(value / expected[i]).toBeCloseTo(1, 3),
  );
});

it('reads soil data from a grid', () => {
  expect(
    valueOnBed(
      {
        x: [0, 10],
        y: [0, 4],
        values: [
          [1, 3],
          [5, 11],
        ],
      },
      5,
      1,
    ),
  ).toBe(3.5);
});
