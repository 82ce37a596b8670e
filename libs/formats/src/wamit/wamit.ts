import { rounded } from '@seawright/contracts';
import type { LoadTable, RadiationTable } from '@seawright/contracts/hulls';
import type { NamedFile } from '@seawright/contracts/schemas/table';
import { leadingNumbers, linesOf, refuseAt, startOf, startsWithNumber, type NumericLine } from '../numeric-lines.ts';

// The numeric output files of the WAMIT manual, sections 3.1 to 3.3, 3.8, 5.2 and 5.6. Its time factor is exp(iωt).

export interface WamitScale {
  readonly density: number;
  readonly gravity: number;
  /** ULEN. */
  readonly length: number;
  readonly firstColumn?: 'period' | 'frequency';
  /** Counts from 1. */
  readonly body: number;
}

const SIZE = 6;
const RADIATION = ['period', 'i', 'j', 'added mass', 'damping'];
const COMPLEX = ['i', 'modulus', 'phase', 'real part', 'imaginary part'];
/** A modulus may differ from its parts by this share, as files round both. */
const ROUNDING = 0.01;

const rotations = (...directions: number[]): number => directions.filter((direction) => direction >= 3).length;
const ascending = (values: Iterable<number>): number[] => [...new Set(values)].sort((a, b) => a - b);

/** -1 and 0 stand for zero and infinite frequency, whatever the column holds. */
function periodOf(given: number, { firstColumn }: WamitScale): number {
  if (given <= 0) return given < 0 ? -1 : 0;
  return firstColumn === 'frequency' ? (2 * Math.PI) / given : given;
}

/** A file may start with lines of text. */
function rowsOf(file: NamedFile, what: string, columns: readonly number[]): NumericLine[] {
  const lines = linesOf(file);
  const first = lines.findIndex(startsWithNumber);
  if (first < 0) refuseAt(startOf(file), 'The file has no numbers.', `Name WAMIT's file of ${what}.`);
  const odd = lines.slice(first).find(({ words }) => !columns.includes(words.length));
  if (odd)
    refuseAt(
      odd.at,
      `This line has ${odd.words.length} columns, and one of ${what} has ${columns.join(' or ')}.`,
      'Check that the file is the right one, and whole.',
    );
  return lines.slice(first);
}

/** A mode of the file as a direction of the chosen body; undefined if it is another body's. */
function directionOf(mode: number, { body }: WamitScale, { at }: NumericLine): number | undefined {
  if (!Number.isInteger(mode) || mode < 1) refuseAt(at, `There is no mode ${mode}.`, 'Modes count from 1.');
  const direction = mode - 1 - SIZE * (body - 1);
  return direction >= 0 && direction < SIZE ? direction : undefined;
}

/** Rows by place and key. A key that one place has and another lacks means a file cut short. */
class Entries {
  private readonly places = new Map<string, { keys: Set<string>; line: NumericLine }>();

  add(place: string, key: string, line: NumericLine): void {
    const known = this.places.get(place) ?? { keys: new Set<string>(), line };
    if (known.keys.has(key)) refuseAt(line.at, `The file has ${key} twice at ${place}.`, 'Remove one.');
    known.keys.add(key);
    this.places.set(place, known);
  }

  /** Small couplings may come and go, as WAMIT can leave out what is below a threshold. */
  check(file: NamedFile, { body }: WamitScale, places: readonly string[], isNeeded: (key: string) => boolean): void {
    if (places.length === 0) refuseAt(startOf(file), `The file has no periods for body ${body}.`, 'Check "body".');
    const keys = new Set([...this.places.values()].flatMap((place) => [...place.keys].filter(isNeeded)));
    for (const place of places) {
      const known = this.places.get(place);
      const missing = [...keys].find((key) => !known?.keys.has(key));
      if (missing)
        refuseAt(known?.line.at ?? startOf(file), `The file has no ${missing} at ${place}.`, 'It may be cut short.');
    }
  }
}

