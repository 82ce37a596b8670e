import type { LineCurve } from '@seawright/contracts';
import type { Segment } from './sn-curves.ts';

type Kind = LineCurve['kind'];

const MPA = 1e6;

/** API RP 2SK, 3rd edition: N = K/Rᴹ, with log K falling by `meanEffect` times the mean tension over the strength. */
const API: Readonly<Record<Kind, { M: number; logK: number; meanEffect: number }>> = {
  studlink: { M: 3, logK: 3, meanEffect: 0 },
  studless: { M: 3, logK: Math.log10(316), meanEffect: 0 },
  'connecting-link': { M: 3, logK: Math.log10(178), meanEffect: 0 },
  'stranded-rope': { M: 4.09, logK: 3.2, meanEffect: 2.79 },
  'spiral-strand': { M: 5.05, logK: 3.25, meanEffect: 3.43 },
};

/** DNV-OS-E301: N = a/Sᵐ, with S in MPa over the area of `bars` round bars. */
const DNV: Readonly<Partial<Record<Kind, { m: number; a: number; bars: number }>>> = {
  studlink: { m: 3, a: 1.2e11, bars: 2 },
  studless: { m: 3, a: 6e10, bars: 2 },
  'stranded-rope': { m: 4, a: 3.4e14, bars: 1 },
  'spiral-strand': { m: 4.8, a: 1.7e17, bars: 1 },
};

/** The breaking load of oil-rig-quality chain, which API takes for every grade: 0.0211·d²(44 - 0.08d) kN, d in mm. */
const orqStrength = (diameter: number): number => 21.1 * (1000 * diameter) ** 2 * (44 - 80 * diameter);

const isRope = (kind: Kind): boolean => API[kind].meanEffect > 0;

/** Why a curve cannot be used as given, if so. */
export function lineCurveFault({ code, kind, diameter, MBL }: LineCurve): string | undefined {
  const needsStrength = code === 'api-rp2sk' && isRope(kind);
  if (code === 'dnv-os-e301' && !DNV[kind]) return `DNV-OS-E301 has no curve for a ${kind}.`;
  if (needsStrength ? MBL === undefined : diameter === undefined)
    return `This curve needs the ${needsStrength ? 'MBL' : 'nominal diameter'}.`;
  if (needsStrength ? diameter !== undefined : MBL !== undefined)
    return `This curve does not use the ${needsStrength ? 'diameter' : 'MBL'}.`;
  return undefined;
}

/** The cycles to failure against the range of tension, in N. */
export function lineCurve({ code, kind, diameter = NaN, MBL = NaN }: LineCurve, meanTension: number): Segment[] {
  const dnv = code === 'dnv-os-e301' && DNV[kind];
  const { M, logK, meanEffect } = API[kind];
  const reference = isRope(kind) ? MBL : orqStrength(diameter);
  const line = dnv
    ? { slope: dnv.m, intercept: dnv.a * ((MPA * dnv.bars * Math.PI * diameter ** 2) / 4) ** dnv.m }
    : { slope: M, intercept: 10 ** (logK - (meanEffect * meanTension) / reference) * reference ** M };
  return [{ ...line, from: 0, to: Infinity }];
}
