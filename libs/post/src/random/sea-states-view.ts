import {
  ExpressionError,
  group,
  type Axis,
  type Channel,
  type Result,
  type ResultGroup,
  type SeaStates,
} from '@seawright/contracts';
import { crossingRate, type Moments } from '../spectral-moments.ts';
import { levelCrossed } from './extremes.ts';
import { GaugeTable } from './gauges.ts';

/** A random result in every sea state of a site. As a channel it is the standard deviation in each. */
export class LongTermResult implements Channel {
  readonly kind = 'channel';
  readonly axes: readonly Axis[];
  readonly values: Float64Array;

  constructor(
    readonly unit: string,
    readonly states: readonly { readonly probability: number; readonly mean: number; readonly moments: Moments }[],
  ) {
    this.axes = [{ name: 'seaState', unit: '', values: Float64Array.from(states, (_, i) => i) }];
    this.values = Float64Array.from(states, ({ moments }) => Math.sqrt(Math.max(0, moments.m0)));
  }

  get mean(): number {
    return this.states.reduce((sum, { probability, mean }) => sum + probability * mean, 0);
  }

  /** Over all time. */
  get deviation(): number {
    const centre = this.mean;
    return Math.sqrt(
      this.states.reduce(
        (sum, { probability, mean, moments }) => sum + probability * (moments.m0 + (mean - centre) ** 2),
        0,
      ),
    );
  }

  /** The level crossed a number of times in a duration, over all sea states (Battjes, 1970). */
  extreme(duration: number, crossings: number): number {
    const spells = this.states.map(({ probability, mean, moments }, i) => ({
      mean,
      deviation: this.values[i],
      cycles: probability * duration * crossingRate(moments),
    }));
    return levelCrossed(spells, crossings);
  }

  /** Only a change of scale or sign keeps its statistics. */
  combine(name: string, apply: (...values: number[]) => number, operands: readonly (number | Channel)[]): Result {
    const valueAt = (x: number): number =>
      apply(...operands.map((operand) => (typeof operand === 'number' ? operand : x)));
    const [offset, factor] = [valueAt(0), (valueAt(1) - valueAt(-1)) / 2];
    const alone = operands.filter((operand) => typeof operand !== 'number').length === 1;
    if (!alone || offset !== 0 || valueAt(2) !== 2 * factor || valueAt(1) !== factor) {
      throw new ExpressionError(
        `"${name}" cannot work on a long-term result.`,
        'Scale it, or take its extreme, std or max first.',
      );
    }
    const scaled = ({ m0, m1, m2, m4 }: Moments): Moments => ({
      m0: factor ** 2 * m0,
      m1: factor ** 2 * m1,
      m2: factor ** 2 * m2,
      m4: factor ** 2 * m4,
    });
    return new LongTermResult(
      '',
      this.states.map((state) => ({ ...state, mean: factor * state.mean, moments: scaled(state.moments) })),
    );
  }
}

type Tree = Map<string, Tree | (() => Result)>;

const groupOf = (tree: Tree): ResultGroup => ({
  keys: () => tree.keys(),
  get(key) {
    const entry = tree.get(key);
    return entry instanceof Map ? groupOf(entry) : entry?.();
  },
});

export function seaStatesView({ conditions, gauges, statistics, residual }: SeaStates): ResultGroup {
  const table = new GaugeTable(gauges);
  const root: Tree = new Map();
  gauges.forEach(({ path, names, units }, gauge) => {
    const parent = path.reduce((tree, key) => (tree.get(key) ?? tree.set(key, new Map()).get(key)) as Tree, root);
    names.forEach((name, entry) =>
      parent.set(name, () => {
        const weights = names.map((_, i) => Number(i === entry));
        const states = conditions.map(({ probability }, c) => {
          const own = statistics.subarray(c * table.size);
          return { probability, mean: table.mean(own, gauge, weights), moments: table.moments(own, gauge, weights) };
        });
        return new LongTermResult(units[entry], states);
      }),
    );
  });
  root.set('seaStates', () => conditions.map((condition) => group({ ...condition })));
  root.set('residual', () => residual);
  return groupOf(root);
}
