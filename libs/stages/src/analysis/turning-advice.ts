import { listed, type Finding, type MeshMember, type TrialState } from '@seawright/contracts';
import { norm } from '@seawright/numerics';
import type { Assembly } from './assembly.ts';

/** An element whose end turns this many radians from its chord puts displacements about 0.5% out. */
const SHARP_BEND = 0.3;
const LARGE_STRAIN = 0.05;

/** Where a state asks more of the members than their theory holds for. */
export function turningWarnings(
  { structure: { turning, mesh }, loading }: Assembly,
  { displacement }: TrialState,
): Finding[] {
  if (!turning) {
    const follows = loading.applied.some(({ loads }) =>
      [...loads.onNodes, ...loads.onElements].some(({ follower }) => follower),
    );
    return follows
      ? [
          {
            message: 'Followers keep their direction, as the geometry is not nonlinear.',
            remedy: 'Set geometry: nonlinear.',
          },
        ]
      : [];
  }
  turning.follow(displacement);
  const beyond = (
    exceeds: (deformation: Float64Array, length: number) => boolean,
    message: string,
    remedy: string,
  ): Finding[] => {
    const some = ({ firstElement, elements, length }: MeshMember): boolean =>
      Array.from({ length: elements }, (_, i) => turning.deformations.subarray(12 * (firstElement + i))).some((each) =>
        exceeds(each, length / elements),
      );
    const ids = mesh.members.filter(some).map(({ id }) => id);
    return ids.length > 0
      ? [{ message: `${message}: ${listed(ids)}.`, remedy, path: ['model', 'members', ids[0]] }]
      : [];
  };
  return [
    ...beyond(
      (each) => Math.max(norm(each.subarray(3, 6)), norm(each.subarray(9, 12))) > SHARP_BEND,
      'These members bend too sharply for their elements',
      'Give them more segments.',
    ),
    ...beyond(
      (each, length) => Math.abs(each[6]) > LARGE_STRAIN * length,
      `These members are strained by more than ${100 * LARGE_STRAIN}%`,
      'Check their loads and the units of E.',
    ),
  ];
}
