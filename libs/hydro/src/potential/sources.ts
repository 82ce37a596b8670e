import {
  DIRECTIONS,
  InputError,
  rounded,
  type Direction,
  type Hull,
  type Path,
  type Potential,
} from '@seawright/contracts';
import type { LoadTable, RadiationTable } from '@seawright/contracts/hulls';
import { radians } from '@seawright/numerics';
import { integrate } from '@seawright/numerics/integrate';
import { besselJ } from '../hull/columns.ts';
import { depthRatio, waveNumber } from '../waves/dispersion.ts';

type Tables = Extract<Potential, { type: 'table' }>;

const TWO_PI = 2 * Math.PI;
/** A kernel is turned into this many frequencies, up to the one that this many of its samples resolve. */
const [KERNEL_FREQUENCIES, SAMPLES_PER_PERIOD] = [600, 10];

export const pairOf = ({ force, motion }: { force: Direction; motion: Direction }): number =>
  6 * DIRECTIONS.indexOf(force) + DIRECTIONS.indexOf(motion);
const ascending = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

function refuse(message: string, remedy: string, path: Path): never {
  throw new InputError([{ message, remedy, path }]);
}

/** A matrix given by its rows or by its diagonal. */
export function matrixOf(given: readonly number[] | readonly (readonly number[])[] | undefined): Float64Array {
  const matrix = new Float64Array(36);
  given?.forEach((row, i) => (typeof row === 'number' ? (matrix[7 * i] = row) : matrix.set(row, 6 * i)));
  return matrix;
}

/** Every key that stands at one place must stand at all, and once only: a gap would pass for a zero. */
function checkComplete(
  entries: readonly { place: string; key: string }[],
  places: readonly string[],
  path: Path,
): void {
  const seen = new Set<string>();
  entries.forEach(({ place, key }, row) => {
    if (seen.has(`${key} ${place}`)) refuse(`The table has ${key} twice at ${place}.`, 'Remove one.', [...path, row]);
    seen.add(`${key} ${place}`);
  });
  for (const key of new Set(entries.map((entry) => entry.key))) {
    const missing = places.find((place) => !seen.has(`${key} ${place}`));
    if (missing) refuse(`The table has no ${key} at ${missing}.`, 'Add the row, with 0 if that is meant.', path);
  }
}

interface LoadRow {
  readonly period: number;
  readonly heading: number;
  readonly key: string;
  fill(values: Float64Array): void;
}

function loadTable(rows: readonly LoadRow[], path: Path): LoadTable {
  const [periods, headings] = [
    ascending(rows.map(({ period }) => period)).reverse(),
    ascending(rows.map(({ heading }) => heading)),
  ];
  const place = (period: number, heading: number): string => `${rounded(period, 9)} s and ${heading} degrees`;
  const places = headings.flatMap((heading) => periods.map((period) => place(period, heading)));
  checkComplete(
    rows.map(({ period, heading, key }) => ({ place: place(period, heading), key })),
    places,
    path,
  );
  const values = headings.map(() => periods.map(() => new Float64Array(12)));
  for (const row of rows) row.fill(values[headings.indexOf(row.heading)][periods.indexOf(row.period)]);
  return { frequencies: periods.map((period) => TWO_PI / period), headings, values };
}

export const tabulatedExcitation = (rows: NonNullable<Tables['excitation']>, path: Path): LoadTable =>
  loadTable(
    rows.map(({ period, heading, force, amplitude, phase }) => ({
      period,
      heading,
      key: force,
      fill: (values) =>
        values.set(
          [amplitude * Math.cos(radians(phase)), amplitude * Math.sin(radians(phase))],
          2 * DIRECTIONS.indexOf(force),
        ),
    })),
    path,
  );

export const tabulatedDrift = (rows: NonNullable<Hull['drift']>, path: Path): LoadTable =>
  loadTable(
    rows.map(({ period, heading, fx, fy, mz }) => ({
      period,
      heading,
      key: 'a row',
      fill: (values) => values.set([fx, 0, fy, 0, 0, 0, 0, 0, 0, 0, mz, 0]),
    })),
    path,
  );

/** B = ∫K cos ωt dt and A = A∞ - (1/ω)∫K sin ωt dt (Ogilvie, 1964), exactly for straight lines between the samples. */
function fromKernel(rows: NonNullable<Tables['kernel']>, atInfinity: Float64Array, path: Path): RadiationTable {
  const times = ascending(rows.map(({ time }) => time));
  checkComplete(
    rows.map(({ time, force, motion }) => ({ place: `${time} s`, key: `${force} by ${motion}` })),
    times.map((time) => `${time} s`),
    path,
  );
  if (times.length < SAMPLES_PER_PERIOD || times[0] !== 0)
    refuse(`The kernel needs ${SAMPLES_PER_PERIOD} times or more, from 0.`, 'Extend it.', path);
  const duration = times[times.length - 1];
  const [lowest, highest] = [0.1 / duration, (TWO_PI * times.length) / duration / SAMPLES_PER_PERIOD];
  const frequencies = Array.from(
    { length: KERNEL_FREQUENCIES },
    (_, i) => lowest * (highest / lowest) ** (i / (KERNEL_FREQUENCIES - 1)),
  );
  const [addedMass, damping] = [frequencies.map(() => atInfinity.slice()), frequencies.map(() => new Float64Array(36))];
  for (const pair of new Set(rows.map(pairOf))) {
    const K = rows
      .filter((row) => pairOf(row) === pair)
      .sort((a, b) => a.time - b.time)
      .map(({ value }) => value);
    frequencies.forEach((w, f) => {
      let [cosine, sine] = [
        (K[K.length - 1] * Math.sin(w * duration)) / w,
        (K[0] - K[K.length - 1] * Math.cos(w * duration)) / w,
      ];
      for (let i = 1; i < times.length; i++) {
        const slope = (K[i] - K[i - 1]) / (times[i] - times[i - 1]) / (w * w);
        cosine += slope * (Math.cos(w * times[i]) - Math.cos(w * times[i - 1]));
        sine += slope * (Math.sin(w * times[i]) - Math.sin(w * times[i - 1]));
      }
      damping[f][pair] = cosine;
      addedMass[f][pair] -= sine / w;
    });
  }
  return { frequencies, addedMass, damping, atZero: addedMass[0], atInfinity };
}

