import { InputError, rounded, type Path } from '@seawright/contracts';
import type { LoadTable, RadiationTable } from '@seawright/contracts/hulls';
import { intervalOf, lerp, radians } from '@seawright/numerics';
import { turnAboutZ } from '../hull/body-force.ts';

export type Symmetry = 'none' | 'xz' | 'both' | 'axial';

/** Files give periods to about six digits. */
const ROUNDING = 1e-5;
/** Headings within this many degrees are the same. */
const SAME_HEADING = 0.01;
/** A straight line between headings further apart than this misses a cosine by more than 8%. */
const WIDEST_GAP = 45;
const FULL_TURN = 360;
/** What a mirror in y = 0, and one in x = 0, does to the six loads. */
const MIRRORS = { xz: [1, -1, 1, -1, 1, -1], yz: [-1, 1, 1, 1, -1, -1] };

const wrapped = (heading: number): number =>
  ((((heading + SAME_HEADING) % FULL_TURN) + FULL_TURN) % FULL_TURN) - SAME_HEADING;

export const covers = (frequencies: readonly number[], frequency: number): boolean =>
  frequency >= frequencies[0] * (1 - ROUNDING) && frequency <= frequencies[frequencies.length - 1] * (1 + ROUNDING);

export function periodRange(frequencies: readonly number[]): string {
  const [longest, shortest] = [frequencies[0], frequencies[frequencies.length - 1]].map((frequency) =>
    rounded((2 * Math.PI) / frequency),
  );
  return `${shortest} to ${longest} s`;
}

export function refusePeriod(frequencies: readonly number[], frequency: number, what: string, path: Path): never {
  const message = `A period of ${rounded((2 * Math.PI) / frequency)} s is outside the table of ${what}, which runs from ${periodRange(frequencies)}.`;
  throw new InputError([{ message, remedy: 'Keep within it, or extend it.', path }]);
}

/** out += weight · the row at a frequency, linear between rows and constant beyond them. */
export function addRowAt(
  frequencies: readonly number[],
  rows: readonly Float64Array[],
  frequency: number,
  weight: number,
  out: Float64Array,
): Float64Array {
  const i = rows.length > 1 ? intervalOf(frequencies, frequency) : 0;
  const next = Math.min(i + 1, rows.length - 1);
  const share =
    next === i ? 0 : Math.max(0, Math.min(1, (frequency - frequencies[i]) / (frequencies[next] - frequencies[i])));
  for (let k = 0; k < out.length; k++) out[k] += weight * lerp(rows[i][k], rows[next][k], share);
  return out;
}

/** The added mass at any frequency that the table or its limits reach; else undefined. */
export function addedMassAt(
  { frequencies, addedMass, atZero, atInfinity }: RadiationTable,
  frequency: number,
): Float64Array | undefined {
  if (frequencies.length === 0) return atInfinity;
  const nearest = addRowAt(frequencies, addedMass, frequency, 1, new Float64Array(36));
  if (covers(frequencies, frequency)) return nearest;
  const [limit, share] =
    frequency < frequencies[0]
      ? [atZero, frequency / frequencies[0]]
      : [atInfinity, frequencies[frequencies.length - 1] / frequency];
  return limit?.map((entry, at) => lerp(entry, nearest[at], share ** 2));
}

/** A table of wave loads, completed by the body's symmetry. It refuses whatever it would have to guess. */
export class WaveLoads {
  readonly frequencies: readonly number[];
  /** Those of the six in which it may have a load. */
  readonly directions: readonly number[];
  private readonly byHeading: { heading: number; rows: readonly Float64Array[] }[] = [];

  constructor(
    private readonly table: LoadTable,
    private readonly symmetry: Symmetry,
    private readonly what: string,
    private readonly path: Path,
  ) {
    this.frequencies = table.frequencies;
    const tilts = table.values.flat().some((row) => row.subarray(4, 10).some((value) => value !== 0));
    this.directions = tilts ? [0, 1, 2, 3, 4, 5] : [0, 1, 5];
    const add = (heading: number, rows: readonly Float64Array[], signs?: readonly number[]): void => {
      if (this.byHeading.some((known) => Math.abs(known.heading - wrapped(heading)) < SAME_HEADING)) return;
      this.byHeading.push({
        heading: wrapped(heading),
        rows: signs ? rows.map((row) => row.map((value, at) => signs[at >> 1] * value)) : rows,
      });
    };
    table.headings.forEach((heading, h) => add(heading, table.values[h]));
    if (symmetry === 'xz' || symmetry === 'both')
      for (const { heading, rows } of [...this.byHeading]) add(-heading, rows, MIRRORS.xz);
    if (symmetry === 'both')
      for (const { heading, rows } of [...this.byHeading]) add(FULL_TURN / 2 - heading, rows, MIRRORS.yz);
    this.byHeading.sort((a, b) => a.heading - b.heading);
  }

  /** Sets the six complex loads, for a heading in the body's axes. */
  at(frequency: number, heading: number, out: Float64Array): Float64Array {
    if (!covers(this.frequencies, frequency)) refusePeriod(this.frequencies, frequency, this.what, this.path);
    return this.nearest(frequency, heading, out);
  }

  /** The same, with the table's last row for a frequency beyond it. */
  nearest(frequency: number, heading: number, out: Float64Array): Float64Array {
    const { frequencies, byHeading } = this;
    out.fill(0);
    if (this.symmetry === 'axial') {
      addRowAt(frequencies, byHeading[0].rows, frequency, 1, out);
      for (const part of [0, 1]) turnAboutZ(out, radians(heading - byHeading[0].heading), part, 2);
      return out;
    }
    const wanted = wrapped(heading);
    const index = byHeading.findLastIndex((known) => known.heading <= wanted + SAME_HEADING);
    const [before, after] = [
      byHeading[index < 0 ? byHeading.length - 1 : index],
      byHeading[(index + 1) % byHeading.length],
    ];
    const past = wrapped(wanted - before.heading);
    if (past <= SAME_HEADING) return addRowAt(frequencies, before.rows, frequency, 1, out);
    const gap = wrapped(after.heading - before.heading) || FULL_TURN;
    if (gap > WIDEST_GAP + SAME_HEADING || gap < past) this.refuseHeading(heading);
    addRowAt(frequencies, before.rows, frequency, 1 - past / gap, out);
    return addRowAt(frequencies, after.rows, frequency, past / gap, out);
  }

  private refuseHeading(heading: number): never {
    const { headings } = this.table;
    const known = headings.length > 8 ? `${headings[0]} to ${headings[headings.length - 1]}` : headings.join(', ');
    const message = `Waves that travel at ${rounded(heading)} degrees to the body are outside the table of ${this.what}, which has the headings ${known}.`;
    throw new InputError([
      {
        message,
        remedy: `Give headings at most ${WIDEST_GAP} degrees apart around it, or the body's "symmetry".`,
        path: this.path,
      },
    ]);
  }
}
