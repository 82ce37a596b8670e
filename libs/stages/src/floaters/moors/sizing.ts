import { NoSolutionError, rounded, type CatalogueLine } from '@seawright/contracts';
import type { Vector } from '@seawright/contracts/hulls';
import {
  heightOf,
  layLeg,
  liftedLength,
  Moor,
  partsOfMoor,
  wetWeight,
  type Demand,
  type Leg,
  type Site,
} from './moor.ts';

/** A leg that is too short is made this much longer than it needs, as that changes the loads a little. */
const SPARE_LENGTH = 1.005;
const MOST_PASSES = 40;

export interface Case {
  readonly heading: number;
  /** The leg that is gone. */
  readonly without?: number;
}

export interface Outcome extends Case, Demand {
  readonly offset: number;
}

export interface Trial {
  readonly line: CatalogueLine;
  readonly hawser?: CatalogueLine;
  readonly legs: readonly Leg[];
  readonly outcomes: readonly Outcome[];
  /** Why it will not do. */
  readonly fault?: string;
}

export const describeCase = ({ heading, without }: Case): string =>
  `at a heading of ${heading} degrees${without === undefined ? '' : ` without leg ${without + 1}`}`;

/** With a leg gone, the lower factor of `broken` holds where it is the lower. */
export const safetyIn = ({ without }: Case, intact: number, { options }: Site): number =>
  without === undefined ? intact : Math.min(intact, options.broken?.safety ?? intact);

function faultOf(outcome: Outcome, line: CatalogueLine, site: Site): string | undefined {
  const { options } = site;
  const utilisation = (outcome.tension * safetyIn(outcome, options.line.safety, site)) / line.MBL;
  if (utilisation > 1) return `a utilisation of ${utilisation.toFixed(3)} ${describeCase(outcome)}`;
  const limit = outcome.without === undefined ? options.offset : options.broken?.offset;
  return outcome.offset > (limit ?? Infinity)
    ? `an offset of ${rounded(outcome.offset)} m ${describeCase(outcome)}`
    : undefined;
}

/**
 * Tries one size in every case. Slack legs are lengthened, and hawsers made stronger, until a whole pass needs neither.
 * Unless `thorough`, it stops at the first case that fails, and puts that case first for the next size.
 */
export function trySize(
  site: Site,
  line: CatalogueLine,
  hawsers: readonly CatalogueLine[],
  cases: Case[],
  thorough: boolean,
): Trial {
  const { options } = site;
  const needed = (leg: number, horizontal: number): number =>
    liftedLength(heightOf(site, leg), wetWeight(line, site), horizontal, options.uplift ?? 0);
  let [held, size] = [options.pretension, 0];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const hawser = hawsers.at(size);
    const legs = options.legs.map((_, i) => layLeg(site, i, line, SPARE_LENGTH * needed(i, held)));
    const moors = new Map<number | undefined, Moor>();
    const moorOf = (without?: number): Moor =>
      moors.get(without) ??
      (moors.set(without, new Moor(site, partsOfMoor(site, legs, line, hawser, without))).get(without) as Moor);
    const outcomes: Outcome[] = [];
    let [rest, fault, changed]: [Vector | undefined, string | undefined, boolean] = [undefined, undefined, false];
    for (const each of [...cases]) {
      try {
        rest ??= moorOf().demand().move;
        const demand = moorOf(each.without).demand(each.heading);
        const move = demand.move.map((value, k) => value - (rest?.[k] ?? 0));
        const outcome = { ...each, ...demand, move, offset: Math.hypot(...move) };
        const isShort =
          options.moor === 'slack' && demand.horizontal.some((horizontal, i) => needed(i, horizontal) > legs[i].length);
        const isWeak =
          size + 1 < hawsers.length &&
          demand.hawser * safetyIn(each, options.hawser?.safety ?? 1, site) > hawsers[size].MBL;
        if (isShort) held = Math.max(held, ...demand.horizontal);
        if (isWeak) size++;
        changed = isShort || isWeak;
        outcomes.push(outcome);
        fault ??= changed ? undefined : faultOf(outcome, line, site);
      } catch (error) {
        if (!(error instanceof NoSolutionError) || thorough) throw error;
        fault = `no equilibrium ${describeCase(each)}`;
      }
      if (!changed && (!fault || thorough)) continue;
      cases.unshift(...cases.splice(cases.indexOf(each), 1));
      break;
    }
    if (!changed) return { line, hawser, legs, outcomes, fault };
  }
  throw new NoSolutionError({
    message: 'The length of the legs does not settle.',
    remedy: 'Check that the legs can hold the body against every heading.',
  });
}
