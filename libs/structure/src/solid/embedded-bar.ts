import {
  couplingsOf,
  type BlockSink,
  type Contribution,
  type Forces,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { ArrayHistory } from '@seawright/contracts/array-history';
import { BRICK_NODES, type Bond, type BrickMesh, type CutLine } from '@seawright/contracts/solids';
import { cross, difference, dot, lerp, norm, unit } from '@seawright/numerics';
import { BRICK_DOFS, brickShapes, naturalSlopes, shapeGradients } from './brick-shapes.ts';
import type { Combination } from './combinations.ts';

/** A segment has its brick's degrees of freedom, then the slip at each of its ends. */
const SEGMENT_DOFS = BRICK_DOFS + 2;
const GAUSS_SHARES = [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)];

export interface Bar {
  readonly EA: number;
  readonly perimeter: number;
  /** Absent where the slips are held. */
  readonly bond?: Bond;
  /** Green strain in place of the linear one. */
  readonly large: boolean;
  stressAt(brick: number, natural: readonly number[]): Float64Array;
}

interface Point {
  readonly share: number;
  readonly natural: readonly number[];
  readonly z: number;
  /** The rise of the line's displacement along it, by component and degree of freedom. */
  readonly G: readonly Float64Array[];
}

interface Segment {
  readonly brick: number;
  readonly dofs: readonly number[];
  readonly length: number;
  readonly direction: readonly number[];
  readonly points: readonly Point[];
}

/** The least compressive normal stress round a direction. */
function stressAcross([xx, yy, zz, xy, yz, zx]: Float64Array, direction: readonly number[]): number {
  const m = unit(cross(direction, Math.abs(direction[2]) < Math.SQRT1_2 ? [0, 0, 1] : [1, 0, 0]));
  const n = cross(direction, m);
  const traction = (v: readonly number[]): number[] => [
    dot([xx, xy, zx], v),
    dot([xy, yy, yz], v),
    dot([zx, yz, zz], v),
  ];
  const [A, C, B] = [dot(m, traction(m)), dot(n, traction(n)), dot(m, traction(n))];
  return (A + C) / 2 + Math.hypot((A - C) / 2, B);
}

/** A line that follows the bricks sideways, and slips along itself (Elwi and Hrudey, 1989). Slips follow their degrees of freedom. */
export class EmbeddedBar implements Contribution {
  readonly tangent: Tangent;
  readonly history: ArrayHistory;
  /** At each node, from the balance of the segment beside it, as last evaluated. */
  readonly tensions: Float64Array;
  private readonly segments: readonly Segment[];

  constructor(
    mesh: BrickMesh,
    private readonly line: CutLine,
    private readonly bar: Bar,
  ) {
    this.segments = line.segments.map((_, i) => segmentOf(mesh, line, i));
    const couplings = couplingsOf(this.segments.map(({ dofs }) => dofs));
    this.tangent = { couplings, symmetric: true, add: (...args) => this.addTangent(...args) };
    this.history = new ArrayHistory(2 * GAUSS_SHARES.length * line.segments.length);
    this.tensions = new Float64Array(line.points.length);
  }

  /** The displacement of a node along the line. A force there loads both the soil and the slip. */
  alongLine(node: number): Combination {
    const index = Math.max(0, node - 1);
    const [{ dofs, direction }, { from, to }] = [this.segments[index], this.line.segments[index]];
    const ofSoil = [...brickShapes(node === 0 ? from : to)].flatMap((shape) => direction.map((part) => shape * part));
    return { dofs, weights: [...ofSoil, ...(node === 0 ? [1, 0] : [0, 1])] };
  }

