import {
  DOFS_PER_NODE,
  InputError,
  noForces,
  VALUES_PER_PIECE,
  type Axis,
  type Forces,
  type Path,
  type Pieces,
  type Response,
  type TrialState,
} from '@seawright/contracts';
import type { System } from '@seawright/solvers';
import { cutIntoPieces, SectionForces, type Beams } from '@seawright/structure';
import type { Loading } from './loading.ts';
import { pieceRules } from './piece-rules.ts';
import type { Structure } from './structure.ts';

/** 1.2 GB of numbers, for one case. */
const MOST_VALUES = 150_000_000;

export function refuseOversize(values: number, path: Path, remedy: string): void {
  if (values <= MOST_VALUES) return;
  const message = `The results would hold ${values.toPrecision(2)} numbers; one case may hold ${MOST_VALUES.toPrecision(2)}.`;
  throw new InputError([{ message, remedy, path }]);
}

/** total[at … at + 5] += the force and moment at a node, with the moment taken about the origin. */
function addAboutOrigin(
  positions: Float64Array,
  node: number,
  forces: Float64Array,
  from: number,
  total: Float64Array,
  at: number,
): void {
  for (let k = 0; k < 3; k++) {
    const next = (k + 1) % 3;
    const last = (k + 2) % 3;
    const lever = positions[3 * node + next] * forces[from + last] - positions[3 * node + last] * forces[from + next];
    total[at + k] += forces[from + k];
    total[at + 3 + k] += forces[from + 3 + k] + lever;
  }
}

type Recorded = Pick<Response, 'displacements' | 'reactions' | 'totalReaction' | 'totalLoad' | 'sectionForces'>;

/** Turns states into the response, sample by sample. */
export class Recorder {
  private readonly pieces: Pieces;
  private readonly sections: SectionForces;
  private readonly recorded: Recorded;
  private readonly springForces: Forces;
  private samples = 0;

  constructor(
    private readonly structure: Structure,
    beams: Beams,
    private readonly loading: Loading,
    private readonly system: System,
    private readonly plan: { axis?: Axis; followsShape: boolean; sizeOption: Path },
  ) {
    const { mesh, freedoms } = structure;
    this.pieces = cutIntoPieces(mesh, pieceRules(loading, plan.followsShape));
    this.sections = new SectionForces(beams, loading.onBeams, this.pieces);
    this.springForces = noForces(freedoms.count);
    const count = plan.axis?.values.length ?? 1;
    const [ofNodes, ofSections] = [DOFS_PER_NODE * mesh.nodeIds.length, VALUES_PER_PIECE * this.pieces.from.length];
    refuseOversize(count * (ofNodes + ofSections), plan.sizeOption, 'Keep fewer samples.');
    this.recorded = {
      displacements: new Float64Array(count * ofNodes),
      reactions: new Float64Array(count * DOFS_PER_NODE * mesh.supports.length),
      totalReaction: new Float64Array(count * DOFS_PER_NODE),
      totalLoad: new Float64Array(count * DOFS_PER_NODE),
      sectionForces: new Float64Array(count * ofSections),
    };
  }

  record(state: TrialState): void {
    const { mesh, springs } = this.structure;
    const { displacements, reactions, totalReaction, totalLoad, sectionForces } = this.recorded;
    const sample = this.samples++;
    const ofNodes = DOFS_PER_NODE * mesh.nodeIds.length;
    displacements.set(state.displacement.subarray(0, ofNodes), sample * ofNodes);

    const { applied, resisting } = this.system.evaluate(state);
    for (let node = 0; node < mesh.positions.length / 3; node++) {
      addAboutOrigin(mesh.positions, node, applied, DOFS_PER_NODE * node, totalLoad, DOFS_PER_NODE * sample);
    }
    const inSprings = this.springForces.resisting.fill(0);
    springs.addForces(state, this.springForces);
    mesh.supports.forEach(({ node, held }, support) => {
      const at = DOFS_PER_NODE * (sample * mesh.supports.length + support);
      held.forEach((isHeld, direction) => {
        const dof = DOFS_PER_NODE * node + direction;
        reactions[at + direction] = (isHeld ? resisting[dof] - applied[dof] : 0) - inSprings[dof];
      });
      addAboutOrigin(mesh.positions, node, reactions, at, totalReaction, DOFS_PER_NODE * sample);
    });

    const ofSections = VALUES_PER_PIECE * this.pieces.from.length;
    this.sections.evaluate(state, sectionForces.subarray(sample * ofSections, (sample + 1) * ofSections));
  }

  response(solution: Pick<Response, 'residual' | 'stepping' | 'assumptions'>): Response {
    const { nodeIds, positions, supports, members } = this.structure.mesh;
    return {
      axis: this.plan.axis,
      environment: this.loading.environment,
      loads: this.loading.loads,
      nodeIds,
      positions: positions.slice(0, 3 * nodeIds.length),
      supportIds: supports.map(({ node }) => nodeIds[node]),
      memberIds: members.map(({ id }) => id),
      pieces: this.pieces,
      ...this.recorded,
      ...solution,
    };
  }
}
