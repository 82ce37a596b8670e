import type { Grid } from './grid.ts';

/** The θ of the generalised minmod limiter: 2 is the least dissipative that adds no extremes. */
const THETA = 2;

function minmod(a: number, b: number, c: number): number {
  if (a > 0) return b > 0 && c > 0 ? Math.min(a, b, c) : 0;
  return b < 0 && c < 0 ? Math.max(a, b, c) : 0;
}

/**
 * Limits the slope of every linear element by the means of its neighbours (Cockburn and Shu, 1989). It acts along the
 * line alone, on stretch and speed: straightening a bend would shorten the line.
 */
export class Limiter {
  private readonly stretch: Float64Array;
  /** By element. */
  private readonly meanStretch: Float64Array;
  private readonly meanVelocity: Float64Array;

  constructor(private readonly grid: Grid) {
    this.stretch = new Float64Array(grid.spans.length);
    this.meanStretch = new Float64Array(grid.count);
    this.meanVelocity = new Float64Array(3 * grid.count);
  }

  apply(q: Float64Array, v: Float64Array): void {
    const { stretch, meanStretch, meanVelocity: mean } = this;
    const { count, bases, firstPoint } = this.grid;
    this.takeMeans(q, v);
    for (let e = 0; e < count; e++) {
      const at = firstPoint[e];
      if (bases[e].size !== 2 || !(q[at] * q[at + 3] + q[at + 1] * q[at + 4] + q[at + 2] * q[at + 5] > 0)) continue;
      const before = Math.max(0, e - 1);
      const after = Math.min(count - 1, e + 1);
      let rise = 0;
      let behind = 0;
      let ahead = 0;
      let squared = 0;
      for (let k = 0; k < 3; k++) {
        const axis = q[at + k] + q[at + 3 + k];
        squared += axis * axis;
        rise += (axis * (v[at + 3 + k] - v[at + k])) / 2;
        behind += axis * (mean[3 * e + k] - mean[3 * before + k]);
        ahead += axis * (mean[3 * after + k] - mean[3 * e + k]);
      }
      const ofSpeed = this.excess(e, rise, behind, ahead) / squared;
      rise = (stretch[at / 3 + 1] - stretch[at / 3]) / 2;
      behind = meanStretch[e] - meanStretch[before];
      ahead = meanStretch[after] - meanStretch[e];
      const ofStretch = this.excess(e, rise, behind, ahead) / Math.sqrt(squared);
      for (let k = at; k < at + 3; k++) {
        const axis = q[k] + q[k + 3];
        q[k] += ofStretch * axis;
        q[k + 3] -= ofStretch * axis;
        v[k] += ofSpeed * axis;
        v[k + 3] -= ofSpeed * axis;
      }
    }
  }

  /** How much too far an element rises from its middle to its second point, given the steps between the means. */
  private excess(e: number, rise: number, behind: number, ahead: number): number {
    const { count, lengths, bases } = this.grid;
    const reach = THETA * lengths[e] * bases[e].points[1];
    const back = (reach * behind) / (lengths[e] + lengths[Math.max(0, e - 1)]);
    const on = (reach * ahead) / (lengths[e] + lengths[Math.min(count - 1, e + 1)]);
    return rise - minmod(rise, e === 0 ? on : back, e === count - 1 ? back : on);
  }

  private takeMeans(q: Float64Array, v: Float64Array): void {
    const { stretch, meanStretch, meanVelocity, grid } = this;
    meanStretch.fill(0);
    meanVelocity.fill(0);
    for (let e = 0, i = 0, at = 0; e < grid.count; e++) {
      const { size, shares } = grid.bases[e];
      for (let j = 0; j < size; j++, i++, at += 3) {
        stretch[i] = Math.sqrt(q[at] * q[at] + q[at + 1] * q[at + 1] + q[at + 2] * q[at + 2]);
        meanStretch[e] += shares[j] * stretch[i];
        for (let k = 0; k < 3; k++) meanVelocity[3 * e + k] += shares[j] * v[at + k];
      }
    }
  }
}