  addForces({ displacement }: TrialState, forces: Forces): void {
    const nodal = new Float64Array(SEGMENT_DOFS);
    this.segments.forEach(({ dofs }, i) => {
      this.integrate(i, displacement, nodal.fill(0));
      dofs.forEach((dof, k) => (forces.resisting[dof] += nodal[k]));
      if (i === 0) this.tensions[0] = -nodal[BRICK_DOFS];
      this.tensions[i + 1] = nodal[BRICK_DOFS + 1];
      forces.internal = Math.max(forces.internal, Math.abs(nodal[BRICK_DOFS + 1]));
    });
  }

  private addTangent({ displacement }: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const [nodal, matrix] = [new Float64Array(SEGMENT_DOFS), new Float64Array(SEGMENT_DOFS * SEGMENT_DOFS)];
    this.segments.forEach((_, i) => {
      this.integrate(i, displacement, nodal, matrix.fill(0));
      for (let k = 0; k < matrix.length; k++) matrix[k] *= weights.stiffness;
      sink(i, matrix);
    });
  }

  private integrate(index: number, displacement: Float64Array, nodal: Float64Array, matrix?: Float64Array): void {
    const { EA, perimeter, bond, large, stressAt } = this.bar;
    const { brick, dofs, length, direction, points } = this.segments[index];
    const { accepted, trial } = this.history;
    const ends = dofs.map((dof) => displacement[dof]);
    const add = (shape: Float64Array, force: number, stiffness: number): void => {
      for (let i = 0; i < SEGMENT_DOFS; i++) {
        const weight = (length / points.length) * shape[i];
        nodal[i] += weight * force;
        for (let j = 0; matrix && j < SEGMENT_DOFS; j++) matrix[SEGMENT_DOFS * i + j] += weight * stiffness * shape[j];
      }
    };
    points.forEach(({ share, natural, z, G }, point) => {
      const g = G.map((row) => dot(row, ends));
      const tension = EA * (dot(direction, g) + (large ? dot(g, g) / 2 : 0));
      const [x, y, up] = direction.map((part, k) => part + (large ? g[k] : 0));
      const stretching = G[0].map((_, i) => x * G[0][i] + y * G[1][i] + up * G[2][i]);
      add(stretching, tension, EA);
      if (large && matrix) for (const row of G) add(row, 0, tension);
      if (!bond) return;
      const slipping = new Float64Array(SEGMENT_DOFS);
      slipping.set([1 - share, share], BRICK_DOFS);
      const at = 2 * (points.length * index + point);
      trial.set(accepted.subarray(at, at + 2), at);
      const shear = bond.shear(dot(slipping, ends), stressAcross(stressAt(brick, natural), direction), z, trial, at);
      add(slipping, perimeter * shear, perimeter * bond.stiffness);
    });
  }
}

function segmentOf({ positions, bricks }: BrickMesh, line: CutLine, index: number): Segment {
  const [{ brick, from, to }, start, end] = [line.segments[index], line.points[index], line.points[index + 1]];
  const ofSoil = [...bricks.subarray(BRICK_NODES * brick, BRICK_NODES * (brick + 1))].flatMap((node) =>
    [0, 1, 2].map((k) => 3 * node + k),
  );
  const corners = Float64Array.from(ofSoil, (dof) => positions[dof]);
  const [length, direction] = [norm(difference(end, start)), unit(difference(end, start))];
  const gradients = new Float64Array(BRICK_DOFS);
  const points = GAUSS_SHARES.map((share) => {
    const natural = from.map((value, axis) => lerp(value, to[axis], share));
    shapeGradients(corners, naturalSlopes(natural), gradients, 0);
    const G = direction.map((part, k) => {
      const row = new Float64Array(SEGMENT_DOFS);
      for (let at = 0; at < BRICK_DOFS; at += 3) row[at + k] = dot(direction, gradients.subarray(at));
      row.set([-part / length, part / length], BRICK_DOFS);
      return row;
    });
    return { share, natural, z: lerp(start[2], end[2], share), G };
  });
  const firstSlip = positions.length + index;
  return { brick, dofs: [...ofSoil, firstSlip, firstSlip + 1], length, direction, points };
}