export function tabulatedRadiation({ radiation = [], kernel, addedMass }: Tables, path: Path): RadiationTable {
  if (kernel) return fromKernel(kernel, matrixOf(addedMass), [...path, 'kernel']);
  const periods = ascending(radiation.map(({ period }) => period)).reverse();
  const entries = radiation.map(({ period, force, motion }) => ({
    place: `${period} s`,
    key: `${force} by ${motion}`,
  }));
  checkComplete(
    entries,
    periods.map((period) => `${period} s`),
    [...path, 'radiation'],
  );
  const [masses, damping] = [periods.map(() => new Float64Array(36)), periods.map(() => new Float64Array(36))];
  for (const row of radiation) {
    masses[periods.indexOf(row.period)][pairOf(row)] = row.addedMass;
    damping[periods.indexOf(row.period)][pairOf(row)] = row.damping;
  }
  const atInfinity = addedMass || periods.length === 0 ? matrixOf(addedMass) : undefined;
  return { frequencies: periods.map((period) => TWO_PI / period), addedMass: masses, damping, atInfinity };
}

/** Polynomials in s = ω²r/g, up to s = 3: added mass over ρr³ and damping over ρr³ω (Webster, 1976, appendix E). */
const SPHERE = {
  Mx: [1.062, -0.409, 5.3299, -10.0143, 7.6387, -2.9089, 0.5509, -0.0414],
  Mz: [1.7945, 1.3362, -10.9227, 18.0521, -13.892, 5.5725, -1.1249, 0.0902],
  Nx: [0, -1.5252, 7.2144, -8.6447, 5.0535, -1.6218, 0.275, -0.0192],
  Nz: [0, 4.3747, -9.8378, 10.7232, -6.6657, 2.3676, -0.4439, 0.0339],
};
/** Its table ends at this s, and spans this ratio of frequencies in so many rows. */
const [SPHERE_LIMIT, SPHERE_RANGE, SPHERE_ROWS] = [3, 300, 400];

export function sphereCoefficients(s: number): Record<keyof typeof SPHERE, number> {
  const at = (terms: readonly number[]): number =>
    Math.max(
      0,
      terms.reduceRight((sum, term) => sum * s + term, 0),
    );
  return { Mx: at(SPHERE.Mx), Mz: at(SPHERE.Mz), Nx: at(SPHERE.Nx), Nz: at(SPHERE.Nz) };
}

/** Its wave load is the Froude-Krylov load, plus its coefficients times the water's motion at its centre of buoyancy. */
export function floatingSphere(
  radius: number,
  water: { density: number; depth: number },
  gravity: number,
): { radiation: RadiationTable; excitation: LoadTable } {
  const { density, depth } = water;
  const frequencies = Array.from(
    { length: SPHERE_ROWS },
    (_, i) => Math.sqrt((SPHERE_LIMIT * gravity) / radius) * SPHERE_RANGE ** (i / (SPHERE_ROWS - 1) - 1),
  );
  const mass = density * radius ** 3;
  const rows = frequencies.map((w) => {
    const { Mx, Mz, Nx, Nz } = sphereCoefficients((w * w * radius) / gravity);
    const k = waveNumber(w, depth, gravity);
    const disc = (r: number): number => (2 * Math.PI * r * besselJ(1, k * r)) / k;
    const swept = (sign: 1 | -1): number =>
      integrate((z) => density * disc(Math.sqrt(radius ** 2 - z * z)) * depthRatio(k, z, depth, sign), -radius, 0, 2);
    const [level, rising] = ([1, -1] as const).map((sign) => mass * depthRatio(k, (-3 * radius) / 8, depth, sign));
    const load = new Float64Array(12);
    load.set([w * w * Nx * level, w * w * (swept(1) + Mx * level)]);
    load.set([density * gravity * disc(radius) - w * w * (swept(-1) + Mz * rising), w * w * Nz * rising], 4);
    return {
      load,
      addedMass: matrixOf([Mx, Mx, Mz].map((M) => mass * M)),
      damping: matrixOf([Nx, Nx, Nz].map((N) => mass * w * N)),
    };
  });
  return {
    radiation: {
      frequencies,
      addedMass: rows.map((row) => row.addedMass),
      damping: rows.map((row) => row.damping),
      atZero: rows[0].addedMass,
    },
    excitation: { frequencies, headings: [0], values: [rows.map((row) => row.load)] },
  };
}
