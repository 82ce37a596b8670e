import { DOFS_PER_NODE, type MeshLine, type TrialState } from '@seawright/contracts';
import { cross, difference, dot, interpolate, norm } from '@seawright/numerics';
import { nodesOf } from '@seawright/structure/line/index';
import type { LineLoading } from './line-loading.ts';

/** One line in one state. */
export interface LineState {
  /** What it exerts on its start node, then on its end node. */
  readonly endForces: Float64Array;
  /** At each of its `distances`. */
  readonly tension: Float64Array;
  readonly position: Float64Array;
  /** Unstretched length on the bed. */
  readonly grounded: number;
}

/** The unstretched distances from the start at which a line is reported: those of its nodes. */
export function distancesOf({ sections, element }: MeshLine): Float64Array {
  const distances = [0];
  for (const { length, nodes, segments } of sections) {
    const [from, count] = [distances[distances.length - 1], element === 'catenary' ? segments : nodes.length - 1];
    for (let i = 1; i <= count; i++) distances.push(from + (length * i) / count);
  }
  return Float64Array.from(distances);
}

/** The turn at each point over the length about it. The ends take that of their neighbours. */
export function curvaturesOf(position: Float64Array): Float64Array {
  const count = position.length / 3;
  const point = (i: number): Float64Array => position.subarray(3 * i, 3 * i + 3);
  return new Float64Array(count).map((_, at) => {
    if (count < 3) return 0;
    const i = Math.min(count - 2, Math.max(1, at));
    const [before, after] = [difference(point(i), point(i - 1)), difference(point(i + 1), point(i))];
    return (2 * Math.atan2(norm(cross(before, after)), dot(before, after))) / (norm(before) + norm(after)) || 0;
  });
}

type Reader = (state: TrialState) => LineState;

function catenaryReader({ exact }: LineLoading, line: MeshLine, first: number, points: number): Reader {
  const { catenaries, spans } = exact;
  const last = first + line.sections.length - 1;
  const side = spans[first].reversed ? 3 : 0;
  return ({ displacement }) => {
    const [tension, position, endForces] = [new Float64Array(points), new Float64Array(3 * points), new Float64Array(6)];
    let [grounded, point] = [0, 0];
    for (let s = first; s <= last; s++) {
      const { length, section, reversed } = spans[s];
      grounded += catenaries.solve(s, displacement).grounded;
      for (let i = s === first ? 0 : 1; i <= section.segments; i++, point++) {
        const found = catenaries.pointAt(s, (length * (reversed ? section.segments - i : i)) / section.segments);
        tension[point] = found.tension;
        position.set(found.position, 3 * point);
      }
    }
    for (let k = 0; k < 3; k++) {
      endForces[k] = catenaries.endForces[6 * first + side + k];
      endForces[3 + k] = catenaries.endForces[6 * last + 3 - side + k];
    }
    return { endForces, tension, position, grounded };
  };
}

function meshReader({ site, tensions, bending, surrounded, bed }: LineLoading, line: MeshLine, index: number, first: number, distances: Float64Array): Reader {
  const { lineElements, mesh } = site.structure;
  const [parts, nodes] = [lineElements.partsOf(line), nodesOf(line)];
  const last = first + parts.length - 1;
  // Tension is known in the middle of each region and at the two ends.
  const places = [0];
  let covered = 0;
  for (const { segments, rule, step, length } of parts) {
    for (let e = 0; e < segments; e++) for (const { place } of rule.regions) places.push(covered + (e + place) * step);
    covered += length;
  }
  places.push(covered);
  const known = new Float64Array(places.length);
  return ({ displacement }) => {
    const [position, endForces] = [new Float64Array(3 * nodes.length), new Float64Array(6)];
    for (let k = 0; k < 6; k++) {
      const at = 6 * (k < 3 ? first : last) + k;
      endForces[k] = tensions.endForces[at] + surrounded.endLoads[at] + bending.endForces[6 * index + k];
    }
    known.set(tensions.tensions.subarray(parts[0].firstRegion, parts[0].firstRegion + places.length - 2), 1);
    known[0] = Math.sign(known[1] || 1) * norm(endForces.subarray(0, 3));
    known[known.length - 1] = Math.sign(known[known.length - 2] || 1) * norm(endForces.subarray(3));
    let grounded = 0;
    nodes.forEach((node, i) => {
      for (let k = 0; k < 3; k++) position[3 * i + k] = mesh.positions[3 * node + k] + displacement[DOFS_PER_NODE * node + k];
    });
    const depths = bed ? nodes.map((_, i) => bed.penetration(position[3 * i], position[3 * i + 1], position[3 * i + 2])) : [];
    depths.forEach((depth, i) => {
      // An end that is held on the bed counts with its neighbour.
      const neighbour = i === 0 ? 1 : i === nodes.length - 1 ? i - 1 : i;
      const touches = depths[neighbour] > 0 && depth > -ON_THE_BED * covered;
      if (touches) grounded += (distances[Math.min(i + 1, nodes.length - 1)] - distances[Math.max(0, i - 1)]) / 2;
    });
    return { endForces, position, grounded, tension: distances.map((distance) => interpolate(places, known, distance)) };
  };
}

/** A share of the line's length. */
const ON_THE_BED = 1e-4;

/** For each line of the mesh, what reads its state just after the system has been evaluated. */
export function lineReaders(lines: LineLoading): Reader[] {
  let [spans, parts, meshed] = [0, 0, 0];
  return lines.site.structure.mesh.lines.map((line) => {
    const [distances, count] = [distancesOf(line), line.sections.length];
    if (line.element === 'catenary') return catenaryReader(lines, line, (spans += count) - count, distances.length);
    return meshReader(lines, line, meshed++, (parts += count) - count, distances);
  });
}
