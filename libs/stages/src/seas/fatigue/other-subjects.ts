import { lineCurve } from '@seawright/checks/fatigue/line-curves';
import { InputError, type Detail, type FatigueOptions, type Mesh } from '@seawright/contracts';
import { pointOnMember } from '@seawright/geometry';
import { lerp, radians } from '@seawright/numerics';
import { integrate } from '@seawright/numerics/integrate';
import { countedCycles, type Cycles } from '@seawright/post/fatigue/cycles';
import { rainflow } from '@seawright/post/fatigue/rainflow';
import { spectralCycles } from '@seawright/post/fatigue/spectral-cycles';
import { TUBE_FORCES } from '../random/views.ts';
import { crackStrength, curveStrength, type Strength, type Subject } from './damage-sum.ts';
import type { ExposureAt } from './joint-subjects.ts';
import { SPOT_ANGLES, stressWeights } from './tube-stress.ts';

type Weld = Extract<Detail, { member: string }>;
type OwnRecord = Exclude<Detail, Weld>;

const strengthOf = (
  { curve = 'D', crack, exposure }: Detail,
  around: ReturnType<ExposureAt>,
  thickness?: number,
): Strength => (crack ? crackStrength(crack) : curveStrength(curve, exposure ?? around, thickness));

function described(
  id: string,
  { scf, designFactor }: Detail,
  { curve, thicknessFactor }: Strength,
  options: FatigueOptions,
) {
  const values = Object.entries({ scf, thicknessFactor }).map(([name, value]) => ({ name, value, unit: '' }));
  return {
    family: 'details',
    id,
    curve,
    designFactor: designFactor ?? options.designFactor,
    values,
    warnings: [],
  } as const;
}

/** The spots go round from the member's y axis towards its z axis. */
function weldSubject(
  id: string,
  weld: Weld,
  mesh: Mesh | undefined,
  options: FatigueOptions,
  exposureAt: ExposureAt,
): Subject {
  const member = mesh?.members.find((each) => each.id === weld.member);
  const section = member && mesh?.sections[member.sections[weld.end === 'start' ? 0 : 1]].section;
  if (!member || section?.type !== 'tube') {
    const [message, remedy] = member
      ? [`Member "${weld.member}" is no tube.`, 'Bring its stress as a history or a spectrum.']
      : [`No analysis has member "${weld.member}".`, 'Name one in "from".'];
    throw new InputError([{ message, remedy, path: ['options', 'details', id, 'member'] }]);
  }
  const position = pointOnMember(member, weld.end === 'start' ? 0 : member.length);
  const strength = strengthOf(weld, exposureAt(position[2]), section.t);
  const factor = weld.scf * strength.thicknessFactor;
  const spots = SPOT_ANGLES.map((angle) => {
    const outward = [3, 4, 5].map(
      (k) => factor * (Math.cos(radians(angle)) * member.axes[k] + Math.sin(radians(angle)) * member.axes[k + 3]),
    );
    return {
      name: String(angle),
      weights: stressWeights(member, section, factor, outward),
      resistance: strength.resistance,
    };
  });
  return {
    ...described(id, weld, strength, options),
    position,
    spots,
    source: { path: ['members', member.id, weld.end], names: TUBE_FORCES },
  };
}

function cyclesOf(record: OwnRecord, factor: number, { method }: FatigueOptions): Cycles {
  if ('history' in record) {
    const { history, duration = (history[history.length - 1].time ?? NaN) - (history[0].time ?? NaN) } = record;
    return countedCycles(rainflow(Float64Array.from(history, ({ stress }) => factor * stress)), duration);
  }
  const moment = (order: number): number =>
    record.spectrum.slice(1).reduce((sum, to, i) => {
      const from = record.spectrum[i];
      const weighted = (s: number): number =>
        lerp(from.density, to.density, s) * (2 * Math.PI * lerp(from.frequency, to.frequency, s)) ** order;
      return sum + factor ** 2 * (to.frequency - from.frequency) * integrate(weighted, 0, 1, 1);
    }, 0);
  return spectralCycles({ m0: moment(0), m1: moment(1), m2: moment(2), m4: moment(4) }, method);
}

function recordSubject(id: string, record: OwnRecord, options: FatigueOptions): Subject {
  const strength = strengthOf(record, 'air', record.thickness);
  return {
    ...described(id, record, strength, options),
    spots: [{ name: 'stress', weights: [record.scf * strength.thicknessFactor], resistance: strength.resistance }],
    source: ([factor]) => ({ cycles: cyclesOf(record, factor, options), mean: 0 }),
  };
}

export const detailSubjects = (mesh: Mesh | undefined, options: FatigueOptions, exposureAt: ExposureAt): Subject[] =>
  Object.entries(options.details).map(([id, detail]) =>
    'member' in detail ? weldSubject(id, detail, mesh, options, exposureAt) : recordSubject(id, detail, options),
  );

export const lineSubjects = ({ lines, designFactor }: FatigueOptions): Subject[] =>
  Object.entries(lines).flatMap(([id, curve]) =>
    ['start', 'end'].map((end): Subject => ({
      family: 'lines',
      id,
      end,
      curve: `${curve.kind}, ${curve.code}`,
      designFactor: curve.designFactor ?? designFactor,
      values: [],
      warnings: [],
      spots: [{ name: end, weights: [1], resistance: (mean) => [{ share: 1, segments: lineCurve(curve, mean) }] }],
      source: { path: ['lines', id, end], names: ['tension'] },
    })),
  );
