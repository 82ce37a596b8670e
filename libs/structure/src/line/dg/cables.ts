import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  joined,
  type BlockSink,
  type Forces,
  type History,
  type SteppedPart,
  type StepWatch,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import { unit } from '@seawright/numerics';
import { rotate, rotationMatrix, turnBy } from '@seawright/numerics/rotations';
import type { Cable, EndPath } from './cable.ts';

const SIZE = 2 * DOFS_PER_NODE;
/** A front may cross this share of an element before the mesh is adapted again. */
const FRONT_TRAVEL = 0.9;
/** A change of mesh makes the forces jump, however short the step. Below this many own steps the error counts as this share of what is allowed. */
const [FEWEST_OWN_STEPS, CONTENT] = [8, 0.5];
/** The nudge by which the tangent is differenced: in radians, or as a share of the way that a wave goes in the step. */
const NUDGE = 1e-8;

/** A cable between two nodes of the System. */
export interface JoinedCable {
  readonly cable: Cable;
  readonly nodes: readonly number[];
  /** At each end, the direction of a clamp before its node turns. */
  readonly clamps: readonly (readonly number[] | undefined)[];
}

/** The twelve displacements and velocities of the two end nodes. */
interface EndMotion {
  readonly displacement: Float64Array;
  readonly velocity: Float64Array;
}

const newMotion = (): EndMotion => ({ displacement: new Float64Array(SIZE), velocity: new Float64Array(SIZE) });
const turn = new Float64Array(9);

/** One cable's passage through a step of the System. Its ends follow the cubic between their motions before and after. */
class Passage {
  readonly before = newMotion();
  readonly after = newMotion();
  /** What the cable exerts on its two nodes. */
  readonly pull = new Float64Array(SIZE);
  duration = 0;
  stable = true;
  solved = false;
  /** The last tangent over its weight of damping, the step that it was for, and whether the present step has had it. */
  impedance?: { block: Float64Array; duration: number; used: boolean };
  private readonly directions = [0, 1].map(() => new Float64Array(6));

  constructor(
    readonly joined: JoinedCable,
    private readonly positions: Float64Array,
  ) {
    joined.clamps.forEach((clamp, end) => (joined.cable.ends[end].clamp = clamp && new Float64Array(3)));
  }

  /** Returns whether that changed it. */
  take({ displacement, motion }: TrialState, into: EndMotion): boolean {
    let changed = false;
    for (let i = 0; i < SIZE; i++) {
      const dof = DOFS_PER_NODE * this.joined.nodes[i < DOFS_PER_NODE ? 0 : 1] + (i % DOFS_PER_NODE);
      const velocity = motion ? motion.velocity[dof] : 0;
      changed ||= into.displacement[i] !== displacement[dof] || into.velocity[i] !== velocity;
      into.displacement[i] = displacement[dof];
      into.velocity[i] = velocity;
    }
    return changed;
  }

  readonly path: EndPath = (elapsed, ends) => {
    const { before, after, duration: h, positions } = this;
    const s = h > 0 ? elapsed / h : 1;
    for (let end = 0; end < 2; end++) {
      const { position, velocity, clamp } = ends[end];
      for (let k = 0, i = DOFS_PER_NODE * end; k < 3; k++, i++) {
        const moved = after.displacement[i] - before.displacement[i];
        const [first, last] = [before.velocity[i], after.velocity[i]];
        position[k] =
          positions[3 * this.joined.nodes[end] + k] +
          before.displacement[i] +
          s * s * (3 - 2 * s) * moved +
          h * s * (1 - s) * ((1 - s) * first - s * last);
        velocity[k] =
          h > 0 ? (6 * s * (1 - s) * moved) / h + (1 - s) * (1 - 3 * s) * first + s * (3 * s - 2) * last : last;
        if (clamp) clamp[k] = (1 - s) * this.directions[end][k] + s * this.directions[end][3 + k];
      }
    }
  };

  /** Turns the clamps with their nodes. */
  aim(): void {
    this.joined.clamps.forEach((clamp, end) =>
      [this.before, this.after].forEach(
        ({ displacement }, i) =>
          clamp &&
          rotate(
            rotationMatrix(displacement, DOFS_PER_NODE * end + 3, turn),
            unit(clamp),
            0,
            this.directions[end],
            3 * i,
          ),
      ),
    );
  }

