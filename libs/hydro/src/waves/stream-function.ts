import { InputError, rounded, type WavesOf } from '@seawright/contracts';
import { largestMagnitude } from '@seawright/numerics';
import { solveDense } from '@seawright/numerics/dense-solve';
import { waveNumber } from './dispersion.ts';
import type { WaterColumn, WaveShape } from './steady-wave.ts';

/** The wave is raised in this many steps, lest Newton's method find one with several crests. */
const HEIGHT_STEPS = 12;
/** The crests of a long wave are narrow: it gets this many terms over kd, within the limits. */
const [SHALLOW_TERMS, FEWEST_TERMS, MOST_TERMS] = [15, 20, 48];
const MOST_ITERATIONS = 25;
/** Of the equations, as a share of the wave's height. */
const TOLERANCE = 1e-9;
const DIFFERENCE = 1e-7;
/** The surface may rise again on its way from crest to trough by this share of the height. */
const RIPPLE = 5e-3;

/**
 * The free-surface conditions at evenly spaced points from crest to trough (Rienecker and Fenton, 1981), in units of g
 * and the linear wave number. The unknowns are k, the flux, Bernoulli's constant, the velocity terms and the levels.
 */
class Collocation {
  readonly firstLevel: number;

  constructor(
    private readonly terms: number,
    private readonly depth: number,
  ) {
    this.firstLevel = 3 + terms;
  }

  linearWave(height: number): Float64Array {
    const { terms, firstLevel } = this;
    const x = new Float64Array(firstLevel + terms + 1);
    x[0] = 1;
    x[3] = height / 2 / Math.sqrt(Math.tanh(this.depth));
    for (let m = 0; m <= terms; m++) x[firstLevel + m] = (height / 2) * Math.cos((Math.PI * m) / terms);
    return x;
  }

  /** It also fills in a `jacobian` of zeros, but for the column of k. */
  residuals(x: Float64Array, height: number, jacobian = new Float64Array(x.length ** 2)): Float64Array {
    const { terms, depth, firstLevel } = this;
    const [k, flux, bernoulli] = x;
    const speed = Math.sqrt(Math.tanh(depth)) / k;
    const [out, byU, byW] = [x, x, x].map(({ length }) => new Float64Array(length));
    const [meanRow, heightRow] = [x.length - 2, x.length - 1];
    for (let m = 0; m <= terms; m++) {
      const level = x[firstLevel + m];
      const [kinematic, dynamic] = [2 * m * x.length, (2 * m + 1) * x.length];
      let [stream, u, w, uSlope, wSlope] = [0, 0, 0, 0, 0];
      for (let j = 1; j <= terms; j++) {
        const scale = 1 / (1 + Math.exp(-2 * j * k * depth));
        const fromSurface = scale * Math.exp(j * k * level);
        const fromBed = scale * Math.exp(-j * k * (level + 2 * depth));
        const cos = Math.cos((Math.PI * j * m) / terms);
        const sin = Math.sin((Math.PI * j * m) / terms);
        stream += x[2 + j] * (jacobian[kinematic + 2 + j] = ((fromSurface - fromBed) * cos) / (j * k));
        u += x[2 + j] * (byU[j] = (fromSurface + fromBed) * cos);
        w += x[2 + j] * (byW[j] = (fromSurface - fromBed) * sin);
        uSlope += x[2 + j] * j * k * (fromSurface - fromBed) * cos;
        wSlope += x[2 + j] * j * k * (fromSurface + fromBed) * sin;
      }
      out[2 * m] = stream - speed * level - flux;
      out[2 * m + 1] = (u * u + w * w) / 2 - speed * u + level - bernoulli;
      out[meanRow] += level * (jacobian[meanRow * x.length + firstLevel + m] = (m % terms === 0 ? 0.5 : 1) / terms);
      for (let j = 1; j <= terms; j++) jacobian[dynamic + 2 + j] = (u - speed) * byU[j] + w * byW[j];
      jacobian[kinematic + 1] = jacobian[dynamic + 2] = -1;
      jacobian[kinematic + firstLevel + m] = u - speed;
      jacobian[dynamic + firstLevel + m] = (u - speed) * uSlope + w * wSlope + 1;
    }
    out[heightRow] = x[firstLevel] - x[firstLevel + terms] - height;
    jacobian[heightRow * x.length + firstLevel] = 1;
    jacobian[heightRow * x.length + firstLevel + terms] = -1;
    return out;
  }

