import {
  couplingsOf,
  dofsOfNode,
  type BlockSink,
  type Forces,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { addScaled, GAUSS_POINTS, GAUSS_WEIGHTS, lerp } from '@seawright/numerics';
import { AppliedLoads, type LoadSet } from '../applied-loads.ts';
import { toGlobal, toLocal } from '../axes.ts';
import type { BeamElements } from '../beam/elements.ts';
import { addEquivalentLoads, emptyLineLoad, type BeamLoading, type LineLoad } from '../beam/line-loads.ts';
import { BEAM_DOFS, ROTATION, SHAPE_TERMS, TRANSLATION } from '../beam/shapes.ts';
import type { NodalLoad } from '../nodal.ts';
import { TurningElements } from './elements.ts';
import { TurningNodalLoads, type TurningLoad } from './masses.ts';
import { SpinStiffness } from './spin-stiffness.ts';

const NOTHING: LoadSet = { onNodes: [], onElements: [], strains: [], acceleration: [0, 0, 0] };

const isOffCentre = ({ arm, values }: NodalLoad): boolean =>
  arm !== undefined && arm.some((x) => x !== 0) && values.some((x) => x !== 0);

function turningPart(load: NodalLoad): TurningLoad[] {
  const { node, values, arm = [], follower } = load;
  if (follower) return [{ node, follower: values }];
  return isOffCentre(load) ? [{ node, offCentre: { arm, force: values.slice(0, 3) } }] : [];
}

/** Loads on a structure that turns. They keep their direction in space unless they are followers. */
export class TurningLoads extends AppliedLoads {
  readonly tangent: Tangent;
  /** Temperature and prestress, which `CorotationalBeams` takes in. */
  readonly restraints: BeamLoading;
  private readonly steady: AppliedLoads;
  private readonly weight: AppliedLoads;
  private readonly atNodes: TurningNodalLoads;
  /** False where the members only give a hull its shape. */
  private readonly loadsElements: boolean;

  constructor(
    private readonly turning: TurningElements,
    loads: LoadSet,
    factorAt: (time: number) => number,
  ) {
    super(turning, loads, factorAt);
    const part = (some: Partial<LoadSet>): AppliedLoads => new AppliedLoads(turning, { ...NOTHING, ...some }, factorAt);
    const onNodes = loads.onNodes.filter(({ follower }) => !follower);
    this.steady = part({
      onNodes: onNodes.map((load) => (isOffCentre(load) ? { ...load, values: load.values.slice(0, 3) } : load)),
    });
    this.weight = part({ acceleration: loads.acceleration });
    this.loadsElements = loads.onElements.length > 0 || turning.types.some(({ profile }) => profile.density !== 0);
    this.restraints = part({ strains: loads.strains });
    const turned = loads.onNodes.flatMap(turningPart);
    this.atNodes = new TurningNodalLoads(turned, factorAt);
    const { start, dofs } = turning.couplings;
    const ofElements = turning.types.map((_, e) => dofs.subarray(start[e], start[e + 1]));
    const bends = turning.types.some(({ profile }) => profile.kind !== 'truss');
    this.tangent = {
      couplings: couplingsOf([...ofElements, ...turned.map(({ node }) => dofsOfNode(node))]),
      symmetric: turned.length === 0 && !bends && !loads.onElements.some(({ follower }) => follower),
      add: (...args) => this.addTangent(...args),
    };
  }

  override addForces(state: TrialState, forces: Forces): void {
    const { turning } = this;
    this.steady.addForces(state, forces);
    this.atNodes.addForces(state, forces);
    if (!this.loadsElements) return;
    const ends = new Float64Array(BEAM_DOFS);
    this.visitLoads(state, (load) => {
      addEquivalentLoads(turning.types[load.element], load, ends.fill(0));
      turning.scatter(load.element, ends, forces.applied);
    });
  }

  override visitLoads(state: TrialState, visit: (load: LineLoad) => void): void {
    const { turning } = this;
    if (turning.count === 0) return;
    turning.follow(state.displacement);
    this.weight.visitLoads(state, visit);
    const [{ values }, factor] = [emptyLineLoad(), this.factorAt(state.time)];
    for (const load of this.loads.onElements) {
      addScaled(values.fill(0), factor, load.values);
      for (let at = 0; at < values.length && !load.follower; at += 3) {
        toGlobal(turning.initial.axes[load.element], values, at);
        toLocal(turning.axes[load.element], values, at, values, at);
      }
      visit({ ...load, values });
    }
  }

  override visitEndForces(): void {
    // The beams report the restraints with their own end forces.
  }

  private addTangent(state: TrialState, weights: TangentWeights, sink: BlockSink): void {
    if (weights.stiffness === 0) return;
    if (this.loadsElements) this.addElementTangent(state, weights, sink);
    this.atNodes.tangent.add(state, weights, (group, nodal) => sink(this.turning.count + group, nodal));
  }

  private addElementTangent(state: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { turning } = this;
    const [spin, shapes, block] = [
      new SpinStiffness(turning),
      new Float64Array(SHAPE_TERMS),
      new Float64Array(BEAM_DOFS ** 2),
    ];
    this.visitLoads(state, ({ element, from, to, kind, values, follower = false }) => {
      const [field, type] = [kind === 'force' ? TRANSLATION : ROTATION, turning.types[element]];
      for (let g = 0; g < (from === to ? 1 : GAUSS_POINTS.length); g++) {
        field.shapes(type, lerp(from, to, GAUSS_POINTS[g]), shapes, 0);
        const length = from === to ? 1 : GAUSS_WEIGHTS[g] * (to - from) * type.length;
        spin.add(field, shapes, 0, length, values.subarray(3 * g), follower);
      }
      spin.flush(element, weights.stiffness, block.fill(0));
      sink(element, turning.globalMatrix(element, block));
    });
  }
}

/** A set of loads in the form that suits the elements. */
export const appliedLoads = (
  elements: BeamElements,
  loads: LoadSet,
  factorAt: (time: number) => number,
): AppliedLoads =>
  elements instanceof TurningElements
    ? new TurningLoads(elements, loads, factorAt)
    : new AppliedLoads(elements, loads, factorAt);
