import * as S from 'effect/Schema';
import { YIELD_EVENTS } from '../../yielding.ts';
import {
  between,
  byId,
  choice,
  count,
  either,
  filledListOf,
  flag,
  floats,
  idOf,
  index,
  indices,
  listOf,
  nonNegative,
  number,
  optional,
  positive,
  struct,
  withDefault,
} from '../fields.ts';
import { environment } from '../stages/analyses.ts';
import { Watched } from '../structure/loads.ts';

export const loadFactors = (description: string) =>
  either(
    [
      byId(number('1', 'Load factor.'), 'A factor by name.'),
      S.String.annotate({ description: 'One name, at factor 1.' }),
    ],
    description,
  );

const word = <const Word extends string>(only: Word, description: string) => S.Literal(only).annotate({ description });

const memberList = (description: string) => listOf(idOf('members', 'Id of a member.'), description);

/** How members yield, in every stage that lets them. */
export const yieldingOptions = {
  environment,
  constant: optional(
    loadFactors('Loads that are applied first, and then held. If absent, those of the analysis before, or none.'),
  ),
  solver: withDefault(
    choice(
      ['auto', 'pseudo-force', 'newton'],
      '`pseudo-force` factorises once, and needs linear geometry and soil. `newton` factorises every tangent. They give the same answer; `auto` takes the first where it can.',
    ),
    'auto',
  ),
  remove: withDefault(memberList('Members that are lost, with the loads on them.'), []),
  elastic: withDefault(
    either(
      [memberList('Their ids.'), word('all', 'Only springs and soil yield.')],
      'Members that never yield, and so need no `fy`.',
    ),
    [],
  ),
  columnCurve: withDefault(
    choice(
      ['iso-19902', 'norsok-n004', 'toma-chen', 'none'],
      'The strength, without safety factors, at which a member of its effective length buckles. `none` leaves members straight.',
    ),
    'iso-19902',
  ),
  dents: optional(byId(positive('m', 'Its depth.'), 'Dents that weaken tubes as struts, by the id of the member.')),
  fracture: withDefault(
    either(
      [positive('1', 'A strain.'), word('none', 'Members never break.')],
      'The mean plastic strain at which a member breaks in tension.',
    ),
    0.01,
  ),
  hardening: withDefault(
    between('1', 0, 0.5, 'Slope after yield over E, of trusses and fibres. Hinges do not harden.'),
    0,
  ),
};

const pathOptions = {
  ...yieldingOptions,
  loads: loadFactors('The loads that the factor scales.'),
  geometry: withDefault(
    choice(
      ['linear', 'second-order', 'nonlinear'],
      'In `linear` geometry members buckle by a strut curve. In `nonlinear`, which `second-order` stands for here, they start bowed and buckle by themselves.',
    ),
    'linear',
  ),
  plasticity: withDefault(
    choice(
      ['hinges', 'fibres'],
      'Plastic hinges, or in nonlinear geometry yielding that spreads through each section.',
    ),
    'hinges',
  ),
  lateralLoads: optional(
    nonNegative(
      '1',
      'The factor on the scaled loads at which loads across every strut lower its curve. If absent, only those of braces that count on their joints do, at the factor at which each would buckle.',
    ),
  ),
  phase: withDefault(
    either(
      [
        choice(['shear', 'overturning'], 'That of the largest base shear, or overturning moment.'),
        number('deg', 'The time as a share of the period, times 360°.'),
      ],
      'The phase at which a regular wave is held.',
    ),
    'shear',
  ),
};

export const PushoverOptions = struct('Scales loads up until the structure collapses, and follows it past the peak.', {
  ...pathOptions,
  until: optional(Watched),
  ductility: optional(
    between(
      '1',
      1.1,
      100,
      'Without `until`, the path ends at this many times the displacement of the peak (4 if absent), or when the load has halved.',
    ),
  ),
  steps: withDefault(count(10_000, 'Roughly the fewest steps. More are taken wherever the curve bends.'), 50),
  hazard: optional(
    struct('Turns the reserve strength into a notional annual probability of failure, with Gumbel wave heights.', {
      returnPeriod: withDefault(number('1', 'Of the scaled loads, in years.').check(S.isGreaterThan(1)), 100),
      heightRatio: number('1', 'The wave height of 100 times that period, over theirs.').check(S.isGreaterThan(1)),
      exponent: withDefault(positive('1', 'The power of the wave height as which the load grows.'), 2),
    }),
  ),
});
export type PushoverOptions = typeof PushoverOptions.Type;

