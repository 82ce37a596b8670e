import { rounded, type Finding, type Model, type RandomLoadOptions, type State } from '@seawright/contracts';
import { waveWarnings, type SeaState } from '@seawright/hydro';
import { diffracts } from '@seawright/hydro/linearised/index';
import { radians } from '@seawright/numerics';
import { integrate } from '@seawright/numerics/integrate';
import { maximum } from '@seawright/post';
import { loadingAssumptions, prestressAssumption } from '../../analysis/advice.ts';
import type { FrequencyRange } from './frequency-grid.ts';
import type { LinearModel } from './linear-model.ts';
import { isMainResonance } from './setting.ts';

/** A range that leaves out more than this share of the sea's variance is worth a warning. */
const LOST_VARIANCE = 0.02;
/** So is a main resonance outside it, and any other where the sea has more than this share of its peak density. */
const LIVE_DENSITY = 1e-3;
const ACROSS_PLANE = 1e-6;
const STRIPS = 200;

export const hertz = (frequency: number): string => rounded(frequency / (2 * Math.PI), 3);

const LINEARISED: Readonly<Record<RandomLoadOptions['linearisation'], string>> = {
  'least-squares': 'by least squares, with its true mean',
  'equal-variance': 'to its true mean and variance',
  fatigue: 'to its true mean and fatigue damage',
  'scalar-least-squares': 'by least squares, with one factor for its mean and its fluctuation',
  'scalar-second-moment': 'to its second moment, with one factor for its mean and its fluctuation',
  'scalar-variance': "by Karadeniz's variance rule, with one factor for its mean and its fluctuation",
};

/** The share of the sea's variance that lies outside the range, beyond what its own band cuts. */
export function lostVariance({ spectrum, waves }: SeaState, { from, to }: FrequencyRange): number {
  const within = (low: number, high: number): number =>
    high > low ? integrate(spectrum.density, low, high, STRIPS) : 0;
  const whole = waves.band ? within(spectrum.lowest, spectrum.highest) : spectrum.variance;
  return 1 - within(Math.max(from, spectrum.lowest), waves.band ? Math.min(to, spectrum.highest) : to) / whole;
}

export function rangeWarnings(
  { modes }: LinearModel,
  sea: SeaState,
  range: FrequencyRange,
  lost = lostVariance(sea, range),
): Finding[] {
  const { density, peak } = sea.spectrum;
  const [remedy, path] = ['Widen them, or leave them out to have them chosen.', ['options', 'frequencies']];
  const isLive = (mode: number, j: number): boolean =>
    density(mode) > (mode > peak && isMainResonance(mode, j, peak) ? 0 : LIVE_DENSITY * density(peak));
  const missed = modes.frequencies.find((mode, j) => (mode < range.from || mode > range.to) && isLive(mode, j));
  return [
    lost > LOST_VARIANCE && `The frequencies leave out ${rounded(100 * lost, 2)}% of the sea's variance.`,
    missed !== undefined && `The frequencies leave out a resonance at ${hertz(missed)} Hz, where the sea has energy.`,
  ].flatMap((message) => (message === false ? [] : [{ message, remedy, path }]));
}

/** Where a sea lies outside what the linearised loads describe. */
export function seaWarnings(
  { points, assembly, hulls }: LinearModel,
  { waves, directions }: SeaState,
  options: RandomLoadOptions,
): Finding[] {
  const diffraction = options.diffraction || assembly.loading.environment.diffraction;
  const widest = maximum(points.filter((point) => !(diffraction && diffracts(point))).map(({ diameter }) => diameter));
  const warnings = waveWarnings({ ...assembly.loading.environment, waves }, widest);
  if (points.length + hulls.all.length === 0)
    warnings.push({
      message: 'Nothing that takes wave loads is under water.',
      remedy: 'Check the levels: still water is z = 0.',
    });
  const { plane } = assembly.structure.mesh;
  const across = (heading: number): number =>
    Math.abs(plane === 'xz' ? Math.sin(radians(heading)) : Math.cos(radians(heading)));
  if (plane && directions.some(({ heading }) => across(heading) > ACROSS_PLANE)) {
    warnings.push({
      message: 'Waves cross the plane, which takes that part of their loads.',
      remedy: 'Remove "plane" if it matters.',
      path: ['model', 'plane'],
    });
  }
  return warnings;
}

/** Drift is of second order, so only its mean can enter, and that only where there is one sea. */
export function driftWarnings({ hulls }: Model, withMean: boolean): Finding[] {
  return Object.entries(hulls)
    .filter(
      ([, { drift, secondOrder, potential }]) =>
        drift ?? secondOrder ?? (potential?.type === 'wamit' && potential.drift),
    )
    .map(([id]) => ({
      message: `${withMean ? 'The slow drift' : 'The mean and the slow drift'} of hull "${id}" in the waves ${withMean ? 'is' : 'are'} left out.`,
      remedy: 'A dynamic stage has both.',
      path: ['model', 'hulls', id],
    }));
}

export function randomAssumptions(
  linear: LinearModel,
  options: RandomLoadOptions,
  range: FrequencyRange,
  previous?: State,
): string[] {
  const { structure, loading } = linear.assembly;
  const wet = linear.points.length > 0;
  return [
    `Loads act from ${hertz(range.from)} to ${hertz(range.to)} Hz. The fourth moments, and so the bandwidths, depend on the upper limit.`,
    `${linear.modes.shapes.length} modes respond dynamically, coupled by their damping, and the rest statically.`,
    options.damping ? `Damping of ${rounded(100 * options.damping.ratio)}% in every mode.` : 'No structural damping.',
    wet &&
      `Drag on the relative velocity is linearised ${LINEARISED[options.linearisation]}, and iterated. Loads end at z = 0, whatever the stretching.`,
    wet &&
      options.drag === 'cubic' &&
      'The higher harmonics of drag are those on members that stand still. Statistics take the response as Gaussian, which understates its extremes.',
    wet &&
      (options.diffraction || loading.environment.diffraction === true) &&
      'Members within 15° of upright diffract the waves, each by itself.',
    structure.nonlinear
      ? 'The model is linearised about its rest in the steady loads, so lines never slacken or lift from the seabed.'
      : prestressAssumption(previous),
    loading.attached.some(({ nonlinear }) => nonlinear) &&
      'Springs, soil and contact keep the tangent stiffness that they have at rest.',
    ...loadingAssumptions(loading),
  ].filter((note) => note !== false);
}
