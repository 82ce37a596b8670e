import type {
  BlockSink,
  Contribution,
  Forces,
  History,
  MeshLine,
  Tangent,
  TangentWeights,
  TrialState,
} from '@seawright/contracts';
import { joined } from '@seawright/contracts';
import type { LineElements, LinePart } from './elements.ts';
import { Rope } from './rope.ts';
import type { Region } from './rules.ts';

const MOST_DOFS = 9;

/** The past of one part. */
export interface RopeMemory {
  /** Strain and creep of each region; empty if no rope is viscoelastic. */
  readonly strains: Float64Array;
  /** Its elements that have parted. */
  readonly severed: readonly number[];
}

/** The axial forces of straight and curved line elements, from their total strain. */
export class LineTensions implements Contribution {
  readonly tangent: Tangent;
  readonly history: History;
  /** Of every region, at the last state tried. */
  readonly tensions: Float64Array;
  /** What pulls on the start and on the end of each part, likewise. */
  readonly endForces: Float64Array;
  /** Elements that have parted. */
  readonly severed = new Set<number>();
  private readonly ropes: Rope[];
  /** Strain and creep of every region, then the time; kept only if a rope is viscoelastic. */
  private readonly committed: Float64Array;
  private readonly trial: Float64Array;
  private readonly shape = new Float64Array(MOST_DOFS);
  /** The growth of a region's length with each degree of freedom. */
  private readonly gradient = new Float64Array(MOST_DOFS);
  private readonly direction = new Float64Array(3);
  private readonly block = new Float64Array(MOST_DOFS * MOST_DOFS);

  constructor(readonly elements: LineElements) {
    const { parts, regions, couplings } = elements;
    this.tangent = { couplings, symmetric: true, add: (...args) => this.addTangent(...args) };
    this.tensions = new Float64Array(regions);
    this.endForces = new Float64Array(6 * parts.length);
    this.ropes = parts.map((part) => new Rope(part));
    const kept = parts.some(({ type }) => type.viscoelastic) ? 2 * regions : 0;
    this.committed = new Float64Array(kept + 1).fill(Number.MAX_VALUE, kept);
    this.trial = this.committed.slice();
    this.history = {
      commit: () => this.committed.set(this.trial),
      revert: () => this.trial.set(this.committed),
      save: () => joined([this.committed, Float64Array.from(this.severed)]),
      restore: (saved) => {
        for (const values of [this.committed, this.trial]) values.set(saved.subarray(0, values.length));
        this.severed.clear();
        for (const element of saved.subarray(this.committed.length)) this.severed.add(element);
      },
    };
  }

  memoryOf({ firstRegion, firstElement, segments, rule }: LinePart): RopeMemory {
    const strains = this.committed
      .subarray(0, -1)
      .slice(2 * firstRegion, 2 * (firstRegion + segments * rule.regions.length));
    return {
      strains,
      severed: [...this.severed]
        .map((element) => element - firstElement)
        .filter((element) => element >= 0 && element < segments),
    };
  }

  /** Takes on a past that ended at a time. */
  recall({ firstRegion, firstElement }: LinePart, { strains, severed }: RopeMemory, time: number): void {
    const { committed } = this;
    if (committed.length > 1) committed.set(strains, 2 * firstRegion);
    committed[committed.length - 1] = time;
    this.trial.set(committed);
    for (const element of severed) this.severed.add(firstElement + element);
  }

  /** See `Rope.ease`. `typical` is the tension to expect in a line. */
  ease(strain: number, typical: (line: MeshLine) => number): void {
    this.elements.parts.forEach(({ line }, p) => this.ropes[p].ease(strain, typical(line)));
  }

  addForces(state: TrialState, forces: Forces): void {
    const { elements, gradient, endForces, tensions } = this;
    const { start, dofs } = elements.couplings;
    endForces.fill(0);
    this.trial[this.trial.length - 1] = state.motion ? state.time : Number.MAX_VALUE;
    elements.parts.forEach((part, p) => {
      const { regions, nodes } = part.rule;
      for (let e = 0, index = part.firstRegion; e < part.segments; e++) {
        const first = start[part.firstElement + e];
        elements.gatherShape(part, e, state.displacement, this.shape);
        for (let r = 0; r < regions.length; r++, index++) {
          const tension = (tensions[index] = this.stretch(state, p, e, regions[r], index).tension);
          for (let i = 0; i < 3 * nodes; i++) forces.resisting[dofs[first + i]] += tension * gradient[i];
          for (let k = 0; k < 3 && e === 0; k++) endForces[6 * p + k] -= tension * gradient[k];
          for (let k = 0; k < 3 && e === part.segments - 1; k++)
            endForces[6 * p + 3 + k] -= tension * gradient[3 * nodes - 3 + k];
          forces.internal = Math.max(forces.internal, Math.abs(tension));
        }
      }
    });
  }

