import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  type BlockSink,
  type Contribution,
  type Forces,
  type Tangent,
  type TrialState,
} from '@seawright/contracts';
import type { StretchLoads } from '@seawright/contracts/hulls';
import { GAUSS_POINTS, lerp } from '@seawright/numerics';
import { toGlobal, toLocal } from '../axes.ts';
import type { BeamElements } from '../beam/elements.ts';
import { addEquivalentLoads, emptyLineLoad, type BeamLoading, type LineLoad } from '../beam/line-loads.ts';
import { BEAM_DOFS, fieldValue, ROTATION, SHAPE_TERMS, TRANSLATION } from '../beam/shapes.ts';
import { addAtArm, type BodySegments } from './body-segments.ts';

const SIZE = DOFS_PER_NODE;

/** block += weight · Tᵀ·K·T, for a 6×6 K and the columns of T. */
function addProjected(
  block: Float64Array,
  weight: number,
  K: Float64Array,
  columns: readonly ArrayLike<number>[],
): void {
  const force = new Float64Array(SIZE);
  columns.forEach((column, j) => {
    force.fill(0);
    for (let at = 0; at < K.length; at++) force[Math.floor(at / SIZE)] += weight * K[at] * column[at % SIZE];
    for (let i = 0; i < columns.length; i++)
      for (let k = 0; k < SIZE; k++) block[columns.length * i + j] += columns[i][k] * force[k];
  });
}

const [half, row] = [new Float64Array(SIZE * SIZE), new Float64Array(SIZE)];

/** block += weight · Tᵀ·K·T, where T carries a motion along an arm. K must be symmetric. */
function addAboutOrigin(block: Float64Array, weight: number, K: Float64Array, arm: Float64Array): void {
  half.fill(0);
  for (let at = 0; at < K.length; at += SIZE) {
    addAtArm(half, at, 1, arm, K, at);
    for (let k = 3; k < SIZE; k++) half[at + k] += K[at + k];
  }
  for (let j = 0; j < SIZE; j++) {
    for (let k = 0; k < SIZE; k++) row[k] = half[SIZE * k + j];
    addAtArm(block, SIZE * j, weight, arm, row, 0);
    for (let k = 3; k < SIZE; k++) block[SIZE * j + k] += weight * row[k];
  }
}

/** Loads on stretches of the members of a rigid body, gathered at its origin. */
export class LoadedBody implements Contribution {
  readonly tangent: Tangent;
  private readonly load = new Float64Array(SIZE);
  private readonly arm = new Float64Array(3);

  constructor(
    private readonly segments: BodySegments,
    private readonly loads: StretchLoads,
  ) {
    this.tangent = {
      couplings: couplingsOf([dofsOfNode(segments.node)]),
      symmetric: true,
      add: (state, { stiffness }, sink) => void (stiffness !== 0 && sink(0, this.stiffnessOf(state, stiffness))),
    };
  }

  addForces({ displacement, time }: TrialState, forces: Forces): void {
    const { segments, loads, load } = this;
    const first = SIZE * segments.follow(displacement).node;
    for (let i = 0; i < loads.stretches.length; i++) {
      if (!loads.act(segments, i, time, load)) continue;
      addAtArm(forces.applied, first, 1, this.armOf(i), load, 0);
      for (let k = 3; k < SIZE; k++) forces.applied[first + k] += load[k];
      forces.internal = Math.max(forces.internal, Math.abs(load[2]));
    }
  }

  private armOf(index: number): Float64Array {
    const { start, end, position } = this.segments;
    const { segment, from, to } = this.loads.stretches[index];
    for (let k = 0; k < 3; k++)
      this.arm[k] = lerp(start[3 * segment + k], end[3 * segment + k], (from + to) / 2) - position[k];
    return this.arm;
  }

  private stiffnessOf({ displacement, time }: TrialState, weight: number): Float64Array {
    const { segments, loads, load } = this;
    const [block, own] = [new Float64Array(SIZE * SIZE), new Float64Array(SIZE * SIZE)];
    segments.follow(displacement);
    for (let i = 0; i < loads.stretches.length; i++) {
      if (!loads.act(segments, i, time, load, own)) continue;
      const arm = this.armOf(i);
      addAboutOrigin(block, weight, own, arm);
      const pull = arm[0] * load[0] + arm[1] * load[1] + arm[2] * load[2];
      for (let at = 0; at < 9; at++) {
        const n = at % 3;
        const m = (at - n) / 3;
        block[SIZE * (3 + m) + 3 + n] += weight * ((m === n ? pull : 0) - (load[m] * arm[n] + load[n] * arm[m]) / 2);
      }
    }
    return block;
  }
}

/** Loads on stretches of beams, each spread evenly over its stretch. */
export class LoadedBeams implements Contribution, BeamLoading {
  readonly tangent?: Tangent;
  private readonly load = new Float64Array(SIZE);
  private readonly ends = new Float64Array(BEAM_DOFS);
  private readonly line = emptyLineLoad();

  /** Elements that do not `follow` stay where the model has them, and the loads then have no stiffness. */
  constructor(
    private readonly elements: BeamElements,
    private readonly loads: StretchLoads,
    private readonly follow?: (displacement: Float64Array) => void,
  ) {
    if (follow)
      this.tangent = {
        couplings: elements.couplings,
        symmetric: true,
        add: (state, { stiffness }, sink) => this.addStiffness(state, stiffness, sink),
      };
  }

  addForces(state: TrialState, forces: Forces): void {
    const { elements, ends } = this;
    this.visitLoads(state, (line) => {
      addEquivalentLoads(elements.types[line.element], line, ends.fill(0));
      elements.scatter(line.element, ends, forces.applied);
      forces.internal = Math.max(forces.internal, Math.abs(this.load[2]));
    });
  }

  visitLoads({ displacement, time }: TrialState, visit: (load: LineLoad) => void): void {
    const { elements, loads, load, line } = this;
    this.follow?.(displacement);
    loads.stretches.forEach(({ segment, from, to }, i) => {
      if (!loads.act(elements, i, time, load)) return;
      Object.assign(line, { element: segment, from, to });
      const span = (to - from) * elements.types[segment].length;
      for (const kind of ['force', 'moment'] as const) {
        line.kind = kind;
        for (let g = 0; g < GAUSS_POINTS.length; g++)
          toLocal(elements.axes[segment], load, kind === 'force' ? 0 : 3, line.values, 3 * g);
        for (let k = 0; k < line.values.length; k++) line.values[k] /= span;
        visit(line);
      }
    });
  }

  private addStiffness({ displacement, time }: TrialState, weight: number, sink: BlockSink): void {
    const { elements, loads, ends } = this;
    const [own, block, shapes] = [
      new Float64Array(SIZE * SIZE),
      new Float64Array(BEAM_DOFS * BEAM_DOFS),
      new Float64Array(SHAPE_TERMS),
    ];
    const columns = Array.from(ends, () => new Float64Array(SIZE));
    this.follow?.(displacement);
    loads.stretches.forEach(({ segment, from, to }, i) => {
      if (weight === 0 || !loads.act(elements, i, time, this.load, own)) return;
      [TRANSLATION, ROTATION].forEach((field, part) => {
        field.shapes(elements.types[segment], (from + to) / 2, shapes, 0);
        columns.forEach((column, j) => {
          fieldValue(field, shapes, 0, ends.fill(0).fill(1, j, j + 1), column, 3 * part);
          toGlobal(elements.axes[segment], column, 3 * part);
        });
      });
      addProjected(block.fill(0), weight, own, columns);
      sink(segment, elements.globalMatrix(segment, block));
    });
  }
}
