import type { TrialState } from '@seawright/contracts';
import type { Convergence } from '../newton.ts';
import { STIFFNESS } from '../system.ts';
import { hasDrifted, type Corrector } from './corrector.ts';

/** Masses of a quarter of the row sums are just stable with a unit step; the rest is room for stiffening. */
const MASS_SHARE = 0.6;
const REFRESH_EVERY = 50;
/** No step moves a node by more than this share of the structure's size, however soft it is. */
const LONGEST_MOVE = 0.01;

/** An unbalance that grows this much in one step is that of a line that has snapped taut, or of a new contact. */
const JOLT = 3;

/** Gershgorin's bound on each row of the tangent. Masses only grow, as a slack line may tighten at any step. */
function growMasses({ factor, system }: Corrector, state: TrialState, largest: number, masses: Float64Array): void {
  const { below, above } = factor.assemble(state, STIFFNESS);
  const { columnStart, rows } = below.pattern;
  const weights = Float64Array.from(system.equations.dofs, (dof) => system.forceWeight(dof));
  const sums = weights.map(() => largest / (LONGEST_MOVE * system.freedoms.length));
  for (let column = 0; column < sums.length; column++) {
    for (let p = columnStart[column]; p < columnStart[column + 1]; p++) {
      const size = Math.max(Math.abs(below.values[p]), Math.abs(above.values[p])) * weights[column] * weights[rows[p]];
      sums[column] += size;
      if (rows[p] !== column) sums[rows[p]] += size;
    }
  }
  sums.forEach(
    (sum, i) => (masses[i] = Math.max(masses[i] * (1 - 1 / REFRESH_EVERY), (MASS_SHARE * sum) / weights[i] ** 2)),
  );
}

/** Dynamic relaxation with kinetic damping (Cundall, 1976): the motion stops at each peak of its kinetic energy. */
export function relax(corrector: Corrector, state: TrialState, tolerance: number, mostSteps: number): Convergence {
  const { system } = corrector;
  const [masses, velocity] = [0, 1].map(() => new Float64Array(system.equations.count));
  let [energy, sinceRest, leastScale, before] = [0, 0, 0, Infinity];
  for (let step = 0; ; step++, sinceRest++) {
    const unbalance = system.unbalance(state);
    leastScale ||= tolerance * unbalance.scale;
    const residual = unbalance.largest === 0 ? 0 : unbalance.largest / Math.max(unbalance.scale, leastScale);
    const lost = !Number.isFinite(residual) || (step % REFRESH_EVERY === 0 && hasDrifted(system, state));
    if (residual <= tolerance || lost || step === mostSteps)
      return { converged: residual <= tolerance, residual, unbalance };
    if (sinceRest % REFRESH_EVERY === 0 || unbalance.largest > JOLT * before)
      growMasses(corrector, state, unbalance.largest, masses);
    before = unbalance.largest;

    const { vector } = unbalance;
    const share = sinceRest === 0 ? 0.5 : 1;
    let next = 0;
    for (let i = 0; i < vector.length; i++) next += masses[i] * (velocity[i] + (share * vector[i]) / masses[i]) ** 2;
    if (next < energy) {
      // The peak lay about half a step back.
      system.move(
        state,
        STIFFNESS,
        velocity.map((value) => -value / 2),
      );
      velocity.fill(0);
      [energy, sinceRest] = [0, -1];
      continue;
    }
    for (let i = 0; i < vector.length; i++) velocity[i] += (share * vector[i]) / masses[i];
    energy = next;
    system.move(state, STIFFNESS, velocity);
  }
}
