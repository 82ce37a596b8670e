import {
  channel,
  group,
  POINTS_PER_PIECE,
  SECTION_FORCES,
  VALUES_PER_PIECE,
  type Axis,
  type Channel,
  type Response,
  type ResultGroup,
} from '@seawright/contracts';
import {
  evaluatePolynomial,
  intervalOf,
  largestMagnitude,
  lerp,
  multiplyPolynomials,
  PolynomialFit,
  turningPoints,
} from '@seawright/numerics';

const CUBIC = PolynomialFit.evenlySpaced(POINTS_PER_PIECE);
const QUANTITIES = [...SECTION_FORCES, 'M'] as const;
type Quantity = (typeof QUANTITIES)[number];

/** `along` has at least this many intervals, besides its peaks, so that it plots smoothly. */
const INTERVALS = 20;
/** Differences below this share of the largest force are rounding, not a jump. */
const ROUNDING = 1e-9;

interface Spot {
  readonly piece: number;
  /** Fraction of the piece. */
  readonly s: number;
}

const unitOf = (quantity: Quantity): string => (['N', 'Vy', 'Vz'].includes(quantity) ? 'N' : 'N m');

/** The section forces of one member, anywhere along it. */
export class MemberForces {
  private readonly samples: number;
  private readonly pieces: number[];
  private cachedSpots?: Spot[];

  constructor(
    private readonly response: Response,
    member: number,
  ) {
    const { first } = response.pieces;
    this.samples = response.axis?.values.length ?? 1;
    this.pieces = Array.from({ length: first[member + 1] - first[member] }, (_, i) => first[member] + i);
  }

  view(): ResultGroup {
    const axes = this.response.axis ? [this.response.axis] : [];
    const each = (result: (quantity: Quantity) => Channel | number): ResultGroup =>
      group(Object.fromEntries(QUANTITIES.map((quantity) => [quantity, () => result(quantity)])));
    const at = (spot: Spot): ResultGroup =>
      each((quantity) => channel(unitOf(quantity), axes, this.history(quantity, spot)));
    return group({
      start: () => at({ piece: this.pieces[0], s: 0 }),
      end: () => at({ piece: this.pieces[this.pieces.length - 1], s: 1 }),
      along: () => each((quantity) => this.along(quantity, axes)),
    });
  }

  private cubic(force: (typeof SECTION_FORCES)[number], sample: number, piece: number): Float64Array {
    const { sectionForces, pieces } = this.response;
    const offset = (sample * pieces.from.length + piece) * VALUES_PER_PIECE + SECTION_FORCES.indexOf(force);
    return CUBIC.coefficients(sectionForces, offset, SECTION_FORCES.length);
  }

  private value(quantity: Quantity, sample: number, spot: Spot): number {
    if (quantity === 'M') return Math.hypot(this.value('My', sample, spot), this.value('Mz', sample, spot));
    return evaluatePolynomial(this.cubic(quantity, sample, spot.piece), spot.s);
  }

  private history(quantity: Quantity, spot: Spot): Float64Array {
    return new Float64Array(this.samples).map((_, sample) => this.value(quantity, sample, spot));
  }

  private position({ piece, s }: Spot): number {
    const { from, to } = this.response.pieces;
    return s === 1 ? to[piece] : lerp(from[piece], to[piece], s);
  }

  /** Where, inside a piece, the quantity has its highest and its lowest turning point of all samples. */
  private peaks(quantity: Quantity): Spot[] {
    let highest: { spot?: Spot; value: number } = { value: -Infinity };
    let lowest: typeof highest = { value: Infinity };
    for (let sample = 0; sample < this.samples; sample++) {
      for (const piece of this.pieces) {
        const curve = quantity === 'M' ? this.squaredMoment(sample, piece) : this.cubic(quantity, sample, piece);
        for (const s of turningPoints(curve)) {
          const value = evaluatePolynomial(curve, s);
          if (value > highest.value) highest = { spot: { piece, s }, value };
          if (value < lowest.value) lowest = { spot: { piece, s }, value };
        }
      }
    }
    return [highest.spot ?? [], lowest.spot ?? []].flat();
  }

  private squaredMoment(sample: number, piece: number): number[] {
    const [my, mz] = [this.cubic('My', sample, piece), this.cubic('Mz', sample, piece)];
    const squared = multiplyPolynomials(mz, mz);
    return multiplyPolynomials(my, my).map((coefficient, power) => coefficient + squared[power]);
  }

  private jumpsBefore(piece: number): boolean {
    const side = (spot: Spot): number[] => SECTION_FORCES.flatMap((force) => [...this.history(force, spot)]);
    const [before, after] = [side({ piece: piece - 1, s: 1 }), side({ piece, s: 0 })];
    return largestMagnitude(after.map((value, i) => value - before[i])) > ROUNDING * largestMagnitude(after);
  }

  /** The same for every quantity, so that expressions can combine them. */
  private spots(): Spot[] {
    if (this.cachedSpots) return this.cachedSpots;
    const { from, to } = this.response.pieces;
    const length = to[this.pieces[this.pieces.length - 1]];
    const peaks = QUANTITIES.flatMap((quantity) => this.peaks(quantity));
    return (this.cachedSpots = this.pieces.flatMap((piece, i) => {
      const intervals = Math.ceil((INTERVALS * (to[piece] - from[piece])) / length);
      const regular = Array.from({ length: intervals + 1 }, (_, j) => j / intervals);
      const shares = [...regular, ...peaks.filter((peak) => peak.piece === piece).map(({ s }) => s)].sort(
        (a, b) => a - b,
      );
      const distinct = shares.filter(
        (s, j) => s === 1 || (1 - s > ROUNDING && (j === 0 || s - shares[j - 1] > ROUNDING)),
      );
      return distinct.slice(i === 0 || this.jumpsBefore(piece) ? 0 : 1).map((s) => ({ piece, s }));
    }));
  }

  private along(quantity: Quantity, sampleAxes: readonly Axis[]): Channel {
    const spots = this.spots();
    const values = new Float64Array(this.samples * spots.length);
    for (let i = 0; i < values.length; i++) {
      values[i] = this.value(quantity, Math.floor(i / spots.length), spots[i % spots.length]);
    }
    const { from, to } = this.response.pieces;
    const bounds = [...this.pieces.map((piece) => from[piece]), Infinity];
    const exactlyAt = (x: number): Float64Array => {
      const piece = this.pieces[intervalOf(bounds, x)];
      return this.history(quantity, { piece, s: (x - from[piece]) / (to[piece] - from[piece]) });
    };
    const position = { name: 'position', unit: 'm', values: Float64Array.from(spots, (spot) => this.position(spot)) };
    return { kind: 'channel', unit: unitOf(quantity), axes: [...sampleAxes, position], values, exactlyAt };
  }
}
