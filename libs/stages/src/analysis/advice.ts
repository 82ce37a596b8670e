import {
  listed,
  type Environment,
  type Finding,
  type Mesh,
  type MeshMember,
  type State,
  type WettedSection,
} from '@seawright/contracts';
import { waveWarnings } from '@seawright/hydro';
import { isUpright } from '@seawright/hydro/linearised/diffraction';
import { maximum } from '@seawright/post';
import type { MassScheme } from '@seawright/structure';
import type { Loading } from './loading.ts';

/** What the water does to the members, in words for the report. */
export function waterAssumptions({ sea, environment }: Loading): string[] {
  if (!sea) return ['The model is dry.'];
  const stretched = (sea.waves?.reach ?? 0) > 0;
  return [
    'Buoyancy is the weight of the water displaced below z = 0, so N is the effective axial force.',
    (sea.waves ?? sea.current) &&
      `Morison loads act across each member's axis, from the seabed to ${stretched ? 'the moving surface' : 'z = 0'}, with no shielding, and end loads on hulls alone.`,
    sea.diffracted &&
      'Members within 15° of upright diffract each harmonic of the waves after MacCamy and Fuchs, each member by itself.',
    environment.marineGrowth?.length && 'Marine growth adds diameter, buoyancy, mass and weight, and no stiffness.',
  ].filter((note) => typeof note === 'string');
}

export const loadingAssumptions = (loading: Loading): string[] => [
  ...waterAssumptions(loading),
  ...loading.attached.flatMap(({ assumptions = [] }) => assumptions),
];

export const massAssumption = (scheme: MassScheme): string =>
  ({
    consistent: 'Consistent mass, with rotary inertia.',
    lumped: 'Half of each element is lumped at each end, as a rigid body.',
    hrz: 'Mass is lumped by scaling the diagonal (HRZ).',
  })[scheme];

/** All that the user should know of a case's loading, which follows the state `previous`. */
export function loadingWarnings(mesh: Mesh, loading: Loading, previous: State | undefined, withFlow = true): Finding[] {
  const parts = ['water', 'marineGrowth', ...(withFlow ? (['waves', 'current'] as const) : [])] as const;
  return [
    ...waterWarnings(mesh, loading),
    ...environmentWarnings(loading.environment, previous, parts),
    ...loading.attached.flatMap(({ warnings = [] }) => warnings),
  ];
}

export function prestressAssumption(previous: State | undefined): string {
  if (previous?.nonlinear) return 'The structure is linearised about the state of the stage before.';
  return previous?.prestress
    ? 'The axial forces of the static stage before stiffen or soften the members.'
    : 'Axial forces do not change the stiffness, as no static stage comes before.';
}

/** Where the water's loads on this mesh may not be what the user means. */
export function waterWarnings(mesh: Mesh, { sea, environment }: Loading): Finding[] {
  if (!sea) return [];
  const reach = sea.waves?.reach ?? 0;
  const endLevel = ({ start, axes, length }: MeshMember): number => start[2] + length * axes[2];
  const wettedOf = ({ firstElement }: MeshMember): WettedSection =>
    mesh.profiles[mesh.elementProfiles[firstElement]].wetted;
  const diameterOf = (member: MeshMember): number => wettedOf(member).hullDiameter ?? wettedOf(member).diameter;
  const isPlain = (member: MeshMember): boolean => wettedOf(member).hullDiameter === undefined;
  const wet = mesh.members.filter((member) => Math.min(member.start[2], endLevel(member)) < reach);
  const unsized = wet.filter(isPlain).filter(({ sections }) => {
    const { section } = mesh.sections[sections[0]];
    return section.type !== 'tube' && section.diameter === undefined;
  });
  const afloat = mesh.members.filter((member) => isPlain(member) && member.start[2] === 0 && endLevel(member) === 0);

  const about = (members: readonly MeshMember[], message: string, remedy: string): Finding[] =>
    members.length === 0
      ? []
      : [
          {
            message: `${message}: ${listed(members.map(({ id }) => id))}.`,
            remedy,
            path: ['model', 'members', members[0].id],
          },
        ];
  return [
    ...(sea.waves
      ? waveWarnings(
          environment,
          maximum(wet.filter(({ axes }) => !(sea.diffracted && isUpright(axes[2]))).map(diameterOf)),
        )
      : []),
    ...about(
      unsized,
      'These members are in the water but get no drag, added mass or growth',
      'Give their section a diameter, or 0 for none.',
    ),
    ...about(
      afloat,
      'These members lie in the still surface, and get no buoyancy',
      'Lower them a little if they should count as submerged.',
    ),
  ];
}

/** An analysis merges its `environment` over the model's, not over that of the stage before it. */
export function environmentWarnings(
  environment: Environment,
  previous: State | undefined,
  parts: readonly (keyof Environment)[],
): Finding[] {
  const lost = parts.filter((part) => previous?.environment[part] !== undefined && environment[part] === undefined);
  if (lost.length === 0) return [];
  const remedy = "A stage's environment is not inherited: repeat it here, or put it in the model.";
  return [{ message: `The stage before had ${lost.join(' and ')}, which this one has not.`, remedy }];
}
