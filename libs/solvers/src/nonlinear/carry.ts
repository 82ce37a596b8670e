import { armOf, DOFS_PER_NODE, type Tie, type TrialState } from '@seawright/contracts';
import { cross } from '@seawright/numerics';
import { rotate, rotationMatrix, turnBy } from '@seawright/numerics/rotations';

const turn = new Float64Array(9);
const arm = new Float64Array(3);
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
  for (const direction of release?.directions ?? []) {
    if (!release || direction - (direction % 3) !== first) continue;
    const axis = 3 * (direction % 3);
    let opening = 0;
    for (let k = 0; k < 3; k++) opening += release.axes[axis + k] * (all[at + k] - rigid[first + k]);
    for (let k = 0; k < 3; k++) rigid[first + k] += opening * release.axes[axis + k];
  }
  for (let k = 0; k < 3; k++) all[at + k] = rigid[first + k];
}

/** A hinge keeps its axis in common with the master. Two or three free rotations leave nothing to drift. */
function alignRotation({ node, master, release }: Tie, displacement: Float64Array): void {
  const [own, masters] = [DOFS_PER_NODE * node + 3, DOFS_PER_NODE * master + 3];
  const hinges = release?.directions.filter((direction) => direction >= 3) ?? [];
  if (!release || hinges.length === 0) displacement.copyWithin(own, masters, masters + 3);
  if (!release || hinges.length !== 1) return;
  const [has, wants] = [own, masters].map((at) => {
    const axis = new Float64Array(3);
    rotate(rotationMatrix(displacement, at, turn), release.axes, 3 * (hinges[0] - 3), axis, 0);
    return axis;
  });
  const slip = cross(has, wants);
  if (Math.hypot(...slip) > 4 * Number.EPSILON) turnBy(displacement, own, ...slip);
}

/** Puts a tied node exactly where its master carries it, with the velocity and acceleration that go with that. */
export function carry(initial: Tie, positions: Float64Array, { displacement, motion }: TrialState): void {
  alignRotation(initial, displacement);
  const tie = turnedTie(initial, displacement);
  const master = DOFS_PER_NODE * tie.master;
  const atRest = armOf(tie, positions);
  rotate(rotationMatrix(displacement, master + 3, turn), atRest, 0, arm, 0);
  for (let k = 0; k < 3; k++) rigid[k] = displacement[master + k] + (arm[k] - atRest[k]);
  follow(tie, 0, displacement);
  if (!motion) return;

  const spin = motion.velocity.subarray(master + 3, master + 6);
  const swing = cross(spin, arm);
  const [inward, quickening] = [cross(spin, swing), cross(motion.acceleration.subarray(master + 3, master + 6), arm)];
  for (const all of [motion.velocity, motion.acceleration]) {
    for (let k = 0; k < 3; k++) {
      rigid[k] = all[master + k] + (all === motion.velocity ? swing[k] : inward[k] + quickening[k]);
      rigid[3 + k] = all[master + 3 + k];
    }
    follow(tie, 0, all);
    follow(tie, 3, all);
  }
}
