import { BRICK_NODES, STRESSES } from '@seawright/contracts/solids';
import { BRICK_DOFS, brickGaussPoints, naturalSlopes, shapeGradients } from './brick-shapes.ts';

export const BRICK_POINTS = BRICK_NODES;

/** The strain operator B̄ of one brick, whose dilation is the brick's mean so that it cannot lock (Hughes, 1980). */
export class BrickStrains {
  readonly volumes = new Float64Array(BRICK_POINTS);
  private readonly slopes = brickGaussPoints().map(naturalSlopes);
  private readonly gradients = new Float64Array(BRICK_POINTS * BRICK_DOFS);
  private readonly meanGradient = new Float64Array(BRICK_DOFS);
  private readonly column = new Float64Array(STRESSES);

  setShape(corners: Float64Array): void {
    const { gradients, meanGradient, volumes } = this;
    let volume = 0;
    meanGradient.fill(0);
    for (let point = 0; point < BRICK_POINTS; point++) {
      const at = BRICK_DOFS * point;
      const determinant = shapeGradients(corners, this.slopes[point], gradients, at);
      // A brick that has turned inside out has no valid forces, and the solver must cut its step.
      volume += volumes[point] = determinant > 0 ? determinant : NaN;
      for (let i = 0; i < BRICK_DOFS; i++) meanGradient[i] += determinant * gradients[at + i];
    }
    for (let i = 0; i < BRICK_DOFS; i++) meanGradient[i] /= volume;
  }

  strain(point: number, moved: Float64Array, out: Float64Array): void {
    const { gradients, meanGradient } = this;
    const at = BRICK_DOFS * point;
    let correction = 0;
    out.fill(0);
    for (let n = 0; n < BRICK_DOFS; n += 3) {
      for (let i = 0; i < 3; i++) {
        const j = i === 2 ? 0 : i + 1;
        out[i] += gradients[at + n + i] * moved[n + i];
        out[3 + i] += gradients[at + n + j] * moved[n + i] + gradients[at + n + i] * moved[n + j];
        correction += (meanGradient[n + i] - gradients[at + n + i]) * moved[n + i];
      }
    }
    for (let i = 0; i < 3; i++) out[i] += correction / 3;
  }

  /** out[first + stride·i] += the nodal forces of the stress at a point. */
  addForces(point: number, stress: Float64Array, from: number, out: Float64Array, first = 0, stride = 1): void {
    const { gradients, meanGradient } = this;
    const volume = this.volumes[point];
    const mean = (stress[from] + stress[from + 1] + stress[from + 2]) / 3;
    const xx = stress[from] - mean;
    const yy = stress[from + 1] - mean;
    const zz = stress[from + 2] - mean;
    const xy = stress[from + 3];
    const yz = stress[from + 4];
    const zx = stress[from + 5];
    for (let n = 0, at = BRICK_DOFS * point, to = first; n < BRICK_DOFS; n += 3, at += 3, to += 3 * stride) {
      const x = gradients[at];
      const y = gradients[at + 1];
      const z = gradients[at + 2];
      out[to] += volume * (xx * x + xy * y + zx * z + mean * meanGradient[n]);
      out[to + stride] += volume * (xy * x + yy * y + yz * z + mean * meanGradient[n + 1]);
      out[to + 2 * stride] += volume * (zx * x + yz * y + zz * z + mean * meanGradient[n + 2]);
    }
  }

  /** Adds B̄ᵀ D B̄ of a point: each column holds the forces of the stress that one degree of freedom raises. */
  addStiffness(point: number, D: Float64Array, matrix: Float64Array): void {
    const { gradients, meanGradient, column } = this;
    const at = BRICK_DOFS * point;
    for (let dof = 0; dof < BRICK_DOFS; dof++) {
      const i = dof % 3;
      const next = (i + 1) % 3;
      const last = (i + 2) % 3;
      const node = at + dof - i;
      const dilation = (meanGradient[dof] - gradients[at + dof]) / 3;
      for (let k = 0, row = 0; k < STRESSES; k++, row += STRESSES) {
        column[k] =
          dilation * (D[row] + D[row + 1] + D[row + 2]) +
          D[row + i] * gradients[at + dof] +
          D[row + 3 + i] * gradients[node + next] +
          D[row + 3 + last] * gradients[node + last];
      }
      this.addForces(point, column, 0, matrix, dof, BRICK_DOFS);
    }
  }
}
