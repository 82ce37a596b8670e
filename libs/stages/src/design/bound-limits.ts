import {
  InputError,
  isChannel,
  isGroup,
  isList,
  rounded,
  type BoundConstraint,
  type Optimum,
  type Path,
  type Result,
} from '@seawright/contracts';
import { numberFrom } from './evaluator.ts';

/** A constraint with less than this share to spare counts as active. */
export const ACTIVE = 1e-3;
/** The least utilisation of a component that fails for another reason, such as instability. */
const FAILED = 1.01;

/** Every number in a result. A check or one of its components stands for its utilisation. */
function entriesOf(result: Result, path: Path): number[] {
  if (isList(result)) return result.flatMap((entry) => (entry === null ? [] : entriesOf(entry, path)));
  if (isChannel(result) && !result.imaginary) return [...result.values];
  if (!isGroup(result)) return [numberFrom(result, path)];
  const utilisation = result.get('utilisation');
  if (utilisation === null)
    throw new InputError([{ message: 'A component cannot be checked.', remedy: 'Correct that, or exclude it.', path }]);
  if (typeof utilisation === 'number')
    return [result.get('passed') === false && utilisation <= 1 ? FAILED : utilisation];
  return [...result.keys()].flatMap((key) => entriesOf(result.get(key) ?? null, path));
}

/** A constraint on a value, as numbers of order 1 that are at most 0 where it holds. Its methods throw `InputError`. */
export class BoundLimit {
  readonly formula: string;
  private readonly path: Path;
  private readonly limits: readonly { readonly limit: number; readonly sign: number }[];
  /** Of the first design: how many entries the value has, and their size. */
  private first?: { readonly count: number; readonly size: number };

  constructor(
    private readonly constraint: BoundConstraint,
    index: number,
  ) {
    const { value, atMost, atLeast } = constraint;
    this.formula = value;
    this.path = ['options', 'constraints', index, 'value'];
    this.limits = [
      ...(atMost === undefined ? [] : [{ limit: atMost, sign: 1 }]),
      ...(atLeast === undefined ? [] : [{ limit: atLeast, sign: -1 }]),
    ];
  }

  excesses(result: Result): number[] {
    const { path } = this;
    const entries = entriesOf(result, path);
    const { count, size } = (this.first ??= {
      count: entries.length,
      size: entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0),
    });
    if (entries.length === 0) throw new InputError([{ message: 'This constraint has no values to limit.', path }]);
    if (entries.length !== count)
      throw new InputError([
        {
          message: 'The number of values in a constraint changes with the design.',
          remedy: 'Reduce them with max or min.',
          path,
        },
      ]);
    return this.limits.flatMap(({ limit, sign }) =>
      entries.map((entry) => (sign * (entry - limit)) / (Math.abs(limit) || size || 1)),
    );
  }

  outcome(result: Result): Optimum['constraints'][number] {
    const [entries, excesses] = [entriesOf(result, this.path), this.excesses(result)];
    const worst = excesses.reduce((found, excess, i) => (excess > excesses[found] ? i : found), 0);
    const { limit, sign } = this.limits[Math.floor(worst / entries.length)];
    return {
      name: this.constraint.name ?? this.formula.slice(1),
      value: entries[worst % entries.length],
      limit: `${sign > 0 ? 'at most' : 'at least'} ${rounded(limit, 6)}`,
      holds: excesses[worst] <= 0,
      active: excesses[worst] > -ACTIVE,
    };
  }
}
