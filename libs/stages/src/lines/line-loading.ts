import {
  DOFS_PER_NODE,
  type Contribution,
  type Finding,
  type LineLoad,
  type MeshLine,
  type Surrounding,
  type TrialState,
} from '@seawright/contracts';
import { StillWater } from '@seawright/hydro';
import { DEFAULT_SEABED, SeabedContact } from '@seawright/soil/seabed-contact';
import { seabedShapeOf, type SeabedShape } from '@seawright/soil/seabed-shape';
import type { System } from '@seawright/solvers';
import { DistributedLineLoads, LineBending, LineTensions, SurroundedLines } from '@seawright/structure/line/index';
import type { Attached, Site } from '../analysis/attachment.ts';
import type { Loading } from '../analysis/loading.ts';
import { lineAssumptions, lineWarnings, takesWind } from './advice.ts';
import { LineRecorder } from './line-recorder.ts';
import { Spans } from './spans.ts';

/** All that the lines of a model add to one case. */
export class LineLoading implements Attached {
  readonly nonlinear = true;
  readonly loads: readonly Contribution[];
  readonly assumptions: readonly string[];
  readonly warnings: readonly Finding[];
  readonly tensions: LineTensions;
  readonly bending: LineBending;
  readonly surrounded: SurroundedLines;
  /** The lines of catenary elements. */
  readonly exact: Spans;
  readonly bed?: SeabedShape;
  readonly contact?: SeabedContact;
  /** The loads of load cases on each line. */
  readonly given = new Map<string, { load: LineLoad; factorAt: (time: number) => number }[]>();

  constructor(readonly site: Site) {
    const { structure, model, sea, flow, moving = false, given = [] } = site;
    const { mesh, lineElements: elements, freedoms } = structure;
    const { environment } = model;
    for (const { load, factorAt } of given)
      if ('line' in load) this.given.set(load.line, [...(this.given.get(load.line) ?? []), { load, factorAt }]);

    this.bed = seabedShapeOf(environment);
    this.contact = this.bed && new SeabedContact(this.bed, environment.seabed ?? DEFAULT_SEABED, moving);
    for (const { rule, nodes, firstStation, stations } of elements.parts) {
      if (rule.nodes !== 2) continue;
      if (freedoms.held[DOFS_PER_NODE * nodes[0] + 2]) this.contact?.carried.add(firstStation);
      if (freedoms.held[DOFS_PER_NODE * nodes[nodes.length - 1] + 2])
        this.contact?.carried.add(firstStation + stations - 1);
    }
    const surroundings: (Surrounding | undefined)[] = [
      sea && new StillWater(sea, { gravity: 1, buoyancy: 1 }),
      flow?.(),
      mesh.lines.some(takesWind) ? site.wind : undefined,
      this.contact,
      this.given.size > 0
        ? new DistributedLineLoads(elements.parts.map(({ line }) => this.given.get(line.id) ?? []))
        : undefined,
    ];
    this.tensions = new LineTensions(elements);
    this.bending = new LineBending(elements.lines, mesh.positions);
    this.surrounded = new SurroundedLines(
      elements,
      environment.gravity,
      surroundings.filter((each) => each !== undefined),
    );
    this.exact = new Spans(
      site,
      mesh.lines.filter(({ element }) => element === 'catenary'),
    );
    this.loads = [
      ...(elements.lines.length > 0 ? [this.tensions, this.bending, this.surrounded] : []),
      ...this.exact.contributions,
    ];
    this.assumptions = lineAssumptions(site);
    this.warnings = lineWarnings(site);
  }

  /** Whether their equilibrium depends on the way to it. */
  get hasPath(): boolean {
    const { structure, model } = this.site;
    const { parts } = structure.lineElements;
    return parts.some(({ type }) => type.compression > 0 || (model.environment.seabed?.friction ?? 0) > 0);
  }

  recorder(samples: number): LineRecorder {
    return new LineRecorder(this, samples);
  }

  /** What softens the lines, in proportion to the loads on the model. */
  easer(system: System, state: TrialState): (strain: number) => void {
    let typical: number | undefined;
    return (strain) => {
      typical ??= typicalTension(system, state, this.site.structure.mesh.lines, this.site.model.environment.gravity);
      const tension = typical;
      this.tensions.ease(strain, () => tension);
      this.exact.catenaries.ease(strain, tension);
    };
  }
}

/** The sum of the loads on the free nodes; where there are none, the largest force in a line. */
function typicalTension(system: System, state: TrialState, lines: readonly MeshLine[], gravity: number): number {
  const { applied, internal } = system.evaluate(state);
  const { held, rotation } = system.freedoms;
  let sum = 0;
  for (let dof = 0; dof < applied.length; dof++) if (!held[dof] && !rotation[dof]) sum += Math.abs(applied[dof]);
  const weight = lines
    .flatMap(({ sections }) => sections)
    .reduce((total, { type, length }) => total + gravity * type.mass * length, 0);
  return Math.max(sum, weight) / lines.length || internal || 1;
}

export const linesIn = ({ attached }: Pick<Loading, 'attached'>): LineLoading | undefined =>
  attached.find((each) => each instanceof LineLoading);
