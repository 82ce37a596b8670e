import {
  DOFS_PER_NODE,
  InputError,
  noForces,
  rounded,
  VALUES_PER_PIECE,
  type Axis,
  type Contribution,
  type Finding,
  type Forces,
  type Path,
  type Pieces,
  type Recorded,
  type Response,
  type TrialState,
} from '@seawright/contracts';
import { heldByPlane } from '@seawright/geometry';
import { largestMagnitude } from '@seawright/numerics';
import { cutIntoPieces, SectionForces } from '@seawright/structure';
import type { Assembly } from './assembly.ts';
import type { ExtraRecorder } from './attachment.ts';
import { pieceRules, UNCUT } from './piece-rules.ts';

/** 1.2 GB of numbers, for one case. */
const MOST_VALUES = 150_000_000;
/** A force across the plane above this share of the loads is no rounding error. */
const ACROSS_PLANE = 1e-6;

export function refuseOversize(values: number, path: Path, remedy: string): void {
  if (values <= MOST_VALUES) return;
  const message = `The results would hold ${values.toPrecision(2)} numbers; one case may hold ${MOST_VALUES.toPrecision(2)}.`;
  throw new InputError([{ message, remedy, path }]);
}

/** total += sign · the forces on all nodes, with moments about the origin. */
function addAboutOrigin(positions: Float64Array, forces: Float64Array, sign: number, total: Float64Array): void {
  for (let at = 0, from = 0; at < positions.length; at += 3, from += DOFS_PER_NODE) {
    for (let k = 0; k < 3; k++) {
      const next = (k + 1) % 3;
      const last = (k + 2) % 3;
      total[k] += sign * forces[from + k];
      total[3 + k] +=
        sign *
        (forces[from + 3 + k] +
          positions[at + next] * forces[from + last] -
          positions[at + last] * forces[from + next]);
    }
  }
}

export interface RecordingPlan {
  readonly axis?: Axis;
  /** Whether section forces follow the deflected shape, as under inertia or in second order. */
  readonly followsShape: boolean;
  /** The option to blame for too many samples. */
  readonly sizeOption: Path;
  /** To record on the pieces of another recorder. */
  readonly pieces?: Pieces;
}

/** Turns states into the response, sample by sample. */
export class Recorder {
  readonly pieces: Pieces;
  readonly recorded: Recorded;
  private readonly sections: SectionForces;
  private readonly extras: readonly ExtraRecorder[];
  private readonly scratch: Forces;
  private readonly grounds: readonly Contribution[];
  private readonly positions: Float64Array;
  private readonly exerted: Float64Array;
  private readonly count: number;
  /** Rigid members have no section forces. */
  private readonly hasSections: boolean;
  private samples = 0;
  private acrossPlane = 0;

  constructor(
    private readonly assembly: Assembly,
    private readonly plan: RecordingPlan,
  ) {
    const { structure, loading } = assembly;
    const { mesh, freedoms, elements } = structure;
    const count = (this.count = plan.axis?.values.length ?? 1);
    this.hasSections = mesh.members.some(({ rigid }) => !rigid);
    this.pieces = plan.pieces ?? cutIntoPieces(mesh, this.hasSections ? pieceRules(loading, plan.followsShape) : UNCUT);
    this.sections = new SectionForces(elements, this.pieces);
    this.scratch = noForces(freedoms.count);
    this.grounds = loading.attached.flatMap(({ supports = [] }) => supports);
    this.positions = mesh.positions.slice();
    this.exerted = new Float64Array(freedoms.count);
    const [ofNodes, ofSections] = [
      DOFS_PER_NODE * (mesh.nodeIds.length + mesh.bodies.length),
      VALUES_PER_PIECE * this.pieces.from.length,
    ];
    refuseOversize(count * (ofNodes + ofSections), plan.sizeOption, 'Keep fewer samples.');
    const isCurved = loading.applied.some(({ loads }) => loads.strains.length > 0);
    this.recorded = {
      displacements: new Float64Array(count * ofNodes),
      reactions: new Float64Array(count * DOFS_PER_NODE * mesh.supports.length),
      totalReaction: new Float64Array(count * DOFS_PER_NODE),
      totalLoad: new Float64Array(count * DOFS_PER_NODE),
      sectionForces: new Float64Array(count * ofSections),
      memberEnds: new Float64Array(count * 6 * mesh.members.length),
      translations: new Float64Array(structure.nonlinear ? (count * ofSections) / 2 : 0),
      curvatures: new Float64Array(isCurved ? count * 2 * mesh.members.length : 0),
    };
    this.extras = loading.attached.flatMap((attached) => attached.recorder?.(count) ?? []);
  }

