import { DOFS_PER_NODE, type Tie, type TrialState } from '@seawright/contracts';
import { cross } from '@seawright/numerics';
import { rotate, rotationMatrix, turnBy } from '@seawright/numerics/rotations';

const turn = new Float64Array(9);
const atRest = new Float64Array(3);
const arm = new Float64Array(3);
const swing = new Float64Array(3);
const rigid = new Float64Array(DOFS_PER_NODE);

/** The tie with its release axes turned as its node has turned. */
export function turnedTie(tie: Tie, displacement: Float64Array): Tie {
  if (!tie.release) return tie;
  const axes = new Float64Array(9);
  rotationMatrix(displacement, DOFS_PER_NODE * tie.node + 3, turn);
  for (let at = 0; at < 9; at += 3) rotate(turn, tie.release.axes, at, axes, at);
  return { ...tie, release: { ...tie.release, axes: [...axes] } };
}

/** Sets three entries to those of `rigid`, but for their parts along released directions. */
function follow({ node, release }: Tie, first: number, all: Float64Array): void {
  const at = DOFS_PER_NODE * node + first;
  for (let i = 0; release && i < release.directions.length; i++) {
    const direction = release.directions[i];
    if (direction - (direction % 3) !== first) continue;
    const axis = 3 * (direction % 3);
    let opening = 0;
    for (let k = 0; k < 3; k++) opening += release.axes[axis + k] * (all[at + k] - rigid[first + k]);
    for (let k = 0; k < 3; k++) rigid[first + k] += opening * release.axes[axis + k];
  }
  for (let k = 0; k < 3; k++) all[at + k] = rigid[first + k];
}

/** A hinge keeps its axis in common with the master. Two or three free rotations leave nothing to drift. */
function alignRotation({ node, master, release }: Tie, displacement: Float64Array): void {
  const own = DOFS_PER_NODE * node + 3;
  const masters = DOFS_PER_NODE * master + 3;
  const hinges = release?.directions.filter((direction) => direction >= 3);
  for (let k = 0; k < 3 && !hinges?.length; k++) displacement[own + k] = displacement[masters + k];
  if (!release || hinges?.length !== 1) return;
  const [has, wants] = [own, masters].map((at) => {
    const axis = new Float64Array(3);
    rotate(rotationMatrix(displacement, at, turn), release.axes, 3 * (hinges[0] - 3), axis, 0);
    return axis;
  });
  const slip = cross(has, wants);
  if (Math.hypot(...slip) > 4 * Number.EPSILON) turnBy(displacement, own, ...slip);
}

/** Component k of the cross product of the three entries from `at` with a vector. */
function crossed(all: Float64Array, at: number, vector: Float64Array, k: number): number {
  const next = (k + 1) % 3;
  const last = (k + 2) % 3;
  return all[at + next] * vector[last] - all[at + last] * vector[next];
}

/** Gives a tied node the rates of its master, with `rigid` holding what its arm adds to them. */
function followRates(tie: Tie, all: Float64Array): void {
  const master = DOFS_PER_NODE * tie.master;
  for (let k = 0; k < 3; k++) {
    rigid[k] += all[master + k];
    rigid[3 + k] = all[master + 3 + k];
  }
  follow(tie, 0, all);
  follow(tie, 3, all);
}

/** Puts a tied node exactly where its master carries it, with the velocity and acceleration that go with that. */
export function carry(initial: Tie, positions: Float64Array, { displacement, motion }: TrialState): void {
  alignRotation(initial, displacement);
  const tie = turnedTie(initial, displacement);
  const master = DOFS_PER_NODE * tie.master;
  for (let k = 0; k < 3; k++) atRest[k] = positions[3 * tie.node + k] - positions[3 * tie.master + k];
  rotate(rotationMatrix(displacement, master + 3, turn), atRest, 0, arm, 0);
  for (let k = 0; k < 3; k++) rigid[k] = displacement[master + k] + (arm[k] - atRest[k]);
  follow(tie, 0, displacement);
  if (!motion) return;

  const { velocity, acceleration } = motion;
  for (let k = 0; k < 3; k++) rigid[k] = swing[k] = crossed(velocity, master + 3, arm, k);
  followRates(tie, velocity);
  for (let k = 0; k < 3; k++)
    rigid[k] = crossed(velocity, master + 3, swing, k) + crossed(acceleration, master + 3, arm, k);
  followRates(tie, acceleration);
}
