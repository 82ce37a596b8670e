import type { Place } from '@seawright/contracts';
import type { LoadTable, RadiationTable } from '@seawright/contracts/hulls';
import type { NamedFile } from '@seawright/contracts/schemas/table';
import { linesOf, numberOf, refuseAt, startOf, startsWithNumber } from '../numeric-lines.ts';

// The Tecplot files of Nemoh 2 and 3, in SI units. Its time factor is exp(-iωt), and its phases are radians.

const SIZE = 6;

interface Zone {
  readonly title: string;
  readonly at: Place;
  /** By rising frequency: the chosen body's twelve numbers. */
  readonly rows: readonly (readonly number[])[];
}

/** The first variable says whether rows are by rad/s, hertz or period. */
function toFrequency(header: string, at: Place): (value: number) => number {
  const unit = /VARIABLES\s*=\s*"[^"(]*\(([^)]*)\)/i.exec(header)?.[1].trim().toLowerCase();
  if (unit === 'rad/s') return (value) => value;
  if (unit === 'hz') return (value) => 2 * Math.PI * value;
  if (unit === 's') return (value) => (2 * Math.PI) / value;
  return refuseAt(at, 'This is not a result file of Nemoh.', 'It should start with VARIABLES="w (rad/s)".');
}

function readZones(
  file: NamedFile,
  body: number,
  variable: RegExp,
  what: string,
): { frequencies: number[]; zones: Zone[]; bodies: number } {
  const lines = linesOf(file);
  const starts = lines.flatMap(({ text }, i) => (/^\s*zone\b/i.test(text) ? i : []));
  const header = lines
    .slice(0, starts[0])
    .map(({ text }) => text)
    .join('\n');
  const convert = toFrequency(header, startOf(file));
  const loads = header.match(variable)?.length ?? 0;
  if (loads === 0 || starts.length === 0)
    refuseAt(startOf(file), `The file holds no ${what}.`, 'Check that it is the right one.');
  if (loads % SIZE !== 0)
    refuseAt(startOf(file), `The file has ${loads} loads, which is not six for each body.`, 'Run Nemoh with all six.');
  if (loads < SIZE * body) refuseAt(startOf(file), `The file has no body ${body}.`, 'Check "body".');
  const width = 1 + 2 * loads;
  let frequencies: number[] | undefined;
  const zones = starts.map((start, z): Zone => {
    const { text: title, at } = lines[start];
    const data = lines.slice(start + 1, starts[z + 1]);
    const stray = data.find((line) => !startsWithNumber(line));
    if (stray) refuseAt(stray.at, 'This line is neither numbers nor a zone.', 'Remove it.');
    const numbers = data.flatMap(({ words }) => words.map(numberOf));
    const count = Number(/\bI\s*=\s*(\d+)/i.exec(title)?.[1]);
    if (!(count > 0) || numbers.length !== count * width)
      refuseAt(
        at,
        `This zone has ${numbers.length} numbers, which is not its I rows of ${width}.`,
        'It may be cut short.',
      );
    const rows = Array.from({ length: count }, (_, i) => numbers.slice(width * i, width * (i + 1))).sort(
      (a, b) => convert(a[0]) - convert(b[0]),
    );
    const own = rows.map(([first]) => convert(first));
    if (own.some((w, i) => !(w > (own[i - 1] ?? 0) && w < Infinity)))
      refuseAt(at, 'The frequencies of this zone are not distinct and positive.', 'Check its first column.');
    if (String(own) !== String((frequencies ??= own)))
      refuseAt(at, 'This zone has other frequencies than the first.', 'Use the results of one run.');
    return { title, at, rows: rows.map((row) => row.slice(1 + 2 * SIZE * (body - 1), 1 + 2 * SIZE * body)) };
  });
  return { frequencies: frequencies ?? [], zones, bodies: loads / SIZE };
}

export function readNemohRadiation(file: NamedFile, body: number): RadiationTable & { coupled: boolean } {
  const { frequencies, zones, bodies } = readZones(file, body, /"A\s/g, 'added mass and damping');
  if (zones.length !== SIZE * bodies)
    refuseAt(
      startOf(file),
      `The file has ${zones.length} motions, which is not six for each body.`,
      'Run Nemoh with all six.',
    );
  const matrices = (part: number): Float64Array[] =>
    frequencies.map((_, f) =>
      new Float64Array(SIZE * SIZE).map(
        (_, at) => zones[SIZE * (body - 1) + (at % SIZE)].rows[f][2 * Math.floor(at / SIZE) + part],
      ),
    );
  return { frequencies, addedMass: matrices(0), damping: matrices(1), coupled: bodies > 1 };
}

export function readNemohLoads(file: NamedFile, body: number): LoadTable {
  const { frequencies, zones } = readZones(file, body, /"abs\(/gi, 'wave loads');
  const byHeading = zones
    .map(({ title, at, rows }) => {
      const heading = Number(/beta\s*=\s*([-+]?[\d.]+(?:e[-+]?\d+)?)/i.exec(title)?.[1]);
      if (!Number.isFinite(heading))
        refuseAt(at, 'This zone names no heading.', 'Its title should hold "beta = 0.0 deg".');
      const complex = (row: readonly number[]): Float64Array =>
        new Float64Array(2 * SIZE).map((_, i) =>
          i % 2 === 0 ? row[i] * Math.cos(row[i + 1]) : -row[i - 1] * Math.sin(row[i]),
        );
      return { heading, values: rows.map(complex) };
    })
    .sort((a, b) => a.heading - b.heading);
  return {
    frequencies,
    headings: byHeading.map(({ heading }) => heading),
    values: byHeading.map(({ values }) => values),
  };
}
