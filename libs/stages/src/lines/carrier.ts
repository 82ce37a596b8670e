import {
  DIRECTIONS,
  DOFS_PER_NODE,
  InputError,
  type Drive,
  type Mesh,
  type Model,
  type MooringOptions,
  type State,
  type TrialState,
} from '@seawright/contracts';
import { endsOf, nodesIn } from '@seawright/geometry';
import { rotate, rotationMatrix, turnBy } from '@seawright/numerics/rotations';
import { assemble, type Assembly } from '../analysis/assembly.ts';
import type { Loading } from '../analysis/loading.ts';
import { resume, solveNonlinear } from '../analysis/nonlinear.ts';
import type { Structure } from '../analysis/structure.ts';
import { SupportDrive } from '../analysis/support-motions.ts';
import { linesIn, type LineLoading } from './line-loading.ts';
import { endForceReader } from './line-states.ts';

/** The nodes that are moved: a body's origin, or the masters of a group. */
export function drivenNodes(mesh: Mesh, model: Model, { body, nodes = 'coupled' }: MooringOptions): number[] {
  if (body !== undefined) return mesh.bodies.filter(({ id }) => id === body).map(({ node }) => node);
  const masterOf = (node: number): number => mesh.ties.find((tie) => tie.node === node)?.master ?? node;
  return [...new Set(nodesIn(model, nodes).map((id) => masterOf(mesh.nodeIds.indexOf(id))))];
}

export function withHeld(mesh: Mesh, nodes: readonly number[]): Mesh {
  const held = DIRECTIONS.map(() => true);
  const supports = [
    ...mesh.supports.filter(({ node }) => !nodes.includes(node)),
    ...nodes.filter((node) => node < mesh.nodeIds.length).map((node) => ({ node, held })),
  ];
  return {
    ...mesh,
    supports,
    bodies: mesh.bodies.map((body) => (nodes.includes(body.node) ? { ...body, held } : body)),
  };
}

/** Nodes that are moved as one rigid body, while everything else finds its equilibrium. */
export class Carrier {
  readonly lines: LineLoading;
  /** Where moments are about, before any move. */
  readonly point: readonly number[];
  /** Of all lines, after the last move. */
  readonly endForces: Float64Array;
  readonly state: TrialState;
  residual = 0;
  private readonly readEndForces: () => Float64Array;
  private readonly assembly: Assembly;
  /** What the held degrees of freedom are to be. */
  private readonly target: Float64Array;
  private readonly rest: { displacement: Float64Array; histories: Float64Array[] };
  /** The line ends that it carries: where each is in `endForces`, and its node. */
  private readonly fairleads: (readonly [at: number, node: number])[];
  private readonly turn = new Float64Array(9);
  private readonly arm = new Float64Array(3);

  /** `about` is absent for a body, which turns about its origin. */
  constructor(
    structure: Structure,
    loading: Loading,
    previous: State | undefined,
    private readonly nodes: readonly number[],
    about?: readonly number[],
  ) {
    const { mesh } = structure;
    const carried = new Set(nodes);
    for (const { node, master } of mesh.ties) if (carried.has(master)) carried.add(node);
    this.fairleads = mesh.lines.flatMap((line, l) =>
      endsOf(line).flatMap((node, end) => (carried.has(node) ? [[6 * l + 3 * end, node] as const] : [])),
    );
    if (this.fairleads.length === 0)
      throw new InputError([
        {
          message: 'No line ends on what this stage moves.',
          remedy: 'Name the body or the nodes that the lines hold.',
        },
      ]);
    this.lines = linesIn(loading) as LineLoading;
    this.readEndForces = endForceReader(this.lines);
    this.endForces = this.readEndForces();
    this.state = structure.undeformed();

    const supports = new SupportDrive(loading, previous?.moved ?? []);
    const target = (this.target = new Float64Array(structure.freedoms.count));
    const own = nodes.flatMap((node) => DIRECTIONS.map((_, k) => DOFS_PER_NODE * node + k));
    supports.dofs.forEach((dof, i) => (target[dof] = supports.displacement(i, 0)));
    for (const dof of previous ? own : []) target[dof] = previous?.displacement[dof] ?? 0;
    const dofs = [...new Set([...supports.dofs, ...own])];
    const drive: Drive = { dofs, displacement: (i) => target[dofs[i]], velocity: () => 0, acceleration: () => 0 };
    this.assembly = assemble(structure, loading, { drive });
    this.settle(resume(this.assembly, previous), false);
    this.rest = { displacement: this.state.displacement.slice(), histories: this.assembly.system.saveHistories() };
    this.point = about ?? [0, 1, 2].map((k) => mesh.positions[3 * nodes[0] + k] + target[DOFS_PER_NODE * nodes[0] + k]);
  }

  /** Moves it from its rest by a translation and a rotation vector, and sets the six forces that the lines exert. */
  move(motion: ArrayLike<number>, near: boolean, force: Float64Array): Float64Array {
    const { target, point, arm, rest, endForces } = this;
    const { positions } = this.assembly.structure.mesh;
    rotationMatrix(motion, 3, this.turn);
    for (const node of this.nodes) {
      const first = DOFS_PER_NODE * node;
      for (let k = 0; k < DOFS_PER_NODE; k++) target[first + k] = rest.displacement[first + k];
      for (let k = 0; k < 3; k++) arm[k] = positions[3 * node + k] + target[first + k] - point[k];
      rotate(this.turn, arm, 0, arm, 0);
      for (let k = 0; k < 3; k++) target[first + k] = point[k] + motion[k] + arm[k] - positions[3 * node + k];
      turnBy(target, first + 3, motion[3], motion[4], motion[5]);
    }
    if (rest.histories.length > 0) this.assembly.system.restoreHistories(rest.histories);
    this.settle(rest.displacement, near);

    force.fill(0);
    for (const [at, node] of this.fairleads) {
      for (let k = 0; k < 3; k++)
        arm[k] = positions[3 * node + k] + this.state.displacement[DOFS_PER_NODE * node + k] - point[k] - motion[k];
      for (let k = 0; k < 3; k++) {
        force[k] += endForces[at + k];
        force[3 + k] +=
          arm[(k + 1) % 3] * endForces[at + ((k + 2) % 3)] - arm[(k + 2) % 3] * endForces[at + ((k + 1) % 3)];
      }
    }
    return force;
  }

  private settle(from: Float64Array | undefined, near: boolean): void {
    const { assembly, state } = this;
    if (assembly.system.equations.count === 0) {
      assembly.system.place(state);
      assembly.system.evaluate(state);
    } else {
      const found = solveNonlinear(assembly, 0, { from, near });
      state.displacement.set(found.state.displacement);
      this.residual = Math.max(this.residual, found.residual);
    }
    this.readEndForces();
  }
}
