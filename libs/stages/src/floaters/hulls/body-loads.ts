import { InputError, rounded, type Finding, type Path } from '@seawright/contracts';
import type { QuadraticDamper, Radiation } from '@seawright/contracts/hulls';
import { shellOf } from '@seawright/geometry/panels/panel-mesh';
import type { Sea } from '@seawright/hydro';
import { BodyForce, BodyPose, type BodyLaw } from '@seawright/hydro/hull/body-force';
import { bodyDamping, linearHydrostatics, type LinearHydrostatics } from '@seawright/hydro/hull/body-laws';
import { WetPoints } from '@seawright/hydro/linearised/index';
import { meanDrift, WaveExcitation, type BodyTransfer } from '@seawright/hydro/potential/excitation';
import { headFieldOf, trainsOf, varianceShare } from '@seawright/hydro/potential/linear-sea';
import { froudeKrylov, PanelPressure } from '@seawright/hydro/potential/panel-pressure';
import { RadiationForce } from '@seawright/hydro/potential/radiation';
import { matrixOf } from '@seawright/hydro/potential/sources';
import { covers, periodRange, refusePeriod, WaveLoads } from '@seawright/hydro/potential/tables';
import { shipInCurrent, shipInWind } from '@seawright/hydro/ship/ship-loads';
import type { Train } from '@seawright/hydro/waves/irregular/trains';
import type { Site } from '../../analysis/attachment.ts';
import { factorOf } from '../../analysis/load-factors.ts';
import type { PlacedHull } from './description.ts';
import { volumeOf, weightOf } from './floating.ts';
import type { HullLoads } from './member-loads.ts';
import { upright } from './particulars.ts';
import type { HullParts } from './parts.ts';

/** A sea may have this share of its variance outside a table, and is warned of above the second. */
const [MOST_OUTSIDE, NOTABLE_OUTSIDE] = [0.05, 0.002];
/** Panels longer than this share of a wave miss its pressure by more than 3%. */
const COARSE_PANEL = 0.1;
/** A small force on a body, as a share of its weight. */
const NUDGE = 1e-6;

export interface BodyLoads extends HullLoads {
  readonly radiations: Radiation[];
  readonly dampers: ((displacement: Float64Array) => QuadraticDamper)[];
}

/** Whether the pressure on the panels is followed as they move. */
export const hasWetPanels = ({ panels, coefficients }: HullParts): boolean =>
  panels !== undefined && (coefficients?.nonlinear ?? true);

/** Undefined where panels or members give the buoyancy as they move. */
export function linearBuoyancy(
  placed: PlacedHull,
  parts: HullParts,
  site: Pick<Site, 'structure'>,
  weight: number,
): LinearHydrostatics | undefined {
  const { hull, origin } = placed;
  const { coefficients, panels } = parts;
  if (hasWetPanels(parts) || !(hull.hydrostatics ?? coefficients?.stiffness ?? panels)) return undefined;
  const { volume = coefficients?.volume, centreOfBuoyancy, stiffness } = hull.hydrostatics ?? {};
  const shape = volumeOf(placed, parts, site.structure.mesh)?.displaced(upright(origin[2]));
  const diagonal = typeof stiffness === 'number' ? [stiffness] : stiffness;
  const stated = diagonal && matrixOf(diagonal.length < 6 ? [0, 0, ...(diagonal as readonly number[])] : diagonal);
  return {
    buoyancy: weight * (volume ?? shape?.volume ?? 0),
    centre: [0, 1].map((k) =>
      centreOfBuoyancy ? centreOfBuoyancy[k] - origin[k] : (shape && shape.moment[k] / shape.volume) || 0,
    ),
    stiffness:
      stated ?? coefficients?.stiffness ?? shape?.stiffness(weight, new Float64Array(36)) ?? new Float64Array(36),
  };
}

