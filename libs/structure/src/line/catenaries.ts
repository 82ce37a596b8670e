import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  type BlockSink,
  type Contribution,
  type Forces,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { Catenary, type CatenaryLine } from '@seawright/numerics/catenary';

/** One exact catenary. Friction sheds its tension towards `nodes[0]`. */
export interface CatenarySpan extends CatenaryLine {
  readonly nodes: readonly [number, number];
}

/** The level of the bed under a point; -Infinity without one. */
export type BedLevel = (x: number, y: number) => number;

/** Below this share of its length a span has no direction, and is as stiff one way as another. */
const VERTICAL = 1e-9;

/** Elastic catenaries between nodes, on a rigid bed that is level under each. */
export class Catenaries implements Contribution {
  readonly tangent: Tangent;
  /** What each span exerts on its two nodes, at the last state tried. */
  readonly endForces: Float64Array;
  private solvers: Catenary[];
  private readonly start = new Float64Array(3);
  private readonly heading = new Float64Array(2);
  private span = 0;
  private readonly block = new Float64Array(36);

  constructor(
    readonly spans: readonly CatenarySpan[],
    private readonly positions: Float64Array,
    private readonly bed: BedLevel,
  ) {
    const couplings = couplingsOf(spans.map(({ nodes }) => nodes.flatMap((node) => dofsOfNode(node).slice(0, 3))));
    this.tangent = { couplings, symmetric: true, add: (...args) => this.addTangent(...args) };
    this.endForces = new Float64Array(6 * spans.length);
    this.solvers = spans.map((span) => new Catenary(span));
  }

  /** Adds so much compliance that `tension` stretches every span by `strain` more. */
  ease(strain: number, tension: number): void {
    this.solvers = this.spans.map(
      (span) => new Catenary({ ...span, EA: strain === 0 ? span.EA : 1 / (1 / span.EA + strain / tension) }),
    );
  }

  solve(index: number, displacement: Float64Array): Catenary {
    const { positions, start, heading } = this;
    const [from, to] = this.spans[index].nodes;
    const chord = (k: number): number =>
      positions[3 * to + k] -
      positions[3 * from + k] +
      (displacement[DOFS_PER_NODE * to + k] - displacement[DOFS_PER_NODE * from + k]);
    const [x, y, rise] = [chord(0), chord(1), chord(2)];
    for (let k = 0; k < 3; k++) start[k] = positions[3 * from + k] + displacement[DOFS_PER_NODE * from + k];
    const span = (this.span = Math.sqrt(x * x + y * y));
    heading[0] = span > 0 ? x / span : 1;
    heading[1] = span > 0 ? y / span : 0;
    return this.solvers[index].solve(span, rise, start[2] - this.bed(start[0], start[1]));
  }

  /** Position and tension at an unstretched distance along the span last solved. */
  pointAt(index: number, distance: number): { position: number[]; tension: number } {
    const { start, heading } = this;
    const { x, z, tension } = this.solvers[index].at(distance, this.span);
    return { position: [start[0] + x * heading[0], start[1] + x * heading[1], start[2] + z], tension };
  }

  /** The end forces together are the loads on the span, so they count as applied. */
  addForces({ displacement }: TrialState, forces: Forces): void {
    const { heading, endForces } = this;
    const { dofs } = this.tangent.couplings;
    for (let s = 0, at = 0; s < this.spans.length; s++, at += 6) {
      const { startH, H, startV, endV } = this.solve(s, displacement);
      // A vertical span is solved with a small one; its horizontal force then shrinks with the true span.
      const share = Math.min(1, this.span / (VERTICAL * this.spans[s].length));
      for (let k = 0; k < 2; k++) {
        endForces[at + k] = share * startH * heading[k];
        endForces[at + 3 + k] = -share * H * heading[k];
      }
      endForces[at + 2] = startV;
      endForces[at + 5] = -endV;
      for (let i = 0; i < 6; i++) forces.applied[dofs[at + i]] += endForces[at + i];
      forces.internal = Math.max(forces.internal, H, Math.abs(startV), Math.abs(endV));
    }
  }

  private addTangent({ displacement }: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { heading, block } = this;
    // Which of span, start level and end level each degree of freedom changes.
    const kind = [0, 0, 1, 0, 0, 2];
    for (let s = 0; s < this.spans.length; s++) {
      const { H, stiffness } = this.solve(s, displacement);
      const rate = [-heading[0], -heading[1], 1, heading[0], heading[1], 1];
      const across = [heading[1], -heading[0], 0, -heading[1], heading[0], 0];
      const swing = H / Math.max(this.span, VERTICAL * this.spans[s].length);
      for (let i = 0; i < 6; i++) {
        for (let j = 0; j < 6; j++) {
          block[6 * i + j] =
            weights.stiffness * (rate[i] * rate[j] * stiffness[3 * kind[i] + kind[j]] + swing * across[i] * across[j]);
        }
      }
      sink(s, block);
    }
  }
}
