import type { MorisonFit, MorisonFitOptions } from '@seawright/contracts';
import { dot } from '@seawright/numerics';

/** A rate is that of the quartic through this many samples on each side, so the record loses as many at its ends. */
const SIDE = 2;
/** A cycle counts once the signal has been this many deviations under its mean, which passes over noise. */
const HYSTERESIS = 0.5;
/** A flow that varies by less than this share of its speed is steady. */
const STEADY = 0.01;

const meanOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function deviationOf(values: readonly number[]): number {
  const mean = meanOf(values);
  return Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2)));
}

/** The slope at sample i of Lagrange's polynomial through its neighbours. */
function rateAt(times: readonly number[], values: readonly number[], i: number): number {
  const others = Array.from({ length: 2 * SIDE }, (_, n) => i - SIDE + n + Number(n >= SIDE));
  const weightOf = (j: number): number =>
    others.reduce((product, m) => (m === j ? product : (product * (times[i] - times[m])) / (times[j] - times[m])), 1);
  return others.reduce((sum, j) => sum + (weightOf(j) * (values[j] - values[i])) / (times[j] - times[i]), 0);
}

/** Between upward crossings of the mean; undefined without a whole cycle. */
function periodOf(times: readonly number[], values: readonly number[]): number | undefined {
  const [mean, crossings] = [meanOf(values), [] as number[]];
  const low = mean - HYSTERESIS * deviationOf(values);
  let hasBeenLow = false;
  values.forEach((value, i) => {
    hasBeenLow ||= value < low;
    if (!hasBeenLow || value <= mean) return;
    crossings.push(times[i] - ((times[i] - times[i - 1]) * (value - mean)) / (value - values[i - 1]));
    hasBeenLow = false;
  });
  return crossings.length < 2 ? undefined : (crossings[crossings.length - 1] - crossings[0]) / (crossings.length - 1);
}

/** Cd and Cm by least squares (Sarpkaya and Isaacson, 1981), with the numbers that describe the flow and the lift. */
export function fitMorison({ record, diameter, density, viscosity }: MorisonFitOptions): MorisonFit {
  const [allTimes, allVelocities] = [record.map(({ time }) => time), record.map(({ velocity }) => velocity)];
  const [times, velocities] = [allTimes, allVelocities].map((all) => all.slice(SIDE, -SIDE));
  const inner = record.slice(SIDE, -SIDE);
  const measured = inner.map(({ force }) => force);
  const drag = inner.map(({ velocity }) => (density * diameter * Math.abs(velocity) * velocity) / 2);
  const inertia = inner.map(
    (_, i) => (density * Math.PI * diameter ** 2 * rateAt(allTimes, allVelocities, i + SIDE)) / 4,
  );
  const swing = Math.SQRT2 * deviationOf(velocities);
  const speed = Math.abs(meanOf(velocities)) + swing;
  const isSteady = swing < STEADY * speed;

  const [dd, di, ii] = [dot(drag, drag), dot(drag, inertia), dot(inertia, inertia)];
  const Cm = isSteady ? undefined : (dd * dot(inertia, measured) - di * dot(drag, measured)) / (dd * ii - di * di);
  const Cd = (dot(drag, measured) - di * (Cm ?? 0)) / dd;
  const fitted = drag.map((part, i) => Cd * part + (Cm ?? 0) * inertia[i]);
  const misses = fitted.map((force, i) => force - measured[i]);
  const period = isSteady ? undefined : periodOf(times, velocities);

  const lifts = inner.flatMap(({ lift }) => lift ?? []);
  const shedding = lifts.length > 0 ? periodOf(times, lifts) : undefined;
  const figures = {
    Cd,
    Cm,
    miss: Math.sqrt(dot(misses, misses) / dot(measured, measured)),
    Re: (speed * diameter) / viscosity,
    KC: period && (swing * period) / diameter,
    Cl: lifts.length > 0 ? (Math.SQRT2 * deviationOf(lifts)) / ((density * diameter * speed ** 2) / 2) : undefined,
    sheddingFrequency: shedding && 1 / shedding,
    St: shedding && diameter / (shedding * speed),
  };
  return {
    figures: Object.fromEntries(
      Object.entries(figures).filter((entry): entry is [string, number] => entry[1] !== undefined),
    ),
    times,
    measured,
    fitted,
  };
}
