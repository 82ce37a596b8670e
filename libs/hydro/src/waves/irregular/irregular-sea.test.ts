import { seededRandom } from '@seawright/numerics';
import { expect, it } from 'vitest';
import { waveFieldOf } from '../theories.ts';
import { SignalStore } from './signals.ts';
import { TabulatedFlow } from './tabulated-flow.ts';
import { SummedFlow } from './train-flow.ts';
import { randomTrains } from './trains.ts';

const width = { below: 0.07, above: 0.09 };
const sea = { type: 'jonswap', Hs: 6, Tp: 10, gamma: 3.3, width, heading: 0, seed: 4, repeat: 900, stretching: 'none' };
const settingOf = (depth, current = 0) => ({ depth, gravity: 9.81, currentAlong: () => current });

it.each([
  ['a record by FFT', 200, 0, true],
  ['shallow water on a current', 15, 0.8, true],
  ['listed components', 60, 0, false],
])('tabulates %s closely to the sum over components', (_, depth, current, periodic) => {
  const [train] = randomTrains({ ...sea, interaction: current > 0 }, settingOf(depth, current));
  if (!periodic) train.repeat = undefined;
  const [fast, plain] = [new TabulatedFlow(train, depth, new SignalStore()), new SummedFlow(train, depth)];
  const [random, got, expected] = [seededRandom(1), new Float64Array(4), new Float64Array(4)];
  const [errors, sizes] = [new Float64Array(5), new Float64Array(5)];
  for (let i = 0; i < 300; i++) {
    const [x, z, time] = [20 * random() - 10, -depth * random() ** 3, periodic ? 2000 * random() : i / 3];
    fast.sample(x, z, time, got);
    plain.sample(x, z, time, expected);
    const all = [...expected, plain.elevation(x, time)];
    [...got, fast.elevation(x, time)].forEach((value, k) => {
      errors[k] += (value - all[k]) ** 2;
      sizes[k] += all[k] ** 2;
    });
  }
  errors.forEach((error, k) => expect(Math.sqrt(error / sizes[k])).toBeLessThan(2e-3));
});

it('has the same values when memory holds only part of each record', () => {
  const [train] = randomTrains(sea, settingOf(50));
  const tight = Object.assign(new SignalStore(), { share: 1 / 8 });
  const [whole, windowed] = [new SignalStore(), tight].map((store) => new TabulatedFlow(train, 50, store));
  for (const time of [0, 170, 20, 899.9, 1400]) expect(windowed.elevation(3, time)).toBe(whole.elevation(3, time));
});

it('has the variance Hs²/16, and with cos² spreading a quarter of the velocity variance across', () => {
  const waves = waveFieldOf({ ...sea, spreading: { exponent: 2, directions: 9 }, repeat: 3000 }, settingOf(300));
  const out = { velocity: new Float64Array(3), acceleration: new Float64Array(3), level: 0 };
  let [surface, along, across] = [0, 0, 0];
  for (let time = 0; time < 3000; time += 0.5) {
    waves.sample(5, 9, -1, time, out);
    surface += waves.elevation(5, 9, time) ** 2 / 6000;
    along += out.velocity[0] ** 2;
    across += out.velocity[1] ** 2;
  }
  expect(4 * Math.sqrt(surface)).toBeCloseTo(6, 1);
  expect(across / (along + across)).toBeCloseTo(0.25, 2);
});
