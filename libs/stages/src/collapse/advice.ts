import {
  listed,
  NoSolutionError,
  rounded,
  VALUES_PER_PIECE,
  SECTION_FORCES,
  POINTS_PER_PIECE,
  type Collapse,
  type Finding,
  type PushoverOptions,
  type Response,
} from '@seawright/contracts';
import { dot } from '@seawright/numerics';
import { factoriseStiffness } from '@seawright/solvers';
import { assemble, type Assembly } from '../analysis/assembly.ts';
import type { MemberOptions } from './member-options.ts';

/** Axial forces that do this share of the loads' work on the deflected shape lower the collapse load about as much. */
const NOTABLE_SWAY = 0.05;

const CURVES = { 'iso-19902': 'ISO 19902', 'norsok-n004': 'NORSOK N-004', 'toma-chen': 'Toma and Chen' };

export function yieldingAssumptions(
  options: MemberOptions & Partial<Pick<PushoverOptions, 'geometry'>>,
  joined: readonly string[][],
): string[] {
  const {
    geometry = 'linear',
    plasticity,
    columnCurve,
    fracture,
    elastic,
    remove,
    hardening,
    dents = {},
    lateralLoads,
  } = options;
  const buckling =
    columnCurve === 'none'
      ? 'Members start straight, and no column curve limits them.'
      : geometry === 'linear'
        ? `A member buckles at the strength that the column curve of ${CURVES[columnCurve]} gives its effective length, and then sheds load as a strut with three hinges. ${lateralLoads === undefined ? 'Loads across it lower that strength only where it is a brace that counts on its joints.' : `Loads across it lower that strength, the scaled ones at a factor of ${rounded(lateralLoads)}.`}`
        : `Members in compression start with the bow that gives them the strength of the column curve of ${CURVES[columnCurve]}.`;
  const ofMembers = [
    plasticity === 'fibres'
      ? `Yielding spreads through each section, with a slope of ${rounded(hardening)} E after yield. Shear and torsion stay elastic.`
      : 'Plastic hinges form under axial force, bending and torsion, and do not harden. Shear does not yield.',
    buckling,
    ...(columnCurve === 'none'
      ? []
      : [
          'Without K or bucklingLength, the joints of a braced member shorten its effective length; any other has its own length.',
        ]),
    ...(joined.length > 0
      ? [
          `Nothing braces the nodes between these members, so each set is one column, and K goes with its whole length: ${listed(joined.map((ids) => ids.join(' + ')))}.`,
        ]
      : []),
    ...(Object.keys(dents).length > 0
      ? [
          `Dents weaken these members as struts, by NORSOK N-004, but not in bending or tension: ${listed(Object.keys(dents))}.`,
        ]
      : []),
    fracture === 'none'
      ? 'Members never fracture.'
      : `A member loses its axial force at a mean plastic strain of ${rounded(100 * fracture)}%.`,
    'Joints are as strong as their members, and water pressure does not weaken either.',
    ...(elastic.length > 0 ? [`These members stay elastic: ${listed([...elastic])}.`] : []),
  ];
  return [
    geometry === 'linear'
      ? 'Equilibrium is in the undeformed shape.'
      : 'Equilibrium is in the deformed shape, with rotations of any size.',
    ...(elastic === 'all' ? ['All members stay elastic.'] : ofMembers),
    ...(remove.length > 0 ? [`These members are removed, with the loads on them: ${listed(remove)}.`] : []),
  ];
}

/** Walls that buckle before the sample that matters. */
export function localBucklingWarnings({ events, factors }: Collapse, before: number): Finding[] {
  const early = events.filter(({ kind, sample }) => kind === 'local-buckling' && sample < before);
  if (early.length === 0) return [];
  const message = `From a factor of ${rounded(factors[early[0].sample])} on, these members turn further at a hinge than their thin wall may allow: ${listed(early.map(({ id }) => id))}.`;
  return [
    {
      message,
      remedy: 'They are taken to keep their strength; see what remains with them under "remove".',
      path: ['model', 'members', early[0].id],
    },
  ];
}

export function lateralLoadWarnings(peak: number, allowedFor: number): Finding[] {
  const message = `The struts allow for the loads across them up to a factor of ${rounded(allowedFor)}, and the peak is beyond that.`;
  return peak > allowedFor * (1 + NOTABLE_SWAY)
    ? [{ message, remedy: `Run it again with lateralLoads: ${rounded(peak, 2)}.`, path: ['options', 'lateralLoads'] }]
    : [];
}

/** The mean axial force of each member in one sample. */
function axialForcesIn({ sectionForces, pieces, memberIds }: Response, sample: number): number[] {
  const first = sample * VALUES_PER_PIECE * pieces.from.length;
  return memberIds.map((_, m) => {
    let sum = 0;
    for (let piece = pieces.first[m]; piece < pieces.first[m + 1]; piece++) {
      const at = first + VALUES_PER_PIECE * piece;
      sum +=
        (pieces.to[piece] - pieces.from[piece]) *
        (sectionForces[at] + sectionForces[at + SECTION_FORCES.length * (POINTS_PER_PIECE - 1)]);
    }
    return sum / (2 * pieces.to[pieces.first[m + 1] - 1]);
  });
}

function isElasticallyUnstable({ structure, loading }: Assembly, forces: readonly number[]): boolean {
  const state = structure.undeformed();
  const axialForces = Float64Array.from(
    structure.mesh.members.flatMap(({ elements }, m) => Array<number>(2 * elements).fill(forces[m])),
  );
  const prestress = {
    axialForces,
    armNodes: new Int32Array(0),
    armStiffness: new Float64Array(0),
    displacement: state.displacement,
  };
  // Springs that have yielded would be far from their accepted state here, and so are left out of the judgement.
  if (loading.attached.some(({ supports = [] }) => supports.some(({ history }) => history))) return false;
  try {
    factoriseStiffness(assemble(structure, loading, { prestress }).system, state);
    return false;
  } catch (error) {
    if (error instanceof NoSolutionError) return true;
    throw error;
  }
}

/** Whether linear geometry flatters the peak. `work` is that of the scaled loads there, on their displacement. */
export function geometryWarnings(assembly: Assembly, response: Response, sample: number, work: number): Finding[] {
  const { members } = assembly.structure.mesh;
  const forces = axialForcesIn(response, sample).map((force, m) => (members[m].rigid ? 0 : force));
  const sway = members.reduce((sum, { axes, length }, m) => {
    const ends = response.memberEnds.subarray(6 * (sample * members.length + m));
    const moved = [0, 1, 2].map((k) => ends[3 + k] - ends[k]);
    return sum - (forces[m] * (dot(moved, moved) - dot(moved, axes) ** 2)) / length;
  }, 0);
  const about = (message: string): Finding[] => [
    { message, remedy: 'Set geometry: nonlinear.', path: ['options', 'geometry'] },
  ];
  if (forces.some((force) => force < 0) && isElasticallyUnstable(assembly, forces))
    return about(
      'At the peak the axial forces are above an elastic buckling load of the structure, which linear geometry does not see.',
    );
  const share = sway / work;
  return share > NOTABLE_SWAY
    ? about(
        `Axial forces acting on the deflected shape would lower the peak by some ${rounded(100 * Math.min(share, 1 - NOTABLE_SWAY), 1)}%.`,
      )
    : [];
}
