import { rounded } from '@seawright/contracts';
import { lerp, radians } from '@seawright/numerics';
import { explainRatios, named, type Explanation } from '../explanation.ts';
import type { ChordCoefficients, JointRules, JointShape, LoadPath, PlaneForces } from './joint-code.ts';

// The strength of simple joints after Pecknold, Marshall and Bucknell (2007), which API and NORSOK both follow.

const K_COEFFICIENTS: ChordCoefficients = [0.2, 0.2, 0.3];
const Y_COEFFICIENTS: ChordCoefficients = [0.3, 0, 0.8];
const MOMENT_COEFFICIENTS: ChordCoefficients = [0.2, 0, 0.4];
export const CROSS_COEFFICIENTS: JointRules['crossTensionCoefficients'] = [
  [0.2, 0, 0.5],
  [-0.2, 0, 0.2],
];
/** g/D, beyond which a joint counts as gapped or, if negative, as overlapped. */
const CLEAR_GAP = 0.05;
const VALID = { beta: [0.2, 1], gamma: [10, 50], angle: [radians(30), radians(90)] };
/** Geometry this close to a limit is on it. */
const ROUNDING = 1e-9;

type Proportions = Record<keyof typeof VALID, number>;

const proportionsOf = ({ D, T, d, angle }: JointShape): Proportions => ({ beta: d / D, gamma: D / (2 * T), angle });

function within(name: keyof Proportions, value: number): number {
  const nearest = Math.min(VALID[name][1], Math.max(VALID[name][0], value));
  return Math.abs(nearest - value) < ROUNDING ? value : nearest;
}

/** Qg */
function gapFactor({ D, T, t, fy, braceFy }: JointShape, gamma: number, gap: number): number {
  const gapped = Math.max(1, 1 + 0.2 * (1 - 2.8 * Math.max(CLEAR_GAP, gap / D)) ** 3);
  const overlapped = 0.13 + ((0.65 * t * braceFy) / (T * fy)) * Math.sqrt(gamma);
  return lerp(overlapped, gapped, Math.min(1, Math.max(0, (gap / D + CLEAR_GAP) / (2 * CLEAR_GAP))));
}

/** Qu in each kind of loading; for K, without Qg. */
function strengthFactors(rules: JointRules, { beta, gamma }: Proportions) {
  const Qbeta = beta > 0.6 ? 0.3 / (beta * (1 - 0.833 * beta)) : 1;
  return {
    K: Math.min(16 + 1.2 * gamma, 40) * beta ** 1.2,
    pulledY: 30 * beta,
    pushedY: 2.8 + Math.min(20 + 0.8 * gamma, 36) * beta ** 1.6,
    pulledX: rules.crossTension(beta, gamma),
    pushedX: (2.8 + (12 + 0.1 * gamma) * beta) * Qbeta,
    inPlane: (5 + 0.7 * gamma) * beta ** 1.2,
    outOfPlane: 2.5 + (4.5 + 0.2 * gamma) * beta ** 2.6,
  };
}

/** The forces that act together on one brace and its chord. */
export interface JointLoad {
  readonly brace: PlaneForces;
  readonly chord: PlaneForces;
  readonly path: LoadPath;
}

export class SimpleJoint {
  private readonly actual: Proportions;
  /** The actual geometry and, outside the range of validity, the nearest within it. The weaker counts. */
  private readonly geometries: readonly (Proportions & { Qu: ReturnType<typeof strengthFactors> })[];

  constructor(
    private readonly rules: JointRules,
    private readonly shape: JointShape,
  ) {
    const { beta, gamma, angle } = (this.actual = proportionsOf(shape));
    const limit = { beta: within('beta', beta), gamma: within('gamma', gamma), angle: within('angle', angle) };
    const each = this.validity().some(Boolean) ? [this.actual, limit] : [this.actual];
    this.geometries = each.map((proportions) => ({ ...proportions, Qu: strengthFactors(rules, proportions) }));
  }

