import {
  artefactOf,
  counted,
  DIRECTIONS,
  DOFS_PER_NODE,
  dofsOfNode,
  group,
  InputError,
  type Contribution,
  type PileHeadsOptions,
  type StageDefinition,
  type TrialState,
} from '@seawright/contracts';
import { reduceToInterface, System } from '@seawright/solvers';
import { ANALYSIS } from '../../analysis/definition.ts';
import { structureCache, type Structure } from '../../analysis/structure.ts';
import { assumptionsBlock, caseName } from '../../reports/cases.ts';
import { foundations } from './attachment.ts';
import { foundedMembers, type FoundedMember } from './foundations.ts';
import { endNode, pilesOf, upperEnd } from './piles.ts';

const ASSUMPTIONS = [
  'The tangent stiffness of each pile and its soil alone, in global axes, where the analysis before left it; with none, unloaded.',
  'Axial force does not soften the pile, and piles do not act on each other.',
];

/** The contribution with the stiffness of some elements only. */
function within(contribution: Contribution, { elements }: Structure, kept: ReadonlySet<number>): Contribution {
  const { tangent } = contribution;
  if (tangent?.couplings !== elements.couplings) return contribution;
  return {
    addForces: () => undefined,
    tangent: {
      ...tangent,
      add: (state, weights, sink) => tangent.add(state, weights, (e, block) => kept.has(e) && sink(e, block)),
    },
  };
}

function headStiffness(
  structure: Structure,
  soil: readonly Contribution[],
  members: readonly FoundedMember[],
  state: TrialState,
): number[][] {
  const { mesh, freedoms } = structure;
  const kept = new Set(
    members.flatMap(({ member }) => Array.from({ length: member.elements }, (_, i) => member.firstElement + i)),
  );
  const [{ id }, head] = [members[0].member, endNode(mesh, members[0], upperEnd(members[0]))];
  const below = new Set([...kept].flatMap((e) => [mesh.elementNodes[2 * e], mesh.elementNodes[2 * e + 1]]));
  below.delete(head);
  if (
    mesh.ties.some(({ node }) => below.has(node)) ||
    mesh.supports.some(({ node, stiffness }) => stiffness && below.has(node))
  ) {
    const message = `The pile "${id}" has an offset, a release, a rigid link or a support spring below its head.`;
    throw new InputError([
      { message, remedy: 'Use a reduce stage on a model of the pile alone.', path: ['model', 'members', id] },
    ]);
  }
  const held = freedoms.held.map((isHeld, dof) => (below.has(Math.floor(dof / DOFS_PER_NODE)) ? isHeld : 1));
  const system = new System(
    { ...freedoms, held, ties: [] },
    [structure.beams(), ...soil].map((each) => within(each, structure, kept)),
  );
  const motions = dofsOfNode(head).map((dof) => new Float64Array(freedoms.count).fill(1, dof, dof + 1));
  return reduceToInterface(system, state, motions, 0).stiffness;
}

export const pileHeads: StageDefinition<PileHeadsOptions> = {
  ...ANALYSIS,
  name: 'pile-heads',
  makes: ['pileHeads'],
  reads: ['environment.water', ...foundations.reads],
  results: {
    piles: 'piles.ID.stiffness[i][j]: 6×6 at the head, in the order ux uy uz rx ry rz, as a support takes it.',
  },
  startBatch() {
    const structureOf = structureCache();
    return ({ model, inputs: [input] }) => {
      const structure = structureOf(input);
      const founded = foundedMembers(structure.mesh, structure.elements, model);
      const chains = [
        ...pilesOf(founded, structure.mesh).map(({ members }) => members),
        ...founded.filter(({ pile }) => !pile).map((each) => [each]),
      ];
      if (chains.length === 0)
        throw new InputError([{ message: 'The model has no pile.', remedy: 'Give a member a foundation.' }]);
      const soil = foundations.attach({ structure, model, loads: [] })?.supports ?? [];
      const state = { time: 0, displacement: input.find('state')?.displacement ?? structure.undeformed().displacement };
      const piles = chains.map((members) => ({
        id: members[0].member.id,
        stiffness: headStiffness(structure, soil, members, state),
      }));
      return { artefacts: { pileHeads: { piles } } };
    };
  },
  view: (finished) =>
    group({
      piles: new Map(artefactOf(finished, 'pileHeads').piles.map(({ id, stiffness }) => [id, group({ stiffness })])),
    }),
  headline: ([first]) => counted(artefactOf(first, 'pileHeads').piles.length, 'pile head'),
  report: (cases) => [
    ...cases.flatMap((finished) =>
      artefactOf(finished, 'pileHeads').piles.map(({ id, stiffness }) => ({
        kind: 'table' as const,
        title: `Stiffness at the head of ${id}, in N, m and rad${cases.length > 1 ? ` (${caseName(finished)})` : ''}`,
        columns: ['', ...DIRECTIONS],
        rows: stiffness.map((row, i) => ({ cells: [DIRECTIONS[i], ...row] })),
      })),
    ),
    assumptionsBlock(ASSUMPTIONS),
  ],
};
