/** A brace on a chord, in the ratios of Efthymiou (1988), as DNV-RP-C203 appendix B gives his formulae. */
export interface BraceRatios {
  /** d/D, D/2T, t/T and 2L/D. */
  readonly beta: number;
  readonly gamma: number;
  readonly tau: number;
  readonly alpha: number;
  /** In radians. */
  readonly theta: number;
}

/** Another brace in the same plane and on the same side, with the gap to it over D. */
export interface Neighbour extends BraceRatios {
  readonly zeta: number;
}

/** Hot-spot stress over the brace's nominal stress, on one side of the weld. */
export interface Concentration {
  readonly saddle: number;
  readonly crown: number;
  readonly inPlane: number;
  readonly outOfPlane: number;
}

export type JointClass = 'Y' | 'X' | 'K';
type BothSides<Value> = { readonly chord: Value; readonly brace: Value };
type Axial = BothSides<Pick<Concentration, 'saddle' | 'crown'>>;

const chordCrown = ({ beta, gamma, tau }: BraceRatios): number => gamma ** 0.2 * tau * (2.65 + 5 * (beta - 0.65) ** 2);

const braceCrown = ({ beta, gamma }: BraceRatios): number =>
  3 + gamma ** 1.2 * (0.12 * Math.exp(-4 * beta) + 0.011 * beta ** 2 - 0.045);

function axialY(ratios: BraceRatios, fixity: number): Axial {
  const { beta, gamma, tau, alpha, theta } = ratios;
  const sin = Math.sin(theta);
  const chordBending =
    (2 * fixity - 1) * (0.8 * alpha - 6) * tau * beta ** 2 * Math.sqrt(1 - beta ** 2) * Math.sin(2 * theta) ** 2;
  return {
    chord: {
      saddle: gamma * tau ** 1.1 * (1.11 - 3 * (beta - 0.52) ** 2) * sin ** 1.6 + chordBending,
      crown: chordCrown(ratios) + tau * beta * ((fixity * alpha) / 2 - 3) * sin,
    },
    brace: {
      saddle:
        1.3 +
        gamma * tau ** 0.52 * alpha ** 0.1 * (0.187 - 1.25 * beta ** 1.1 * (beta - 0.96)) * sin ** (2.7 - 0.01 * alpha),
      crown: braceCrown(ratios) + beta * tau * ((fixity * alpha) / 5 - 1.2),
    },
  };
}

function axialX(ratios: BraceRatios): Axial {
  const { beta, gamma, tau, theta } = ratios;
  const sin = Math.sin(theta);
  return {
    chord: {
      saddle: 3.87 * gamma * tau * beta * (1.1 - beta ** 1.8) * sin ** 1.7,
      crown: chordCrown(ratios) - 3 * tau * beta * sin,
    },
    brace: {
      saddle: 1 + 1.9 * gamma * tau ** 0.5 * beta ** 0.9 * (1.09 - beta ** 1.7) * sin ** 2.5,
      crown: braceCrown(ratios),
    },
  };
}

/** The formulae give the highest value round the weld, which is taken everywhere. */
function axialK({ beta, gamma, tau, theta }: BraceRatios, other: Neighbour): Axial {
  const sin = Math.sin(theta);
  const spread = (a: number, b: number): number => Math.max(a / b, b / a) ** 0.3;
  const unequal = spread(sin, Math.sin(other.theta)) * spread(beta, other.beta);
  const gap = 1.64 + 0.29 * beta ** -0.38 * Math.atan(8 * other.zeta);
  const chord = tau ** 0.9 * gamma ** 0.5 * (0.67 - beta ** 2 + 1.16 * beta) * sin * unequal * gap;
  const brace = 1 + chord * (1.97 - 1.57 * beta ** 0.25) * tau ** -0.14 * sin ** 0.7;
  return { chord: { saddle: chord, crown: chord }, brace: { saddle: brace, crown: brace } };
}

const outOfPlaneY = ({ beta, gamma, tau, theta }: BraceRatios): number =>
  gamma * tau * beta * (1.7 - 1.05 * beta ** 3) * Math.sin(theta) ** 1.6;

const outOfPlaneX = ({ beta, gamma, tau, theta }: BraceRatios): number =>
  gamma * tau * beta * (1.56 - 1.34 * beta ** 4) * Math.sin(theta) ** 1.6;

