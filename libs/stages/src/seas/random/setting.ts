import {
  InputError,
  rounded,
  type DraftModel,
  type Earthquake,
  type Finding,
  type LoadFactors,
  type Model,
  type RandomLoadOptions,
  type RandomWaves,
  type State,
} from '@seawright/contracts';
import { Sea, SeaState, type WaveSpectrum } from '@seawright/hydro';
import { waveNumber } from '@seawright/hydro/waves/dispersion';
import { WavePatterns } from '@seawright/hydro/linearised/index';
import { filterFrequency } from '@seawright/soil/ground-motion';
import { checkLoadNames, factorOf, resolveLoads } from '../../analysis/load-factors.ts';
import type { FrequencyRange } from './frequency-grid.ts';
import { LinearModel, type Setting } from './linear-model.ts';

/** The default range ends at these multiples of the sea's peak, where its density is a two-thousandth, and of the ground's. */
const [SEA_REACH, GROUND_REACH] = [6, 4];
/** It also covers the first few resonances, with a margin, where they lie below this multiple of the sea's peak. */
const [MAIN_MODES, RESONANCE_MARGIN, RESONANCE_REACH] = [3, 1.25, 10];
/** The higher harmonics of drag have difference frequencies too, which are followed down to this share of the peak. */
const SLOWEST_DRAG = 0.01;
/** It starts at this share of the earthquake's filter frequency, as the ground's displacement has its energy down there. */
const BELOW_FILTER = 0.001;
/** Patterns are learnt from this share of the highest frequency up, where the range starts at 0. */
const LOWEST_PATTERN = 1e-4;

export function checkRandomLoadOptions(options: RandomLoadOptions, model: DraftModel): Finding[] {
  const { frequencies, drag, linearisation, fatigueWeight } = options;
  const findings = checkLoadNames(options.loads, model);
  const refuse = (message: string, remedy: string, ...path: string[]): void =>
    void findings.push({ message, remedy, path: ['options', ...path] });
  if ((frequencies.from ?? 0) >= (frequencies.to ?? Infinity))
    refuse('The frequencies end before they start.', 'Raise "to".', 'frequencies');
  if (drag === 'cubic' && linearisation !== 'least-squares')
    refuse(
      'Cubic drag adds to the least-squares linearisation, and to no other.',
      'Remove one of the two.',
      'linearisation',
    );
  if (options.modes === 0 && options.damping)
    refuse('A quasi-static response has no damping.', 'Remove it.', 'damping');
  if (fatigueWeight && linearisation !== 'fatigue')
    refuse(
      'Only the fatigue linearisation has a weight.',
      'Add linearisation: fatigue, or remove it.',
      'fatigueWeight',
    );
  return findings;
}

/** As for any analysis, but with the flow where nothing else would be random. */
export function randomLoadsOf(
  { loads: asked }: RandomLoadOptions,
  model: Model,
  previous: State | undefined,
  needsFlow: boolean,
): { loads: LoadFactors; warnings: Finding[] } {
  const { loads, warnings } = resolveLoads(asked, model, previous);
  if (!needsFlow || factorOf(loads, 'flow') !== 0) return { loads, warnings };
  if (asked)
    throw new InputError([
      {
        message: 'Nothing is random, as "flow" is not among the loads.',
        remedy: 'Add flow: 1.',
        path: ['options', 'loads'],
      },
    ]);
  return { loads: [...loads.filter(({ name }) => name !== 'flow'), { name: 'flow', factor: 1 }], warnings };
}

export function seaStateOf({ environment }: Model, waves: RandomWaves): SeaState {
  const { gravity, water } = environment;
  if (!water)
    throw new InputError([
      { message: 'There is no water for the sea.', remedy: 'Add water: { depth: … } to the environment.' },
    ]);
  const { current } = new Sea(water, { ...environment, waves: undefined });
  return new SeaState(waves, {
    depth: water.depth,
    gravity,
    currentAlong: (heading, k) => current?.effectiveSpeed(heading, k) ?? 0,
  });
}

/** What a sea asks of the range. */
export type SeaRange = Pick<WaveSpectrum, 'lowest' | 'peak' | 'breaks'>;