  solve(): void {
    const { cable } = this.joined;
    this.aim();
    this.stable = cable.advance(this.duration, this.path);
    this.solved = true;
    const { edgeForce, edgeMoment } = cable.equations;
    for (let k = 0, last = edgeForce.length - 3; k < 3; k++) {
      this.pull[k] = edgeForce[k];
      this.pull[3 + k] = edgeMoment[k];
      this.pull[DOFS_PER_NODE + k] = -edgeForce[last + k];
      this.pull[DOFS_PER_NODE + 3 + k] = -edgeMoment[last + k];
    }
  }
}

/**
 * Discontinuous Galerkin cables as a part of the System. Each takes its own explicit steps through a step of the
 * System, which iterates on the motion of their ends. They are thus in equilibrium with any body, however light.
 */
export class Cables implements SteppedPart {
  readonly tangent: Tangent;
  readonly history: History;
  residual = 0;
  private readonly passages: Passage[];
  private readonly block = new Float64Array(SIZE * SIZE);
  private stepping = false;
  /** That of the end of the step, once one has begun. */
  private time: number;

  /** `moves` says whether the System solves for a degree of freedom. Each cable's `ends` are set to those of `start`. */
  constructor(
    readonly cables: readonly JoinedCable[],
    positions: Float64Array,
    private readonly moves: (dof: number) => boolean,
    start: TrialState,
  ) {
    this.passages = cables.map((each) => new Passage(each, positions));
    for (const passage of this.passages) {
      for (const motion of [passage.before, passage.after]) passage.take(start, motion);
      passage.aim();
      passage.path(0, passage.joined.cable.ends);
    }
    this.tangent = {
      couplings: couplingsOf(cables.map(({ nodes }) => nodes.flatMap(dofsOfNode))),
      symmetric: true,
      add: (...args) => this.addTangent(...args),
    };
    this.history = {
      commit: () => this.commit(),
      revert: () => undefined,
      save: () => this.save(),
      restore: (saved) => this.restore(saved),
    };
    this.time = start.time;
  }

  get longestStep(): number {
    return FRONT_TRAVEL * Math.min(...this.cables.map(({ cable }) => cable.crossingTime));
  }

  begin(from: TrialState, to: TrialState): void {
    for (const passage of this.passages) {
      const { cable } = passage.joined;
      if (!this.stepping) cable.adapt();
      passage.take(from, passage.before);
      passage.duration = to.time - from.time;
      passage.solved = false;
      if (passage.impedance) passage.impedance.used = false;
      passage.path(0, cable.ends);
      cable.prepare((from.time + to.time) / 2);
    }
    this.stepping = true;
    this.time = to.time;
  }

  addForces(state: TrialState, forces: Forces): void {
    this.residual = 0;
    for (const passage of this.passages) {
      if (passage.take(state, passage.after) || !passage.solved) passage.solve();
      if (!passage.stable) this.residual = Infinity;
      for (let i = 0; i < SIZE; i++) {
        forces.applied[DOFS_PER_NODE * passage.joined.nodes[i < DOFS_PER_NODE ? 0 : 1] + (i % DOFS_PER_NODE)] +=
          passage.pull[i];
        if (i % DOFS_PER_NODE < 3) forces.internal = Math.max(forces.internal, Math.abs(passage.pull[i]));
      }
    }
  }

