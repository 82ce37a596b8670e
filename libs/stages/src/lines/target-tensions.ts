import { NoSolutionError, rounded, type Line, type Mesh, type Model } from '@seawright/contracts';
import { endsOf, sectionsOf } from '@seawright/geometry';
import { seaOf } from '@seawright/hydro';
import { largestMagnitude, norm } from '@seawright/numerics';
import { solveDense } from '@seawright/numerics/dense-solve';
import { appliedLoads } from '@seawright/structure/turning/index';
import { assemble } from '../analysis/assembly.ts';
import { placeLoads } from '../analysis/load-cases.ts';
import { solveNonlinear } from '../analysis/nonlinear.ts';
import { Structure } from '../analysis/structure.ts';
import { lineAttachments } from './attachments.ts';
import { linesIn, type LineLoading } from './line-loading.ts';
import { endForceReader } from './line-states.ts';

const TOLERANCE = 1e-6;
const MOST_ITERATIONS = 60;
/** In the logarithm of a length: the step by which it is differenced, and the most that one iteration changes it. */
const [NUDGE, LONGEST_STEP] = [1e-7, 0.2];
const MOST_HALVINGS = 12;

type Lines = Record<string, Line>;

/** What each line of a model of lines alone exerts on its ends, at rest in still water. */
function endForcesAtRest(model: Model, mesh: Mesh): Float64Array {
  const structure = new Structure(mesh, true);
  const { gravity, water, seabed } = model.environment;
  const environment = { gravity, water, seabed };
  const [sea, loads] = [seaOf(environment), ['gravity', 'buoyancy'].map((name) => ({ name, factor: 1 }))];
  const attached = lineAttachments.flatMap(
    (each) => each.attach({ structure, model: { ...model, environment }, loads, sea }) ?? [],
  );
  const weight = appliedLoads(
    structure.elements,
    placeLoads(structure, [{ acceleration: [0, 0, -gravity], pointMasses: true }]),
    () => 1,
  );
  const contributions = [weight, ...attached.flatMap((each) => each.loads ?? [])];
  const loading = {
    environment,
    loads,
    sea,
    contributions,
    applied: [weight],
    attached,
    settlements: [],
    levels: [],
    breaks: new Map(),
  };
  solveNonlinear(assemble(structure, loading), 0);
  return endForceReader(linesIn(loading) as LineLoading)();
}

/** The ids of the nodes that a support, a member or a body holds. */
function heldNodes({ nodeIds, supports, elementNodes, ties }: Mesh): Set<string> {
  const nodes = [
    ...supports.map(({ node }) => node),
    ...elementNodes,
    ...ties.flatMap(({ node, master }) => [node, master]),
  ];
  return new Set(nodes.flatMap((node) => nodeIds.at(node) ?? []));
}

/** A line with all that free nodes join to it. */
function joinedTo(first: string, lines: Lines, held: ReadonlySet<string>): string[] {
  const joined = new Set([first]);
  for (const id of joined) {
    const free = lines[id].nodes.filter((node) => !held.has(node));
    for (const [other, { nodes }] of Object.entries(lines))
      if (nodes.some((node) => free.includes(node))) joined.add(other);
  }
  return [...joined];
}

function alone(model: Model, lines: Lines, held: ReadonlySet<string>): Model {
  const nodes = [...new Set(Object.values(lines).flatMap((line) => line.nodes))];
  return {
    ...model,
    lines,
    nodes: Object.fromEntries(nodes.map((id) => [id, model.nodes[id]])),
    supports: Object.fromEntries(nodes.filter((id) => held.has(id)).map((id) => [id, 'fixed'])),
    masses: Object.fromEntries(Object.entries(model.masses).filter(([id]) => nodes.includes(id) && !held.has(id))),
    members: {},
    bodies: {},
    rigidLinks: {},
  };
}

