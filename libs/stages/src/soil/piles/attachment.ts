import { listed, rounded, type Finding, type Mesh } from '@seawright/contracts';
import { checkSoils } from '@seawright/soil/piles/check-soils';
import { initialSlope } from '@seawright/soil/piles/curves';
import { Foundation, type Field, type Shaking } from '@seawright/soil/piles/foundation';
import { groundAtNodes, pileTips } from '@seawright/soil/piles/tips';
import { SurroundedBeams } from '@seawright/structure';
import type { Attached, Attachment, Site } from '../../analysis/attachment.ts';
import { foundedMembers, type FoundedMember } from './foundations.ts';
import { pilesOf } from './piles.ts';
import { pileReport } from './report.ts';
import { checkGroundWaves, shakingAt } from './shaking.ts';
import { SoilRecorder } from './soil-recorder.ts';

const FIELDS: readonly Field[] = ['translation', 'rotation', 'slope'];
/** Elements longer than this over λ = (k/4EI)^¼ make a pile more than about 0.5% too stiff. */
const COARSE = 1;

function resists(founded: FoundedMember, field: Field): boolean {
  return (
    field === 'translation' ||
    founded.stretches.some((stretch) => {
      const { across, along, dashpotAcross } = founded.springs(field, stretch[0], founded.level(stretch, 0.5));
      return across.peak > 0 || along.peak > 0 || Boolean(dashpotAcross);
    })
  );
}

function foundationOf(field: Field, founded: readonly FoundedMember[], shaking: Shaking): Foundation | undefined {
  const resisting = founded.filter((each) => resists(each, field));
  const stretches = resisting.flatMap((each) => each.stretches);
  const owners = new Map(resisting.flatMap((each) => each.stretches.map(([element]) => [element, each] as const)));
  const springsAt = (element: number, z: number) => (owners.get(element) as FoundedMember).springs(field, element, z);
  return stretches.length > 0
    ? new Foundation(field, stretches, springsAt, field === 'translation' ? shaking : [])
    : undefined;
}

/** The longest element that follows the member's bending in its soil. */
function longestElement(founded: FoundedMember, { profiles, elementProfiles }: Mesh): number {
  const lengths = founded.stretches.map((stretch) => {
    const { E, Iy, Iz } = profiles[elementProfiles[stretch[0]]];
    const k = initialSlope(founded.springs('translation', stretch[0], founded.level(stretch, 0.5)).across);
    return k > 0 && Iy * Iz > 0 ? COARSE * ((4 * E * Math.min(Iy, Iz)) / k) ** 0.25 : Infinity;
  });
  return lengths.reduce((a, b) => Math.min(a, b), Infinity);
}

function warningsOf(founded: readonly FoundedMember[], mesh: Mesh): Finding[] {
  const about = (members: readonly FoundedMember[], message: string, remedy: string): Finding[] => {
    const ids = members.map(({ member }) => member.id);
    return ids.length === 0
      ? []
      : [{ message: `${message}: ${listed(ids)}.`, remedy, path: ['model', 'members', ids[0]] }];
  };
  const coarse = founded.filter((each) => each.member.length / each.member.elements > longestElement(each, mesh));
  const longest = Math.min(...coarse.map((each) => longestElement(each, mesh)));
  return [
    ...about(
      coarse,
      'These members have elements too long for their soil, and come out too stiff',
      `Give them more segments, or a maxLength of ${rounded(longest / 2, 2)} m.`,
    ),
    ...about(
      founded.filter(({ stretches }) => stretches.length === 0),
      'These members have a foundation, but lie wholly above its soil',
      "Check the profile's mudline.",
    ),
  ];
}

function attach(site: Site): Attached | undefined {
  const { structure, model } = site;
  const { mesh, elements, freedoms } = structure;
  const founded = foundedMembers(mesh, structure.turning?.initial ?? elements, model);
  if (founded.length === 0) return undefined;
  const [piles, shaking] = [pilesOf(founded, mesh), shakingAt(site)];
  const soils = FIELDS.flatMap((field) => foundationOf(field, founded, shaking) ?? []);
  const ground = groundAtNodes(shaking, mesh.positions);
  const tips = piles.map(({ tip }) => tip).filter(({ bearing }) => bearing.peak > 0);
  const nonlinear = founded.some(({ pile, stretches }, i) =>
    stretches.some((stretch) => pile && pile.profile.layerAt(founded[i].level(stretch, 0.5)).type !== 'linear'),
  );
  const breaks = new Map(
    founded.map((each) => [
      each.member,
      each.stretches.flatMap((stretch) => [0, 1].map((end) => each.distance(stretch, end))),
    ]),
  );
  return {
    supports: [
      ...soils.map((soil) => new SurroundedBeams(elements, freedoms.count, soil)),
      ...(tips.length > 0 ? [pileTips(tips, freedoms.count, ground)] : []),
    ],
    nonlinear,
    period: shaking.length > 0 ? Math.min(...shaking.map(({ wave }) => wave.wave.period)) : undefined,
    breaks: (member) => breaks.get(member) ?? [],
    recorder: soils.length > 0 ? (samples) => new SoilRecorder(soils[0], founded, piles, ground, samples) : undefined,
    warnings: warningsOf(founded, mesh),
    assumptions: [
      nonlinear
        ? 'Soil springs follow their p-y, t-z and Q-z curves both ways, with no gap and no hysteresis. The API curves follow public implementations, and were not read in the standard itself.'
        : 'The soil is linear, and never separates from the members.',
      ...(shaking.length > 0
        ? ['A Rayleigh wave moves the far ends of the soil springs, but no support; displacements are absolute.']
        : []),
    ],
  };
}

export const foundations: Attachment = {
  reads: ['members', 'soils'],
  results: {
    soil: 'soil.MEMBER.px, .py and .pz: the force of the soil per metre along a member, in its axes; .p: the size of py and pz.',
    piles:
      'piles.ID.load: what the soil carries along the pile, compression positive; .tip; .shaftCapacity and .tipCapacity.',
  },
  check: (model) => [...checkSoils(model), ...checkGroundWaves(model)],
  attach,
  report: pileReport,
};
