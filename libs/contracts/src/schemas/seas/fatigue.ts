import * as S from 'effect/Schema';
import {
  between,
  byId,
  choice,
  either,
  filledListOf,
  idOf,
  index,
  listOf,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';
import { table, textFile } from '../table.ts';

const CurveName = choice(
  ['B1', 'B2', 'C', 'C1', 'C2', 'D', 'E', 'F', 'F1', 'F3', 'G', 'W1', 'W2', 'W3', 'T'],
  'A curve of DNV-RP-C203 (2016).',
);
export type CurveName = typeof CurveName.Type;

const OwnCurve = struct('A curve of your own.', {
  segments: filledListOf(
    struct('log₁₀ N = logA - m·log₁₀ S, with the range S in MPa.', {
      logA: between('1', 0, 100, 'The intercept.'),
      m: between('1', 1, 25, 'The slope.'),
    }),
    'From the highest ranges down. Each holds until it crosses the next.',
  ),
  enduranceLimit: withDefault(nonNegative('Pa', 'Smaller ranges do no damage.'), 0),
  thicknessExponent: withDefault(nonNegative('1', 'Ranges grow by (thickness/reference) to this power.'), 0),
  referenceThickness: withDefault(positive('m', 'Thinner walls get no correction.'), 0.025),
});

const curve = (description: string) => either([CurveName, OwnCurve], description);
export type SnCurve = CurveName | typeof OwnCurve.Type;

const Crack = struct("A crack that grows by Paris's law, in place of a curve.", {
  initial: positive('m', 'Its depth at the start.'),
  final: positive('m', 'Its depth at failure.'),
  Y: withDefault(positive('1', 'Geometry factor: ΔK = Y·S·√(π·depth).'), 1.12),
  laws: filledListOf(
    struct('Growth in a cycle = C·ΔKᵐ, in m with ΔK in MPa·√m.', {
      C: positive('1', 'The factor.'),
      m: between('1', 1, 25, 'The exponent.'),
    }),
    'From the highest ΔK down. Each holds until it crosses the next.',
  ),
  threshold: withDefault(nonNegative('1', 'A smaller ΔK, in MPa·√m, does not make it grow.'), 0),
});
export type Crack = typeof Crack.Type;

const exposure = choice(
  ['air', 'cathodic'],
  'Picks the named curve for air, or for seawater with cathodic protection.',
);
const designFactor = positive('1', 'Design fatigue factor: the life must be this many times the design life.');
const end = choice(['start', 'end'], 'Which end.');

const everyDetail = {
  curve: optional(curve('Its S-N curve.')),
  crack: optional(Crack),
  scf: withDefault(positive('1', 'Stress concentration factor.'), 1),
  exposure: optional(exposure),
  designFactor: optional(designFactor),
};
const thickness = optional(positive('m', 'Thickness, for the correction of the curve.'));

const GirthWeld = struct('A weld round the end of a tubular member, checked at eight points.', {
  member: idOf('members', 'Id of the member.'),
  end,
  ...everyDetail,
});

const StressHistory = struct('A history of stress that you bring, which repeats throughout the life.', {
  history: table(
    struct('One sample.', { time: optional(number('s', 'Time.')), stress: number('Pa', 'Nominal stress.') }),
    'The samples, in order.',
  ).check(S.isMinLength(2)),
  duration: optional(positive('s', 'The time that it stands for; if absent, from its first time to its last.')),
  thickness,
  ...everyDetail,
});

const StressLog = struct('The same from one column of a text table, which may have millions of rows.', {
  log: textFile('The table. Its times, if it has any, are in the column "time".'),
  column: withDefault(S.String.annotate({ description: 'The name of the column, without its unit.' }), 'stress'),
  duration: optional(positive('s', 'The time that it stands for; if absent, from its first time to its last.')),
  thickness,
  ...everyDetail,
});

const StressSpectrum = struct('A spectrum of stress that you bring, which holds throughout the life.', {
  spectrum: table(
    struct('One point.', {
      frequency: nonNegative('Hz', 'Frequency. It stands twice where the density jumps.'),
      density: nonNegative('Pa^2/Hz', 'One-sided variance per hertz.'),
    }),
    'By rising frequency: linear between them, and nothing beyond.',
  ).check(S.isMinLength(2)),
  simulate: optional(
    struct('Counts a history with this spectrum and random phases by rainflow, in place of `method`.', {
      duration: positive('s', 'Its least length.'),
      seed: withDefault(index('Picks the phases.'), 1),
    }),
  ),
  thickness,
  ...everyDetail,
});

const countedOver = optional(positive('s', 'The time that the cycles take; the design life if absent.'));

const StressHistogram = struct('Cycles of stress that you have counted.', {
  histogram: table(
    struct('One class.', { range: nonNegative('Pa', 'Nominal range.'), count: nonNegative('1', 'Number of cycles.') }),
    'The classes.',
  ).check(S.isMinLength(1)),
  duration: countedOver,
  thickness,
  ...everyDetail,
});

const WeibullRanges = struct('Ranges of stress with a Weibull distribution, as in a simplified fatigue check.', {
  weibull: struct('The distribution.', {
    largest: positive('Pa', 'The nominal range that is exceeded once.'),
    cycles: between('1', 10, 1e15, 'Among this many cycles.'),
    shape: between('1', 0.3, 10, 'Its shape: about 1 in waves.'),
  }),
  duration: countedOver,
  thickness,
  ...everyDetail,
});

const Detail = either(
  [GirthWeld, StressHistory, StressLog, StressSpectrum, StressHistogram, WeibullRanges],
  'One detail.',
);
export type Detail = typeof Detail.Type;

const LineCurve = struct('The T-N curve of a line, which is checked at both its ends.', {
  code: choice(['api-rp2sk', 'dnv-os-e301'], 'The code whose curve is used.'),
  kind: choice(
    ['studlink', 'studless', 'connecting-link', 'stranded-rope', 'spiral-strand'],
    'What the line is made of.',
  ),
  diameter: optional(between('m', 0.001, 0.3, 'Nominal diameter of the bar or rope, less any corrosion.')),
  MBL: optional(positive('N', 'Breaking strength of a rope, for API.')),
  designFactor: optional(designFactor),
});
export type LineCurve = typeof LineCurve.Type;

const factor = (description: string) => optional(positive('1', description));
const OwnFactors = struct("Factors in place of Efthymiou's.", {
  saddle: factor('For axial force, at the saddles.'),
  crown: factor('For axial force, at the crowns.'),
  inPlane: factor('For in-plane bending.'),
  outOfPlane: factor('For out-of-plane bending.'),
});

const BraceSetting = struct('Settings for the braces at a node.', {
  node: idOf('nodes', 'Id of the node.'),
  brace: optional(idOf('members', 'Id of one brace; all if absent.')),
  class: optional(choice(['Y', 'X', 'K'], 'In place of the class that the geometry gives.')),
  chordSide: optional(OwnFactors),
  braceSide: optional(OwnFactors),
  curve: optional(curve('Its S-N curve.')),
  exposure: optional(exposure),
  designFactor: optional(designFactor),
});
export type BraceSetting = typeof BraceSetting.Type;

const nodes = (description: string) => optional(listOf(idOf('nodes', 'Id of a node.'), description));

export const FatigueOptions = struct('Sums the damage of all conditions to a life for each joint, weld and line.', {
  designLife: positive('s', 'The time in service, such as `25 years`.'),
  designFactor: withDefault(designFactor, 1),
  damageLimit: withDefault(positive('1', "Miner's sum at failure."), 1),
  method: withDefault(
    choice(
      ['dirlik', 'narrow-band', 'karadeniz'],
      'How a spectrum gives stress ranges. Histories are counted by rainflow.',
    ),
    'dirlik',
  ),
  joints: withDefault(
    struct('The tubular joints, which are found from the geometry.', {
      nodes: nodes('The joints to check; all if absent, and none if empty.'),
      exclude: nodes('Joints to leave out. The report lists them.'),
      curve: withDefault(curve('Their S-N curve.'), 'T'),
      fixity: withDefault(between('1', 0.5, 1, "Of the chord's ends: 0.5 is fixed, and 1 pinned."), 0.7),
      leastFactor: withDefault(positive('1', "None of Efthymiou's factors is taken below this."), 1.5),
      settings: withDefault(listOf(BraceSetting, 'Exceptions. Later ones win.'), []),
    }),
    {},
  ),
  details: withDefault(byId(Detail, 'Other details, by a name of your choice.'), {}),
  lines: withDefault(byId(LineCurve, 'Mooring lines, by id.').annotate({ 'x-keys-refer': 'lines' }), {}),
  splashZone: withDefault(
    number('m', 'Below this level the curves for protected steel in seawater hold, and above it those for air.'),
    0,
  ),
});
export type FatigueOptions = typeof FatigueOptions.Type;