  /** By differences, which take in the whole of the cable's answer within the step. */
  private addTangent(state: TrialState, weights: TangentWeights, sink: BlockSink): void {
    const { block } = this;
    if (weights.stiffness === 0) return;
    this.passages.forEach((passage, c) => {
      const { cable, nodes, clamps } = passage.joined;
      const { impedance, duration } = passage;
      // Within a step the cable answers mostly as a dashpot, so an old tangent serves until it is asked for again.
      if (impedance && !impedance.used && Math.abs(Math.log(duration / impedance.duration)) < Math.LN2) {
        impedance.used = true;
        return sink(
          c,
          impedance.block.map((entry) => entry * weights.damping),
        );
      }
      if (passage.take(state, passage.after) || !passage.solved) passage.solve();
      const pull = passage.pull.slice();
      const nudged: number[] = [];
      block.fill(0);
      for (let j = 0; j < SIZE; j++) {
        const [end, direction] = [Math.floor(j / DOFS_PER_NODE), j % DOFS_PER_NODE];
        if (
          !this.moves(DOFS_PER_NODE * nodes[end] + direction) ||
          (direction >= 3 && !clamps[end]) ||
          cable.ends[end].loose
        )
          continue;
        const nudge =
          direction < 3 ? NUDGE * cable.equations.waveSpeed * passage.duration + NUDGE ** 2 * cable.grid.length : NUDGE;
        const { displacement, velocity } = passage.after;
        if (direction < 3) displacement[j] += nudge;
        else
          turnBy(
            displacement,
            j - direction + 3,
            direction === 3 ? nudge : 0,
            direction === 4 ? nudge : 0,
            direction === 5 ? nudge : 0,
          );
        velocity[j] += (nudge * weights.damping) / weights.stiffness;
        passage.solve();
        for (let i = 0; i < SIZE; i++) block[SIZE * i + j] = (weights.stiffness * (pull[i] - passage.pull[i])) / nudge;
        passage.take(state, passage.after);
        passage.solved = false;
        nudged.push(j);
      }
      for (const i of nudged)
        for (const j of nudged.filter((each) => each < i))
          block[SIZE * i + j] = block[SIZE * j + i] = (block[SIZE * i + j] + block[SIZE * j + i]) / 2;
      passage.impedance = { block: block.map((entry) => entry / weights.damping), duration, used: true };
      sink(c, block);
    });
  }

  /** Passes on what a watch of their forces finds, but lets it ask for no step shorter than a few of their own. */
  bounded(watch: StepWatch): StepWatch {
    const isShort = (): boolean =>
      this.passages.every(({ duration, joined }) => duration <= FEWEST_OWN_STEPS * joined.cable.stableStep);
    return {
      history: watch.history,
      error: (weights, state) => Math.min(watch.error(weights, state), isShort() ? CONTENT : Infinity),
    };
  }

  /** What all cables exert on their end nodes. */
  pulls(): Float64Array {
    return joined(
      this.passages.flatMap(({ pull }) => [pull.subarray(0, 3), pull.subarray(DOFS_PER_NODE, DOFS_PER_NODE + 3)]),
    );
  }

  /** After a failed step: a cable that went unstable, and how far along it that began. */
  worstPlace(): { cable: number; distance: number } | undefined {
    const failed = this.passages.findIndex(({ stable }) => !stable);
    if (failed < 0) return undefined;
    const { grid, equations } = this.cables[failed].cable;
    const highest = equations.tension.reduce(
      (worst, tension, i, all) => (Math.abs(tension) > Math.abs(all[worst]) ? i : worst),
      0,
    );
    const element = grid.firstPoint.findLastIndex((first) => first <= 3 * highest);
    return {
      cable: failed,
      distance: grid.lengths.slice(0, element).reduce((sum, length) => sum + length, grid.lengths[element] / 2),
    };
  }

  /** The time, then for each cable the length of what it saves, the motion of its ends, and that. */
  private save(): Float64Array {
    const parts = this.passages.flatMap(({ joined: { cable }, after }) => {
      const own = cable.save();
      return [Float64Array.of(own.length), after.displacement, after.velocity, own];
    });
    return joined([Float64Array.of(this.time), ...parts]);
  }

  private restore(saved: Float64Array): void {
    let at = 0;
    const take = (count: number): Float64Array => saved.subarray(at, (at += count));
    [this.time] = take(1);
    for (const passage of this.passages) {
      const [[length], displacement, velocity] = [take(1), take(SIZE), take(SIZE)];
      for (const motion of [passage.before, passage.after]) {
        motion.displacement.set(displacement);
        motion.velocity.set(velocity);
      }
      passage.duration = 0;
      passage.impedance = undefined;
      passage.aim();
      passage.path(0, passage.joined.cable.ends);
      passage.joined.cable.restore(take(length), this.time);
      passage.solve();
    }
    this.stepping = false;
  }

  private commit(): void {
    for (const passage of this.passages) {
      if (!passage.solved) passage.solve();
      passage.joined.cable.commit();
      passage.duration = 0;
    }
    this.stepping = false;
  }
}