export const ShakedownOptions = struct('Cycles loads, and says whether the structure stops yielding.', {
  ...pathOptions,
  reverse: optional(loadFactors('The loads that a negative factor scales by its size. If absent, `loads` reversed.')),
  factors: optional(filledListOf(number('1', 'A factor.'), 'The factors to reach in turn, from 0.')),
  storm: optional(
    struct('In place of `factors`: the largest waves of a storm, largest first, each followed by its reverse.', {
      factor: positive('1', 'Of the largest wave; commonly 98% of the peak of a pushover.'),
      waves: withDefault(count(200, 'How many waves to apply.'), 4),
      reverse: withDefault(between('1', 0, 1, 'Backward over forward load.'), 0.35),
      heightRatio: withDefault(
        between('1', 0.1, 1, 'The likeliest largest wave of the storm over the design wave.'),
        0.87,
      ),
      wavesInStorm: withDefault(
        S.Int.check(S.isBetween({ minimum: 201, maximum: 1e7 })).annotate({ description: 'All its waves.' }),
        2000,
      ),
      exponent: withDefault(positive('1', 'The power of the wave height as which the load grows.'), 2),
    }),
  ),
});
export type ShakedownOptions = typeof ShakedownOptions.Type;

export const CollapseEvent = struct('The first time that something happens to a member or a spring.', {
  sample: index('Index of the sample in which it shows.'),
  kind: choice(YIELD_EVENTS, 'What happens.'),
  part: choice(['member', 'spring'], 'To what.'),
  id: S.String,
  at: optional(number('1', "Its place, as a fraction of the member's length.")),
});
export type CollapseEvent = typeof CollapseEvent.Type;

export const Collapse = struct('The path of a structure that yields, sample by sample.', {
  factors: floats('On the scaled loads.'),
  displacement: floats('The watched one, from the state under the held loads.'),
  watched: struct('What is watched.', { name: S.String, unit: S.String }),
  plasticWork: floats('The energy that yielding has taken.'),
  events: listOf(CollapseEvent, 'In order.'),
  ending: S.String.annotate({ description: 'Why the path ends where it does.' }),
  solver: choice(['pseudo-force', 'newton'], 'The solver used.'),
  iterations: index('Of all steps.'),
  phase: optional(number('deg', 'At which the wave is held.')),
  removed: listOf(S.String, 'The members that were left out.'),
  frames: struct('For the report.', {
    samples: indices('The samples drawn.'),
    translations: floats('By frame, node of the mesh and axis.'),
  }),
  peak: optional(
    struct('Absent if the path ended early and below its peak.', {
      sample: index('The first sample at it.'),
      factor: number('1', 'The highest factor.'),
      passed: flag('Whether the load has levelled out or fallen since.'),
      probability: optional(number('1', 'Of failure in a year.')),
    }),
  ),
  cycles: optional(
    struct('Of a sequence of factors.', {
      factors: floats('Those asked for.'),
      samples: indices('The sample at which each was reached. There are fewer if the structure collapsed.'),
      shakesDown: flag('Whether the last cycle was elastic.'),
    }),
  ),
  overload: optional(
    struct('Of a load history.', {
      factor: number('1', 'On the loads of the history shown.'),
      isLimit: flag('Whether that is the factor at which the limit is reached.'),
      furthest: number('1', 'The largest watched displacement of any step.'),
      ratio: optional(number('1', 'That over the static capacity.')),
      step: optional(positive('s', 'The time step.')),
      error: optional(nonNegative('1', 'What that may have left, as a share.')),
      naturalPeriod: optional(positive('s', 'The longest, before anything yields.')),
    }),
  ),
});
export type Collapse = typeof Collapse.Type;
