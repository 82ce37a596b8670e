import type { BeamElements } from '../beam/elements.ts';
import { ONSET } from './brace-law.ts';
import { BASIC, basicMatrix } from './elasticity.ts';
import { HINGE_FORCES } from './interaction.ts';
import type { PlasticSection } from './plastic-section.ts';
import type { ElementPart } from './yielding-beams.ts';

/** A member wakes at this share of its elastic limit, and a step should not take one that sleeps beyond the second. */
const [WAKES, AIM] = [0.85, 0.98];
/** A law can foresee its own corners once it has been committed this often. */
const COMMITS_TO_FORESEE = 2;
const SHORTEST_SHARE = 0.1;

/**
 * Kept for each element: its axes, one over its length, its stiffnesses over its capacities, its squash load over the
 * force at which it bows, and the slopes of two chords of its yield surface.
 */
const [OVER_LENGTH, AXIAL, TWIST, ABOUT_Y, ABOUT_Z, BOWING, CHORDS, ROW] = [9, 10, 11, 12, 14, 16, 17, 19];

/** The elements of one member. */
export interface ScreenedGroup {
  readonly parts: readonly ElementPart[];
  /** For each: its section, and its strength as a strut. */
  readonly limits: readonly { readonly section: PlasticSection; readonly strength: number }[];
}

/**
 * Bounds the forces in all members from flat arrays, so that only those near to yielding need their laws. That is most
 * of the work in a large frame with small displacements.
 */
export class ElasticScreen {
  private readonly rows: Float64Array;
  private readonly firstDofs: Int32Array;
  /** Group g has the rows first[g] … first[g + 1] - 1. */
  private readonly first: Int32Array;
  /** By row and pattern: the most that the loads between its nodes add to the scaled axial force and moment. */
  private readonly ofLoads: Float64Array;
  /** By group: the trial bound, the accepted one, and its last change. */
  private readonly bounds: Float64Array;
  private readonly accepted: Float64Array;
  private readonly changes: Float64Array;
  /** By group: -1 while it sleeps, and then its commits. */
  private readonly commits: Int32Array;

  constructor(
    elements: BeamElements,
    private readonly groups: readonly ScreenedGroup[],
    private readonly factors: Float64Array,
    private readonly onWaking: (group: number) => void,
  ) {
    this.first = new Int32Array(groups.length + 1);
    groups.forEach(({ parts }, g) => (this.first[g + 1] = this.first[g] + parts.length));
    const count = this.first[groups.length];
    [this.rows, this.firstDofs, this.ofLoads] = [
      new Float64Array(ROW * count),
      new Int32Array(2 * count),
      new Float64Array(2 * factors.length * count),
    ];
    [this.bounds, this.accepted, this.changes] = [0, 1, 2].map(() => new Float64Array(groups.length));
    this.commits = new Int32Array(groups.length).fill(-1);
    groups.forEach(({ parts, limits }, g) =>
      parts.forEach(({ element, length, dofs }, i) => {
        const [k, { section, strength }, row] = [
          basicMatrix(elements.types[element].stiffness),
          limits[i],
          this.first[g] + i,
        ];
        const [[N, T, My, Mz], atHalf] = [section.capacities, section.curve.moment(1 / 2)];
        const entry = (a: number, b: number): number => k[BASIC * a + b];
        this.rows.set(
          [
            ...elements.axes[element],
            1 / length,
            entry(0, 0) / N,
            entry(1, 1) / T,
            entry(2, 2) / My,
            entry(2, 3) / My,
            entry(4, 4) / Mz,
            entry(4, 5) / Mz,
            N / (ONSET * strength),
            2 * (1 - atHalf),
            1 / (2 * atHalf),
          ],
          ROW * row,
        );
        this.firstDofs.set([dofs[0], dofs[BASIC]], 2 * row);
      }),
    );
    this.readLoads();
  }

  /** Call it whenever the stations have been given other loads. */
  readLoads(): void {
    const { factors, ofLoads } = this;
    ofLoads.fill(0);
    this.groups.forEach(({ parts, limits }, g) =>
      parts.forEach(({ law: { stations } }, i) => {
        const [{ restrained, places }, limit] = [stations, limits[i].section.capacities];
        for (let at = 0; at < restrained.length; at += HINGE_FORCES) {
          const slot = factors.length * (this.first[g] + i) + Math.floor(at / (HINGE_FORCES * places.length));
          const moment = Math.sqrt(
            (restrained[at + 1] / limit[1]) ** 2 +
              (restrained[at + 2] / limit[2]) ** 2 +
              (restrained[at + 3] / limit[3]) ** 2,
          );
          ofLoads[2 * slot] = Math.max(ofLoads[2 * slot], Math.abs(restrained[at]) / limit[0]);
          ofLoads[2 * slot + 1] = Math.max(ofLoads[2 * slot + 1], moment);
        }
      }),
    );
  }

