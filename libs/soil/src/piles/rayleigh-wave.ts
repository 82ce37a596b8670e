import type { RayleighWave } from '@seawright/contracts';
import { findRoot, radians, rampAt } from '@seawright/numerics';

/** (vR/vs)² lies between these for every Poisson's ratio from 0 to 0.5. */
const SPEED_BRACKET = [0.7, 0.95] as const;

/** The free-field motion of an elastic half-space under a surface wave (Rayleigh, 1885). */
export class GroundWave {
  readonly speed: number;
  readonly frequency: number;
  private readonly k: number;
  private readonly a: number;
  private readonly b: number;
  private readonly A: number;
  private readonly B: number;
  private readonly direction: readonly number[];

  constructor(
    readonly wave: RayleighWave,
    private readonly surface: number,
  ) {
    const { nu, shearSpeed, period, heading } = wave;
    const n = findRoot((x) => x ** 3 - 8 * x ** 2 + (8 * ((2 - nu) * x - 1)) / (1 - nu), ...SPEED_BRACKET);
    this.speed = shearSpeed * Math.sqrt(n);
    this.frequency = (2 * Math.PI) / period;
    this.k = this.frequency / this.speed;
    this.a = Math.sqrt(1 - (n * (1 - 2 * nu)) / (2 * (1 - nu)));
    this.b = Math.sqrt(1 - n);
    this.B = Math.sqrt(this.a / this.b);
    this.A = 2 / (this.B * n);
    this.direction = [Math.cos(radians(heading)), Math.sin(radians(heading))];
  }

  /** The horizontal and the vertical amplitude at a depth, over the vertical one at the surface. */
  shapes(depth: number): [number, number] {
    const { a, b, A, B, k } = this;
    const [fast, slow] = [Math.exp(-a * k * depth), Math.exp(-b * k * depth)];
    return [A * (fast - b * B * slow), A * (B * slow - a * fast)];
  }

  /** The displacement at a point is `cosine` cos ωt + `sine` sin ωt. The surface turns against the wave's travel. */
  amplitudes([x, y, z]: ArrayLike<number> & Iterable<number>): { cosine: number[]; sine: number[] } {
    const [horizontal, vertical] = this.shapes(Math.max(0, this.surface - z)).map((H) => H * this.wave.amplitude);
    const [dx, dy] = this.direction;
    const lag = this.k * (x * dx + y * dy);
    const [c, s] = [Math.cos(lag), Math.sin(lag)];
    return {
      cosine: [horizontal * s * dx, horizontal * s * dy, vertical * c],
      sine: [-horizontal * c * dx, -horizontal * c * dy, vertical * s],
    };
  }

  /** What multiplies `cosine` and `sine` in the displacement, and then in the velocity. */
  phases(time: number): [number, number, number, number] {
    const { ramp } = this.wave;
    const size = rampAt(time, ramp);
    const growth =
      ramp !== undefined && time > 0 && time < ramp ? (Math.PI / (2 * ramp)) * Math.sin((Math.PI * time) / ramp) : 0;
    const [w, c, s] = [this.frequency, Math.cos(this.frequency * time), Math.sin(this.frequency * time)];
    return [size * c, size * s, growth * c - size * w * s, growth * s + size * w * c];
  }
}
