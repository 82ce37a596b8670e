import { listed, NoSolutionError } from '@seawright/contracts';
import { dot, seededRandom, type SparseLdl, type SymmetricMatrix } from '@seawright/numerics';
import type { Equations } from './equations.ts';

/** A motion whose stiffness is this small, beside that of the diagonal, is held by rounding error alone. */
const SINGULAR = 1e-15;
/** A free motion is a mere spin if its translations are smaller than this share of rotation times size. */
const SPIN = 1e-6;
/** A named node is reported in place of the point that moves most if it moves at least this share as much. */
const CLEARLY_MOVING = 0.05;

export interface HeldFactor {
  readonly factor: SparseLdl;
  /** Equations that nothing resists, now held by a spring. They are harmless unless loaded. */
  readonly idle: readonly number[];
}

/** The equation that moves most among those that `counts`, with rotations taken over the structure's size. */
function mostMoving({ freedoms, dofs }: Equations, motion: Float64Array, counts: (dof: number) => boolean) {
  let most = { equation: -1, size: 0 };
  motion.forEach((value, equation) => {
    const size = Math.abs(value) * (freedoms.rotation[dofs[equation]] ? freedoms.length : 1);
    if (size > most.size && counts(dofs[equation])) most = { equation, size };
  });
  return most;
}

export function mechanismError(
  { freedoms, dofs }: Equations,
  equation: number,
  hinges: readonly string[] = [],
): NoSolutionError {
  const { text, path } = freedoms.describe(dofs[equation]);
  const message = `The structure is a mechanism: nothing holds ${text}.${hinges.length > 0 ? ` It opens at the releases of member ${listed(hinges.map((id) => `"${id}"`))}.` : ''}`;
  return new NoSolutionError({
    message,
    remedy: 'Add a support, a spring or a member that resists this motion.',
    path,
  });
}

/** The place to name in a message about a motion: a translation, and of a named node if one clearly takes part. */
function tellingEquation(equations: Equations, motion: Float64Array): number {
  const { freedoms } = equations;
  const moving = mostMoving(equations, motion, (dof) => !freedoms.mayIdle(dof));
  const named = mostMoving(equations, motion, (dof) => !freedoms.mayIdle(dof) && freedoms.isNamed(dof));
  const any = mostMoving(equations, motion, () => true);
  if (moving.size <= SPIN * any.size) return any.equation;
  return named.size > CLEARLY_MOVING * moving.size ? named.equation : moving.equation;
}

function refuseUnlessSpin(equations: Equations, motion: Float64Array): void {
  const { freedoms } = equations;
  // A spin of a node still moves whatever a rigid arm ties to it.
  const moving = equations
    .expand(motion, 1)
    .reduce((most, value, dof) => (freedoms.mayIdle(dof) ? most : Math.max(most, Math.abs(value))), 0);
  if (moving <= SPIN * mostMoving(equations, motion, () => true).size) return;
  throw mechanismError(
    equations,
    tellingEquation(equations, motion),
    equations.freedoms.hingesIn(equations.expand(motion, 1)),
  );
}

/**
 * Factorises a stiffness, holding whatever it leaves free by springs that are added to `matrix`. A free motion that
 * moves any point of the structure is a mechanism, and is refused unless the structure may `float`.
 */
export function factoriseHeld(
  equations: Equations,
  matrix: SymmetricMatrix,
  float = false,
  factor = equations.newFactor(),
): HeldFactor {
  const random = seededRandom(1);
  const diagonal = matrix.diagonal().map((entry) => Math.abs(entry) || 1);
  const idle: number[] = [];
  const hold = (equation: number): void => {
    matrix.values[matrix.pattern.columnStart[equation]] += diagonal[equation];
    idle.push(equation);
  };
  for (;;) {
    const { nullPivots } = factor.factorise(matrix);
    if (nullPivots.length > 0 && !float) {
      // Pulling on the springs moves the structure by a blend of all its free motions.
      const pull = new Float64Array(equations.count);
      for (const equation of nullPivots) {
        const reach = equations.freedoms.rotation[equations.dofs[equation]] ? 1 : equations.freedoms.length;
        pull[equation] = diagonal[equation] * reach * (1 + random());
      }
      refuseUnlessSpin(equations, factor.solve(pull));
    }
    nullPivots.forEach(hold);

    // Long lever arms can lift a null pivot above the threshold. One inverse iteration finds it whatever its size.
    const probe = diagonal.map((entry) => Math.sqrt(entry) * (random() - 0.5));
    const motion = factor.solve(probe);
    const weight = motion.reduce((sum, value, i) => sum + diagonal[i] * value * value, 0);
    if (!(Math.abs(dot(motion, probe)) < SINGULAR * weight)) return { factor, idle };
    if (!float) refuseUnlessSpin(equations, motion);
    hold(mostMoving(equations, motion, () => true).equation);
  }
}
