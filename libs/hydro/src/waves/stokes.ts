import { InputError, type WavesOf } from '@seawright/contracts';
import { evaluatePolynomial, findRoot } from '@seawright/numerics';
import { waveNumber } from './dispersion.ts';
import type { WaterColumn, WaveShape } from './steady-wave.ts';

/** Beyond this kd the water is deep to rounding, and the hyperbolic functions would only overflow. */
const DEEP = 20;
/** The wave number is looked for downwards from the linear one, in steps of this share of it. */
const SEARCH_STEP = 0.02;
const SEARCH_STEPS = 25;

/** The coefficients of Fenton (1985), table 1. Those of the potential and the surface go by order, then by harmonic. */
function coefficients(kd: number): { potential: number[][]; surface: number[][]; speed: number[] } {
  const S = 1 / Math.cosh(2 * kd);
  const [sinh, coth] = [Math.sinh(kd), 1 / Math.tanh(kd)];
  const inS = (power: number, ...terms: number[]): number => evaluatePolynomial(terms, S) / (1 - S) ** power;
  const [fourth, fifth] = [3 + 2 * S, (3 + 2 * S) * (4 + S)];

  const A22 = inS(2, 0, 0, 3) / 2;
  const A31 = inS(3, -4, -20, 10, -13) / (8 * sinh);
  const A33 = inS(3, 0, 0, -2, 11) / (8 * sinh);
  const A42 = inS(5, 0, 12, -14, -264, -45, -13) / 24;
  const A44 = inS(5, 0, 0, 0, 10, -174, 291, 278) / (48 * fourth);
  const A51 = inS(6, -1184, 32, 13232, 21712, 20940, 12554, -500, -3341, -670) / (64 * sinh * fifth);
  const A53 = inS(6, 0, 4, 105, 198, -1376, -1302, -117, 58) / (32 * sinh * fourth);
  const A55 = inS(6, 0, 0, 0, -6, 272, -1552, 852, 2029, 430) / (64 * sinh * fifth);
  const B22 = (coth * inS(1, 1, 2)) / 2;
  const B31 = (-3 * inS(3, 1, 3, 3, 2)) / 8;
  const B42 = (coth * inS(4, 6, -26, -182, -204, -25, 26)) / (6 * fourth);
  const B44 = (coth * inS(4, 24, 92, 122, 66, 67, 34)) / (24 * fourth);
  const B53 = (9 * inS(6, 132, 17, -2216, -5897, -6292, -2687, 194, 467, 82)) / (128 * fifth);
  const B55 = (5 * inS(6, 300, 1579, 3176, 2949, 1188, 675, 1326, 827, 130)) / (384 * fifth);
  return {
    potential: [[1 / sinh], [0, A22], [A31, 0, A33], [0, A42, 0, A44], [A51, 0, A53, 0, A55]],
    surface: [[1], [0, B22], [B31, 0, -B31], [0, B42, 0, B44], [-B53 - B55, 0, B53, 0, B55]],
    speed: [1, 0, inS(2, 2, 0, 7) / 4, 0, inS(5, 4, 32, -116, -400, -71, 146) / 32],
  };
}

/** Stokes's expansion in ε = kH/2, up to an order. */
export function stokesShape({ height, period, order }: WavesOf<'stokes'>, { depth, gravity }: WaterColumn): WaveShape {
  const frequency = (2 * Math.PI) / period;
  const relativeDepth = (k: number): number => Math.min(DEEP, k * depth);
  const linearSpeed = (k: number): number => Math.sqrt((gravity * Math.tanh(k * depth)) / k);
  const excess = (k: number): number =>
    k * linearSpeed(k) * evaluatePolynomial(coefficients(relativeDepth(k)).speed.slice(0, order), (k * height) / 2) -
    frequency;

  const linear = waveNumber(frequency, depth, gravity);
  const tried = Array.from({ length: SEARCH_STEPS }, (_, i) => linear * (1 - SEARCH_STEP * (i - 1)));
  const crossed = tried.findIndex((k) => excess(k) < 0);
  if (crossed < 1) {
    const message = `Stokes's theory of order ${order} has no wave of this height and period in water so shallow.`;
    throw new InputError([
      { message, remedy: 'Use type: stream-function.', path: ['model', 'environment', 'waves', 'type'] },
    ]);
  }
  const k = findRoot(excess, tried[crossed], tried[crossed - 1]);

  const kd = relativeDepth(k);
  const { potential, surface } = coefficients(kd);
  const harmonics = (table: number[][]): number[] =>
    Array.from({ length: order }, (_, j) =>
      table.slice(j, order).reduce((sum, row, i) => sum + row[j] * ((k * height) / 2) ** (i + j + 1), 0),
    );
  return {
    k,
    elevation: harmonics(surface).map((term) => term / k),
    velocity: harmonics(potential).map((term, j) => linearSpeed(k) * (j + 1) * term * Math.cosh((j + 1) * kd)),
  };
}
