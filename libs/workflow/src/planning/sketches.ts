import { locatedMap, type LocatedMap } from '@seawright/contracts';
import type { StageResults } from '../running/stage-results.ts';
import { declaredOf, type PlannedCase } from './cases.ts';
import type { Rows } from './matrix.ts';
import type { StageSpec } from './stage-specs.ts';

/** A case before its options are read. */
export type Sketch = Pick<PlannedCase, 'spec' | 'index' | 'declared' | 'inputs'>;

/** The cases that have the same inputs. */
interface Family {
  readonly index: number;
  readonly inputs: readonly PlannedCase[];
  readonly inherited?: LocatedMap;
  /** Absent if it is one case: there is no matrix, or its rows are not known. */
  readonly rows?: Rows;
}

/** The cases of a stage: those that it inherits, times its own rows. Each is made when it is asked for, fastest in turn. */
export class Sketches {
  readonly length: number;
  private readonly sources: readonly PlannedCase[];
  private readonly follows: boolean;
  /** The first case of each family, then their number. */
  private readonly starts = [0];
  private latest?: Family;

  constructor(
    private readonly spec: StageSpec,
    private readonly numbered: boolean,
    results: StageResults,
    private readonly rowsOf: (inherited: LocatedMap | undefined, repeats: number) => Rows | undefined,
  ) {
    this.sources = spec.detached ? [] : spec.from.flatMap((id) => results.casesOf(id));
    this.follows = spec.definition.role === 'follows' && this.sources.length > 0;
    for (let i = 0; i < this.families; i++)
      this.starts.push(this.starts[i] + (spec.matrix ? (this.family(i).rows?.length ?? 1) : 1));
    this.length = this.starts[this.families];
  }

  at(index: number): Sketch {
    const { spec, starts } = this;
    let [low, high] = [0, this.families];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= index) low = middle;
      else high = middle;
    }
    const { inputs, inherited, rows } = this.family(low);
    const row = rows?.at(index - starts[low]);
    const declared = spec.matrix
      ? row && inherited && locatedMap([...inherited.entries, ...row.entries], row.at)
      : inherited;
    return { spec, index: this.numbered ? index : undefined, declared, inputs };
  }

  private get families(): number {
    return this.follows ? this.sources.length : 1;
  }

  private family(index: number): Family {
    if (this.latest?.index === index) return this.latest;
    const { spec, sources, follows } = this;
    const inherited = spec.detached ? undefined : follows ? declaredOf(sources[index]) : locatedMap([], spec.at);
    const rows = spec.matrix && this.rowsOf(inherited, this.families);
    return (this.latest = { index, inputs: follows ? [sources[index]] : sources, inherited, rows: inherited && rows });
  }
}