  /** Sets `direction` to the unit tangent at a point of the element in `shape`, and returns its length. */
  private tangentAt(slopes: Float64Array): number {
    const { shape, direction } = this;
    for (let k = 0; k < 3; k++)
      direction[k] = slopes[1] * shape[3 + k] + (slopes.length > 2 ? slopes[2] * shape[6 + k] : 0);
    const size = Math.sqrt(direction[0] ** 2 + direction[1] ** 2 + direction[2] ** 2);
    for (let k = 0; k < 3 && size > 0; k++) direction[k] /= size;
    return size;
  }

  /** Sets `gradient`, and gives the rope at the strain of a region. */
  private stretch(
    { motion, time }: TrialState,
    p: number,
    element: number,
    { share, points }: Region,
    index: number,
  ): Rope {
    const { gradient, direction, committed, trial } = this;
    const { start, dofs } = this.elements.couplings;
    const [part, rope] = [this.elements.parts[p], this.ropes[p]];
    const size = 3 * part.rule.nodes;
    let length = 0;
    for (let i = 0; i < size; i++) gradient[i] = 0;
    for (const { weight, slopes } of points) {
      length += weight * this.tangentAt(slopes);
      for (let i = 0; i < slopes.length; i++)
        for (let k = 0; k < 3; k++) gradient[3 * i + k] += weight * slopes[i] * direction[k];
    }
    const [unstretched, first] = [share * part.step, start[part.firstElement + element]];
    const strain = (length - unstretched) / unstretched;
    let rate = 0;
    for (let i = 0; motion && i < size; i++) rate += (gradient[i] * motion.velocity[dofs[first + i]]) / unstretched;

    const elapsed = time - committed[committed.length - 1];
    const creeps = part.type.viscoelastic && motion && elapsed >= 0;
    if (creeps) rope.viscoelasticAt(strain, rate, elapsed, committed[2 * index], committed[2 * index + 1]);
    else rope.at(strain, rate, motion?.rayleigh.stiffness ?? 0);
    if (part.type.viscoelastic) {
      trial[2 * index] = strain;
      trial[2 * index + 1] = creeps ? rope.creep : rope.restingCreep(strain);
    }
    if (this.severed.size > 0 && this.severed.has(part.firstElement + element))
      rope.tension = rope.byStrain = rope.byRate = 0;
    return rope;
  }

  private addTangent(state: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { elements, gradient, block } = this;
    elements.parts.forEach((part, p) => {
      const size = 3 * part.rule.nodes;
      for (let e = 0, index = part.firstRegion; e < part.segments; e++) {
        elements.gatherShape(part, e, state.displacement, this.shape);
        block.fill(0, 0, size * size);
        for (const region of part.rule.regions) {
          const { tension, byStrain, byRate } = this.stretch(state, p, e, region, index++);
          const axial = (weights.stiffness * byStrain + weights.damping * byRate) / (region.share * part.step);
          for (let i = 0; i < size; i++)
            for (let j = 0; j < size; j++) block[i * size + j] += axial * gradient[i] * gradient[j];
          if (tension !== 0) this.addGeometric(part, region, weights.stiffness * tension);
        }
        sink(part.firstElement + e, block);
      }
    });
  }

  private addGeometric({ rule: { nodes } }: LinePart, { points }: Region, tension: number): void {
    const { block, direction } = this;
    for (const { weight, slopes } of points) {
      const factor = (weight * tension) / this.tangentAt(slopes);
      for (let row = 0; row < 3 && Number.isFinite(factor); row++) {
        for (let column = 0; column < 3; column++) {
          const across = factor * ((row === column ? 1 : 0) - direction[row] * direction[column]);
          for (let i = 0; i < nodes; i++) {
            for (let j = 0; j < nodes; j++)
              block[(3 * i + row) * 3 * nodes + 3 * j + column] += across * slopes[i] * slopes[j];
          }
        }
      }
    }
  }
}
