import type { CurveName, SnCurve } from '@seawright/contracts';

/** N = intercept/rangeˢˡᵒᵖᵉ in SI, for ranges from `from` up to `to`. */
export interface Segment {
  readonly from: number;
  readonly to: number;
  readonly slope: number;
  readonly intercept: number;
}

export type Exposure = 'air' | 'cathodic';

const MPA = 1e6;
const [PLATE_THICKNESS, TUBULAR_THICKNESS] = [0.025, 0.016];
const SECOND_SLOPE = 5;

/** DNV-RP-C203 (2016): log a₁ in air, log a₁ in seawater with cathodic protection, log a₂, the thickness exponent. */
const DNV_CURVES: Readonly<Record<CurveName, readonly number[]>> = {
  B1: [15.117, 14.917, 17.146, 0],
  B2: [14.885, 14.685, 16.856, 0],
  C: [12.592, 12.192, 16.32, 0.05],
  C1: [12.449, 12.049, 16.081, 0.1],
  C2: [12.301, 11.901, 15.835, 0.15],
  D: [12.164, 11.764, 15.606, 0.2],
  E: [12.01, 11.61, 15.35, 0.2],
  F: [11.855, 11.455, 15.091, 0.25],
  F1: [11.699, 11.299, 14.832, 0.25],
  F3: [11.546, 11.146, 14.576, 0.25],
  G: [11.398, 10.998, 14.33, 0.25],
  W1: [11.261, 10.861, 14.101, 0.25],
  W2: [11.107, 10.707, 13.845, 0.25],
  W3: [10.97, 10.57, 13.617, 0.25],
  T: [12.48, 12.18, 16.13, 0.25],
};

function namedCurve(name: CurveName, exposure: Exposure): Exclude<SnCurve, string> {
  const [inAir, protectedAtSea, beyondKnee, thicknessExponent] = DNV_CURVES[name];
  return {
    segments: [
      { logA: exposure === 'air' ? inAir : protectedAtSea, m: name.startsWith('B') ? 4 : 3 },
      { logA: beyondKnee, m: SECOND_SLOPE },
    ],
    enduranceLimit: 0,
    thicknessExponent,
    referenceThickness: name === 'T' ? TUBULAR_THICKNESS : PLATE_THICKNESS,
  };
}

/** Lines from the highest ranges down, each holding until it crosses the next, and none below `least`. */
export function joined(lines: readonly Pick<Segment, 'slope' | 'intercept'>[], least: number): Segment[] {
  const knee = (i: number): number => {
    if (i < 0) return Infinity;
    if (i === lines.length - 1) return 0;
    return (lines[i + 1].intercept / lines[i].intercept) ** (1 / (lines[i + 1].slope - lines[i].slope));
  };
  return lines
    .map((line, i) => ({ ...line, from: Math.max(least, knee(i)), to: knee(i - 1) }))
    .filter(({ from, to }) => from < to);
}

const linesOf = ({ segments }: Exclude<SnCurve, string>): Pick<Segment, 'slope' | 'intercept'>[] =>
  segments.map(({ logA, m }) => ({ slope: m, intercept: 10 ** logA * MPA ** m }));

/** Whether each segment takes over from the one before at a lower range. */
export function segmentsJoin(curve: Exclude<SnCurve, string>): boolean {
  const { segments } = curve;
  const distinct = segments.every(({ m }, i) => i === 0 || m !== segments[i - 1].m);
  return distinct && joined(linesOf(curve), 0).length === segments.length;
}

/** A curve, and the factor on the range by which it allows for a wall's thickness. */
export function snCurve(
  curve: SnCurve,
  exposure: Exposure,
  thickness = 0,
): { segments: Segment[]; thicknessFactor: number } {
  const given = typeof curve === 'string' ? namedCurve(curve, exposure) : curve;
  return {
    segments: joined(linesOf(given), given.enduranceLimit),
    thicknessFactor: Math.max(1, thickness / given.referenceThickness) ** given.thicknessExponent,
  };
}

export function describeCurve(curve: SnCurve, exposure: Exposure): string {
  if (typeof curve !== 'string')
    return curve.segments.map(({ logA, m }) => `log N = ${logA} - ${m} log S`).join(', then ');
  return `${curve} ${exposure === 'air' ? 'in air' : 'in seawater, protected'}`;
}
