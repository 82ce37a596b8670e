import { DOFS_PER_NODE, type MeshLine, type TrialState } from '@seawright/contracts';
import { cross, difference, dot, interpolate, norm } from '@seawright/numerics';
import { DEFAULT_SEABED } from '@seawright/soil/seabed-contact';
import { nodesOf, wettedLine } from '@seawright/structure/line/index';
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

/** An end within this share of the line's length of the bed lies on it. */
const ON_THE_BED = 1e-4;

/** Each node on the bed stands for the length about it; that at a touchdown, for as much as the bed carries. */
export function groundedLength(
  { bed, site }: LineLoading,
  { sections }: MeshLine,
  distances: Float64Array,
): (position: Float64Array) => number {
  const { gravity, water, seabed = DEFAULT_SEABED } = site.model.environment;
  if (!bed || !water) return () => 0;
  const last = distances.length - 1;
  const sinkages = sections.flatMap(({ type, nodes }, s) => {
    const { diameter, displacedArea } = wettedLine(type);
    const sinkage = (gravity * (type.mass - water.density * displacedArea)) / (seabed.stiffness * diameter);
    return new Array<number>(s === 0 ? nodes.length : nodes.length - 1).fill(sinkage);
  });
  const depths = new Float64Array(distances.length);
  return (position) => {
    for (let i = 0; i <= last; i++)
      depths[i] = bed.penetration(position[3 * i], position[3 * i + 1], position[3 * i + 2]);
    const rests = (i: number): boolean =>
      i === 0 || i === last
        ? Math.min(depths[i] + ON_THE_BED * distances[last], last > 1 ? depths[i === 0 ? 1 : i - 1] : Infinity) > 0
        : depths[i] > 0;
    let grounded = 0;
    for (let i = 0; i <= last; i++) {
      if (!rests(i)) continue;
      const isInner = i === 0 || i === last || (rests(i - 1) && rests(i + 1));
      const share = isInner || !(sinkages[i] > 0) ? 1 : Math.min(1, depths[i] / sinkages[i]);
      grounded += (share * (distances[Math.min(i + 1, last)] - distances[Math.max(0, i - 1)])) / 2;
    }
    return last > 1 || (rests(0) && rests(1)) ? grounded : 0;
  };
}

type Reader = (state: TrialState, endForces: Float64Array) => LineState;

function catenaryReader({ exact }: LineLoading, line: MeshLine, first: number, points: number): Reader {
  const { catenaries, spans } = exact;
  const last = first + line.sections.length - 1;
  return ({ displacement }, endForces) => {
    const [tension, position] = [new Float64Array(points), new Float64Array(3 * points)];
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
    return { endForces, tension, position, grounded };
  };
}

function meshReader(lines: LineLoading, line: MeshLine, distances: Float64Array): Reader {
  const { site, tensions } = lines;
  const groundedIn = groundedLength(lines, line, distances);
  const { lineElements, mesh } = site.structure;
  const [parts, nodes] = [lineElements.partsOf(line), nodesOf(line)];
  // Tension is known in the middle of each region and at the two ends.
  const places = [0];
  let covered = 0;
  for (const { segments, rule, step, length } of parts) {
    for (let e = 0; e < segments; e++) for (const { place } of rule.regions) places.push(covered + (e + place) * step);
    covered += length;
  }
  places.push(covered);
  const known = new Float64Array(places.length);
  return ({ displacement }, endForces) => {
    const position = new Float64Array(3 * nodes.length);
    known.set(tensions.tensions.subarray(parts[0].firstRegion, parts[0].firstRegion + places.length - 2), 1);
    known[0] = Math.sign(known[1] || 1) * norm(endForces.subarray(0, 3));
    known[known.length - 1] = Math.sign(known[known.length - 2] || 1) * norm(endForces.subarray(3));
    nodes.forEach((node, i) => {
      for (let k = 0; k < 3; k++)
        position[3 * i + k] = mesh.positions[3 * node + k] + displacement[DOFS_PER_NODE * node + k];
    });
    return {
      endForces,
      position,
      grounded: groundedIn(position),
      tension: distances.map((distance) => interpolate(places, known, distance)),
    };
  };
}

/** Writes what one line exerts on its start and on its end, just after the system has been evaluated. */
type EndReader = (out: Float64Array, at: number) => void;

function endReaders({ site, exact, tensions, surrounded, bending }: LineLoading): EndReader[] {
  const counts = { spans: 0, parts: 0, meshed: 0 };
  return site.structure.mesh.lines.map(({ element, sections }): EndReader => {
    const { spans, parts, meshed } = counts;
    const sectionAt = (k: number): number => (k < 3 ? 0 : sections.length - 1);
    if (element === 'catenary') {
      counts.spans += sections.length;
      const side = exact.spans[spans].reversed ? 3 : 0;
      return (out, at) => {
        for (let k = 0; k < 6; k++)
          out[at + k] = exact.catenaries.endForces[6 * (spans + sectionAt(k)) + ((k + side) % 6)];
      };
    }
    counts.parts += sections.length;
    counts.meshed++;
    return (out, at) => {
      for (let k = 0; k < 6; k++) {
        const own = 6 * (parts + sectionAt(k)) + k;
        out[at + k] = tensions.endForces[own] + surrounded.endLoads[own] + bending.endForces[6 * meshed + k];
      }
    };
  });
}

/** Gives what reads the end forces of all lines, six values each. Its next call overwrites them. */
export function endForceReader(lines: LineLoading): () => Float64Array {
  const readers = endReaders(lines);
  const forces = new Float64Array(6 * readers.length);
  return () => {
    readers.forEach((read, l) => read(forces, 6 * l));
    return forces;
  };
}

/** For each line of the mesh, what reads its state just after the system has been evaluated. */
export function lineReaders(lines: LineLoading): ((state: TrialState) => LineState)[] {
  let spans = 0;
  return endReaders(lines).map((readEnds, l) => {
    const line = lines.site.structure.mesh.lines[l];
    const [distances, count] = [distancesOf(line), line.sections.length];
    const read =
      line.element === 'catenary'
        ? catenaryReader(lines, line, (spans += count) - count, distances.length)
        : meshReader(lines, line, distances);
    return (state) => {
      const endForces = new Float64Array(6);
      readEnds(endForces, 0);
      return read(state, endForces);
    };
  });
}
