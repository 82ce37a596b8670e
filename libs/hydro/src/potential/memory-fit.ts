import type { RadiationTable } from '@seawright/contracts/hulls';
import { dot, intervalOf, largestMagnitude } from '@seawright/numerics';
import { solveDense } from '@seawright/numerics/dense-solve';
import { addRowAt } from './tables.ts';

/** Poles lie this share of their frequency apart. Finer ones are tried until the fit is good. */
const SPACINGS = [0.3, 0.15, 0.07];
const GOOD_FIT = 0.004;
/** Keeps poles that the data hardly tell apart from cancelling each other. */
const RIDGE = 1e-9;
/** Multiples of the table's lowest and highest frequency at which the damping is made to die away. */
const [BELOW, BEYOND] = [
  [0.2, 0.5],
  [1.15, 1.3, 1.6, 2, 3, 5],
];
const OUTSIDE_WEIGHT = 0.3;
/** Rows below this share of the table's middle frequency weigh less. */
const CORNER = 0.2;
/** A motion with less than this share of the added mass of its kind radiates only rounding errors. */
const NEGLIGIBLE = 1e-7;

/** The retardation kernel as K(t) = Σ Re(residue·exp(pole·t)), for each pair of force and motion that has one. */
export interface MemoryFit {
  /** Real and imaginary parts in turn, as are the residues. */
  readonly poles: Float64Array;
  readonly pairs: readonly { readonly force: number; readonly motion: number; readonly residues: Float64Array }[];
  readonly addedMass: Float64Array;
  /** The worst r.m.s. miss of a motion's own B + iω(A - A∞), over its peak. */
  readonly error: number;
}

interface Row {
  /** By unknown: the residues, then A∞. */
  readonly weights: Float64Array;
  readonly values: Float64Array;
  /** Turns it into B + iωA; 0 on a row that is not the table's own. */
  readonly toForce: number;
}

function polesOf(frequencies: readonly number[], spacing: number): Float64Array {
  const poles: number[] = [];
  const highest = frequencies[frequencies.length - 1];
  for (let w = frequencies[0] / 2; w < 2 * highest;) {
    const i = intervalOf(frequencies, w);
    const step = Math.max((w > highest ? SPACINGS[0] : spacing) * w, 1.5 * (frequencies[i + 1] - frequencies[i]));
    poles.push(-step, w);
    w += step;
  }
  return Float64Array.from(poles);
}

/** The rows of B/ω and of A at one frequency. */
function rowsAt(poles: Float64Array, w: number): [damping: Float64Array, mass: Float64Array] {
  const [damping, mass] = [new Float64Array(poles.length + 1), new Float64Array(poles.length + 1)];
  for (let at = 0; at < poles.length; at += 2) {
    for (const sign of [1, -1]) {
      const [decay, offset] = [-poles[at], w - sign * poles[at + 1]];
      const size = 2 * w * (decay ** 2 + offset ** 2);
      damping[at] += decay / size;
      mass[at] -= offset / size;
      damping[at + 1] += (sign * offset) / size;
      mass[at + 1] += (sign * decay) / size;
    }
  }
  mass[poles.length] = 1;
  return [damping, mass];
}

function rowsOf({ frequencies, addedMass, damping, atZero, atInfinity }: RadiationTable, poles: Float64Array): Row[] {
  const [lowest, highest] = [frequencies[0], frequencies[frequencies.length - 1]];
  const at = (rows: readonly Float64Array[], w: number, weight: number): Float64Array =>
    addRowAt(frequencies, rows, w, weight, new Float64Array(36));
  const middle = frequencies[frequencies.length >> 1];
  // The miss in added mass counts at high frequencies, and that in the force at low ones, where B/ω may have no bound.
  const row = (w: number, kind: 0 | 1, values: Float64Array, outside = false): Row => {
    const weight = ((outside ? OUTSIDE_WEIGHT : 1) * w) / (w + CORNER * middle);
    return {
      weights: rowsAt(poles, w)[kind].map((x) => weight * x),
      values: values.map((x) => weight * x),
      toForce: outside ? 0 : w / weight,
    };
  };
  return [
    ...frequencies.flatMap((w) => [row(w, 0, at(damping, w, 1 / w)), row(w, 1, at(addedMass, w, 1))]),
    ...BELOW.map((share) => share * lowest).flatMap((w) => [
      row(w, 0, at(damping, lowest, 1 / w), true),
      row(w, 1, atZero ?? addedMass[0], true),
    ]),
    ...BEYOND.map((share) => row(share * highest, 0, at(damping, highest, share ** -3 / highest), true)),
    ...(atInfinity
      ? [{ weights: new Float64Array(poles.length + 1).fill(1, poles.length), values: atInfinity, toForce: 0 }]
      : []),
  ];
}

function fitWith(table: RadiationTable, poles: Float64Array): MemoryFit {
  const rows = rowsOf(table, poles);
  const size = poles.length + 1;
  const columns = Array.from({ length: size }, (_, j) => Float64Array.from(rows, ({ weights }) => weights[j]));
  const normal = Float64Array.from(columns.flatMap((a) => columns.map((b) => dot(a, b) * (a === b ? 1 + RIDGE : 1))));
  const sizeOf = (pair: number): number => rows.reduce((most, { values }) => Math.max(most, Math.abs(values[pair])), 0);
  const own = [0, 1, 2, 3, 4, 5].map((i) => sizeOf(7 * i));
  const matters = own.map((mass, i) => mass > NEGLIGIBLE * Math.max(...own.slice(i - (i % 3), i - (i % 3) + 3)));

  const addedMass = new Float64Array(36);
  const pairs: MemoryFit['pairs'][number][] = [];
  let error = 0;
  for (let pair = 0; pair < 36; pair++) {
    const [force, motion] = [Math.floor(pair / 6), pair % 6];
    if (!matters[force] || !matters[motion] || sizeOf(pair) <= NEGLIGIBLE * Math.sqrt(own[force] * own[motion]))
      continue;
    const wanted = Float64Array.from(rows, ({ values }) => values[pair]);
    const found =
      solveDense(
        normal,
        Float64Array.from(columns, (column) => dot(column, wanted)),
      ) ?? new Float64Array(size);
    addedMass[pair] = found[poles.length];
    pairs.push({ force, motion, residues: found.slice(0, poles.length) });
    if (force !== motion) continue;
    const misses = rows.flatMap(({ weights, toForce }, r) =>
      toForce > 0 ? toForce * (dot(weights, found) - wanted[r]) : [],
    );
    const peak = largestMagnitude(
      rows.map(({ weights, toForce }, r) => toForce * (wanted[r] - weights[poles.length] * addedMass[pair])),
    );
    if (peak > NEGLIGIBLE * own[force])
      error = Math.max(error, Math.sqrt((2 * dot(misses, misses)) / misses.length) / peak);
  }
  return { poles, pairs, addedMass, error };
}

/**
 * Fits added mass and damping together with fixed, stable poles, which is linear least squares. The motion in time
 * then has the table's own coefficients, and the memory can be stepped exactly at any step.
 */
export function fitMemory(table: RadiationTable): MemoryFit {
  if (table.frequencies.length < 2)
    return {
      poles: new Float64Array(0),
      pairs: [],
      addedMass: table.atInfinity ?? table.addedMass[0],
      error: table.frequencies.length,
    };
  let fit: MemoryFit | undefined;
  for (const spacing of SPACINGS)
    if (!fit || fit.error > GOOD_FIT) fit = fitWith(table, polesOf(table.frequencies, spacing));
  return fit as MemoryFit;
}