/** Throws if much of a sea lies outside a table. `fate` says what becomes of a little. */
function outsideWarnings(
  trains: readonly Train[],
  frequencies: readonly number[],
  isOutside: (frequency: number) => boolean,
  what: string,
  fate: string,
  path: Path,
): Finding[] {
  const share = varianceShare(trains, ({ intrinsic }) => isOutside(intrinsic));
  if (share <= NOTABLE_OUTSIDE) return [];
  if (trains.length === 1 && trains[0].components.length === 1)
    refusePeriod(frequencies, trains[0].components[0].intrinsic, what, path);
  const message = `${rounded(100 * share, 2)}% of the sea's variance lies outside the table of ${what}, which runs from ${periodRange(frequencies)}`;
  if (share > MOST_OUTSIDE)
    throw new InputError([
      { message: `${message}.`, remedy: 'Extend the table, or give the sea a "band" within it.', path },
    ]);
  return [{ message: `${message}; ${fate}.`, path }];
}

/** The whole linear wave load, and what is left of it once the panels bring their pressure in time. */
function transfersOf(
  { origin, path, id }: PlacedHull,
  parts: HullParts,
  sea: Sea,
): { whole?: BodyTransfer; inTime?: BodyTransfer; table?: WaveLoads } {
  const { panels, coefficients } = parts;
  const given = coefficients?.excitation ?? coefficients?.diffraction;
  const table = given && new WaveLoads(given, coefficients?.symmetry ?? 'none', 'wave loads', [...path, 'potential']);
  const pressure =
    panels && froudeKrylov(shellOf(panels.mesh, origin), origin[2], sea.water.density * sea.gravity, sea.water.depth);
  const plus =
    (sign: number, lenient: boolean): BodyTransfer =>
    (wave, heading, out) => {
      if (coefficients && !table)
        throw new InputError([
          {
            message: `Hull "${id}" has no wave loads among its coefficients.`,
            remedy: 'Add its "excitation".',
            path: [...path, 'potential'],
          },
        ]);
      out.fill(0);
      if (table && lenient && !covers(table.frequencies, wave.frequency)) return;
      table?.at(wave.frequency, heading, out);
      if (sign !== 0) pressure?.(wave, heading, sign, out);
    };
  const missing = coefficients?.excitation ? 0 : 1;
  return {
    table,
    whole: (coefficients ?? panels) && plus(missing, false),
    inTime: coefficients && plus(missing - Number(hasWetPanels(parts)), true),
  };
}

function addWaveLoads(
  site: Site,
  sea: Sea,
  placed: PlacedHull,
  parts: HullParts,
  pose: () => BodyPose,
  loads: BodyLoads,
): void {
  const { path, origin, id } = placed;
  const { panels, coefficients, drift } = parts;
  const [factor, weight] = [
    factorOf(site.loads, 'flow'),
    factorOf(site.loads, 'buoyancy') * sea.water.density * sea.gravity,
  ];
  const waves = sea.waves && site.model.environment.waves;
  const [trains, mean] = [waves, site.meanWaves].map((each) =>
    each ? trainsOf(each, sea, 'Coefficients and panels need', path) : [],
  );
  const { table, ...transfers } = transfersOf(placed, parts, sea);
  if (table)
    loads.warnings.push(
      ...outsideWarnings(
        trains,
        table.frequencies,
        (w) => !covers(table.frequencies, w),
        'wave loads',
        'those waves bring no load',
        path,
      ),
    );
  if (drift) {
    const isShort = (w: number): boolean => w > drift.frequencies[0] && !covers(drift.frequencies, w);
    loads.warnings.push(
      ...outsideWarnings(
        [...trains, ...mean],
        drift.frequencies,
        isShort,
        'drift loads',
        'those waves get its last row',
        path,
      ),
    );
    if (mean.length > 0)
      loads.parts.push({ name: 'waves', contribution: new BodyForce(pose(), meanDrift(drift, mean, factor), false) });
  }
  if (panels && hasWetPanels(parts)) {
    const head = waves && headFieldOf(trains, sea.water.depth, waves.ramp);
    loads.parts.push({
      name: 'buoyancy',
      contribution: new PanelPressure(pose(), shellOf(panels.mesh, origin), {
        weight,
        waveWeight: factor * sea.water.density * sea.gravity,
        depth: sea.water.depth,
        head,
        rim: panels.rim,
        path: [...path, 'panels'],
      }),
    });
    const warn = (message: string, remedy: string): void =>
      void loads.warnings.push({ message, remedy, path: [...path, 'panels'] });
    if (sea.waves && panels.longestEdge > COARSE_PANEL * sea.waves.length)
      warn(
        `Panels up to ${rounded(panels.longestEdge, 3)} m long are coarse for waves of ${rounded(sea.waves.length, 3)} m.`,
        'Refine them to a tenth of the wave.',
      );
    if (!coefficients && site.moving)
      warn(
        `Hull "${id}" has panels alone, and so no added mass, radiation damping or diffraction.`,
        'Add "potential".',
      );
    if (drift && waves)
      warn(
        'The pressure on moving panels brings part of the drift load, which the drift table brings again.',
        'Use one of the two.',
      );
  }

  const radiation =
    coefficients && new RadiationForce(pose(), coefficients.radiation, coefficients.fit, [...path, 'potential']);
  if (radiation) {
    loads.parts.push({ name: 'radiation', contribution: radiation });
    loads.radiations.push(radiation);
  }
  const own = pose();
  const excitation = new WaveExcitation(own, {
    ...transfers,
    trains,
    factor,
    ramp: waves?.ramp,
    drift,
    axial: coefficients?.symmetry === 'axial' || !(coefficients ?? drift),
    path,
  });
  loads.parts.push({ name: 'waves', contribution: excitation });
  loads.inputs.push((about) => {
    own.follow(about);
    const range = table && { from: table.frequencies[0], to: table.frequencies[table.frequencies.length - 1] };
    return excitation.waveInputs(
      NUDGE * sea.gravity * (weightOf(placed, site.structure.mesh).mass || 1),
      site.structure.freedoms.length,
      { range, radiation },
    );
  });
}

