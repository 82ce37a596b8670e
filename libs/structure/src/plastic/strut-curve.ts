import { findRoot } from '@seawright/numerics';
import type { Interaction } from './interaction.ts';

/** The curve falls from its peak in steps of this share of it. */
const FORCE_STEP = 0.01;
/** It ends once the links have turned this far, in radians. */
const LARGEST_TURN = 0.8;
/** Beyond this share of the plastic moment, lateral loads fail a member by its hinges rather than as a strut. */
const MOST_LATERAL = 0.9;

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
  /** What loads across it add to the moment at each hinge. */
  readonly lateralMoment?: number;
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
export function calibratedBow({
  squashLoad,
  plasticMoment,
  curve,
  eulerLoad,
  strength,
  lateralMoment = 0,
}: Strut): number {
  return (
    plasticMoment * curve.moment(strength / squashLoad) * (1 / strength - 1 / eulerLoad) - lateralMoment / strength
  );
}

/** The same strut, with the same bow, under loads that would give its middle a moment between pins. */
export function underLateralLoad<Given extends Strut>(strut: Given, moment: number): Given {
  const { squashLoad, plasticMoment, curve, eulerLoad, pinned } = strut;
  const [bow, lateralMoment] = [
    calibratedBow(strut),
    Math.min(pinned ? moment : moment / 2, MOST_LATERAL * plasticMoment),
  ];
  const excess = (force: number): number =>
    force * bow + lateralMoment - plasticMoment * curve.moment(force / squashLoad) * (1 - force / eulerLoad);
  return excess(strut.strength) > 0
    ? { ...strut, lateralMoment, strength: findRoot(excess, 0, strut.strength) }
    : strut;
}

/**
 * From the peak on, for two rigid links between hinges at both ends and the middle (Stewart, 1995). A pinned member
 * is the middle half of a clamped one twice as long.
 */
export function strutCurve(strut: Strut): StrutPoint[] {
  const { squashLoad, plasticMoment, curve, eulerLoad, strength, pinned, lateralMoment = 0 } = strut;
  const [length, share] = pinned ? [2 * strut.length, 1 / 2] : [strut.length, 1];
  const initialRotation = (4 * calibratedBow(strut)) / length;
  const points: StrutPoint[] = [];
  let [squashed, lastPlastic, lastLever] = [0, 0, 0];
  for (let fall = 0; fall < 1 - FORCE_STEP / 2; fall += FORCE_STEP) {
    const force = strength * (1 - fall);
    const moment = plasticMoment * curve.moment(force / squashLoad);
    const lever = (-plasticMoment / squashLoad) * curve.slope(force / squashLoad);
    const linkRotation = (4 * (moment - lateralMoment)) / (force * length);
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