  /** `assembly` is the recorder's own, or the same under other axial forces. */
  record(state: TrialState, assembly = this.assembly): void {
    const { displacements } = this.recorded;
    const size = displacements.length / this.count;
    for (let dof = 0; dof < size; dof++) displacements[this.samples * size + dof] = state.displacement[dof];
    this.recordReactions(state, assembly);
    for (const extra of this.extras) extra.record(state);
    if (assembly.structure.elements.count > 0) {
      if (this.hasSections)
        this.sections.evaluate(assembly.onBeams, assembly.system.seen(state), this.slot('sectionForces'));
      else assembly.structure.turning?.follow(state.displacement);
      this.recordMemberShapes(state);
      this.sections.translate(this.slot('translations'));
    }
    this.samples++;
  }

  private slot(part: keyof Recorded): Float64Array {
    const size = this.recorded[part].length / this.count;
    return this.recorded[part].subarray(this.samples * size, (this.samples + 1) * size);
  }

  /** Resisting less applied force of some contributions alone. */
  private netOf(contributions: readonly Contribution[], state: TrialState): Float64Array {
    const { applied, resisting } = this.scratch;
    applied.fill(0);
    resisting.fill(0);
    for (const contribution of contributions) contribution.addForces(state, this.scratch);
    for (let dof = 0; dof < applied.length; dof++) resisting[dof] -= applied[dof];
    return resisting;
  }

  private recordReactions(state: TrialState, { structure, system }: Assembly): void {
    const { mesh, springs, freedoms } = structure;
    const [totalLoad, totalReaction] = [this.slot('totalLoad'), this.slot('totalReaction')];
    const { positions, exerted, grounds } = this;
    for (let i = 0; structure.nonlinear && i < positions.length; i++)
      positions[i] = mesh.positions[i] + state.displacement[2 * i - (i % 3)];
    if (grounds.length > 0) {
      addAboutOrigin(positions, this.netOf(grounds, state), -1, totalReaction);
      addAboutOrigin(positions, this.scratch.applied, -1, totalLoad);
    }
    const inSprings = this.netOf([springs], state);
    const { applied, resisting } = system.evaluate(state);
    addAboutOrigin(positions, applied, 1, totalLoad);

    for (let dof = 0; dof < exerted.length; dof++) exerted[dof] = resisting[dof] - applied[dof];
    system.equations.fold(exerted);
    for (let dof = 0; dof < exerted.length; dof++)
      exerted[dof] = (freedoms.held[dof] ? exerted[dof] : 0) - inSprings[dof];
    addAboutOrigin(positions, exerted, 1, totalReaction);
    let at = this.samples * DOFS_PER_NODE * mesh.supports.length;
    for (const { node } of mesh.supports)
      for (let k = 0; k < DOFS_PER_NODE; k++) this.recorded.reactions[at++] = exerted[DOFS_PER_NODE * node + k];

    if (!mesh.plane) return;
    const across = heldByPlane(mesh.plane);
    const sizes = applied.map((force, dof) => force * system.forceWeight(dof));
    const outside = largestMagnitude(sizes.filter((_, dof) => across[dof % DOFS_PER_NODE]));
    if (outside > ACROSS_PLANE * largestMagnitude(sizes)) this.acrossPlane = Math.max(this.acrossPlane, outside);
  }

  private recordMemberShapes({ displacement, time }: TrialState): void {
    const { members, elementNodes } = this.assembly.structure.mesh;
    const [ends, curvatures] = [this.slot('memberEnds'), this.slot('curvatures')];
    members.forEach(({ firstElement, elements }, m) => {
      for (let k = 0; k < 3; k++) {
        ends[6 * m + k] = displacement[DOFS_PER_NODE * elementNodes[2 * firstElement] + k];
        ends[6 * m + 3 + k] = displacement[DOFS_PER_NODE * elementNodes[2 * (firstElement + elements) - 1] + k];
      }
    });
    for (const { loads, factorAt } of this.assembly.loading.applied) {
      for (const strain of loads.strains)
        strain.curvatures.forEach((value, k) => (curvatures[2 * strain.member + k] += factorAt(time) * value));
    }
  }

  warnings(): Finding[] {
    const message = `Loads act across the plane, up to ${rounded(this.acrossPlane, 3)} N on a node; the plane takes them, not the structure.`;
    const across = { message, remedy: 'Remove "plane" if they matter.', path: ['model', 'plane'] };
    return [...(this.acrossPlane > 0 ? [across] : []), ...this.extras.flatMap((extra) => extra.warnings?.() ?? [])];
  }

  response(
    solution: Pick<Response, 'clock' | 'residual' | 'stepping' | 'secondOrder' | 'imaginary' | 'assumptions'>,
  ): Response {
    const { structure, loading } = this.assembly;
    const { nodeIds, bodies, positions, supports, members } = structure.mesh;
    return {
      axis: this.plan.axis,
      environment: loading.environment,
      loads: loading.loads,
      nodeIds,
      bodyIds: bodies.map(({ id }) => id),
      positions: positions.slice(0, 3 * (nodeIds.length + bodies.length)),
      supportIds: supports.map(({ node }) => nodeIds[node]),
      memberIds: members.map(({ id }) => id),
      pieces: this.pieces,
      ...this.recorded,
      extras: this.extras.flatMap((extra) => extra.channels()),
      ...solution,
    };
  }
}
