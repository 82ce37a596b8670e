import {
  noForces,
  type BlockSink,
  type Contribution,
  type Forces,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { ArrayHistory } from '@seawright/contracts/array-history';
import { BRICK_NODES, POINT_STATE, STRESSES, type BrickMesh, type SolidMaterial } from '@seawright/contracts/solids';
import { addScaled } from '@seawright/numerics';
import { toGlobal, toLocal } from '../axes.ts';
import { BRICK_DOFS, brickGaussPoints, brickShapes, cornerSign } from './brick-shapes.ts';
import { BRICK_POINTS, BrickStrains } from './brick-strains.ts';

/** A solid whose properties vary with level. */
export interface Solid {
  readonly density: number;
  readonly symmetric: boolean;
  material(z: number): SolidMaterial;
  initialStress(z: number): readonly number[];
}

/** Sets the axes that turn with a brick: along ξ, along η made normal to that, and their cross product. */
function setFrame(corners: Float64Array, frame: Float64Array): void {
  frame.fill(0);
  for (let i = 0; i < BRICK_DOFS; i++) {
    frame[i % 3] += cornerSign((i / 3) | 0, 0) * corners[i];
    frame[3 + (i % 3)] += cornerSign((i / 3) | 0, 1) * corners[i];
  }
  const first = Math.sqrt(frame[0] ** 2 + frame[1] ** 2 + frame[2] ** 2);
  const along = (frame[0] * frame[3] + frame[1] * frame[4] + frame[2] * frame[5]) / first;
  for (let i = 0; i < 3; i++) frame[3 + i] -= along * (frame[i] /= first);
  const second = Math.sqrt(frame[3] ** 2 + frame[4] ** 2 + frame[5] ** 2);
  for (let i = 0; i < 3; i++) frame[3 + i] /= second;
  for (let i = 0; i < 3; i++)
    frame[6 + i] = frame[(i + 1) % 3] * frame[3 + ((i + 2) % 3)] - frame[(i + 2) % 3] * frame[3 + ((i + 1) % 3)];
}

/** Turns a stress, in place, by a function that turns vectors. */
function turnStress(stress: Float64Array, turn: (vector: Float64Array, at: number) => void): void {
  const [xx, yy, zz, xy, yz, zx] = stress;
  const rows = Float64Array.of(xx, xy, zx, xy, yy, yz, zx, yz, zz);
  for (let at = 0; at < 9; at += 3) turn(rows, at);
  const columns = rows.map((_, k) => rows[3 * (k % 3) + Math.floor(k / 3)]);
  for (let at = 0; at < 9; at += 3) turn(columns, at);
  stress.set([0, 4, 8, 1, 5, 2].map((k) => columns[k]));
}

/**
 * Eight-node bricks. Stresses are kept in axes that turn with each brick if `large`, which gives a Jaumann rate. Steady
 * loads are taken to balance the initial stress, so the forces are those beyond it.
 */
export class Bricks implements Contribution {
  readonly count: number;
  readonly tangent: Tangent;
  /** The state of every Gauss point, and then the displacement that goes with them. */
  readonly history: ArrayHistory;
  private readonly displacementAt: number;
  private readonly materials: SolidMaterial[] = [];
  private readonly initialForces: Float64Array;
  private readonly strains = new BrickStrains();
  private readonly frame = new Float64Array(9);
  private readonly before = new Float64Array(BRICK_DOFS);
  private readonly corners = new Float64Array(BRICK_DOFS);
  private readonly moved = new Float64Array(BRICK_DOFS);
  private readonly nodal = new Float64Array(BRICK_DOFS);
  private readonly strain = new Float64Array(STRESSES);
  private readonly moduli = Array.from({ length: BRICK_POINTS }, () => new Float64Array(STRESSES * STRESSES));

  constructor(
    readonly mesh: BrickMesh,
    private readonly solid: Solid,
    private readonly large: boolean,
  ) {
    const dofCount = mesh.positions.length;
    this.count = mesh.bricks.length / BRICK_NODES;
    const start = new Int32Array(this.count + 1).map((_, brick) => BRICK_DOFS * brick);
    const dofs = new Int32Array(BRICK_DOFS * this.count).map((_, i) => 3 * mesh.bricks[(i / 3) | 0] + (i % 3));
    this.tangent = {
      couplings: { start, dofs },
      symmetric: solid.symmetric,
      add: (...args) => this.addTangent(...args),
    };
    this.displacementAt = POINT_STATE * BRICK_POINTS * this.count;
    this.history = new ArrayHistory(this.displacementAt + dofCount);
    this.setInitialState();
    this.initialForces = new Float64Array(dofCount);
    const initial = noForces(dofCount);
    this.addForces({ time: 0, displacement: new Float64Array(dofCount) }, initial);
    this.initialForces = initial.resisting;
  }

  private setInitialState(): void {
    const { corners, frame, solid } = this;
    const shapes = brickGaussPoints().map(brickShapes);
    const stress = new Float64Array(STRESSES);
    const none = new Float64Array(this.mesh.positions.length);
    for (let brick = 0; brick < this.count; brick++) {
      this.place(brick, none, 0, corners);
      if (this.large) setFrame(corners, frame);
      for (const shape of shapes) {
        const z = shape.reduce((sum, weight, node) => sum + weight * corners[3 * node + 2], 0);
        stress.set(solid.initialStress(z));
        if (this.large) turnStress(stress, (vector, at) => toLocal(frame, vector, at, vector, at));
        this.history.accepted.set(stress, POINT_STATE * this.materials.length);
        this.materials.push(solid.material(z));
      }
    }
  }

  private place(brick: number, displacement: Float64Array, from: number, corners: Float64Array): void {
    const { dofs } = this.tangent.couplings;
    for (let i = 0; i < BRICK_DOFS; i++) {
      const dof = dofs[BRICK_DOFS * brick + i];
      corners[i] = this.mesh.positions[dof] + (this.large ? displacement[from + dof] : 0);
    }
  }

  private placeInFrame(brick: number, displacement: Float64Array, from: number, corners: Float64Array): void {
    this.place(brick, displacement, from, corners);
    // Measuring from one corner keeps a distant origin from rounding the strains.
    for (let i = BRICK_DOFS - 1; i >= 0; i--) corners[i] -= corners[i % 3];
    setFrame(corners, this.frame);
    for (let at = 0; at < BRICK_DOFS; at += 3) toLocal(this.frame, corners, at, corners, at);
  }

  /** Takes the brick's points from their accepted state to the trial one, and leaves `strains` on its present shape. */
  private advance(brick: number, displacement: Float64Array, withTangent: boolean): void {
    const { before, corners, moved, strains, strain, displacementAt } = this;
    const { accepted, trial } = this.history;
    const { dofs } = this.tangent.couplings;
    if (this.large) {
      this.placeInFrame(brick, accepted, displacementAt, before);
      this.placeInFrame(brick, displacement, 0, corners);
      for (let i = 0; i < BRICK_DOFS; i++) before[i] += (moved[i] = corners[i] - before[i]) / 2;
    } else {
      this.place(brick, displacement, 0, before);
      for (let i = 0, at = BRICK_DOFS * brick; i < BRICK_DOFS; i++, at++)
        moved[i] = displacement[dofs[at]] - accepted[displacementAt + dofs[at]];
    }
    strains.setShape(before);
    for (let point = 0, index = BRICK_POINTS * brick; point < BRICK_POINTS; point++, index++) {
      const at = POINT_STATE * index;
      for (let k = at; k < at + POINT_STATE; k++) trial[k] = accepted[k];
      strains.strain(point, moved, strain);
      this.materials[index].update(strain, trial, at, withTangent ? this.moduli[point] : undefined);
    }
    if (this.large) strains.setShape(corners);
  }

  addForces({ displacement }: TrialState, { resisting }: Forces): void {
    const { nodal, strains } = this;
    const { trial } = this.history;
    const { dofs } = this.tangent.couplings;
    for (let brick = 0; brick < this.count; brick++) {
      this.advance(brick, displacement, false);
      nodal.fill(0);
      for (let point = 0; point < BRICK_POINTS; point++)
        strains.addForces(point, trial, POINT_STATE * (BRICK_POINTS * brick + point), nodal);
      for (let at = 0; at < BRICK_DOFS && this.large; at += 3) toGlobal(this.frame, nodal, at);
      for (let i = 0; i < BRICK_DOFS; i++) resisting[dofs[BRICK_DOFS * brick + i]] += nodal[i];
    }
    addScaled(resisting.subarray(0, this.initialForces.length), -1, this.initialForces);
    trial.set(displacement.subarray(0, this.initialForces.length), this.displacementAt);
  }

  /** The mass is lumped. Soil stresses are small beside its moduli, so their own stiffness is left out. */
  private addTangent({ displacement }: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { strains, frame } = this;
    const matrix = new Float64Array(BRICK_DOFS * BRICK_DOFS);
    for (let brick = 0; brick < this.count; brick++) {
      this.advance(brick, displacement, true);
      matrix.fill(0);
      for (let point = 0; point < BRICK_POINTS; point++) strains.addStiffness(point, this.moduli[point], matrix);
      for (let i = 0; i < matrix.length && weights.stiffness !== 1; i++) matrix[i] *= weights.stiffness;
      for (let i = 0; i < BRICK_DOFS; i++)
        matrix[(BRICK_DOFS + 1) * i] += weights.mass * this.solid.density * strains.volumes[(i / 3) | 0];
      if (this.large) {
        for (let at = 0; at < matrix.length; at += 3) toGlobal(frame, matrix, at);
        for (let row = 0; row < BRICK_DOFS; row += 3) {
          for (let column = 0; column < BRICK_DOFS; column++)
            toGlobal(frame, matrix, row * BRICK_DOFS + column, BRICK_DOFS);
        }
      }
      sink(brick, matrix);
    }
  }

  /** The trial stress at a point of a brick in global axes, by the trilinear field through its Gauss points. */
  stressAt(brick: number, natural: readonly number[]): Float64Array {
    const { trial } = this.history;
    const stress = new Float64Array(STRESSES);
    brickShapes(natural.map((value) => Math.sqrt(3) * value)).forEach((weight, point) => {
      for (let k = 0; k < STRESSES; k++) stress[k] += weight * trial[POINT_STATE * (BRICK_POINTS * brick + point) + k];
    });
    if (!this.large) return stress;
    this.placeInFrame(brick, trial, this.displacementAt, this.corners);
    turnStress(stress, (vector, at) => toGlobal(this.frame, vector, at));
    return stress;
  }

  displacementOf(brick: number, natural: readonly number[], displacement: Float64Array): number[] {
    const shapes = brickShapes(natural);
    const nodes = this.mesh.bricks.subarray(BRICK_NODES * brick);
    return [0, 1, 2].map((k) =>
      shapes.reduce((sum, shape, node) => sum + shape * displacement[3 * nodes[node] + k], 0),
    );
  }

  /** The share of the Gauss points that have flowed plastically. */
  yieldedShare(): number {
    let yielded = 0;
    for (let at = STRESSES; at < this.displacementAt; at += POINT_STATE) if (this.history.trial[at] > 0) yielded++;
    return yielded / this.materials.length;
  }
}
