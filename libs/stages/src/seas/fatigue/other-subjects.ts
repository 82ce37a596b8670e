import { lineCurve } from '@seawright/checks/fatigue/line-curves';
import { InputError, listed, type Detail, type FatigueOptions, type Finding, type Mesh } from '@seawright/contracts';
import { endsOf, pointOnMember } from '@seawright/geometry';
import { radians } from '@seawright/numerics';
import { TUBE_FORCES } from '../random/views.ts';
import { crackStrength, curveStrength, type Strength, type Subject } from './damage-sum.ts';
import type { ExposureAt } from './joint-subjects.ts';
import { cyclesOf, type OwnRecord } from './records.ts';
import { SPOT_ANGLES, stressWeights } from './tube-stress.ts';

type Weld = Extract<Detail, { member: string }>;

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

export function lineSubjects(mesh: Mesh | undefined, { lines, designFactor }: FatigueOptions): Subject[] {
  return Object.entries(lines).flatMap(([id, curve]) => {
    const nodes = mesh?.lines.filter((line) => line.id === id).flatMap(endsOf) ?? [];
    const positions = nodes.map((node) => [...(mesh?.positions.subarray(3 * node, 3 * node + 3) ?? [])]);
    return ['start', 'end'].map((end, i): Subject => ({
      family: 'lines',
      id,
      end,
      position: positions.at(i),
      curve: `${curve.kind}, ${curve.code}`,
      designFactor: curve.designFactor ?? designFactor,
      values: [],
      warnings: [],
      spots: [{ name: end, weights: [1], resistance: (mean) => [{ share: 1, segments: lineCurve(curve, mean) }] }],
      source: { path: ['lines', id, end], names: ['tension'] },
    }));
  });
}

export function unnamedLineWarnings(mesh: Mesh | undefined, { lines }: FatigueOptions): Finding[] {
  const ids = mesh?.lines.map(({ id }) => id).filter((id) => !Object.hasOwn(lines, id)) ?? [];
  const message = `These lines have no curve, and so are not checked for fatigue: ${listed(ids)}.`;
  return ids.length > 0 ? [{ message, remedy: 'Name them under "lines".', path: ['options'] }] : [];
}
