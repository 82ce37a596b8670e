import {
  artefactOf,
  type Contribution,
  type FinishedCase,
  type Freedoms,
  type Mesh,
  type TrialState,
} from '@seawright/contracts';
import { freedomsOf } from '@seawright/geometry';
import { factoriseStiffness, System, type Equations, type HeldFactor } from '@seawright/solvers';
import {
  BeamElements,
  Beams,
  pointMasses,
  releaseSprings,
  supportSprings,
  type MassScheme,
} from '@seawright/structure';

/** A mesh with what all its load cases share: elements, equations and the factorised stiffness. */
export class Structure {
  readonly freedoms: Freedoms;
  readonly elements: BeamElements;
  readonly springs: Contribution;
  readonly releases: Contribution;
  readonly masses: Contribution;
  readonly nodeIndex: ReadonlyMap<string, number>;
  readonly memberIndex: ReadonlyMap<string, number>;
  private readonly consistentBeams: Beams;
  private readonly bare: System;
  private held?: HeldFactor;

  constructor(readonly mesh: Mesh) {
    this.freedoms = freedomsOf(mesh);
    this.elements = new BeamElements(mesh);
    this.springs = supportSprings(mesh.supports);
    this.releases = releaseSprings(mesh);
    this.masses = pointMasses(mesh.masses);
    this.nodeIndex = new Map(mesh.nodeIds.map((id, index) => [id, index]));
    this.memberIndex = new Map(mesh.members.map(({ id }, index) => [id, index]));
    this.consistentBeams = new Beams(this.elements, this.freedoms.count);
    this.bare = new System(this.freedoms, [this.consistentBeams, this.springs, this.releases, this.masses]);
  }

  get equations(): Equations {
    return this.bare.equations;
  }

  /** Of the linear stiffness, factorised once. */
  get factor(): HeldFactor {
    return (this.held ??= factoriseStiffness(this.bare, this.undeformed()));
  }

  beams(scheme: MassScheme = 'consistent'): Beams {
    return scheme === 'consistent' ? this.consistentBeams : new Beams(this.elements, this.freedoms.count, scheme);
  }

  undeformed(time = 0): TrialState {
    return { time, displacement: new Float64Array(this.freedoms.count) };
  }
}

/** Gives the structure of a case's mesh, and keeps it for the next case of the batch. */
export function structureCache(): (input: FinishedCase) => Structure {
  let last: { identity: string | undefined; structure: Structure } | undefined;
  return (input) => {
    const identity = input.identity('mesh');
    if (!last || last.identity !== identity) last = { identity, structure: new Structure(artefactOf(input, 'mesh')) };
    return last.structure;
  };
}
