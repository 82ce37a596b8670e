import { DOFS_PER_NODE, type Mesh, type MeshMember } from '@seawright/contracts';
import { profileAt } from '@seawright/geometry';
import { dot, lerp, norm } from '@seawright/numerics';
import { axisOf, inwards } from './framing.ts';
import type { Span } from './spans.ts';

/** An axial force below this share of the loads, or a deflection below this share of the stretch, is rounding. */
const NEGLIGIBLE = 1e-6;
/** Without a node this near to its middle, as a share of its length, a column cannot buckle by itself. */
const NEAR_MIDDLE = 0.13;

export interface ElasticCase {
  readonly displacement: Float64Array;
  /** The size of its loads. */
  readonly force: number;
}

/** In nonlinear geometry: gives a span its bow, and says how far that bends each element of each of its members. */
export type Bend = (span: Span, amplitude: number) => Float64Array[][] | undefined;

export const nodesAlong = ({ elementNodes }: Mesh, { firstElement, elements }: MeshMember): number[] => [
  elementNodes[2 * firstElement],
  ...Array.from({ length: elements }, (_, i) => elementNodes[2 * (firstElement + i) + 1]),
];

interface Place {
  readonly node: number;
  /** As a share of the span. */
  readonly at: number;
}

/** By member, from its own start to its end. */
export function placesAlong(mesh: Mesh, { run, length }: Span): Place[][] {
  let to = 0;
  return run.map(({ member, side }) => {
    const ends = [to / length, (to += member.length) / length];
    return nodesAlong(mesh, member).map((node, i) => ({
      node,
      at: lerp(ends[side], ends[1 - side], i / member.elements),
    }));
  });
}

const nearestTo = (places: readonly Place[], at: number): Place =>
  places.reduce((a, b) => (Math.abs(b.at - at) < Math.abs(a.at - at) ? b : a));

export const canBow = (mesh: Mesh, span: Span): boolean =>
  Math.abs(nearestTo(placesAlong(mesh, span).flat(), 1 / 2).at - 1 / 2) < NEAR_MIDDLE;

export function axialForceIn(mesh: Mesh, member: MeshMember, { displacement }: ElasticCase): number {
  const [nodes, { E, A }] = [nodesAlong(mesh, member), profileAt(mesh, member, member.length / 2)];
  const [start, end] = [0, member.elements].map((i) =>
    dot(axisOf(member, 0), displacement.subarray(DOFS_PER_NODE * nodes[i])),
  );
  return (E * A * (end - start)) / member.length;
}

/** The way that the loads bend it, as far as its section lets it choose. */
function directionOf(span: Span, places: readonly Place[], cases: readonly ElasticCase[]): readonly number[] {
  const [start, middle, end] = [0, 1 / 2, 1].map((at) => nearestTo(places, at));
  const along = inwards(span.run[0]);
  for (const { displacement } of cases) {
    const [a, b, c] = [start, middle, end].map(({ node }) => displacement.subarray(DOFS_PER_NODE * node));
    const moved = along.map((_, k) => b[k] - lerp(a[k], c[k], middle.at));
    const bent = moved.map((part, k) => part - dot(moved, along) * along[k]);
    if (norm(bent) <= NEGLIGIBLE * Math.abs(dot(along, c) - dot(along, a))) continue;
    return span.isRound
      ? bent.map((part) => part / norm(bent))
      : span.deflection.map((part) => (dot(span.deflection, bent) < 0 ? -part : part));
  }
  return span.deflection;
}

/**
 * Bows each span that carries any axial force, in the buckling mode of its effective length, by moving its inner
 * nodes in `start`. The first of the `cases` that bends it decides the direction.
 */
export function bowInto(start: Float64Array, mesh: Mesh, cases: readonly ElasticCase[]): Bend {
  return (span, amplitude) => {
    const { run, length, effectiveLength } = span;
    const isStressed = (each: ElasticCase): boolean =>
      run.some(({ member }) => Math.abs(axialForceIn(mesh, member, each)) > NEGLIGIBLE * each.force);
    if (!cases.some(isStressed)) return undefined;
    const places = placesAlong(mesh, span);
    const direction = directionOf(span, places.flat(), cases);
    const waveNumber = Math.PI / Math.max(length / 2, effectiveLength);
    const angleAt = (at: number): number => waveNumber * length * (at - 1 / 2);
    const offsetAt = (at: number): number => amplitude * (Math.cos(angleAt(at)) - Math.cos(angleAt(0)));
    for (const { node, at } of places.flat().filter((place) => Math.abs(place.at - 1 / 2) < 1 / 2 - NEGLIGIBLE))
      direction.forEach((part, k) => (start[DOFS_PER_NODE * node + k] = offsetAt(at) * part));
    return run.map(({ member, side }, m) => {
      const [y, z] = [1, 2].map((axis) => (side === 0 ? 1 : -1) * dot(axisOf(member, axis), direction));
      return Array.from({ length: member.elements }, (_, i) => {
        const ends = [places[m][i].at, places[m][i + 1].at];
        const chord = (offsetAt(ends[1]) - offsetAt(ends[0])) / (length * (ends[1] - ends[0]));
        const slopes = ends.map((at) => -amplitude * waveNumber * Math.sin(angleAt(at)) - chord);
        return Float64Array.of(0, 0, ...slopes.map((slope) => -z * slope), ...slopes.map((slope) => y * slope));
      });
    });
  };
}
