import { rounded, type Contribution, type Finding, type Pipeline, type Seabed } from '@seawright/contracts';
import type { Kinematics } from '@seawright/hydro/waves/wave-field';
import { GAUSS_POINTS } from '@seawright/numerics';
import { BedLift } from '@seawright/soil/pipes/bed-lift';
import type { BedUnderPipe } from '@seawright/soil/pipes/bed-under-pipe';
import { PipeContact, type PipeOnBed } from '@seawright/soil/pipes/pipe-contact';
import { resistanceAt } from '@seawright/soil/pipes/resistance';
import { DEFAULT_SEABED } from '@seawright/soil/seabed-contact';
import { SurroundedBeams } from '@seawright/structure';
import type { Attached, Attachment, Site } from '../../analysis/attachment.ts';
import { factorOf } from '../../analysis/load-factors.ts';
import { buckleWatch } from './buckle-watch.ts';
import { checkPipelines } from './check.ts';
import { pipelineRecorder, type RecordedPipeline } from './recorder.ts';
import { pipelineReport } from './report.ts';
import { viewPipelines } from './results.ts';
import { bedOf, routeOf, type Route } from './route.ts';

const POINTS = GAUSS_POINTS.length;
/** Elements longer than this many diameters follow neither spans nor buckles. */
const COARSE = 40;
/** A penetration of this share of the diameter is next to none. */
const SLIGHT = 1e-5;

interface Laid {
  readonly id: string;
  readonly pipeline: Pipeline;
  readonly route: Route;
}

function onBed({ pipeline, route }: Laid, { structure, model }: Site): (PipeOnBed & { CL: number })[] {
  const { gravity, water } = model.environment;
  const { soil, contact, relaxes, CL } = pipeline;
  const friction = model.environment.seabed?.friction ?? 0;
  const bed =
    soil ?? (friction > 0 ? ({ type: 'sand', lateral: friction, axial: friction, coupled: true } as const) : undefined);
  const { positions } = structure.mesh;
  return route.elements.map(({ element, profile }, i) => {
    const { diameter, displacedArea } = profile.wetted;
    const weight = gravity * (profile.density * profile.A - (water?.density ?? 0) * displacedArea);
    const [x, y] = [0, 1].map(
      (k) => (positions[3 * route.nodes[i].node + k] + positions[3 * route.nodes[i + 1].node + k]) / 2,
    );
    const resistance = bed && resistanceAt(bed, diameter, weight, x, y);
    return {
      element,
      diameter,
      weight,
      held: contact === 'held',
      resistance,
      coupled: bed?.coupled ?? false,
      relaxes,
      CL,
    };
  });
}

function liftOn(pipes: ReturnType<typeof onBed>, bed: BedUnderPipe, { sea, loads }: Site): BedLift | undefined {
  const lifted = pipes.filter(({ CL }) => CL > 0);
  if (!sea || !(sea.waves ?? sea.current) || lifted.length === 0) return undefined;
  const flow: Kinematics = { velocity: new Float64Array(3), acceleration: new Float64Array(3), level: 0 };
  const flowAt = (x: number, y: number, z: number, time: number): Float64Array => {
    sea.sample(x, y, z, time, flow);
    return z < 0 ? flow.velocity : flow.velocity.fill(0);
  };
  const pressure = (factorOf(loads, 'flow') * sea.water.density) / 2;
  return new BedLift(
    bed,
    flowAt,
    lifted.map(({ element, diameter, CL }) => ({ element, diameter, lift: pressure * CL * diameter })),
  );
}

/** An unloaded pipe has no force but that of rounding in its level, and so needs a scale to be judged by. */
function leastForce([{ diameter }]: readonly PipeOnBed[], { stiffness }: Seabed): Contribution {
  const force = SLIGHT * stiffness * diameter ** 3;
  return { addForces: (_state, forces) => void (forces.internal = Math.max(forces.internal, force)) };
}

