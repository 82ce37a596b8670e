import { InputError, type Contribution, type Finding, type MeshMember, type TrialState } from '@seawright/contracts';
import type { QuadraticDamper, Radiation, WaveInputs } from '@seawright/contracts/hulls';
import type { Attached, Attachment, ExtraRecorder, Site } from '../../analysis/attachment.ts';
import { factorOf } from '../../analysis/load-factors.ts';
import { addBodyLoads, hasWetPanels, linearBuoyancy, type BodyLoads } from './body-loads.ts';
import { checkHulls } from './check.ts';
import { hullsOf, type PlacedHull } from './description.ts';
import { floatingWarnings, volumeOf } from './floating.ts';
import { addMemberLoads, breaksOf } from './member-loads.ts';
import { partsOf, type HullParts } from './parts.ts';
import { HullRecorder, type RecordedHull } from './recorder.ts';
import { stationKeeping } from './station-keeping.ts';

function assumptionsOf(
  { id, hull, members }: PlacedHull,
  parts: HullParts,
  linear: boolean,
  nonlinear: boolean,
): string[] {
  return [
    members.length > 0 &&
      (hull.potential
        ? `The members of hull "${id}" give drag, and no inertia loads.`
        : `Hull "${id}" has the buoyancy of its true outline under the moving surface, the pressure of the waves on its ends and tapers, and their added mass and drag.`),
    hull.potential &&
      `Hull "${id}" follows Cummins' equation. Its wave loads are those at the position and yaw from which it starts to move.`,
    linear && `The buoyancy of hull "${id}" is linear in its heave and tilt.`,
    hasWetPanels(parts) &&
      `The pressure of still water and of the incident waves is integrated over the wet panels of hull "${id}".`,
    parts.drift && `Drift loads on hull "${id}" vary slowly by Newman's approximation.`,
    !nonlinear &&
      members.length > 0 &&
      `Hull "${id}" is held where the model has it, so its buoyancy has no stiffness.`,
  ].filter((note) => typeof note === 'string');
}

/** All that the hulls of a model add to one case. */
export class HullLoading implements Attached {
  readonly loads: Contribution[] = [];
  readonly assumptions: string[] = [];
  readonly warnings: Finding[] = [];
  readonly radiations: Radiation[] = [];
  readonly hulls: readonly PlacedHull[];
  private readonly sources: BodyLoads[] = [];
  private readonly recorded: RecordedHull[] = [];
  private seekingRest = false;
  private readonly memberBreaks = new Map<string, number[]>();

  constructor(private readonly site: Site) {
    this.hulls = hullsOf(site.model, site.structure.mesh);
    for (const placed of this.hulls) this.add(placed);
  }

  private add(placed: PlacedHull): void {
    const { site } = this;
    const { structure, sea, given = [] } = site;
    const { hull, id, path, body } = placed;
    if (sea && placed.afloat && !structure.nonlinear) {
      const message = `Hull "${id}" floats, which needs nonlinear geometry.`;
      throw new InputError([
        { message, remedy: 'Use a static, modal, dynamic, rao or spectral stage, and leave "geometry" out.', path },
      ]);
    }
    const parts = sea ? partsOf(hull, sea.water, sea.gravity, path) : {};
    const loads: BodyLoads = {
      parts: [],
      inputs: [],
      warnings: [...(parts.coefficients?.warnings ?? [])],
      radiations: this.radiations,
      dampers: [],
    };
    const hydrostatics = sea && linearBuoyancy(placed, parts, site, sea.water.density * sea.gravity);
    for (const strip of sea ? addMemberLoads(site, sea, placed, !hydrostatics && !parts.panels, loads) : [])
      this.memberBreaks.set(strip.member.id, [...(this.memberBreaks.get(strip.member.id) ?? []), ...breaksOf(strip)]);
    if (body) addBodyLoads(site, placed, body.node, parts, hydrostatics, loads);

    const volume = sea && placed.afloat && !hydrostatics ? volumeOf(placed, parts, structure.mesh) : undefined;
    const [gravity, buoyancy] = ['gravity', 'buoyancy'].map((name) => factorOf(site.loads, name));
    if (sea && volume && gravity === buoyancy && gravity !== 0 && !site.moving) {
      const lift = given.reduce(
        (sum, { load, factorAt }) => sum + ('force' in load ? factorAt(0) * (load.force?.[2] ?? 0) : 0),
        0,
      );
      loads.warnings.push(
        ...floatingWarnings(placed, volume, structure.mesh, sea.water, lift / (gravity * sea.gravity)),
      );
    }
    if (body && structure.nonlinear && placed.members.every(({ rigid }) => rigid))
      this.recorded.push({ placed, node: body.node, parts: loads.parts, volume, linear: hydrostatics !== undefined });
    this.sources.push(loads);
    this.loads.push(
      ...loads.parts.map(({ contribution }) => contribution),
      ...stationKeeping(site, placed, () => this.seekingRest || !site.moving),
    );
    this.warnings.push(...loads.warnings);
    if (sea) this.assumptions.push(...assumptionsOf(placed, parts, hydrostatics !== undefined, structure.nonlinear));
  }

  seekRest(seeking: boolean): void {
    this.seekingRest = seeking;
  }

  breaks({ id }: MeshMember): number[] {
    return this.memberBreaks.get(id) ?? [];
  }

  waveInputs(about: TrialState): WaveInputs[] {
    return this.sources
      .flatMap(({ inputs }) => inputs.map((input) => input(about)))
      .filter(({ values }) => values.length > 0);
  }

  dampers({ displacement }: TrialState): QuadraticDamper[] {
    return this.sources.flatMap(({ dampers }) => dampers.map((damper) => damper(displacement)));
  }

  recorder(samples: number): ExtraRecorder {
    const each = this.recorded.map((hull) => new HullRecorder(hull, this.site.structure.freedoms.count, samples));
    return {
      record: (state) => each.forEach((recorder) => recorder.record(state)),
      channels: () => each.flatMap((recorder) => recorder.channels()),
      warnings: () => each.flatMap((recorder) => recorder.warnings()),
    };
  }
}

export const hullAttachment: Attachment = {
  reads: ['hulls'],
  results: {
    hulls:
      "hulls.ID.buoyancy, .morison, .waves, .radiation, .damping, .wind and .current, each with fx … mz about the origin of a rigid hull's body, where it has them.",
  },
  movesFar: ({ environment }, mesh) =>
    environment.water !== undefined && (mesh.hulls ?? []).some(({ afloat }) => afloat),
  check: checkHulls,
  attach: (site) => (site.structure.mesh.hulls ? new HullLoading(site) : undefined),
};
