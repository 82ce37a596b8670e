import { DOFS_PER_NODE, NoSolutionError } from '@seawright/contracts';
import { interpolate } from '@seawright/numerics';
import type { Corrected } from '@seawright/solvers/nonlinear/corrector';
import { acrossHole, type StiffString } from './stiff-string.ts';

/** The wall stiffens in turn until the highest side force enters it by these shares of the clearance. */
const PENETRATIONS = [0.3, 0.03, 0.002];
const EASED_TOLERANCE = 1e-5;
const ITERATIONS = { whole: 12, direct: 30, buckled: 200 };
const MOST_FREEZES = 8;
/** Above this share of the load at which it snakes, a string is started in a buckled shape. */
const NEARLY_BUCKLED = 0.7;

/** Whole Newton steps with the true friction. The state is put back if they fail. */
function finish(stiff: StiffString): Corrected {
  const before = stiff.state.displacement.slice();
  stiff.contact.freeze();
  const outcome = stiff.correct('full', ITERATIONS.whole);
  if (!outcome.converged) stiff.state.displacement.set(before);
  return outcome;
}

function directly(stiff: StiffString): Corrected {
  for (const share of PENETRATIONS) {
    stiff.contact.stiffness = stiff.sideForce / share;
    stiff.correct('descent', ITERATIONS.direct, EASED_TOLERANCE);
  }
  return finish(stiff);
}

/** Snakes the string where the soft one is near buckling, and winds it where that is well beyond. */
function startBuckled({ contact, guess, setting, string, tangents, state }: StiffString): void {
  let phase = 0;
  for (const { node, clearance, length } of contact.nodes) {
    const depth = setting.depths[node];
    const [tension, snakes] = [guess.tension, guess.sinusoidal].map((values) =>
      interpolate(guess.depth, values, depth),
    );
    if (-tension <= NEARLY_BUCKLED * snakes) continue;
    phase += length * Math.sqrt(-tension / (2 * string.placeAt(depth).EI));
    const angle = -tension > 2 * Math.SQRT2 * snakes ? phase : Math.sin(phase);
    const [level, low] = acrossHole(tangents[node]);
    for (let k = 0; k < 3; k++)
      state.displacement[DOFS_PER_NODE * node + k] +=
        clearance * (Math.sin(angle) * level[k] + Math.cos(angle) * low[k]);
  }
}

/** Goes downhill with the friction of the shape before, until Newton's method can take over. */
function downhill(stiff: StiffString): Corrected {
  const { contact, state } = stiff;
  const descend = (): void => {
    stiff.correct('descent', ITERATIONS.buckled, EASED_TOLERANCE);
    contact.freeze(state);
  };
  contact.stiffness = 0;
  contact.freeze(state);
  for (const share of PENETRATIONS) {
    contact.stiffness = stiff.sideForce / share;
    descend();
  }
  for (let i = 1; ; i++) {
    descend();
    const outcome = finish(stiff);
    if (outcome.converged || i === MOST_FREEZES) return outcome;
    contact.freeze(state);
  }
}

/** Finds a stable equilibrium, buckled if need be, and gives its residual. */
export function settle(stiff: StiffString): number {
  const onAxis = stiff.state.displacement.slice();
  let outcome = directly(stiff);
  if (outcome.converged && stiff.isStable()) return outcome.residual;
  stiff.state.displacement.set(onAxis);
  startBuckled(stiff);
  outcome = downhill(stiff);
  if (outcome.converged && stiff.isStable()) return outcome.residual;
  const why = outcome.converged
    ? 'the only one found is unstable'
    : `the forces balance worst at ${stiff.system.describe(outcome.unbalance.equation).text}`;
  throw new NoSolutionError({
    message: `The string finds no steady shape in its hole: ${why}.`,
    remedy:
      'It may buckle, and whirl or lock up; a soft string shows where. Lower the weight on bit, or try a shorter maxLength.',
    path: ['options', 'string'],
  });
}
