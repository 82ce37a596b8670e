import type { Contribution, TrialState } from '@seawright/contracts';
import type { BeamElements } from './elements.ts';
import { GeometricStiffness, type Prestress } from './geometric-stiffness.ts';
import type { BeamLoading } from './line-loads.ts';
import { BEAM_DOFS } from './shapes.ts';

const AT_START = 0;
const AT_END = 6;

/** The second-order effect of the change in the axial forces since a prestressed state, as the structure moves. */
export function changingAxialForces(
  elements: BeamElements,
  since: Float64Array,
  { displacement }: Prestress,
): Contribution & BeamLoading {
  const axialForces = new Float64Array(2 * elements.count);
  const geometric = new GeometricStiffness(elements, { axialForces, displacement });
  const ends = new Float64Array(BEAM_DOFS);
  const stretchOf = (e: number, all: Float64Array): number => elements.gather(e, all, ends)[AT_END] - ends[AT_START];
  const atFirst = Array.from(elements.types, (_, e) => stretchOf(e, since));
  const following = (state: TrialState): TrialState => {
    elements.types.forEach(({ EA, length }, e) =>
      axialForces.fill((EA * (stretchOf(e, state.displacement) - atFirst[e])) / length, 2 * e, 2 * e + 2),
    );
    return state;
  };
  return {
    tangent: {
      ...geometric.tangent,
      add: (state, weights, sink) => geometric.tangent.add(following(state), weights, sink),
    },
    addForces: (state, forces) => geometric.addForces(following(state), forces),
    visitEndForces: (state, visit) => geometric.visitEndForces(following(state), visit),
    visitInnerLoads: (state, visit) => geometric.visitInnerLoads(following(state), visit),
  };
}
