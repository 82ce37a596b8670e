import {
  DOFS_PER_NODE,
  noForces,
  type Contribution,
  type Mesh,
  type PushoverOptions,
  type TrialState,
} from '@seawright/contracts';
import { addScaled, findPeak, largestMagnitude, radians } from '@seawright/numerics';
import { AppliedLoads, type BeamLoading, type LoadSet } from '@seawright/structure';
import type { Loading } from '../analysis/loading.ts';
import type { Structure } from '../analysis/structure.ts';

type LineLoad = LoadSet['onElements'][number];

const PHASES = 24;
const TIMES_PER_WAVE = 12;
/** In degrees. */
const PHASE_TOLERANCE = 0.25;
/** A nodal force below this share of the largest is what rounding leaves of the loads on members. */
const ROUNDING = 1e-12;

/** What acts on the structure whatever its state: all but the soil and the springs. */
export function actingLoads({ contributions, attached }: Loading): (Contribution & BeamLoading)[] {
  const reacting = new Set(attached.flatMap(({ supports = [] }) => supports));
  return contributions.filter((contribution) => !reacting.has(contribution));
}

export function nodalLoads(contributions: readonly Contribution[], state: TrialState): Float64Array {
  const forces = noForces(state.displacement.length);
  for (const contribution of contributions) contribution.addForces(state, forces);
  addScaled(forces.applied, -1, forces.resisting);
  return forces.applied;
}

/** The loads as they are on the undeformed structure at one time, but for those on members that have been removed. */
export function frozenLoads(structure: Structure, loading: Loading, time: number, removed: readonly string[]): LoadSet {
  const { elements, mesh } = structure;
  const [state, acting] = [structure.undeformed(time), actingLoads(loading)];
  const merged = new Map<number | string, LineLoad>();
  for (const contribution of acting) {
    contribution.visitLoads?.(state, (load) => {
      const { element, from, to, kind, follower = false } = load;
      const key =
        from === 0 && to === 1 && kind === 'force' && !follower
          ? element
          : `${element} ${from} ${to} ${kind} ${follower}`;
      const known = merged.get(key);
      if (known) addScaled(known.values, 1, load.values);
      else merged.set(key, { ...load, values: load.values.slice() });
    });
  }
  const whole = {
    acceleration: [0, 0, 0],
    onElements: [...merged.values()].filter(({ values }) => values.some((value) => value !== 0)),
    onNodes: loading.applied.flatMap(({ loads, factorAt }) =>
      loads.onNodes.map((load) => ({ ...load, values: load.values.map((value) => factorAt(time) * value) })),
    ),
    strains: loading.applied.flatMap(({ loads, factorAt }) =>
      loads.strains.map(({ member, strain, curvatures }) => ({
        member,
        strain: (EA: number) => factorAt(time) * strain(EA),
        curvatures: [factorAt(time) * curvatures[0], factorAt(time) * curvatures[1]] as const,
      })),
    ),
  };

  const rest = nodalLoads(acting, state);
  const least = ROUNDING * largestMagnitude(rest);
  addScaled(rest, -1, nodalLoads([new AppliedLoads(elements, whole, () => 1)], state));
  for (let node = 0; node < rest.length / DOFS_PER_NODE; node++) {
    const values = rest.subarray(DOFS_PER_NODE * node, DOFS_PER_NODE * (node + 1));
    if (largestMagnitude(values) > least) whole.onNodes.push({ node, values: [...values] });
  }
  const gone = mesh.members.filter(({ id }) => removed.includes(id));
  return {
    ...whole,
    onElements: whole.onElements.filter(
      ({ element }) =>
        !gone.some(({ firstElement, elements: count }) => element >= firstElement && element < firstElement + count),
    ),
    strains: whole.strains.filter(({ member }) => !gone.includes(mesh.members[member])),
  };
}

/** Along the flow, or about the lowest support. */
function severity(
  { positions, supports }: Mesh,
  forces: Float64Array,
  heading: number,
  measure: 'shear' | 'overturning',
): number {
  const [cos, sin] = [Math.cos(radians(heading)), Math.sin(radians(heading))];
  const feet =
    supports.length > 0
      ? supports.map(({ node }) => node)
      : Array.from({ length: positions.length / 3 }, (_, node) => node);
  const base = feet.reduce((lowest, node) => Math.min(lowest, positions[3 * node + 2]), Infinity);
  let sum = 0;
  for (let node = 0, at = 0; at < forces.length; node++, at += DOFS_PER_NODE) {
    const along = cos * forces[at] + sin * forces[at + 1];
    const ahead = cos * positions[3 * node] + sin * positions[3 * node + 1];
    sum +=
      measure === 'shear'
        ? along
        : along * (positions[3 * node + 2] - base) -
          ahead * forces[at + 2] +
          cos * forces[at + 4] -
          sin * forces[at + 3];
  }
  return sum;
}

/** The phase, in degrees, at which a regular wave is worst. Undefined if the loads have no wave. */
export function phaseOf(structure: Structure, loading: Loading, asked: PushoverOptions['phase']): number | undefined {
  const period = loading.sea?.waves?.period;
  if (period === undefined || typeof asked === 'number') return period && (asked as number);
  const varying = actingLoads(loading);
  const heading = loading.environment.waves?.heading ?? 0;
  const severityAt = (phase: number): number =>
    Math.abs(
      severity(structure.mesh, nodalLoads(varying, structure.undeformed((period * phase) / 360)), heading, asked),
    );
  const spacing = 360 / PHASES;
  const coarse = Array.from({ length: PHASES }, (_, i) => severityAt(spacing * i));
  // Without a current, crest and trough can be equal but for rounding; the first is taken.
  const best = spacing * coarse.findIndex((value) => value >= (1 - ROUNDING) * Math.max(...coarse));
  return (findPeak(severityAt, best - spacing, best + spacing, PHASE_TOLERANCE) + 360) % 360;
}

/** The time within a duration at which waves give the largest base shear; 0 if there are none. */
export function worstTimeOf(structure: Structure, loading: Loading, duration: number): number {
  const period = loading.sea?.waves?.period;
  if (period === undefined) return 0;
  const [varying, heading] = [actingLoads(loading), loading.environment.waves?.heading ?? 0];
  let [worst, most] = [0, 0];
  for (let time = 0; time <= duration; time += period / TIMES_PER_WAVE) {
    const shear = Math.abs(severity(structure.mesh, nodalLoads(varying, structure.undeformed(time)), heading, 'shear'));
    if (shear > most) [worst, most] = [time, shear];
  }
  return worst;
}
