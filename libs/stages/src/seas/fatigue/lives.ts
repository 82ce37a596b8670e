import { group, type DetailLife, type FatigueLives, type Result, type ResultGroup } from '@seawright/contracts';
import { maximum } from '@seawright/post';
import { groupOfValues } from '../../checks/verdicts.ts';

export const YEAR = 365.25 * 86_400;

/** The conditions that are named as driving a detail's damage. */
const DRIVERS = 5;

export interface Outcome {
  /** Miner's sum over the design life. */
  readonly damage: number;
  /** In seconds; null if there is no damage. */
  readonly life: number | null;
  readonly utilisation: number;
}

export interface Assessed extends Outcome {
  readonly detail: DetailLife;
  readonly name: string;
  readonly spot: string;
  readonly passed: boolean;
}

function outcomeOf({ designLife, damageLimit }: FatigueLives, { designFactor }: DetailLife, rate: number): Outcome {
  const [damage, life] = [rate * designLife, damageLimit / rate];
  return { damage, life: Number.isFinite(life) ? life : null, utilisation: (designFactor * damage) / damageLimit };
}

/** Every detail by its worst hot spot, highest utilisation first. */
export function assess(lives: FatigueLives): Assessed[] {
  return lives.details
    .map((detail) => {
      const rate = maximum(detail.rates);
      const outcome = outcomeOf(lives, detail, rate);
      const name = [detail.id, detail.brace ?? detail.end ?? []].flat().join('/');
      return {
        ...outcome,
        detail,
        name,
        spot: detail.spots[detail.rates.indexOf(rate)],
        passed: outcome.utilisation <= 1 && detail.unchecked === undefined,
      };
    })
    .sort((a, b) => b.utilisation - a.utilisation);
}

/** The conditions that do most of a detail's damage, by index. */
export const driversOf = ({ shares }: DetailLife): number[] =>
  [...shares.keys()]
    .filter((i) => shares[i] > 0)
    .sort((a, b) => shares[b] - shares[a])
    .slice(0, DRIVERS);

const withYears = ({ damage, life, utilisation }: Outcome): Record<string, Result> => ({
  damage,
  life,
  years: life === null ? null : life / YEAR,
  utilisation,
});

function summaryOf(ranked: readonly Assessed[]): Record<string, Result> {
  if (ranked.length === 0)
    return { damage: null, life: null, years: null, utilisation: null, passed: false, governing: null };
  const shortest = ranked.reduce((a, b) => (b.damage > a.damage ? b : a));
  return {
    ...withYears(shortest),
    utilisation: ranked[0].utilisation,
    passed: ranked.every(({ passed }) => passed),
    governing: ranked[0].name,
  };
}

function detailView(lives: FatigueLives, assessed: Assessed): ResultGroup {
  const { detail, spot, passed } = assessed;
  return group({
    ...withYears(assessed),
    passed,
    spot,
    class: detail.jointClass,
    curve: detail.curve,
    spots: () =>
      new Map(detail.spots.map((name, i) => [name, group(withYears(outcomeOf(lives, detail, detail.rates[i])))])),
    values: groupOfValues(detail.values),
    shares: () => [...detail.shares],
    drivers: () => driversOf(detail).map((i) => group({ ...lives.conditions[i], share: detail.shares[i] })),
    warnings: detail.warnings,
    unchecked: detail.unchecked ?? null,
  });
}

export function viewLives(lives: FatigueLives): ResultGroup {
  const ranked = assess(lives);
  const family = (name: DetailLife['family'], view: (parts: Assessed[]) => Result) => (): ResultGroup => {
    const byId = new Map<string, Assessed[]>();
    for (const each of ranked)
      if (each.detail.family === name) byId.set(each.detail.id, [...(byId.get(each.detail.id) ?? []), each]);
    return group(Object.fromEntries([...byId].map(([id, parts]) => [id, () => view(parts)])));
  };
  const partsOf = (parts: Assessed[]): [string, ResultGroup][] =>
    parts.map((part) => [part.detail.brace ?? part.detail.end ?? '', detailView(lives, part)]);
  return group({
    ...summaryOf(ranked),
    joints: family('joints', (parts) => group({ ...summaryOf(parts), braces: new Map(partsOf(parts)) })),
    details: family('details', ([only]) => detailView(lives, only)),
    lines: family('lines', (parts) => group({ ...summaryOf(parts), ...Object.fromEntries(partsOf(parts)) })),
    conditions: () => lives.conditions.map((condition) => group({ ...condition })),
  });
}