  validity(): (string | false)[] {
    const { beta, gamma, angle } = this.actual;
    return [
      within('beta', beta) !== beta && `its d/D of ${rounded(beta, 3)} is outside 0.2 to 1`,
      within('gamma', gamma) !== gamma && `its D/2T of ${rounded(gamma, 3)} is outside 10 to 50`,
      within('angle', angle) !== angle && `its angle of ${rounded(angle / radians(1), 3)} degrees is under 30`,
    ];
  }

  /** A chord so loaded that a Qf is not positive has no strength left: the utilisation is then that of the chord. */
  assess({ brace, chord, path }: JointLoad): JointAssessment {
    const { rules, shape } = this;
    const [n, m, A2] = rules.chordLoad(shape, chord);
    const Qf = ([C1, C2, C3]: ChordCoefficients): number => 1 + C1 * n - C2 * m - C3 * A2;
    const pulled = brace.axial > 0;
    const [narrow, wide] = pulled ? rules.crossTensionCoefficients : CROSS_COEFFICIENTS;
    const QfX = lerp(Qf(narrow), Qf(wide), Math.max(0, (this.actual.beta - 0.9) / 0.1));
    const [QfK, QfY, QfM] = [Qf(K_COEFFICIENTS), Qf(Y_COEFFICIENTS), Qf(MOMENT_COEFFICIENTS)];
    const unstable =
      QfM <= 0 || (path.K.length > 0 && QfK <= 0) || (path.X > 0 && QfX <= 0) || (path.Y > 0 && QfY <= 0);

    let [PR, MipR, MopR] = [Infinity, Infinity, Infinity];
    for (const { gamma, angle, Qu } of this.geometries) {
      const basis = (shape.fy * shape.T ** 2) / (rules.safety * Math.sin(angle));
      let axial = path.X * QfX * (pulled ? Qu.pulledX : Qu.pushedX) + path.Y * QfY * (pulled ? Qu.pulledY : Qu.pushedY);
      for (const { share, gap } of path.K) axial += share * QfK * Qu.K * gapFactor(shape, gamma, gap);
      PR = Math.min(PR, basis * axial);
      MipR = Math.min(MipR, basis * shape.d * QfM * Qu.inPlane);
      MopR = Math.min(MopR, basis * shape.d * QfM * Qu.outOfPlane);
    }
    const utilisation = unstable
      ? Math.max(1, Math.sqrt(A2))
      : Math.abs(brace.axial / PR) + (brace.inPlane / MipR) ** 2 + Math.abs(brace.outOfPlane / MopR);
    return { utilisation, unstable, PR, MipR, MopR, factors: { n, m, A2, QfK, QfX, QfY, QfM } };
  }

  explain(load: JointLoad): Explanation {
    const { utilisation: value, unstable, PR, MipR, MopR, factors } = this.assess(load);
    const { brace, chord, path } = load;
    const [{ D, T, d, t, fy }, { beta, gamma, angle }] = [this.shape, this.actual];
    const ratio = unstable
      ? { name: 'chord', expression: 'max(1, sqrt(A2)), as a Qf is not positive', value }
      : { name: 'interaction', expression: '|P/PR| + (Mip/MipR)^2 + |Mop/MopR|', value };
    const nearest = path.K.at(0);
    const values = [
      ...named('N', { P: brace.axial, PR, Pc: chord.axial }),
      ...named('N m', { Mip: brace.inPlane, Mop: brace.outOfPlane, MipR, MopR }),
      ...named('N m', { Mipc: chord.inPlane, Mopc: chord.outOfPlane }),
      ...named('m', { D, T, d, t, ...(nearest && { gap: nearest.gap }) }),
      ...named('Pa', { fy }),
      ...named('deg', { theta: angle / radians(1) }),
      ...named('', { K: path.K.reduce((sum, { share }) => sum + share, 0), X: path.X, Y: path.Y }),
      ...named('', { beta, gamma, F: this.rules.safety, ...factors }),
    ];
    return explainRatios([ratio], values, unstable);
  }
}

export interface JointAssessment {
  readonly utilisation: number;
  readonly unstable: boolean;
  readonly PR: number;
  readonly MipR: number;
  readonly MopR: number;
  readonly factors: Readonly<Record<string, number>>;
}
