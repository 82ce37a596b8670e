import { type Contribution, type Forces, type Tangent, type TrialState } from '@seawright/contracts';
import type { YieldingPart } from '@seawright/contracts/yielding';
import { toGlobal } from '../axes.ts';
import type { BeamElements } from '../beam/elements.ts';
import type { BeamLoading, EndForceVisitor } from '../beam/line-loads.ts';
import { BEAM_DOFS } from '../beam/shapes.ts';
import { BASIC } from './elasticity.ts';
import type { ElementLaw } from './element-law.ts';

const [ends, basic] = [new Float64Array(BEAM_DOFS), new Float64Array(BASIC)];

/** The basic deformations of small end displacements in member axes. */
export function basicDeformations(d: Float64Array, length: number, out: Float64Array): void {
  const chordY = (d[2] - d[8]) / length;
  const chordZ = (d[7] - d[1]) / length;
  out[0] = d[6] - d[0];
  out[1] = d[9] - d[3];
  out[2] = d[4] - chordY;
  out[3] = d[10] - chordY;
  out[4] = d[5] - chordZ;
  out[5] = d[11] - chordZ;
}

/** The end forces in member axes that balance basic forces. */
function endForcesOf(q: Float64Array, length: number, out: Float64Array): Float64Array {
  out[6] = q[0];
  out[7] = -(q[4] + q[5]) / length;
  out[8] = (q[2] + q[3]) / length;
  out[9] = q[1];
  for (let i = 0; i < 4; i++) out[i] = -out[i + 6];
  out[4] = q[2];
  out[10] = q[3];
  out[5] = q[4];
  out[11] = q[5];
  return out;
}

export class ElementPart implements YieldingPart {
  readonly length: number;
  private lazyGauge?: Float64Array;

  constructor(
    private readonly elements: BeamElements,
    readonly element: number,
    readonly law: ElementLaw,
  ) {
    this.length = elements.types[element].length;
  }

  get dofs(): Int32Array {
    const { start, dofs } = this.elements.couplings;
    return dofs.subarray(start[this.element], start[this.element + 1]);
  }

  gauge(): Float64Array {
    if (this.lazyGauge) return this.lazyGauge;
    const gauge = (this.lazyGauge = new Float64Array(this.law.size * BEAM_DOFS));
    for (let i = 0; i < this.law.size; i++)
      gauge.set(endForcesOf(basic.fill(0).fill(1, i, i + 1), this.length, ends), BEAM_DOFS * i);
    for (let at = 0; at < gauge.length; at += 3) toGlobal(this.elements.axes[this.element], gauge, at);
    return gauge;
  }

  turns(deformation: number): boolean {
    return deformation > 0;
  }

  deform(displacement: Float64Array, out: Float64Array): void {
    basicDeformations(this.elements.gather(this.element, displacement, ends), this.length, out);
  }
}

/** What yielding takes from linear beams, for small displacements. It stands beside their own contribution. */
export class YieldingBeams implements Contribution, BeamLoading {
  readonly tangent: Tangent;
  private readonly deformation = new Float64Array(BASIC);

  /** `partsAt` gives those that can have yielded at a displacement. */
  constructor(
    private readonly elements: BeamElements,
    private readonly partsAt: (displacement: Float64Array) => readonly ElementPart[],
  ) {
    const [softening, block] = [new Float64Array(BASIC * BASIC), new Float64Array(BEAM_DOFS * BEAM_DOFS)];
    this.tangent = {
      couplings: elements.couplings,
      symmetric: true,
      add: ({ displacement }, { stiffness }, sink) => {
        for (const part of stiffness === 0 ? [] : partsAt(displacement)) {
          if (!this.departs(part, displacement) || !part.law.softening(softening)) continue;
          sink(part.element, carry(softening, part.law.size, part.gauge(), -stiffness, block));
        }
      },
    };
  }

  private departs(part: ElementPart, displacement: Float64Array): boolean {
    part.deform(displacement, this.deformation);
    return part.law.respond(this.deformation);
  }

  addForces(state: TrialState, { resisting }: Forces): void {
    this.visitEndForces(state, (e, endForces) => this.elements.scatter(e, endForces, resisting));
  }

  visitEndForces({ displacement }: TrialState, visit: EndForceVisitor): void {
    for (const part of this.partsAt(displacement)) {
      if (!this.departs(part, displacement)) continue;
      for (let i = 0; i < BASIC; i++) basic[i] = -part.law.pseudoForce[i];
      visit(part.element, endForcesOf(basic, part.length, ends));
    }
  }
}

/** block = factor · gaugeᵀ·matrix·gauge */
function carry(
  matrix: Float64Array,
  size: number,
  gauge: Float64Array,
  factor: number,
  block: Float64Array,
): Float64Array {
  block.fill(0);
  for (let i = 0; i < size; i++) {
    ends.fill(0);
    for (let k = 0; k < size; k++)
      for (let j = 0; j < BEAM_DOFS; j++) ends[j] += factor * matrix[size * i + k] * gauge[BEAM_DOFS * k + j];
    for (let row = 0; row < BEAM_DOFS; row++)
      for (let j = 0; j < BEAM_DOFS; j++) block[BEAM_DOFS * row + j] += gauge[BEAM_DOFS * i + row] * ends[j];
  }
  return block;
}
