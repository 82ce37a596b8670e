import type { Interaction } from './interaction.ts';

/** The curve falls from its peak in steps of this share of it. */
const FORCE_STEP = 0.01;
/** It ends once the links have turned this far, in radians. */
const LARGEST_TURN = 0.8;

export interface Strut {
  readonly length: number;
  /** With hinges at its ends, rather than clamps. */
  readonly pinned: boolean;
  readonly squashLoad: number;
  readonly plasticMoment: number;
  readonly curve: Interaction;
  readonly eulerLoad: number;
  /** From a column curve. */
  readonly strength: number;
}

export interface StrutPoint {
  readonly force: number;
  /** The shortening besides that of the straight elastic bar. */
  readonly bow: number;
  readonly linkRotation: number;
  /** Of the hinge at mid-length. */
  readonly plasticRotation: number;
}

/** The offset from the line of thrust at which a hinge forms just at the strength. */
export function calibratedBow({ squashLoad, plasticMoment, curve, eulerLoad, strength }: Strut): number {
  return plasticMoment * curve.moment(strength / squashLoad) * (1 / strength - 1 / eulerLoad);
}

/**
 * From the peak on, for two rigid links between hinges at both ends and the middle (Stewart, 1995). A pinned member
 * is the middle half of a clamped one twice as long.
 */
export function strutCurve(strut: Strut): StrutPoint[] {
  const { squashLoad, plasticMoment, curve, eulerLoad, strength, pinned } = strut;
  const [length, share] = pinned ? [2 * strut.length, 1 / 2] : [strut.length, 1];
  const initialRotation = (4 * calibratedBow(strut)) / length;
  const points: StrutPoint[] = [];
  let [squashed, lastPlastic, lastLever] = [0, 0, 0];
  for (let fall = 0; fall < 1 - FORCE_STEP / 2; fall += FORCE_STEP) {
    const force = strength * (1 - fall);
    const moment = plasticMoment * curve.moment(force / squashLoad);
    const lever = (-plasticMoment / squashLoad) * curve.slope(force / squashLoad);
    const linkRotation = (4 * moment) / (force * length);
    if (linkRotation > LARGEST_TURN && points.length > 1) break;
    const plastic = linkRotation - initialRotation - (4 * moment) / (eulerLoad * length);
    squashed += ((lever + lastLever) / 2) * (plastic - lastPlastic);
    const bow = share * (4 * squashed + length * (Math.cos(initialRotation) - Math.cos(linkRotation)));
    points.push({ force, bow, linkRotation, plasticRotation: 2 * plastic });
    [lastPlastic, lastLever] = [plastic, lever];
  }
  return points;
}

/** Strength over squash load against the reduced slenderness (Toma and Chen, 1979). */
export function tomaChenCurve(slenderness: number): number {
  return slenderness < Math.SQRT2
    ? 1 - 0.091 * slenderness - 0.22 * slenderness ** 2
    : 0.015 + 0.834 / slenderness ** 2;
}