export function addBodyLoads(
  site: Site,
  placed: PlacedHull,
  node: number,
  parts: HullParts,
  hydrostatics: LinearHydrostatics | undefined,
  loads: BodyLoads,
): void {
  const { structure, model, sea } = site;
  const { hull, origin, id, path } = placed;
  const { wind } = model.environment;
  const pose = (): BodyPose => new BodyPose(node, origin, structure.nonlinear);
  const add = (name: BodyLoads['parts'][number]['name'], law: BodyLaw, conservative = false): void =>
    void loads.parts.push({ name, contribution: new BodyForce(pose(), law, conservative) });
  const factor = factorOf(site.loads, 'buoyancy');
  if (hydrostatics)
    add(
      'buoyancy',
      linearHydrostatics({
        ...hydrostatics,
        buoyancy: factor * hydrostatics.buoyancy,
        stiffness: hydrostatics.stiffness.map((entry) => factor * entry),
      }),
      true,
    );
  if (sea && (parts.coefficients ?? parts.panels ?? parts.drift)) addWaveLoads(site, sea, placed, parts, pose, loads);
  else if (sea?.waves && placed.members.length === 0)
    loads.warnings.push({
      message: `The waves do not load hull "${id}".`,
      remedy: 'Give it members, panels, "potential" or "drift".',
      path,
    });

  if (hull.damping) {
    const { linear, quadratic = [0, 0, 0, 0, 0, 0] } = hull.damping;
    const isLinearised = site.flow?.() instanceof WetPoints;
    add(
      'damping',
      bodyDamping(matrixOf(linear), isLinearised ? quadratic.map(() => 0) : quadratic, sea),
      !sea?.current,
    );
    if (quadratic.some((coefficient) => coefficient > 0))
      loads.dampers.push((displacement) => ({
        node,
        axes: [...pose().follow({ time: 0, displacement }).axes],
        coefficients: quadratic,
      }));
  }
  const { ship } = hull;
  if (ship?.wind && wind && factorOf(site.loads, 'wind') !== 0)
    add('wind', shipInWind(ship, ship.wind, wind, factorOf(site.loads, 'wind')));
  if (ship?.current && sea && (sea.current ?? site.moving))
    add('current', shipInCurrent(ship, ship.current, sea, sea.current ? factorOf(site.loads, 'flow') : 1));
}
