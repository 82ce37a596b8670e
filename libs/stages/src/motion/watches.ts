import { DOFS_PER_NODE, type MeshLine, type StepWatch, type TrialState } from '@seawright/contracts';
import { pivotNodes } from '@seawright/geometry';
import { Smoothness } from '@seawright/solvers/nonlinear/smoothness';
import { LEAST_RANGE } from '@seawright/structure/line/chains/chains';
import type { Assembly } from '../analysis/assembly.ts';
import { linesIn } from '../lines/line-loading.ts';
import type { SteppedLines } from './stepped-lines.ts';

// Third differences from step to step, as shares of the range. For a harmonic they are (ωh)³.
/** Bodies and members may resonate with little damping, where an error in the period shows in the peaks. */
const BODIES = 7e-5;
/** Drag keeps a line in water from resonating across its axis. */
const LINES_IN_WATER = 5e-3;
/** Forces are rich in harmonics, each far smaller than its third difference. */
const FORCES = 1e-3;
/** The peak of a snap load rides on waves in the line, which a longer step would shift. */
const TENSIONS = 1e-4;
/** Nodes that strike the bed make the tension ring, which a real line does not do and steps need not follow. */
const FORCES_ON_THE_BED = 1e-2;
/** With fewer segments than this the ringing is slow and strong enough to set the extremes, and cheap to follow. */
const FINE_SEGMENTS = 40;
/** Motions below this share of the structure's size, or this many radians, need not be resolved. */
const STILL = 1e-6;

export interface WatchPlan {
  readonly core: Assembly;
  readonly stepped?: SteppedLines;
  /** Multiplies every tolerance. */
  readonly tolerance: number;
  readonly start: TrialState;
  /** By id, the segments of each line that lies on the bed there. */
  readonly grounded: ReadonlyMap<string, number>;
}

function picked(
  indices: readonly number[],
  source: (state: TrialState) => Float64Array,
): (state: TrialState) => Float64Array {
  const values = new Float64Array(indices.length);
  return (state) => {
    const all = source(state);
    for (let i = 0; i < values.length; i++) values[i] = all[indices[i]];
    return values;
  };
}

function forceTolerance(grounded: readonly number[]): number {
  const fineness = Math.min(1, Math.max(0, ...grounded) / FINE_SEGMENTS);
  return Math.max(FORCES, FORCES_ON_THE_BED * fineness ** 3);
}

/** The ids of the lines that lie on the bed, and of those that their ringing reaches through a node that is free to move. */
function ringingLines(lines: readonly MeshLine[], grounded: Iterable<string>, held: Uint8Array): Set<string> {
  const ringing = new Set(grounded);
  const joints = new Map(
    lines.map(({ id, sections }) => [
      id,
      [sections[0].nodes[0], ...sections[sections.length - 1].nodes.subarray(-1)].filter((node) =>
        held.subarray(DOFS_PER_NODE * node, DOFS_PER_NODE * node + 3).includes(0),
      ),
    ]),
  );
  for (const id of ringing)
    for (const [other, nodes] of joints) if (nodes.some((node) => joints.get(id)?.includes(node))) ringing.add(other);
  return ringing;
}

/** What decides the steps of a nonlinear run. The system must have been evaluated at its start. */
export function watchesOf({ core, stepped, tolerance, start, grounded }: WatchPlan): StepWatch[] {
  const { structure, system, loading } = core;
  const { freedoms, mesh } = structure;
  const lines = [...mesh.lines, ...(stepped?.lines ?? [])];
  const dragged =
    loading.sea && lines.every(({ sections }) => sections.every(({ type }) => type.Cd * (type.diameter ?? 0) > 0));
  const ofPlaces = tolerance * (dragged ? LINES_IN_WATER : BODIES);
  const ofForces = tolerance * forceTolerance([...grounded.values()]);
  const ringing = ringingLines(lines, grounded.keys(), freedoms.held);
  const ofTensions = ({ id }: MeshLine): number => (ringing.has(id) ? ofForces : tolerance * TENSIONS);

  const pivots = pivotNodes(mesh);
  const weighted = new Set([...mesh.masses, ...mesh.bodies].map(({ node }) => node));
  const isInLine = (node: number): boolean =>
    !weighted.has(node) &&
    (pivots[node] === 1 ||
      (lines.length > 0 && freedoms.held[DOFS_PER_NODE * node + 3] === 1 && !mesh.elementNodes.includes(node)));
  const free = [...system.equations.dofs];
  const motions = (dofs: readonly number[], share: number, least: number): StepWatch[] =>
    dofs.length === 0
      ? []
      : [
          new Smoothness(
            { values: picked(dofs, (state) => state.displacement), tolerance: share, leastRange: () => least },
            start,
          ),
        ];
  const forces = (values: (state: TrialState) => Float64Array, share = ofForces): StepWatch =>
    new Smoothness(
      { values, tolerance: share, leastRange: (largest) => LEAST_RANGE.tension * largest || Infinity },
      start,
    );

  const translations = free.filter((dof) => !freedoms.rotation[dof]);
  const inLines = new Set(translations.filter((dof) => isInLine(Math.floor(dof / DOFS_PER_NODE))));
  const ofBodies = free.filter(
    (dof) =>
      freedoms.rotation[dof] &&
      weighted.has(Math.floor(dof / DOFS_PER_NODE)) &&
      !mesh.elementNodes.includes(Math.floor(dof / DOFS_PER_NODE)),
  );
  const supported = mesh.supports
    .flatMap(({ node }) => [0, 1, 2].map((k) => DOFS_PER_NODE * node + k))
    .filter((dof) => freedoms.held[dof]);
  const tensions = linesIn(loading)?.tensions.tensions;
  const cables = stepped?.cables;
  return [
    ...motions(
      translations.filter((dof) => !inLines.has(dof)),
      tolerance * BODIES,
      STILL * freedoms.length,
    ),
    ...motions(ofBodies, tolerance * BODIES, LEAST_RANGE.position),
    ...motions([...inLines], ofPlaces, 10 * STILL * freedoms.length),
    ...(mesh.members.some(({ rigid }) => !rigid) ? [forces(picked(supported, () => system.forces.resisting))] : []),
    ...(tensions?.length ? [forces(() => tensions, Math.max(...mesh.lines.map(ofTensions)))] : []),
    ...(cables ? [cables.bounded(forces(() => cables.pulls()))] : []),
    ...(stepped?.chains
      ? [stepped.chains.watch({ position: ofPlaces, tensions: stepped.ofChains.map(({ line }) => ofTensions(line)) })]
      : []),
  ];
}
