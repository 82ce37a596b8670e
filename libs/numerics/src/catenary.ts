// The elastic catenary in its vertical plane (Irvine, 1981, chapter 1), over a flat rigid bed.

export interface CatenaryLine {
  /** Unstretched. */
  readonly length: number;
  readonly EA: number;
  /** Per unstretched metre; negative on a buoyant line. */
  readonly weight: number;
  /** Friction of the bed, which sheds tension towards the start. */
  readonly friction: number;
}

const MOST_ITERATIONS = 200;
const TOLERANCE = 1e-14;
/** A span below this share of the length is vertical. */
const VERTICAL = 1e-9;
/** A line whose weight is below this share of EA is given that much, which keeps its shape defined. */
const WEIGHTLESS = 1e-18;
/** The horizontal tension of a fully slack line, as a share of its weight. */
const SLACK = 1e-14;
/** Within this share of the length above the bed, the lift-off force, a square root of the height, is rounded off. */
const LIFT_OFF = 1e-7;
const FRICTION_ITERATIONS = 30;
/** An unbracketed search in log H moves by no more than this at a time. */
const LONGEST_LOG_STEP = 4;

/** asinh(b/H) - asinh(a/H), without cancellation; `rise` is b - a. */
function asinhRise(H: number, a: number, rise: number): number {
  const b = a + rise;
  if (a * b <= 0) return Math.asinh(b / H) - Math.asinh(a / H);
  return Math.asinh((rise * (a + b)) / (b * Math.sqrt(H * H + a * a) + a * Math.sqrt(H * H + b * b)));
}

/** Solves for the end forces of one line, and keeps them as the first guess of the next solution. */
export class Catenary {
  /** Horizontal tension at the start and at the end. */
  startH = 0;
  H = 0;
  /** Vertical component of the tension, along the line from start to end. */
  startV = 0;
  endV = 0;
  /** Unstretched length on the bed. */
  grounded = 0;
  /** Derivatives of (H, -startV, endV) by (span, start level, end level), by rows. */
  readonly stiffness = new Float64Array(9);

  private readonly weight: number;
  // What `reach` found beside the span.
  private spanByH = 0;
  private spanByV = 0;
  private riseByV = 0;

  constructor(readonly line: CatenaryLine) {
    const least = (WEIGHTLESS * line.EA) / line.length;
    this.weight = Math.abs(line.weight) < least ? least : line.weight;
  }

  /** `clearance` is the height of the start above the bed: infinite without one. */
  solve(span: number, rise: number, clearance: number): this {
    const wanted = Math.max(span, VERTICAL * this.line.length);
    const mayTouch = this.weight > 0 && Math.max(0, clearance) + Math.max(0, clearance + rise) < Infinity;
    const least = Math.log(SLACK * Math.abs(this.weight) * this.line.length);
    let [low, high] = [-Infinity, Infinity];
    let logH = this.H > 0 ? Math.log(this.H) : Math.log(Math.abs(this.weight) * this.line.length);
    let slack = false;
    for (let i = 0; i < MOST_ITERATIONS; i++) {
      const H = Math.exp(logH);
      const onBed = mayTouch ? this.groundedSpan(H, clearance, clearance + rise) : NaN;
      const miss = (Number.isNaN(onBed) ? this.hangingSpan(H, rise) : onBed) - wanted;
      const step = -miss / (H * this.spanByH);
      slack = miss > 0 && logH <= least;
      if (slack || Math.abs(step) < TOLERANCE || Math.abs(miss) < Number.EPSILON * wanted) break;
      if (miss > 0) high = logH;
      else low = logH;
      if (high - low < TOLERANCE * (1 + Math.abs(logH))) break;
      const next = logH + Math.max(-LONGEST_LOG_STEP, Math.min(LONGEST_LOG_STEP, step || -Math.sign(miss)));
      logH = Math.max(
        least,
        next > low && next < high ? next : Number.isFinite(low + high) ? (low + high) / 2 : logH - Math.sign(miss),
      );
    }
    if (this.grounded > 0) this.groundedStiffness(clearance, clearance + rise, slack);
    else this.hangingStiffness();
    return this;
  }

  /** The vertical force at the top of a length that leaves the bed and rises to a height. */
  private liftedWeight(H: number, height: number): number {
    const { EA, length } = this.line;
    const rounding = LIFT_OFF * length;
    const share = Math.max(0, height) / rounding;
    const work = this.weight * (share < 1 ? rounding * share * share * (2 - share) : height);
    const gain = (2 * EA * work) / (EA + H + Math.sqrt((EA + H) ** 2 + 2 * EA * work));
    return Math.sqrt(gain * (gain + 2 * H));
  }

  /** NaN if the line clears the bed at this tension. */
  private groundedSpan(H: number, startHeight: number, endHeight: number): number {
    const { weight: w } = this;
    const { length, EA, friction } = this.line;
    const endV = this.liftedWeight(H, endHeight);
    let [startH, lifted, grounded] = [H, 0, 0];
    for (let i = 0; i < FRICTION_ITERATIONS; i++) {
      lifted = this.liftedWeight(startH, startHeight);
      grounded = length - (lifted + endV) / w;
      if (!(grounded > 0)) return NaN;
      const shed = Math.max(SLACK * H, H - friction * w * grounded);
      if (Math.abs(shed - startH) <= TOLERANCE * H) break;
      startH = shed;
    }
    [this.H, this.startH, this.startV, this.endV, this.grounded] = [H, startH, -lifted, endV, grounded];
    const pulled = friction > 0 ? Math.min(grounded, H / (friction * w)) : grounded;
    const stretch = (startH * lifted + H * endV) / w + pulled * (H - (friction * w * pulled) / 2);
    this.spanByH = (pulled + (lifted + endV) / w) / EA + this.slackByH(startH, lifted) + this.slackByH(H, endV);
    return grounded + (startH * Math.asinh(lifted / startH) + H * Math.asinh(endV / H)) / w + stretch / EA;
  }

