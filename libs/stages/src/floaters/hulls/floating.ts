import { NoSolutionError, rounded, type Finding, type Mesh, type Water } from '@seawright/contracts';
import type { Vector } from '@seawright/contracts/hulls';
import { shellOf } from '@seawright/geometry/panels/panel-mesh';
import { HullVolume, leastHeight, type Afloat } from '@seawright/hydro/hull/stability';
import { stripsOf } from '@seawright/hydro/hull/strips';
import { lerp } from '@seawright/numerics';
import { hullMemberOf, type PlacedHull } from './description.ts';
import type { HullParts } from './parts.ts';
import { upright } from './particulars.ts';

/** A metacentric height below this share of the hull's size is rounding. */
const NEUTRAL = 1e-6;

export interface Weight {
  readonly mass: number;
  readonly centre: Vector;
}

/** Of all that is joined to the hull, without lines. */
export function weightOf(
  { nodes, origin }: PlacedHull,
  { masses, members, profiles, elementProfiles, positions }: Mesh,
): Weight {
  const parts = [
    ...masses
      .filter(({ node }) => nodes.has(node))
      .map(({ node, matrix, offset }) => ({
        mass: matrix[0],
        centre: offset.map((x, k) => x + positions[3 * node + k]),
      })),
    ...members
      .filter((member) => nodes.has(member.nodes[0]))
      .flatMap(({ firstElement, elements, length, start, axes }) =>
        Array.from({ length: elements }, (_, i) => {
          const { density, A } = profiles[elementProfiles[firstElement + i]];
          return {
            mass: (density * A * length) / elements,
            centre: start.map((x, k) => lerp(x, x + length * axes[k], (i + 0.5) / elements)),
          };
        }),
      ),
  ];
  const mass = parts.reduce((sum, part) => sum + part.mass, 0);
  return {
    mass,
    centre:
      mass > 0 ? origin.map((_, k) => parts.reduce((sum, part) => sum + part.mass * part.centre[k], 0) / mass) : origin,
  };
}

/** Its panels, or else its members. Undefined if it has neither. */
export function volumeOf(
  { hull, origin, members }: PlacedHull,
  { panels }: HullParts,
  mesh: Mesh,
): HullVolume | undefined {
  if (panels) return new HullVolume(origin, [], shellOf(panels.mesh, origin), panels.rim);
  const rigid = members.map((member, i) => ({ ...hullMemberOf(mesh, member, i), rigid: true }));
  return members.length > 0
    ? new HullVolume(origin, stripsOf(rigid, rigid, hull, { levels: [], longest: Infinity, whole: true }))
    : undefined;
}

export function sinkingError(
  { id, path }: PlacedHull,
  volume: HullVolume,
  mass: number,
  density: number,
): NoSolutionError {
  const most = `${rounded((density * volume.capacity) / 1000, 6)} t`;
  const message = `Hull "${id}" sinks: its mass is ${rounded(mass / 1000, 6)} t, and it can displace ${most} at most.`;
  return new NoSolutionError({
    message,
    remedy: 'Lighten it, or carry its members or panels higher above the water.',
    path,
  });
}

/** Where it floats without lines, starting upright. It may be unstable there. */
export function floatFreely(placed: PlacedHull, volume: HullVolume, { mass, centre }: Weight, density: number): Afloat {
  if (mass / density > volume.capacity * (1 + NEUTRAL)) throw sinkingError(placed, volume, mass, density);
  const displaced = Math.min(mass / density, volume.capacity * (1 - NEUTRAL ** 2));
  const level = new Float64Array(3);
  const found = volume.settled(level, displaced, centre);
  if (found) return found;
  const start = volume.sunk(level, displaced, centre);
  if (isUnstable(start, volume)) return start;
  const message = `Hull "${placed.id}" capsizes: at no heel does its buoyancy come under its weight.`;
  throw new NoSolutionError({ message, remedy: 'Check the centre of mass.', path: placed.path });
}

export const isUnstable = (afloat: Afloat, { top, keel }: HullVolume): boolean =>
  leastHeight(afloat) < -NEUTRAL * (top - keel);

export const negativeHeight = ({ id, path }: PlacedHull, height: number, consequence: string): Finding => ({
  message: `Hull "${id}" has a negative GM of ${rounded(height, 3)} m, so ${consequence}.`,
  remedy: 'Lower its centre of mass, or widen its waterplane.',
  path,
});

/** Throws if nothing can keep the hull afloat and upright. `lift` is the upward load of the load cases, as a mass. */
export function floatingWarnings(
  placed: PlacedHull,
  volume: HullVolume,
  mesh: Mesh,
  { density }: Water,
  lift: number,
): Finding[] {
  const { nodes, body } = placed;
  const weight = weightOf(placed, mesh);
  const isHelped =
    [...mesh.supports, ...mesh.buoys].some(({ node }) => nodes.has(node)) ||
    mesh.members.some(
      ({ id, nodes: [node] }) =>
        nodes.has(node) && !placed.members.some((member) => member.id === id) && mesh.positions[3 * node + 2] < 0,
    );
  if (isHelped || weight.mass === 0) return [];
  const moored = mesh.lines.some(({ sections }) =>
    sections.some((section) => section.nodes.some((node) => nodes.has(node))),
  );
  const atSurface = volume.top > 0 && volume.keel < 0;
  const hangs =
    moored &&
    (!atSurface ||
      mesh.supports.some(({ node }) => mesh.positions[3 * node + 2] > volume.keel) ||
      mesh.bodies.length > 1 ||
      mesh.buoys.length > 0);
  const heaves = !body?.held[2];
  if (heaves && !hangs && weight.mass - lift > density * volume.capacity * (1 + NEUTRAL))
    throw sinkingError(placed, volume, weight.mass - lift, density);
  const tilts = [3, 4].map(
    (direction) => !body?.held[direction] && !(mesh.plane && mesh.plane !== (direction === 3 ? 'yz' : 'xz')),
  );
  if (hangs || lift !== 0 || !tilts.includes(true)) return [];

  const afloat =
    moored || !heaves
      ? volume.lying(upright(placed.origin[2]), weight.centre)
      : floatFreely(placed, volume, weight, density);
  const height = tilts.includes(false) ? afloat.heights[tilts.indexOf(true)] : leastHeight(afloat);
  if (!(height < -NEUTRAL * (volume.top - volume.keel))) return [];
  if (moored) return [negativeHeight(placed, height, 'only its lines can keep it upright')];
  throw new NoSolutionError(negativeHeight(placed, height, 'it lolls or capsizes'));
}
