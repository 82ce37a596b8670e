import { BEAM_DOFS } from '../beam/shapes.ts';
import type { TurningElements } from '../turning/elements.ts';
import { ElasticBeamLaw, type LocalBeamLaw } from '../turning/local-law.ts';
import { BASIC, BASIC_PLACES } from './elasticity.ts';
import type { ElementLaw } from './element-law.ts';
import type { ElementPart } from './yielding-beams.ts';

/** The twist of the start, which the basic deformations take from that of the end. */
const START_TWIST = 3;
const PLACES = [...BASIC_PLACES, START_TWIST];
const SIGNS = [...BASIC_PLACES.map(() => 1), -1];
const BASICS = [...BASIC_PLACES.keys(), 1];

/** Lets corotational beams yield. They are free of stress in the displacement that they start from. */
export class YieldingBeamLaw implements LocalBeamLaw {
  private readonly laws: (ElementLaw | undefined)[] = [];
  private readonly elastic: ElasticBeamLaw;
  private readonly atStart: Float64Array;
  private readonly basic = new Float64Array(BASIC);
  private readonly tangent = new Float64Array(BASIC * BASIC);

  constructor(elements: TurningElements, parts: readonly ElementPart[], start: Float64Array) {
    this.elastic = new ElasticBeamLaw(elements);
    for (const { element, law } of parts) this.laws[element] = law;
    elements.follow(start);
    this.atStart = elements.deformations.slice();
  }

  respond(element: number, deformation: Float64Array, forces: Float64Array, stiffness?: Float64Array): void {
    const { basic, tangent, atStart } = this;
    const law = this.laws[element];
    if (!law) return this.elastic.respond(element, deformation, forces, stiffness);
    const { size } = law;
    const count = size === 1 ? 1 : PLACES.length;
    for (let k = 0; k < BASIC; k++) basic[k] = 0;
    for (let i = 0; i < count; i++)
      basic[BASICS[i]] += SIGNS[i] * (deformation[PLACES[i]] - atStart[BEAM_DOFS * element + PLACES[i]]);
    law.respond(basic);
    for (let i = 0; i < count; i++) forces[PLACES[i]] += SIGNS[i] * law.force[BASICS[i]];
    if (!stiffness) return;
    law.tangent(tangent);
    stiffness.fill(0);
    for (let i = 0; i < count; i++) {
      for (let j = 0; j < count; j++)
        stiffness[BEAM_DOFS * PLACES[i] + PLACES[j]] = SIGNS[i] * SIGNS[j] * tangent[size * BASICS[i] + BASICS[j]];
    }
  }
}
