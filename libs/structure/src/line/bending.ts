import {
  couplingsOf,
  DOFS_PER_NODE,
  type BlockSink,
  type Contribution,
  type Forces,
  type MeshLine,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { addCrossMatrix, rotate, rotationMatrix } from '@seawright/numerics/rotations';

/** Where two legs of a line meet. At a clamp, the leg `before` is a fixed direction that turns with the node. */
interface Hinge {
  readonly before: number | readonly number[];
  readonly node: number;
  readonly after: number;
  /** Moment per radian. */
  readonly stiffness: number;
}

const SIZE = 9;

function hingesOf({ sections, clamped }: MeshLine): Hinge[] {
  const legs = sections.flatMap(({ nodes, length, type }) =>
    Array.from(nodes.subarray(1), (to, i) => ({
      from: nodes[i],
      to,
      flexibility: length / (nodes.length - 1) / 2 / type.EI,
    })),
  );
  const [first, last] = [legs[0], legs[legs.length - 1]];
  const hinges: Hinge[] = legs.slice(1).map(({ from, to, flexibility }, i) => {
    return { before: legs[i].from, node: from, after: to, stiffness: 1 / (flexibility + legs[i].flexibility) };
  });
  if (clamped?.start)
    hinges.push({ before: clamped.start, node: first.from, after: first.to, stiffness: 1 / first.flexibility });
  if (clamped?.end)
    hinges.push({
      before: clamped.end.map((x) => -x),
      node: last.to,
      after: last.from,
      stiffness: 1 / last.flexibility,
    });
  return hinges.filter(({ stiffness }) => stiffness > 0);
}

/** Bending of lines without torsion: an energy of k(1 - cos θ) at each node, θ being the angle between its legs. */
export class LineBending implements Contribution {
  readonly tangent: Tangent;
  /** The shear that bending puts on each line's start and end, at the last state tried. */
  readonly endForces: Float64Array;
  private readonly hinges: (Hinge & { readonly line: number })[];
  /** Both legs as unit vectors, and the growth of cos θ with each leg. */
  private readonly legs = new Float64Array(6);
  private readonly gradient = new Float64Array(6);
  private readonly lengths = new Float64Array(2);
  /** The growth of the legs with the nine degrees of freedom. */
  private readonly jacobian = new Float64Array(SIZE * SIZE);
  private readonly turn = new Float64Array(9);
  private readonly ends: number[][];

  constructor(
    lines: readonly MeshLine[],
    private readonly positions: Float64Array,
  ) {
    this.hinges = lines.flatMap((line, index) =>
      (line.sections.some(({ type }) => type.EI > 0) ? hingesOf(line) : []).map((hinge) => ({ ...hinge, line: index })),
    );
    this.ends = lines.map(({ sections }) => [sections[0].nodes[0], sections[sections.length - 1].nodes.at(-1) ?? 0]);
    this.endForces = new Float64Array(6 * lines.length);
    const groups = this.hinges.map(({ before, node, after }) =>
      [
        typeof before === 'number' ? DOFS_PER_NODE * before : DOFS_PER_NODE * node + 3,
        DOFS_PER_NODE * node,
        DOFS_PER_NODE * after,
      ].flatMap((dof) => [dof, dof + 1, dof + 2]),
    );
    this.tangent = { couplings: couplingsOf(groups), symmetric: true, add: (...args) => this.addTangent(...args) };
  }

  get count(): number {
    return this.hinges.length;
  }

  addForces({ displacement }: TrialState, forces: Forces): void {
    const { jacobian, gradient, endForces } = this;
    const { dofs } = this.tangent.couplings;
    endForces.fill(0);
    this.hinges.forEach((hinge, h) => {
      this.bend(hinge, displacement);
      for (let i = 0; i < SIZE; i++) {
        let force = 0;
        for (let k = 0; k < 6; k++) force += hinge.stiffness * gradient[k] * jacobian[SIZE * k + i];
        const dof = dofs[SIZE * h + i];
        forces.resisting[dof] -= force;
        if (dof % DOFS_PER_NODE >= 3) continue;
        forces.internal = Math.max(forces.internal, Math.abs(force));
        const end = this.ends[hinge.line].indexOf(Math.floor(dof / DOFS_PER_NODE));
        if (end >= 0) endForces[6 * hinge.line + 3 * end + (i % 3)] += force;
      }
    });
  }

  /** Sets the legs, their gradient and Jacobian, and returns cos θ. */
  private bend({ before, node, after }: Hinge, displacement: Float64Array): number {
    const { legs, lengths, gradient, jacobian, positions } = this;
    const chord = (from: number, to: number, k: number): number =>
      positions[3 * to + k] -
      positions[3 * from + k] +
      (displacement[DOFS_PER_NODE * to + k] - displacement[DOFS_PER_NODE * from + k]);
    jacobian.fill(0);
    for (let k = 0; k < 3; k++) {
      legs[3 + k] = chord(node, after, k);
      jacobian[SIZE * (3 + k) + 3 + k] = -1;
      jacobian[SIZE * (3 + k) + 6 + k] = 1;
      if (typeof before !== 'number') continue;
      legs[k] = chord(before, node, k);
      jacobian[SIZE * k + k] = -1;
      jacobian[SIZE * k + 3 + k] = 1;
    }
    if (typeof before !== 'number') {
      rotate(rotationMatrix(displacement, DOFS_PER_NODE * node + 3, this.turn), before, 0, legs, 0);
      addCrossMatrix(jacobian, SIZE, 0, 0, -1, legs);
    }
    for (let leg = 0; leg < 2; leg++) {
      lengths[leg] = Math.sqrt(legs[3 * leg] ** 2 + legs[3 * leg + 1] ** 2 + legs[3 * leg + 2] ** 2) || Infinity;
      for (let k = 0; k < 3; k++) legs[3 * leg + k] /= lengths[leg];
    }
    const cosine = legs[0] * legs[3] + legs[1] * legs[4] + legs[2] * legs[5];
    for (let i = 0; i < 6; i++) gradient[i] = (legs[(i + 3) % 6] - cosine * legs[i]) / lengths[i < 3 ? 0 : 1];
    return cosine;
  }

  /** The second derivative of cos θ by components i and j of the two legs. */
  private curvature(cosine: number, i: number, j: number): number {
    const { legs: e, gradient: g, lengths } = this;
    const same = i % 3 === j % 3 ? 1 : 0;
    if (i < 3 === j < 3) {
      const length = lengths[i < 3 ? 0 : 1];
      return -(g[i] * e[j] + e[i] * g[j]) / length - (cosine * (same - e[i] * e[j])) / length ** 2;
    }
    return (same - e[i] * e[(j + 3) % 6] - e[(i + 3) % 6] * e[j] + cosine * e[i] * e[j]) / (lengths[0] * lengths[1]);
  }

  private addTangent({ displacement }: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { jacobian } = this;
    const [block, half] = [new Float64Array(SIZE * SIZE), new Float64Array(6 * SIZE)];
    this.hinges.forEach((hinge, h) => {
      const cosine = this.bend(hinge, displacement);
      half.fill(0);
      block.fill(0);
      for (let i = 0; i < 6; i++) {
        for (let j = 0; j < 6; j++) {
          const entry = -weights.stiffness * hinge.stiffness * this.curvature(cosine, i, j);
          for (let column = 0; column < SIZE; column++) half[SIZE * i + column] += entry * jacobian[SIZE * j + column];
        }
        for (let row = 0; row < SIZE; row++) {
          const factor = jacobian[SIZE * i + row];
          for (let column = 0; column < SIZE && factor !== 0; column++)
            block[SIZE * row + column] += factor * half[SIZE * i + column];
        }
      }
      sink(h, block);
    });
  }
}
