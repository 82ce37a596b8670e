import {
  artefactOf,
  channel,
  group,
  groupByName,
  type Collapse,
  type FinishedCase,
  type Response,
  type Result,
  type ResultGroup,
} from '@seawright/contracts';
import { historyOf } from '@seawright/post';
import { viewResponse } from '../analysis/definition.ts';
import { assess } from './assessment.ts';

export const EVENT_RESULTS = {
  displacement:
    'The watched displacement, from the state under the held loads: the one named, or else that which the loads move most.',
  plasticWork: 'The energy that yielding has taken.',
  events:
    'In order, each with kind (hinge, yields, buckles, softens, fractures or local-buckling), member or spring, at (a fraction of the length), step, factor and displacement.',
  ending: 'Why the path ends where it does.',
  solver: 'The solver used.',
  iterations: 'Its iterations in all.',
};

export const PATH_RESULTS = {
  step: 'The number of each sample. The first is under the held loads alone.',
  factor: 'On the scaled loads.',
  phase: 'At which the wave is held, in degrees.',
  ...EVENT_RESULTS,
};

export const PUSHOVER_RESULTS = {
  peakFactor: 'The highest factor. Null if the path ended early while the load still rose.',
  reserveStrength: 'The same, but null unless the load has levelled out or fallen since.',
  peakStep: 'The first step at the peak.',
  peakShear: 'The size of the horizontal reaction there.',
  firstFactor: 'The factor at the first event.',
  redundancy: 'peakFactor over firstFactor.',
  residualFactor: 'The factor where the path ends.',
  robustness: 'residualFactor over peakFactor.',
  ductility:
    'The largest displacement at which 80% of the peak is carried, over that at the peak. The end of the path bounds it.',
  failureProbability: 'With `hazard`: notional, in one year.',
};

export const SHAKEDOWN_RESULTS = {
  passed: 'Whether it shakes down: it reaches every factor, and nothing yields in the last cycle.',
  turns: 'For each factor that was reached: factor, step, displacement, and plasticWork on the way to it.',
};

export function baseShearOf(response: Response): Float64Array {
  const [x, y] = [0, 1].map((direction) => historyOf(response, response.totalReaction, 0, direction));
  return x.map((value, i) => Math.hypot(value, y[i]));
}

function replacing(results: ResultGroup, replaced: (key: string) => Result | undefined): ResultGroup {
  return { keys: () => results.keys(), get: (key) => replaced(key) ?? results.get(key) };
}

/** In linear geometry a member's shape is worked out from its elastic curvature, which knows nothing of hinges. */
function withoutHingedShapes(members: ResultGroup, events: Collapse['events']): ResultGroup {
  const hinged = new Set(events.flatMap(({ part, id }) => (part === 'member' ? id : [])));
  return replacing(members, (id) => {
    const member = members.get(id) as ResultGroup;
    if (!hinged.has(id)) return undefined;
    const along = member.get('along') as ResultGroup;
    const kept = [...along.keys()].filter((name) => !['ux', 'uy', 'uz'].includes(name));
    return replacing(member, (key) =>
      key === 'along' ? groupByName(kept, (i) => along.get(kept[i]) ?? null) : undefined,
    );
  });
}

export function viewPath(finished: FinishedCase, more: Readonly<Record<string, Result>>): ResultGroup {
  const { factors, displacement, watched, plasticWork, events, ending, solver, iterations, phase } = artefactOf(
    finished,
    'collapse',
  );
  const { axis, translations } = artefactOf(finished, 'response');
  const axes = axis ? [axis] : [];
  const when = (sample: number): Record<string, Result> =>
    axis?.name === 'time' ? { time: axis.values[sample] } : { step: sample, factor: factors[sample] };
  const units = { displacement: watched.unit };
  const results = viewResponse(finished, {
    ...(translations.length === 0 && {
      members: withoutHingedShapes(viewResponse(finished).get('members') as ResultGroup, events),
    }),
    ...(axis?.name !== 'time' && { factor: channel('1', axes, factors), phase: phase ?? null }),
    displacement: channel(watched.unit, axes, displacement),
    plasticWork: channel('J', axes, plasticWork),
    events: events.map(({ kind, part, id, at, sample }) =>
      group({ kind, [part]: id, at, ...when(sample), displacement: displacement[sample] }, units),
    ),
    ending,
    solver,
    iterations,
    ...more,
  });
  return { ...results, unitOf: (key) => (key === 'peakDisplacement' ? watched.unit : undefined) };
}

export function viewPushover(finished: FinishedCase): ResultGroup {
  const collapse = artefactOf(finished, 'collapse');
  const { peak } = collapse;
  return viewPath(finished, {
    peakFactor: peak?.factor ?? null,
    reserveStrength: peak?.passed ? peak.factor : null,
    peakStep: peak?.sample ?? null,
    peakShear: peak ? baseShearOf(artefactOf(finished, 'response'))[collapse.factors.indexOf(peak.factor)] : null,
    ...assess(collapse),
    failureProbability: peak?.probability ?? null,
  });
}

export function viewShakedown(finished: FinishedCase): ResultGroup {
  const { cycles, factors, displacement, watched, plasticWork } = artefactOf(finished, 'collapse');
  const samples = [...(cycles?.samples ?? [])];
  return viewPath(finished, {
    passed: cycles?.shakesDown ?? false,
    turns: samples.map((step, i) =>
      group(
        {
          factor: factors[step],
          step,
          displacement: displacement[step],
          plasticWork: plasticWork[step] - plasticWork[i === 0 ? 0 : samples[i - 1]],
        },
        { displacement: watched.unit },
      ),
    ),
  });
}
