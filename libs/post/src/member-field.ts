import { POINTS_PER_PIECE, SECTION_FORCES, type BeamProfile, type Pieces, type Recorded } from '@seawright/contracts';
import { evaluatePolynomial, intervalOf, lerp, PolynomialFit } from '@seawright/numerics';

const CUBIC = PolynomialFit.evenlySpaced(POINTS_PER_PIECE);
const FORCES = SECTION_FORCES.length;
const [N, VY, VZ, , MY, MZ] = SECTION_FORCES.keys();

/** The area, and force or moment over the largest stress that it causes, as far as they are known. */
export interface SectionModuli {
  readonly A: number;
  readonly round: boolean;
  readonly Wy?: number;
  readonly Wz?: number;
  readonly Wt?: number;
  readonly Sy?: number;
  readonly Sz?: number;
}

/** What is needed of a member besides its response. Distances run from its start. */
export interface MemberProperties {
  readonly rigid: boolean;
  readonly axes: readonly number[];
  profileAt(distance: number): BeamProfile;
  moduliAt(distance: number): SectionModuli;
}

export interface Spot {
  readonly piece: number;
  /** Fraction of the piece. */
  readonly s: number;
}

/** Of a polynomial in the fraction of a piece, over the piece's length. */
const integral = (coefficients: ArrayLike<number>, length: number, start: number): number[] => [
  start,
  ...Array.from(coefficients, (coefficient, power) => (coefficient * length) / (power + 1)),
];

const combined = (a: number, p: ArrayLike<number>, b: number, q: ArrayLike<number>): number[] =>
  Array.from(p, (coefficient, power) => a * coefficient + b * (power < q.length ? q[power] : 0));

/** The cubics through values that are recorded at the points of each piece. It keeps those of the last piece asked for. */
class Cubics {
  private readonly cubics: readonly Float64Array<ArrayBuffer>[];
  private place = -1;

  constructor(
    private readonly values: Float64Array,
    perPoint: number,
  ) {
    this.cubics = Array.from({ length: perPoint }, () => new Float64Array(POINTS_PER_PIECE));
  }

  /** `place` counts pieces, through all samples. */
  of(place: number): readonly Float64Array[] {
    const { cubics, values } = this;
    for (let k = 0; k < cubics.length && place !== this.place; k++)
      CUBIC.coefficients(values, place * POINTS_PER_PIECE * cubics.length + k, cubics.length, cubics[k]);
    this.place = place;
    return cubics;
  }
}

/** The section forces and the deflection of one member, anywhere along it, in one real-valued record. */
export class MemberField {
  readonly pieces: readonly number[];
  readonly length: number;
  private ofForces?: Cubics;
  private ofTranslations?: Cubics;
  private bent?: { sample: number; shapes: number[][][] };

  constructor(
    private readonly recorded: Recorded,
    private readonly layout: Pieces,
    private readonly member: number,
    private readonly properties: MemberProperties,
  ) {
    const { first, to } = layout;
    this.pieces = Array.from({ length: first[member + 1] - first[member] }, (_, i) => first[member] + i);
    this.length = to[first[member + 1] - 1];
  }

  positionOf({ piece, s }: Spot): number {
    const { from, to } = this.layout;
    return s === 1 ? to[piece] : lerp(from[piece], to[piece], s);
  }

  /** At a jump, the spot just beyond it. */
  spotAt(position: number): Spot {
    const { from, to } = this.layout;
    const piece = this.pieces[intervalOf([...this.pieces.map((each) => from[each]), Infinity], position)];
    return { piece, s: (position - from[piece]) / (to[piece] - from[piece]) };
  }

  /** Writes N, Vy, Vz, T, My and Mz. */
  forces(sample: number, { piece, s }: Spot, out: Float64Array): Float64Array {
    const cubics = this.forceCubics(sample, piece);
    for (let force = 0; force < FORCES; force++) out[force] = evaluatePolynomial(cubics[force], s);
    return out;
  }

  /** In global axes: as recorded, or else the strains integrated twice, plus the straight line that meets both ends. */
  translation(sample: number, spot: Spot): number[] {
    const { translations } = this.recorded;
    if (translations.length > 0) {
      this.ofTranslations ??= new Cubics(translations, 3);
      const cubics = this.ofTranslations.of(sample * this.layout.from.length + spot.piece);
      return cubics.map((cubic) => evaluatePolynomial(cubic, spot.s));
    }
    const { axes } = this.properties;
    const shapes = this.strained(sample);
    const share = this.positionOf(spot) / this.length;
    const [here, last] = [shapes[spot.piece - this.pieces[0]], shapes[shapes.length - 1]];
    const bow = here.map((shape, k) => evaluatePolynomial(shape, spot.s) - share * evaluatePolynomial(last[k], 1));
    const ends = this.recorded.memberEnds.subarray(6 * (sample * (this.layout.first.length - 1) + this.member));
    return [0, 1, 2].map(
      (i) => lerp(ends[i], ends[i + 3], share) + bow[0] * axes[i] + bow[1] * axes[3 + i] + bow[2] * axes[6 + i],
    );
  }

  private forceCubics(sample: number, piece: number): readonly Float64Array[] {
    this.ofForces ??= new Cubics(this.recorded.sectionForces, FORCES);
    return this.ofForces.of(sample * this.layout.from.length + piece);
  }

  /** For each piece, its translations in member axes as polynomials, with the start of the member clamped. */
  private strained(sample: number): number[][][] {
    if (this.bent?.sample === sample) return this.bent.shapes;
    const { layout, properties, member } = this;
    const at = 2 * (sample * (layout.first.length - 1) + member);
    const [freeY = 0, freeZ = 0] = this.recorded.curvatures.subarray(at, at + 2);
    let reached = [0, 0, 0, 0, 0];
    const shapes = this.pieces.map((piece) => {
      const length = layout.to[piece] - layout.from[piece];
      const {
        E,
        G,
        A,
        Iy,
        Iz,
        Ay = Infinity,
        Az = Infinity,
        kind,
      } = properties.profileAt(layout.from[piece] + length / 2);
      const force = (index: number): number[] => [...this.forceCubics(sample, piece)[index]];
      const flexibility = (I: number): number => (I === 0 || kind === 'rigid' ? 0 : 1 / (E * I));
      const ry = integral(combined(flexibility(Iy), force(MY), freeY, [1]), length, reached[3]);
      const rz = integral(combined(flexibility(Iz), force(MZ), freeZ, [1]), length, reached[4]);
      const ux = integral(combined(flexibility(A), force(N), 0, []), length, reached[0]);
      const uy = integral(combined(1, rz, 1 / (G * Ay), force(VY)), length, reached[1]);
      const uz = integral(combined(-1, ry, 1 / (G * Az), force(VZ)), length, reached[2]);
      reached = [ux, uy, uz, ry, rz].map((shape) => evaluatePolynomial(shape, 1));
      return [ux, uy, uz];
    });
    this.bent = { sample, shapes };
    return shapes;
  }
}
