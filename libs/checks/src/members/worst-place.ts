import { POINTS_PER_PIECE, SECTION_FORCES, VALUES_PER_PIECE, type Response } from '@seawright/contracts';
import { evaluatePolynomial, findPeak, lerp, PolynomialFit } from '@seawright/numerics';
import type { Explanation } from '../explanation.ts';
import { isWorse } from '../tally.ts';

const FORCES = SECTION_FORCES.length;
const CUBIC = PolynomialFit.evenlySpaced(POINTS_PER_PIECE);
const SPACING = 1 / (POINTS_PER_PIECE - 1);
/** How closely a peak is located, as a share of its piece. The utilisation errs by about the square of this. */
const PEAK_TOLERANCE = 1e-4;

/** The strength at one place of a member. Forces are N, Vy, Vz, T, My and Mz from `forces[at]` on. */
export interface PlaceCheck {
  /** Whether the last utilisation was that of a member which has already buckled. */
  readonly unstable: boolean;
  utilisation(forces: Float64Array, at: number): number;
  explain(forces: Float64Array, at: number): Explanation;
}

export interface WorstPlace extends Explanation {
  readonly sample: number;
  readonly position: number;
}

interface Candidate {
  readonly utilisation: number;
  readonly unstable: boolean;
  readonly sample: number;
  readonly piece: number;
  readonly s: number;
}

/** How far a smooth curve can rise above four evenly spaced values of it, generously: half their largest bow. */
function headroom(u: Float64Array, at: number): number {
  return Math.max(0, u[at + 1] - (u[at] + u[at + 2]) / 2, u[at + 2] - (u[at + 1] + u[at + 3]) / 2) / 2;
}

/** The highest utilisation of a member in any sample: first at the stored points, then between them. */
export function worstPlace(response: Response, member: number, checkAt: (position: number) => PlaceCheck): WorstPlace {
  const { sectionForces, pieces } = response;
  const samples = response.axis?.values.length ?? 1;
  const [first, last] = [pieces.first[member], pieces.first[member + 1]];
  const offset = (sample: number, piece: number): number => (sample * pieces.from.length + piece) * VALUES_PER_PIECE;
  const slot = (sample: number, piece: number): number => ((piece - first) * samples + sample) * POINTS_PER_PIECE;
  const positionOf = (piece: number, s: number): number => lerp(pieces.from[piece], pieces.to[piece], s);

  let worst: Candidate = { utilisation: -1, unstable: false, sample: 0, piece: first, s: 0 };
  const atPoints = new Float64Array(slot(0, last));
  for (let piece = first; piece < last; piece++) {
    for (let point = 0; point < POINTS_PER_PIECE; point++) {
      const check = checkAt(positionOf(piece, point * SPACING));
      for (let sample = 0; sample < samples; sample++) {
        const utilisation = check.utilisation(sectionForces, offset(sample, piece) + FORCES * point);
        atPoints[slot(sample, piece) + point] = utilisation;
        if (utilisation <= worst.utilisation && !check.unstable) continue;
        const candidate = { utilisation, unstable: check.unstable, sample, piece, s: point * SPACING };
        if (isWorse(candidate, worst)) worst = candidate;
      }
    }
  }

  const [forces, cubic] = [new Float64Array(FORCES), new Float64Array(POINTS_PER_PIECE)];
  const forcesAt = (sample: number, piece: number, s: number): Float64Array => {
    for (let i = 0; i < FORCES; i++) {
      forces[i] = evaluatePolynomial(CUBIC.coefficients(sectionForces, offset(sample, piece) + i, FORCES, cubic), s);
    }
    return forces;
  };
  const searchBetween = (sample: number, piece: number, highestPoint: number): void => {
    const candidateAt = (s: number): Candidate => {
      const check = checkAt(positionOf(piece, s));
      return {
        utilisation: check.utilisation(forcesAt(sample, piece, s), 0),
        unstable: check.unstable,
        sample,
        piece,
        s,
      };
    };
    const [low, high] = [Math.max(0, (highestPoint - 1) * SPACING), Math.min(1, (highestPoint + 1) * SPACING)];
    const peak = candidateAt(findPeak((s) => candidateAt(s).utilisation, low, high, PEAK_TOLERANCE));
    if (isWorse(peak, worst)) worst = peak;
  };
  for (let piece = first; piece < last && !worst.unstable; piece++) {
    for (let sample = 0; sample < samples; sample++) {
      const at = slot(sample, piece);
      let highest = 0;
      for (let point = 1; point < POINTS_PER_PIECE; point++)
        if (atPoints[at + point] > atPoints[at + highest]) highest = point;
      if (atPoints[at + highest] + headroom(atPoints, at) > worst.utilisation) searchBetween(sample, piece, highest);
    }
  }

  const position = positionOf(worst.piece, worst.s);
  return {
    ...checkAt(position).explain(forcesAt(worst.sample, worst.piece, worst.s), 0),
    sample: worst.sample,
    position,
  };
}
