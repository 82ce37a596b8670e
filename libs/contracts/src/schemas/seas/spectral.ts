import * as S from 'effect/Schema';
import { between, choice, flag, nonNegative, optional, positive, struct, withDefault } from '../fields.ts';
import { environment, loads } from '../stages/analyses.ts';
import { Earthquake } from './earthquake.ts';

const Linearisation = choice(
  ['least-squares', 'equal-variance', 'fatigue', 'scalar-least-squares', 'scalar-second-moment', 'scalar-variance'],
  'What the linear drag matches. The scalar forms (Karadeniz, 2013) use one factor for the mean and the fluctuation.',
);
export type Linearisation = typeof Linearisation.Type;

/** What every analysis of random loads takes. */
export const randomLoadOptions = {
  environment,
  loads,
  frequencies: withDefault(
    struct('The frequencies solved for. Loads outside them are left out; resonances between them get more.', {
      from: optional(nonNegative('Hz', "Lowest frequency; half the sea's peak frequency if absent.")),
      to: optional(
        positive(
          'Hz',
          "Highest frequency; if absent, six times the sea's peak, or past a main resonance just above that, and four times the ground's.",
        ),
      ),
      step: optional(positive('Hz', 'Their spacing; chosen for you if absent.')),
    }),
    {},
  ),
  damping: optional(
    struct('Structural damping, on top of that of drag.', {
      ratio: between('1', 0, 1, 'Share of critical damping in every mode.'),
    }),
  ),
  modes: optional(
    S.Int.check(S.isBetween({ minimum: 0, maximum: 2000 })).annotate({
      description:
        'Modes that respond dynamically; if absent, those up to 2.5 times the highest frequency. With 0 the response is quasi-static.',
    }),
  ),
  drag: withDefault(choice(['linear', 'cubic'], '`cubic` adds the higher harmonics of the drag of waves.'), 'linear'),
  linearisation: withDefault(Linearisation, 'least-squares'),
  fatigueWeight: optional(
    struct('For `linearisation: fatigue`.', {
      slope: optional(between('1', 1, 10, 'Slope of the S-N curve; 3 if absent.')),
      frequency: optional(
        positive('Hz', "Frequency at which drag is weighed against inertia; the sea's peak if absent."),
      ),
    }),
  ),
  diffraction: withDefault(flag('Corrects the inertia load on upright members after MacCamy and Fuchs (1954).'), false),
};

export const RandomLoadOptions = struct('The options of an analysis of random loads.', randomLoadOptions);
export type RandomLoadOptions = typeof RandomLoadOptions.Type;

export const SpectralOptions = struct('Finds the spectra of the response to a random sea, an earthquake or both.', {
  ...randomLoadOptions,
  earthquake: optional(Earthquake),
});
export type SpectralOptions = typeof SpectralOptions.Type;
