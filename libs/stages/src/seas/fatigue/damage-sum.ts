import { growthSteps } from '@seawright/checks/fatigue/crack-growth';
import { describeCurve, snCurve, type Exposure } from '@seawright/checks/fatigue/sn-curves';
import type { Crack, DetailLife, SnCurve } from '@seawright/contracts';
import { damageRate, type CurveSegment } from '@seawright/post/fatigue/cycles';
import type { Loading } from './conditions.ts';

/** Steps that are lived through one after another, each for its share. An S-N curve is one step. */
export type Resistance = (
  mean: number,
) => readonly { readonly share: number; readonly segments: readonly CurveSegment[] }[];

export interface HotSpot {
  readonly name: string;
  /** On the results of its place, giving what its resistance is stated in. */
  readonly weights: readonly number[];
  readonly resistance: Resistance;
}

/** A place to check, before any condition has been summed. */
export interface Subject extends Omit<DetailLife, 'spots' | 'rates' | 'shares'> {
  readonly spots: readonly HotSpot[];
  /** Where the analyses have its results, or its own record. */
  readonly source: { readonly path: readonly string[]; readonly names: readonly string[] } | Loading;
}

export interface Strength {
  readonly resistance: Resistance;
  readonly thicknessFactor: number;
  readonly curve: string;
}

export function curveStrength(curve: SnCurve, exposure: Exposure, thickness?: number): Strength {
  const { segments, thicknessFactor } = snCurve(curve, exposure, thickness);
  const steps = [{ share: 1, segments }];
  return { resistance: () => steps, thicknessFactor, curve: describeCurve(curve, exposure) };
}

export function crackStrength(crack: Crack): Strength {
  const steps = growthSteps(crack);
  return {
    resistance: () => steps,
    thicknessFactor: 1,
    curve: `Paris's law, from ${1000 * crack.initial} to ${1000 * crack.final} mm`,
  };
}

/** The damage of one subject's hot spots, condition by condition. */
export class DamageSum {
  /** By hot spot: the rate of each step over all conditions, and that of the first step in each. */
  private readonly byStep: Float64Array[];
  private readonly byCondition: number[][];
  private missing = false;

  constructor(readonly subject: Subject) {
    this.byStep = subject.spots.map(({ resistance }) => new Float64Array(resistance(0).length));
    this.byCondition = subject.spots.map(() => []);
  }

  add(loading: Loading | undefined, probability: number): void {
    this.missing ||= !loading;
    this.subject.spots.forEach(({ weights, resistance }, spot) => {
      if (!loading) return void this.byCondition[spot].push(0);
      const { cycles, mean } = loading(weights);
      resistance(mean).forEach(({ segments }, step) => {
        const rate = probability * damageRate(cycles, segments);
        this.byStep[spot][step] += rate;
        if (step === 0) this.byCondition[spot].push(rate);
      });
    });
  }

  life(): DetailLife {
    const { spots, source, ...described } = this.subject;
    const rates = Float64Array.from(spots, ({ resistance }, spot) => {
      const steps = this.byStep[spot];
      return steps.includes(0) ? 0 : 1 / resistance(0).reduce((time, { share }, step) => time + share / steps[step], 0);
    });
    const worst = rates.reduce((best, rate, spot) => (rate > rates[best] ? spot : best), 0);
    const summed = typeof source === 'function' ? [] : (this.byCondition.at(worst) ?? []);
    return {
      ...described,
      spots: spots.map(({ name }) => name),
      rates,
      shares: Float64Array.from(summed, (rate) => rate / (this.byStep[worst][0] || 1)),
      unchecked: described.unchecked ?? (this.missing ? 'an analysis has no forces there' : undefined),
    };
  }
}