/** With all braces bent alike: each neighbour stiffens the wall, and adds its own share. */
function outOfPlaneK(own: BraceRatios, neighbours: readonly Neighbour[]): number {
  let [stiffening, added] = [1, 0];
  for (const other of neighbours) {
    const distance = 1 + (other.zeta * Math.sin(own.theta)) / own.beta;
    const relief = (beta: number): number => 1 - 0.08 * Math.exp(-0.8 * distance) * Math.sqrt(beta * own.gamma);
    stiffening *= relief(other.beta);
    added +=
      outOfPlaneY(other) *
      relief(own.beta) *
      2.05 *
      Math.sqrt(Math.max(own.beta, other.beta)) *
      Math.exp(-1.3 * distance);
  }
  return outOfPlaneY(own) * stiffening + added;
}

/** For axial forces that balance in a K or an X. Among several neighbours, the furthest balances. */
export function efthymiou(
  kind: JointClass,
  own: BraceRatios,
  neighbours: readonly Neighbour[],
  fixity: number,
): BothSides<Concentration> {
  const { beta, gamma, tau, theta } = own;
  const sin = Math.sin(theta);
  const [axial, outOfPlane] = {
    Y: () => [axialY(own, fixity), outOfPlaneY(own)] as const,
    X: () => [axialX(own), outOfPlaneX(own)] as const,
    K: () =>
      [
        axialK(
          own,
          neighbours.reduce((a, b) => (b.zeta > a.zeta ? b : a)),
        ),
        outOfPlaneK(own, neighbours),
      ] as const,
  }[kind]();
  return {
    chord: { ...axial.chord, inPlane: 1.45 * beta * tau ** 0.85 * gamma ** (1 - 0.68 * beta) * sin ** 0.7, outOfPlane },
    brace: {
      ...axial.brace,
      inPlane: 1 + 0.65 * beta * tau ** 0.4 * gamma ** (1.09 - 0.77 * beta) * sin ** (0.06 * gamma - 1.16),
      outOfPlane: outOfPlane * tau ** -0.54 * gamma ** -0.05 * (0.99 - 0.47 * beta + 0.08 * beta ** 4),
    },
  };
}

const VALID = {
  beta: ['d/D', 0.2, 1],
  tau: ['t/T', 0.2, 1],
  gamma: ['D/2T', 8, 32],
  alpha: ['2L/D', 4, 40],
  theta: ['the angle', Math.PI / 9, Math.PI / 2],
} as const;
/** Keeps a ratio that is meant to be at a limit from being flagged for its rounding. */
const ROUNDING = 1e-9;

const RATIOS = Object.keys(VALID) as (keyof BraceRatios)[];

/** Where a brace lies outside the range of the formulae. */
export function outsideValidity(kind: JointClass, own: BraceRatios, neighbours: readonly Neighbour[]): string[] {
  // The chord's length enters only the formulae of a Y.
  const reasons = RATIOS.filter((name) => name !== 'alpha' || kind === 'Y').flatMap((name) => {
    const [label, least, most] = VALID[name];
    if (own[name] > most + ROUNDING) return [`${label} is above ${most}`];
    return own[name] < least - ROUNDING ? [`${label} is below ${name === 'theta' ? '20°' : least}`] : [];
  });
  if (kind !== 'K') return reasons;
  if (neighbours.some(({ zeta }) => zeta < 0))
    reasons.push('it overlaps a neighbour, and is taken as just touching it');
  if (neighbours.every(({ zeta }) => zeta > 1)) reasons.push("the gap is wider than the chord's diameter");
  return reasons;
}

/** Outside their range, the higher of the formulae's values for the brace as it is and at the nearest limits. */
export function concentrationFactors(
  kind: JointClass,
  own: BraceRatios,
  neighbours: readonly Neighbour[],
  fixity: number,
): BothSides<Concentration> {
  const limited = (ratios: BraceRatios): BraceRatios => ({
    ...ratios,
    ...Object.fromEntries(
      RATIOS.map((name) => [name, Math.max(VALID[name][1], Math.min(VALID[name][2], ratios[name]))]),
    ),
  });
  const possible = (ratios: BraceRatios): BraceRatios => ({ ...ratios, beta: Math.min(1, ratios.beta) });
  const [actual, atLimits] = [possible, limited].map((take) =>
    efthymiou(
      kind,
      take(own),
      neighbours.map((other) => ({ ...take(other), zeta: Math.max(0, other.zeta) })),
      fixity,
    ),
  );
  const higher = (side: 'chord' | 'brace'): Concentration => {
    const of = (name: keyof Concentration): number => Math.max(actual[side][name], atLimits[side][name]);
    return { saddle: of('saddle'), crown: of('crown'), inPlane: of('inPlane'), outOfPlane: of('outOfPlane') };
  };
  return { chord: higher('chord'), brace: higher('brace') };
}