  private boundOf(row: number, u: Float64Array): number {
    const { rows, factors } = this;
    const at = ROW * row;
    const start = this.firstDofs[2 * row];
    const end = this.firstDofs[2 * row + 1];
    const dx = u[end] - u[start];
    const dy = u[end + 1] - u[start + 1];
    const dz = u[end + 2] - u[start + 2];
    const chordY = -along(rows, at + 6, dx, dy, dz) * rows[at + OVER_LENGTH];
    const chordZ = along(rows, at + 3, dx, dy, dz) * rows[at + OVER_LENGTH];
    const ax = u[start + 3];
    const ay = u[start + 4];
    const az = u[start + 5];
    const bx = u[end + 3];
    const by = u[end + 4];
    const bz = u[end + 5];
    const y1 = along(rows, at + 3, ax, ay, az) - chordY;
    const y2 = along(rows, at + 3, bx, by, bz) - chordY;
    const z1 = along(rows, at + 6, ax, ay, az) - chordZ;
    const z2 = along(rows, at + 6, bx, by, bz) - chordZ;
    const torque = rows[at + TWIST] * along(rows, at, bx - ax, by - ay, bz - az);
    const atStart =
      (rows[at + ABOUT_Y] * y1 + rows[at + ABOUT_Y + 1] * y2) ** 2 +
      (rows[at + ABOUT_Z] * z1 + rows[at + ABOUT_Z + 1] * z2) ** 2;
    const atEnd =
      (rows[at + ABOUT_Y] * y2 + rows[at + ABOUT_Y + 1] * y1) ** 2 +
      (rows[at + ABOUT_Z] * z2 + rows[at + ABOUT_Z + 1] * z1) ** 2;
    const tension = rows[at + AXIAL] * along(rows, at, dx, dy, dz);
    let ofLoads = 0;
    let m = Math.sqrt(torque * torque + Math.max(atStart, atEnd));
    for (let pattern = 0, slot = 2 * factors.length * row; pattern < factors.length; pattern++, slot += 2) {
      ofLoads += Math.abs(factors[pattern]) * this.ofLoads[slot];
      m += Math.abs(factors[pattern]) * this.ofLoads[slot + 1];
    }
    const n = Math.abs(tension) + ofLoads;
    return Math.max(rows[at + BOWING] * (ofLoads - tension), m + rows[at + CHORDS] * n, n + rows[at + CHORDS + 1] * m);
  }

  /** Wakes, for good, every member that a displacement brings near to yielding. */
  look(displacement: Float64Array): void {
    const { first, commits, bounds } = this;
    for (let g = 0; g < commits.length; g++) {
      if (commits[g] >= COMMITS_TO_FORESEE) continue;
      let bound = 0;
      for (let row = first[g]; row < first[g + 1]; row++) bound = Math.max(bound, this.boundOf(row, displacement));
      bounds[g] = bound;
      if (commits[g] >= 0 || !(bound > WAKES)) continue;
      commits[g] = 0;
      this.onWaking(g);
    }
  }

  commit(): void {
    const { commits, bounds, accepted, changes } = this;
    for (let g = 0; g < commits.length; g++) {
      changes[g] = bounds[g] - accepted[g];
      accepted[g] = bounds[g];
      if (commits[g] >= 0) commits[g]++;
    }
  }

  foresees(group: number): boolean {
    return this.commits[group] >= COMMITS_TO_FORESEE;
  }

  /** As `PartLaw.stepsToCorner`, for the members whose laws cannot yet tell. */
  stepsToCorner(horizon: number): number {
    const { accepted, changes } = this;
    let nearest = horizon;
    for (let g = 0; g < changes.length; g++) {
      if (changes[g] > 0 && !this.foresees(g))
        nearest = Math.min(nearest, Math.max(SHORTEST_SHARE, (AIM - accepted[g]) / changes[g]));
    }
    return nearest;
  }
}

function along(axes: Float64Array, axis: number, x: number, y: number, z: number): number {
  return axes[axis] * x + axes[axis + 1] * y + axes[axis + 2] * z;
}