/** `coupled` tells of terms between bodies. */
export function readWamitRadiation(file: NamedFile, scale: WamitScale): RadiationTable & { coupled: boolean } {
  const [byPeriod, entries] = [new Map<number, { mass: Float64Array; damping: Float64Array }>(), new Entries()];
  let coupled = false;
  for (const line of rowsOf(file, 'added mass and damping (.1)', [4, 5])) {
    const isLimit = leadingNumbers(line, ['period'])[0] <= 0;
    const [given, first, second, mass, damping = 0] = leadingNumbers(line, RADIATION.slice(0, isLimit ? 4 : 5));
    const [period, i, j] = [periodOf(given, scale), directionOf(first, scale, line), directionOf(second, scale, line)];
    coupled ||= (i === undefined) !== (j === undefined);
    if (i === undefined || j === undefined) continue;
    entries.add(`${period} s`, i === j ? `mode ${first}` : `the pair ${first}, ${second}`, line);
    const row = byPeriod.get(period) ?? { mass: new Float64Array(SIZE * SIZE), damping: new Float64Array(SIZE * SIZE) };
    const factor = scale.density * scale.length ** (3 + rotations(i, j));
    row.mass[SIZE * i + j] = factor * mass;
    row.damping[SIZE * i + j] = isLimit ? 0 : (factor * damping * 2 * Math.PI) / period;
    byPeriod.set(period, row);
  }
  const rows = [...byPeriod].filter(([period]) => period > 0).sort(([a], [b]) => b - a);
  entries.check(
    file,
    scale,
    rows.map(([period]) => `${period} s`),
    (key) => key.startsWith('mode'),
  );
  return {
    frequencies: rows.map(([period]) => (2 * Math.PI) / period),
    addedMass: rows.map(([, row]) => row.mass),
    damping: rows.map(([, row]) => row.damping),
    atZero: byPeriod.get(-1)?.mass,
    atInfinity: byPeriod.get(0)?.mass,
    coupled,
  };
}

/** `headings` is the number of columns of headings, and `power` that of ULEN in a force. */
function readLoads(file: NamedFile, scale: WamitScale, what: string, headings: number, power: number): LoadTable {
  const entries = new Entries();
  const place = (period: number, heading: number): string => `${period} s and ${heading} degrees`;
  const rows = rowsOf(file, what, [1 + headings + COMPLEX.length]).flatMap((line) => {
    const numbers = leadingNumbers(line, ['period', ...Array<string>(headings).fill('heading'), ...COMPLEX]);
    const period = periodOf(numbers[0], scale);
    const [[, heading], [mode, modulus, , real, imaginary]] = [numbers, numbers.slice(-COMPLEX.length)];
    // Drift files repeat the moments about axes that turn with the body, under negative modes.
    if (period <= 0 || numbers[headings] !== heading || (headings > 1 && mode < 0)) return [];
    if (Math.abs(Math.hypot(real, imaginary) - Math.abs(modulus)) > ROUNDING * Math.abs(modulus))
      refuseAt(
        line.at,
        `The modulus ${rounded(modulus)} is not that of the real and imaginary parts.`,
        'Check that the line is whole.',
      );
    const i = directionOf(mode, scale, line);
    if (i === undefined) return [];
    entries.add(place(period, heading), `mode ${mode}`, line);
    const factor = scale.density * scale.gravity * scale.length ** (power + rotations(i));
    return { period, heading, i, parts: [factor * real, factor * imaginary] };
  });
  const [periods, angles] = [
    ascending(rows.map(({ period }) => period)).reverse(),
    ascending(rows.map(({ heading }) => heading)),
  ];
  entries.check(
    file,
    scale,
    angles.flatMap((heading) => periods.map((period) => place(period, heading))),
    () => true,
  );
  const values = angles.map(() => periods.map(() => new Float64Array(2 * SIZE)));
  for (const { period, heading, i, parts } of rows)
    values[angles.indexOf(heading)][periods.indexOf(period)].set(parts, 2 * i);
  return { frequencies: periods.map((period) => (2 * Math.PI) / period), headings: angles, values };
}

export const readWamitExcitation = (file: NamedFile, scale: WamitScale): LoadTable =>
  readLoads(file, scale, 'exciting forces (.2 or .3)', 1, 2);

export const readWamitDrift = (file: NamedFile, scale: WamitScale): LoadTable =>
  readLoads(file, scale, 'drift forces (.7, .8 or .9)', 2, 1);

export function readWamitHydrostatics(file: NamedFile, scale: WamitScale): Float64Array {
  const [stiffness, entries] = [new Float64Array(SIZE * SIZE), new Entries()];
  let count = 0;
  for (const line of rowsOf(file, 'restoring coefficients (.hst)', [3])) {
    const [first, second, value] = leadingNumbers(line, ['i', 'j', 'stiffness']);
    const [i, j] = [directionOf(first, scale, line), directionOf(second, scale, line)];
    if (i === undefined || j === undefined) continue;
    entries.add('rest', `the pair ${first}, ${second}`, line);
    stiffness[SIZE * i + j] = scale.density * scale.gravity * scale.length ** (2 + rotations(i, j)) * value;
    count++;
  }
  if (count < SIZE * SIZE)
    refuseAt(
      startOf(file),
      `The file has ${count} of the 36 coefficients of body ${scale.body}.`,
      'It may be cut short.',
    );
  return stiffness;
}