function warningsOf({ id, pipeline, route }: Laid, { loads, model }: Site): Finding[] {
  const { nodes } = route;
  const path = ['model', 'pipelines', id];
  const warnings: Finding[] = [];
  if (pipeline.contact === 'none') return warnings;
  const coarse = nodes.find(
    ({ distance, diameter }, i) => i > 0 && distance - nodes[i - 1].distance > COARSE * diameter,
  );
  if (coarse) {
    const remedy = `Give its members more segments, or a maxLength of ${rounded((COARSE * coarse.diameter) / 4, 2)} m.`;
    warnings.push({ message: `Pipeline "${id}" has elements too long to follow spans or buckles.`, remedy, path });
  }
  const missing = ['gravity', 'buoyancy'].find((name) => loads.length > 0 && factorOf(loads, name) === 0);
  if (missing && model.environment.gravity > 0) {
    const message = `Without "${missing}" among the loads, pipeline "${id}" does not bear on the bed with its submerged weight.`;
    warnings.push({ message, remedy: 'Add it to "loads".', path });
  }
  return warnings;
}

function attach(site: Site): Attached | undefined {
  const { structure, model, given = [] } = site;
  const { mesh, elements, freedoms, memberIndex } = structure;
  const membersOf = ({ members }: Pipeline) => members.map((id) => mesh.members[memberIndex.get(id) as number]);
  const laid = Object.entries(model.pipelines).map(([id, pipeline]) => ({
    id,
    pipeline,
    route: routeOf(mesh, membersOf(pipeline)),
  }));
  if (laid.length === 0) return undefined;

  const [bed, seabed] = [bedOf(model.environment), model.environment.seabed ?? DEFAULT_SEABED];
  const pipes = laid
    .flatMap((each) => (each.pipeline.contact === 'none' ? [] : onBed(each, site)))
    .sort((a, b) => a.element - b.element);
  const contact = bed && pipes.length > 0 ? new PipeContact(bed, seabed, pipes) : undefined;
  const lift = bed && liftOn(pipes, bed, site);
  const bearingOn = new Map(
    pipes.map(({ element }, i) => [element, contact?.bearing.subarray(POINTS * i, POINTS * (i + 1))]),
  );
  const byElement = new Map(pipes.map((pipe) => [pipe.element, pipe]));
  const recorded = laid.map(({ id, pipeline, route }): RecordedPipeline => ({
    id,
    route,
    watch: buckleWatch(id, route, byElement, site),
    members: pipeline.members.map((member) => memberIndex.get(member) as number),
    pressureAt: (time) =>
      given.reduce(
        (sum, { load, factorAt }) =>
          sum + ('pipeline' in load && load.pipeline === id ? factorAt(time) * (load.pressure ?? 0) : 0),
        0,
      ),
    onBed:
      bed && pipeline.contact !== 'none'
        ? { bed, bearing: route.elements.flatMap(({ element }) => bearingOn.get(element) ?? []) }
        : undefined,
  }));
  const ofPipelines = new Set(laid.flatMap(({ pipeline }) => membersOf(pipeline)));
  return {
    supports: contact ? [new SurroundedBeams(elements, freedoms.count, contact), leastForce(pipes, seabed)] : [],
    loads: lift ? [new SurroundedBeams(elements, freedoms.count, lift)] : [],
    nonlinear: contact !== undefined,
    pause: () => contact?.relax(),
    breaks: (member) =>
      ofPipelines.has(member)
        ? Array.from({ length: member.elements }, (_, i) => (i * member.length) / member.elements)
        : [],
    recorder: (samples) => pipelineRecorder(recorded, mesh.positions, samples),
    warnings: laid.flatMap((each) => warningsOf(each, site)),
    assumptions: [
      'A pipeline is free of stress as drawn, and its steel stays elastic. Its axial force is the effective one.',
      ...(contact
        ? [
            'The soil resists a pipeline as an elastic, perfectly plastic spring, with no berms and no growth of penetration.',
          ]
        : []),
    ],
  };
}

export const pipelines: Attachment = {
  reads: ['pipelines', 'environment.seabed'],
  results: {
    pipelines:
      'pipelines.ID, along it: .axial, .lateral and .vertical displacement, .gap, .bearing, .effective and .wall force, .moment, longitudinal .stress and .vonMises. Also .pressure, .longestSpan, and .peak.stress, .vonMises and .lateral, each with value, position and the time or phase.',
  },
  movesFar: (model) => Object.keys(model.pipelines).length > 0,
  check: checkPipelines,
  attach,
  view: viewPipelines,
  report: pipelineReport,
};