/** Newton's method from the taut side. Where a line is too slack to answer to its length, it is shortened. */
function findLengths(
  missesAt: (logs: readonly number[]) => number[],
  start: readonly number[],
): { logs: readonly number[]; misses: number[] } {
  let [logs, misses] = [start, missesAt(start)];
  for (let i = 0; i < MOST_ITERATIONS && largestMagnitude(misses) > TOLERANCE; i++) {
    const [from, before] = [logs, misses];
    const columns = from.map((_, j) =>
      missesAt(from.map((x, k) => x + (k === j ? NUDGE : 0))).map((miss, k) => (miss - before[k]) / NUDGE),
    );
    const slack = from.map((_, j) => !(columns[j][j] < 0));
    if (slack.some((is, j) => is && before[j] > 0)) break;
    const step = slack.includes(true)
      ? slack.map((is) => (is ? -LONGEST_STEP / 4 : 0))
      : solveDense(
          Float64Array.from(from.flatMap((_, k) => columns.map((column) => column[k]))),
          Float64Array.from(before, (miss) => -miss),
        );
    if (!step) break;
    let share = Math.min(1, LONGEST_STEP / largestMagnitude(step));
    for (let halving = 0; halving <= MOST_HALVINGS; halving++, share /= 2) {
      const taken = share;
      logs = from.map((x, j) => x + taken * step[j]);
      misses = missesAt(logs);
      if (slack.includes(true) || norm(misses) < norm(before)) break;
    }
  }
  return { logs, misses };
}

/** The model's lines as `mesh` has cut them, with the lengths that give those with a `tension` that tension. */
export function tensionedLines(model: Model, mesh: Mesh, meshOf: (model: Model) => Mesh): Lines {
  const lines: Lines = {};
  for (const line of mesh.lines) {
    const { id, element, integration, clamped } = line;
    const sections = line.sections.map(({ typeId, length, segments }) => ({ type: typeId, length, segments }));
    const [start, end] = endsOf(line).map((node) => mesh.nodeIds[node]);
    lines[id] = { nodes: [start, end], element, integration, clamped, sections };
  }
  const held = heldNodes(mesh);
  const open = (id: string): number => sectionsOf(model.lines[id]).findIndex(({ length }) => length === undefined);
  const waiting = new Set(Object.keys(lines).filter((id) => model.lines[id].tension));
  for (const first of waiting) {
    const joined = joinedTo(first, lines, held);
    const targets = joined.filter((id) => waiting.delete(id));
    const missesAt = (logs: readonly number[]): number[] => {
      targets.forEach((id, j) => {
        const sections = sectionsOf(lines[id]).map((section, s) =>
          s === open(id) ? { ...section, length: Math.exp(logs[j]) } : section,
        );
        lines[id] = { ...lines[id], sections };
      });
      const part = alone(model, Object.fromEntries(joined.map((id) => [id, lines[id]])), held);
      const [order, forces] = [Object.keys(part.lines), endForcesAtRest(part, meshOf(part))];
      return targets.map((id) => {
        const { value, at, horizontal } = model.lines[id].tension ?? { value: NaN };
        const from = 6 * order.indexOf(id) + (at === 'start' ? 0 : 3);
        return (
          Math.log(TOLERANCE + norm(forces.subarray(from, from + (horizontal ? 2 : 3))) / value) - Math.log1p(TOLERANCE)
        );
      });
    };
    const { misses } = findLengths(
      missesAt,
      targets.map((id) => Math.log(sectionsOf(lines[id])[open(id)].length ?? NaN)),
    );
    const worst = misses.findIndex((miss) => !(Math.abs(miss) <= TOLERANCE));
    if (worst < 0) continue;
    const [id, wanted] = [targets[worst], model.lines[targets[worst]].tension?.value ?? NaN];
    throw new NoSolutionError({
      message: `No length gives line "${id}" a tension of ${rounded(wanted)} N; the search ended at ${rounded(wanted * Math.exp(misses[worst]))} N.`,
      remedy: 'A line carries at least its own hanging weight, and no more than its buoys can hold. Check the value.',
      path: ['model', 'lines', id, 'tension'],
    });
  }
  return lines;
}