  /** How the span of a lifted length, less that length, grows with H at a fixed height. */
  private slackByH(H: number, V: number): number {
    const T = Math.sqrt(H * H + V * V);
    const liftByH = V / ((T + H) * (1 + T / this.line.EA));
    return (Math.asinh(V / H) - V / T - (1 - H / T) * liftByH) / this.weight;
  }

  private groundedStiffness(startHeight: number, endHeight: number, slack: boolean): void {
    const { stiffness, weight } = this;
    const { EA, length } = this.line;
    const byH = [1, 0, 0];
    stiffness.fill(0);
    for (const [end, H, V, height] of [
      [1, this.startH, -this.startV, startHeight],
      [2, this.H, this.endV, endHeight],
    ]) {
      if (V === 0) continue;
      const T = Math.sqrt(H * H + V * V);
      const share = height / (LIFT_OFF * length);
      const rounded = share < 1 ? share * (4 - 3 * share) : 1;
      stiffness[4 * end] = (rounded * weight * T) / (V * (1 + T / EA));
      byH[end] = V / ((T + H) * (1 + T / EA));
    }
    for (let k = 0; k < 9 && !slack; k++) stiffness[k] += (byH[Math.floor(k / 3)] * byH[k % 3]) / this.spanByH;
  }

  /** Finds the vertical force that gives the rise at this H, and returns the span. */
  private hangingSpan(H: number, rise: number): number {
    const { weight: w } = this;
    const { length, EA } = this.line;
    const half = (w * length) / 2;
    // The rise is odd and concave in the force at mid-length, but for a heavy line's fold, so brackets are kept.
    let [low, high] = rise < 0 ? [(EA * rise) / length, 0] : [0, (EA * rise) / length];
    let V = Math.min(high, Math.max(low, (this.startV + this.endV) / 2));
    let [startT, endT, sines] = [0, 0, 0];
    for (let i = 0; i < MOST_ITERATIONS; i++) {
      const [a, b] = [V - half, V + half];
      startT = Math.sqrt(H * H + a * a);
      endT = Math.sqrt(H * H + b * b);
      sines =
        a * b <= 0 ? (b / endT - a / startT) / w : (2 * H * H * V * length) / (startT * endT * (b * startT + a * endT));
      this.riseByV = sines + length / EA;
      const miss = V * length * (2 / (startT + endT) + 1 / EA) - rise;
      const step = -miss / this.riseByV;
      if (Math.abs(step) <= TOLERANCE * Math.abs(V) || Math.abs(miss) <= Number.EPSILON * Math.abs(rise)) break;
      if (miss > 0) high = V;
      else low = V;
      if (high - low <= TOLERANCE * Math.abs(V)) break;
      V = V + step > low && V + step < high ? V + step : (low + high) / 2;
    }
    [this.H, this.startH, this.startV, this.endV, this.grounded] = [H, H, V - half, V + half, 0];
    const spanOverH = asinhRise(H, V - half, 2 * half) / w + length / EA;
    this.spanByV = (-2 * H * V * length) / (startT * endT * (startT + endT));
    this.spanByH = spanOverH - sines - this.spanByV ** 2 / this.riseByV;
    // No line is stiffer than its material, whatever rounding says of a taut one.
    this.spanByH = Math.max(this.spanByH, length / EA);
    return H * spanOverH;
  }

  private hangingStiffness(): void {
    const { stiffness } = this;
    const vByH = -this.spanByV / this.riseByV;
    const byH = [1, -vByH, vByH];
    for (let k = 0; k < 9; k++) stiffness[k] = (byH[Math.floor(k / 3)] * byH[k % 3]) / this.spanByH;
    for (const k of [4, 8]) stiffness[k] += 1 / this.riseByV;
    for (const k of [5, 7]) stiffness[k] -= 1 / this.riseByV;
  }

  /** The point at an unstretched distance from the start, relative to the start, and the tension there. */
  at(s: number, span: number): { x: number; z: number; tension: number } {
    const { weight: w, grounded, H, startH, startV } = this;
    const { length, EA } = this.line;
    const hang = (h: number, v: number, l: number): { x: number; z: number; tension: number } => {
      const tension = Math.hypot(h, v + w * l);
      const z = (v + (w * l) / 2) * l * (2 / (Math.hypot(h, v) + tension) + 1 / EA);
      return { x: h * (asinhRise(h, v, w * l) / w + l / EA), z, tension };
    };
    const touchdown = grounded > 0 ? -startV / w : length;
    if (s <= touchdown) return hang(startH, startV, s);
    const landed = hang(startH, startV, touchdown);
    // What lies on the bed is spread evenly, which also places the excess of a slack line.
    const liftOff = span - hang(H, 0, length - touchdown - grounded).x;
    const beyond = s - touchdown - grounded;
    if (beyond < 0) {
      const tension = Math.max(0, H + this.line.friction * w * beyond);
      return { x: liftOff + ((liftOff - landed.x) * beyond) / grounded, z: landed.z, tension };
    }
    const rising = hang(H, 0, beyond);
    return { x: liftOff + rising.x, z: landed.z + rising.z, tension: rising.tension };
  }
}
