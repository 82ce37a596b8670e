import {
  artefactOf,
  InputError,
  type Contribution,
  type FinishedCase,
  type Freedoms,
  type Geometry,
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
import { LineElements } from '@seawright/structure/line/index';
import { TurningElements, TurningMasses, turningReleaseSprings } from '@seawright/structure/turning/index';

/** A mesh with what all its load cases share: elements, equations and the factorised stiffness. */
export class Structure {
  readonly freedoms: Freedoms;
  readonly elements: BeamElements;
  /** The same object as `elements` in nonlinear geometry, and absent in any other. */
  readonly turning?: TurningElements;
  /** All lines but the catenaries. */
  readonly lineElements: LineElements;
  readonly springs: Contribution;
  readonly releases: Contribution;
  readonly masses: Contribution;
  readonly nodeIndex: ReadonlyMap<string, number>;
  readonly memberIndex: ReadonlyMap<string, number>;
  private readonly consistentBeams: Beams;
  private bareSystem?: System;
  private held?: HeldFactor;

  constructor(
    readonly mesh: Mesh,
    readonly nonlinear = false,
    freedoms = freedomsOf(mesh),
  ) {
    this.freedoms = freedoms;
    this.turning = nonlinear ? new TurningElements(mesh) : undefined;
    this.elements = this.turning ?? new BeamElements(mesh);
    this.lineElements = new LineElements(
      mesh.lines.filter(({ element }) => element !== 'catenary'),
      mesh.positions,
    );
    this.springs = supportSprings(mesh.supports);
    this.releases = nonlinear ? turningReleaseSprings(mesh) : releaseSprings(mesh);
    this.masses = nonlinear ? new TurningMasses(mesh.masses) : pointMasses(mesh.masses);
    this.nodeIndex = new Map(mesh.nodeIds.map((id, index) => [id, index]));
    this.memberIndex = new Map(mesh.members.map(({ id }, index) => [id, index]));
    this.consistentBeams = new Beams(this.elements, this.freedoms.count);
  }

  private get bare(): System {
    return (this.bareSystem ??= new System(this.freedoms, [
      this.consistentBeams,
      this.springs,
      this.releases,
      this.masses,
    ]));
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

function refuseNonlinear(input: FinishedCase, { lines }: Mesh, geometry?: Geometry): void {
  if (lines.length > 0 && geometry) {
    const message = `Lines need nonlinear geometry, and the model has line "${lines[0].id}".`;
    throw new InputError([{ message, remedy: 'Leave "geometry" out.', path: ['options', 'geometry'] }]);
  }
  if (lines.length > 0) {
    const message = `This stage is linear and cannot take lines, such as "${lines[0].id}".`;
    throw new InputError([{ message, remedy: 'Put springs in their place: a "mooring" stage gives their stiffness.' }]);
  }
  if (!geometry && input.find('state')?.nonlinear) {
    const message = 'This stage is linear, and cannot start from a state in nonlinear geometry.';
    throw new InputError([
      { message, remedy: 'Let it follow a linear or second-order stage.', path: ['options', 'from'] },
    ]);
  }
}

/**
 * Gives the structure of a case's mesh, and keeps it for the next case of the batch. A stage that names no geometry
 * is linear, and is refused lines and nonlinear states.
 */
export function structureCache(): (input: FinishedCase, geometry?: Geometry) => Structure {
  let last: { identity: string | undefined; structure: Structure } | undefined;
  return (input, geometry) => {
    const [identity, nonlinear] = [input.identity('mesh'), geometry === 'nonlinear'];
    if (!last || last.identity !== identity || last.structure.nonlinear !== nonlinear) {
      last = { identity, structure: new Structure(artefactOf(input, 'mesh'), nonlinear) };
    }
    if (!nonlinear) refuseNonlinear(input, last.structure.mesh, geometry);
    return last.structure;
  };
}