function rangeOf({ frequencies, drag }: RandomLoadOptions, sea?: SeaRange, earthquake?: Earthquake): FrequencyRange {
  const [from, to, step] = [frequencies.from, frequencies.to, frequencies.step].map((hertz) =>
    hertz === undefined ? undefined : 2 * Math.PI * hertz,
  );
  const filter = earthquake ? filterFrequency(earthquake) : Infinity;
  const range = {
    from:
      from ??
      Math.min(
        sea?.lowest ?? Infinity,
        sea && drag === 'cubic' ? SLOWEST_DRAG * sea.peak : Infinity,
        BELOW_FILTER * filter,
      ),
    to:
      to ??
      Math.max(
        SEA_REACH * (sea?.peak ?? 0),
        ...(sea?.breaks ?? []),
        GROUND_REACH * 2 * Math.PI * (earthquake?.frequency ?? 0),
      ),
    step,
    smoothBelow: Math.min(sea?.lowest ?? Infinity, filter),
    breaks: sea?.breaks ?? [],
  };
  if (range.from < range.to) return range;
  const message = `The frequencies would run from ${rounded(range.from / (2 * Math.PI))} down to ${rounded(range.to / (2 * Math.PI))} Hz.`;
  throw new InputError([{ message, remedy: 'Give both limits, in Hz.', path: ['options', 'frequencies'] }]);
}

/** The range within which waves are solved for: under an earthquake it ends where the sea does. */
function waveRange(range: FrequencyRange, sea: SeaRange, earthquake?: Earthquake): FrequencyRange {
  const highest = earthquake ? Math.max(SEA_REACH * sea.peak, ...sea.breaks, 2 * range.from) : Infinity;
  return { ...range, to: Math.min(range.to, highest) };
}

function shortestWaveOf({ environment: { water, gravity } }: Model, waves?: FrequencyRange): number {
  return water && waves ? (2 * Math.PI) / waveNumber(waves.to, water.depth, gravity) : Infinity;
}

export const isMainResonance = (frequency: number, mode: number, peak: number): boolean =>
  mode < MAIN_MODES && frequency < RESONANCE_REACH * peak;

export interface Linearised {
  readonly linear: LinearModel;
  readonly range: FrequencyRange;
  /** The part of it that has waves. */
  readonly ofWaves: FrequencyRange;
}

/** The range of frequencies, and a model that is fine enough for it. */
export function linearisedFor(
  setting: Omit<Setting, 'highestFrequency' | 'shortestWave'>,
  sea?: SeaRange,
  earthquake?: Earthquake,
): Linearised {
  const asked = setting.options.frequencies;
  const over = (wanted: FrequencyRange): Linearised => {
    const ofWaves = (range: FrequencyRange): FrequencyRange => (sea ? waveRange(range, sea, earthquake) : range);
    const shortestWave = shortestWaveOf(setting.model, sea && ofWaves(wanted));
    const linear = new LinearModel({ ...setting, highestFrequency: wanted.to, shortestWave });
    // Limits that are chosen here stay within the tables of hulls.
    const { from, to } = linear.hulls.range;
    const range = {
      ...wanted,
      from: asked.from === undefined && from < wanted.to ? Math.max(from, wanted.from) : wanted.from,
      to: asked.to === undefined && to > wanted.from ? Math.min(to, wanted.to) : wanted.to,
    };
    return { linear, range, ofWaves: ofWaves(range) };
  };
  const first = over(rangeOf(setting.options, sea, earthquake));
  if (!sea || earthquake || sea.breaks.length > 0 || asked.to !== undefined) return first;
  const reached = first.linear.modes.frequencies.filter((mode, j) => isMainResonance(mode, j, sea.peak));
  const to = RESONANCE_MARGIN * Math.max(0, ...reached);
  return Math.min(to, first.linear.hulls.range.to) > first.range.to ? over({ ...first.range, to }) : first;
}

export function patternsOf(
  { points, assembly }: LinearModel,
  states: readonly SeaState[],
  { from, to }: FrequencyRange,
  { diffraction }: RandomLoadOptions,
): WavePatterns {
  const depth = assembly.loading.sea?.water.depth ?? 0;
  const headings = new Set(states.flatMap(({ directions }) => directions.map(({ heading }) => heading)));
  return new WavePatterns(points, states[0], [...headings], {
    depth,
    diffraction: diffraction || assembly.loading.environment.diffraction === true,
    from: Math.max(from, LOWEST_PATTERN * to),
    to,
  });
}