  /** Corrects `x` in place, and says whether it converged. */
  solve(x: Float64Array, height: number): boolean {
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const jacobian = new Float64Array(x.length ** 2);
      const residuals = this.residuals(x, height, jacobian);
      if (largestMagnitude(residuals) <= TOLERANCE * height) return true;
      const [ahead, behind] = [DIFFERENCE, -DIFFERENCE].map((by) => this.residuals(x.with(0, x[0] + by), height));
      ahead.forEach((moved, row) => (jacobian[row * x.length] = (moved - behind[row]) / (2 * DIFFERENCE)));
      const correction = solveDense(jacobian, residuals);
      if (!correction) return false;
      correction.forEach((by, i) => (x[i] -= by));
    }
    return false;
  }
}

function solveShape(
  { height, period, terms: asked }: WavesOf<'stream-function'>,
  { depth, gravity }: WaterColumn,
): WaveShape {
  const linear = waveNumber((2 * Math.PI) / period, depth, gravity);
  if (height === 0) return { k: linear, elevation: [0], velocity: [0] };
  const terms = asked ?? Math.min(MOST_TERMS, Math.max(FEWEST_TERMS, Math.ceil(SHALLOW_TERMS / (linear * depth))));
  const equations = new Collocation(terms, linear * depth);
  const step = (linear * height) / HEIGHT_STEPS;
  let [before, x] = [equations.linearWave(0), equations.linearWave(step)];
  for (let i = 1; i <= HEIGHT_STEPS; i++) {
    if (i > 1) [before, x] = [x, x.map((value, at) => 2 * value - before[at])];
    const falls = (level: number, m: number, levels: Float64Array): boolean =>
      m === 0 || level < levels[m - 1] + RIPPLE * i * step;
    if (equations.solve(x, i * step) && x.subarray(equations.firstLevel).every(falls)) continue;
    throw new InputError([
      {
        message: `No steady wave of ${rounded(height)} m was found at this period and depth: the series fails above ${rounded(((i - 1) * height) / HEIGHT_STEPS, 3)} m.`,
        remedy: 'It may be breaking. If not, try more terms in shallow water, or fewer in deep water.',
        path: ['model', 'environment', 'waves', 'height'],
      },
    ]);
  }

  const levels = x.subarray(equations.firstLevel);
  const halvedAtEnds = (i: number): number => (i % terms === 0 ? 0.5 : 1);
  const cosineTerm = (j: number): number =>
    levels.reduce((sum, level, m) => sum + halvedAtEnds(m) * level * Math.cos((Math.PI * j * m) / terms), 0);
  return {
    k: linear * x[0],
    elevation: Array.from({ length: terms }, (_, j) => (2 * halvedAtEnds(j + 1) * cosineTerm(j + 1)) / terms / linear),
    velocity: Array.from(x.subarray(3, equations.firstLevel), (term) => term * Math.sqrt(gravity / linear)),
  };
}

const MOST_REMEMBERED = 100;
const solved = new Map<string, WaveShape>();

/** Waves are remembered, as the cases of a sweep and the checks after it all ask for the same ones. */
export function streamFunctionShape(waves: WavesOf<'stream-function'>, column: WaterColumn): WaveShape {
  const key = [waves.height, waves.period, waves.terms, column.depth, column.gravity].join();
  if (solved.size > MOST_REMEMBERED) solved.clear();
  const shape = solved.get(key) ?? solveShape(waves, column);
  solved.set(key, shape);
  return shape;
}
