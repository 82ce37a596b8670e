import { DOFS_PER_NODE, NoSolutionError, type MeshLine, type TrialState } from '@seawright/contracts';
import { lerp } from '@seawright/numerics';
import { findEquilibrium, TurningSystem, type EquilibriumPlan } from '@seawright/solvers/nonlinear/index';
import { strainAt } from '@seawright/structure/line/index';
import type { Assembly } from '../analysis/assembly.ts';
import type { LineLoading } from './line-loading.ts';
import { Spans, type Span } from './spans.ts';

/** Solves the model with an exact catenary for each section, which finds free nodes and bodies from rough guesses. */
function placeJoints(
  { structure, system }: Assembly,
  lines: LineLoading,
  spans: Spans,
  state: TrialState,
  plan: EquilibriumPlan,
): { unstableAt?: number } {
  const held = structure.freedoms.held.slice();
  for (const { nodes } of structure.lineElements.parts)
    for (const node of nodes.subarray(1, -1)) held.fill(1, DOFS_PER_NODE * node, DOFS_PER_NODE * node + 3);
  const others = (system as TurningSystem).given.filter((each) => !lines.loads.includes(each));
  const coarse = new TurningSystem({ ...structure.freedoms, held }, [...others, ...spans.contributions]);
  const [start, past] = [state.displacement.slice(), coarse.saveHistories()];
  const isFrame = structure.mesh.members.some(({ rigid }) => !rigid);
  const weight = spans.spans.reduce((most, { weight: w, length }) => Math.max(most, Math.abs(w) * length), 0);
  const loads = coarse.evaluate(state).applied.reduce((most, force) => Math.max(most, Math.abs(force)), 0);
  const ease = (strain: number): void => spans.catenaries.ease(strain, weight || loads || 1);
  try {
    const { unstableAt } = findEquilibrium(coarse, state, {
      ...plan,
      ease: isFrame ? undefined : ease,
      fallback: false,
    });
    return { unstableAt };
  } catch (error) {
    // The true lines may still hold what these cannot, as by their drag or their stiffness in bending.
    if (!(error instanceof NoSolutionError)) throw error;
    state.displacement.set(start);
    return {};
  } finally {
    ease(0);
    plan.moveSupports?.(state, 1);
    coarse.follow(state);
    coarse.restoreHistories(past);
  }
}

/** Puts the inner nodes of a section on its catenary, which is fitted to the true bed and kept from rising out of the water. */
function drape(lines: LineLoading, spans: Spans, index: number, { displacement }: TrialState): void {
  const { positions } = lines.site.structure.mesh;
  const { section, reversed, length, weight } = spans.spans[index];
  const { bed } = lines;
  const { nodes } = section;
  spans.catenaries.solve(index, displacement);
  const [start, end] = [0, length].map((distance) => spans.catenaries.pointAt(index, distance).position);
  const flat = bed?.levelAt(start[0], start[1]) ?? 0;
  for (let i = 1; i < nodes.length - 1; i++) {
    const share = i / (nodes.length - 1);
    const { position } = spans.catenaries.pointAt(index, length * (reversed ? 1 - share : share));
    if (bed) {
      const level = bed.levelAt(position[0], position[1]);
      const lifted = Math.min(1, Math.max(0, (position[2] - flat) / (Math.max(start[2], end[2]) - flat) || 0));
      position[2] = Math.max(level, position[2] + lerp(level - flat, 0, lifted));
      if (weight < 0) position[2] = Math.min(position[2], Math.max(0, start[2], end[2]));
    }
    for (let k = 0; k < 3; k++) displacement[DOFS_PER_NODE * nodes[i] + k] = position[k] - positions[3 * nodes[i] + k];
  }
}

/** Friction starts from a line that was laid without tension from its lower end, and then pulled. */
function stickWhereLaid(lines: LineLoading, spans: Spans, state: TrialState): void {
  const { positions } = lines.site.structure.mesh;
  const laid = state.displacement.slice();
  const at = (node: number, k: number): number =>
    positions[3 * node + k] + state.displacement[DOFS_PER_NODE * node + k];
  const stretches = new Map<MeshLine, number[]>();
  const indices = [...spans.spans.keys()];
  const fromBelow = [
    ...indices.filter((i) => !spans.spans[i].reversed),
    ...indices.filter((i) => spans.spans[i].reversed).reverse(),
  ];
  for (const index of fromBelow) {
    const { line, section, reversed, length }: Span = spans.spans[index];
    const nodes = reversed ? section.nodes.toReversed() : section.nodes;
    const [stretch, step] = [stretches.get(line) ?? [0, 0, 0], length / (nodes.length - 1)];
    stretches.set(line, stretch);
    spans.catenaries.solve(index, state.displacement);
    for (let i = 1; i < nodes.length; i++) {
      const strain = strainAt(section.type, spans.catenaries.pointAt(index, (i - 0.5) * step).tension) || 0;
      for (let k = 0; k < 3; k++) {
        stretch[k] += ((at(nodes[i], k) - at(nodes[i - 1], k)) * strain) / (1 + strain);
        laid[DOFS_PER_NODE * nodes[i] + k] = state.displacement[DOFS_PER_NODE * nodes[i] + k] - stretch[k];
      }
    }
  }
  lines.surrounded.place({ time: state.time, displacement: laid });
  lines.contact?.stickTo(lines.surrounded.stations.sum.position);
}

/** Turns the state into a first guess of the equilibrium, with the supports moved. */
export function layLines(
  assembly: Assembly,
  lines: LineLoading,
  state: TrialState,
  plan: EquilibriumPlan,
): { unstableAt?: number } {
  const { mesh, lineElements } = assembly.structure;
  if (lineElements.lines.length === 0) return {};
  const downwards = ({ id }: MeshLine): number =>
    (lines.given.get(id) ?? []).reduce(
      (sum, { load, factorAt }) => sum - factorAt(state.time) * load.distributed[2],
      0,
    );
  const spans = new Spans(lines.site, mesh.lines, downwards);
  const hasStruts = lineElements.parts.some(({ type, segments }) => type.compression > 0 && segments === 1);
  const outcome = hasStruts ? {} : placeJoints(assembly, lines, spans, state, plan);
  spans.spans.forEach((_, index) => drape(lines, spans, index, state));
  if (lines.contact && !lines.contact.symmetric) stickWhereLaid(lines, spans, state);
  return outcome;
}
