import {
  couplingsOf,
  dofsOfNode,
  DOFS_PER_NODE,
  joined,
  type BlockSink,
  type Forces,
  type History,
  type StepConstants,
  type SteppedPart,
  type StepTolerances,
  type StepWatch,
  type Tangent,
  type TangentWeights,
  type TrialState,
} from '@seawright/contracts';
import * as at from '../../../assembly/chains/layout.ts';
import { ChainFlow } from './chain-flow.ts';
import { ChainRope } from './chain-rope.ts';
import { Chain, type ChainSpec } from './chain.ts';
import { chainKernel, type ChainKernel } from './kernel.ts';

/** Of the worst inner node, as a share of the largest tension so far. */
const TOLERANCE = 1e-4;
const MOST_ITERATIONS = 12;
/** Changes of tension below this share of the largest, and motions below this share of a segment, need not be resolved. */
export const LEAST_RANGE = { tension: 0.1, position: 1e-3 };

/**
 * Lumped-mass lines stepped by the SIMD kernel. Each is block tridiagonal, so its inner nodes are solved for on their
 * own, and the System sees its two ends.
 */
export class Chains implements SteppedPart {
  readonly tangent: Tangent;
  readonly history: History;
  readonly chains: Chain[] = [];
  readonly ropes: ChainRope[];
  residual = 0;
  private readonly kernel: ChainKernel;
  private readonly flows: (ChainFlow | undefined)[];
  /** Of each chain with its ends as they now lie; NaN until it is solved, and infinite if that failed. */
  private readonly residuals: Float64Array;
  /** Absent between steps, when the inner nodes stand still and forces are only read. */
  private constants?: StepConstants;
  private readonly step = { length: 0, ratio: 0, byVelocity: 0, byAcceleration: 1 };
  private readonly block = new Float64Array(36);

  /** `moves` says whether the System solves for a node. `least` is the force that unbalances are judged by at least. */
  constructor(
    specs: readonly ChainSpec[],
    private readonly positions: Float64Array,
    private readonly moves: (node: number) => boolean,
    least: number,
  ) {
    const { kernel, heap } = chainKernel(specs.reduce((sum, spec) => sum + Chain.doublesFor(spec), 0));
    this.kernel = kernel;
    let used = 0;
    for (const spec of specs) {
      this.chains.push(new Chain(spec, heap, used, least));
      used += Chain.doublesFor(spec);
    }
    this.ropes = this.chains.map((chain) => new ChainRope(chain));
    this.flows = this.chains.map(
      (chain) => chain.spec.surroundings.flow && new ChainFlow(chain, chain.spec.surroundings.flow),
    );
    this.residuals = new Float64Array(specs.length);
    const couplings = couplingsOf(specs.map(({ ends }) => ends.flatMap((node) => dofsOfNode(node).slice(0, 3))));
    this.tangent = { couplings, symmetric: true, add: (...args) => this.addTangent(...args) };
    const parts = [heap.subarray(0, used), ...this.ropes.map(({ memory }) => memory)];
    this.history = {
      commit: () => this.commit(),
      revert: () => undefined,
      save: () => joined(parts),
      restore: (saved) => {
        parts.reduce((from, part) => (part.set(saved.subarray(from, from + part.length)), from + part.length), 0);
        this.constants = undefined;
        this.residuals.fill(0);
        for (const flow of this.flows) flow?.forget();
      },
    };
  }

  /** Evaluates the motion that has been loaded. */
  start(time: number): void {
    this.chains.forEach((chain, c) => {
      this.flows[c]?.set(time, 0);
      this.ropes[c].begin(0);
      this.kernel.evaluate(chain.address, chain.middle, 0, 1, 0);
      this.ropes[c].follow();
      this.kernel.evaluate(chain.address, chain.middle, 0, 1, 0);
      chain.startWatching();
    });
  }

  begin(from: TrialState, to: TrialState, ratio: number, constants: StepConstants): void {
    const { alphaM, alphaF, beta, gamma } = (this.constants = constants);
    const { step, chains } = this;
    const h = (step.length = to.time - from.time);
    step.ratio = ratio;
    step.byVelocity = gamma / (beta * h);
    step.byAcceleration = (1 - alphaM) / ((1 - alphaF) * beta * h * h);
    for (let c = 0; c < chains.length; c++) {
      this.kernel.predict(chains[c].address, chains[c].middle, h, ratio, alphaM, gamma, beta);
      this.ropes[c].begin(h);
      this.residuals[c] = NaN;
      this.flows[c]?.set(to.time, h);
    }
  }

  addForces(state: TrialState, forces: Forces): void {
    const { chains, positions, residuals } = this;
    this.residual = 0;
    for (let c = 0; c < chains.length; c++) {
      const chain = chains[c];
      for (let end = 0; end < 2; end++) if (chain.placeEnd(end, positions, state)) residuals[c] = NaN;
      if (Number.isNaN(residuals[c])) residuals[c] = this.solve(chain, this.ropes[c]);
      this.residual = Math.max(this.residual, residuals[c]);
      for (let end = 0; end < 2; end++) {
        const node = end * chain.spec.segments;
        forces.internal = Math.max(forces.internal, chain.get(node, at.TENSION));
        for (let k = 0, dof = DOFS_PER_NODE * chain.spec.ends[end]; k < 3; k++, dof++) {
          const inertia = chain.get(node, at.INERTIA + k);
          forces.applied[dof] += chain.get(node, at.RESIDUAL + k) + inertia;
          forces.resisting[dof] += inertia;
        }
      }
    }
  }

  /** Returns the residual. */
  private solve(chain: Chain, rope: ChainRope): number {
    const { step, kernel } = this;
    if (!this.constants) {
      kernel.evaluate(chain.address, chain.middle, 0, 1, 0);
      return 0;
    }
    for (let round = 0; round < MOST_ITERATIONS; round++) {
      const iterations = kernel.balance(
        chain.address,
        chain.middle,
        step.byVelocity,
        step.byAcceleration,
        1 / step.length,
        TOLERANCE,
        MOST_ITERATIONS,
      );
      if (iterations < 0) break;
      if (rope.follow() <= TOLERANCE * chain.of(at.SCALE)) return chain.of(at.UNBALANCE);
    }
    return Infinity;
  }

  /** The force and the moment about the origin that move the inner nodes, which are loads that the ends do not show. */
  addInertia(total: Float64Array): void {
    for (const chain of this.chains) {
      this.kernel.sumInertia(chain.address, chain.middle);
      for (let k = 0; k < DOFS_PER_NODE; k++) total[k] += chain.of(at.TOTAL_INERTIA + k);
    }
  }

  watch(tolerances: StepTolerances): StepWatch {
    return {
      error: (weights) => {
        let error = 0;
        let range = 0;
        for (const chain of this.chains)
          range = Math.max(range, chain.of(at.POSITION_RANGE), LEAST_RANGE.position * chain.spec.step);
        for (let c = 0; c < this.chains.length; c++) {
          const chain = this.chains[c];
          this.kernel.measure(chain.address, chain.middle, weights[0], weights[1], weights[2]);
          const tension =
            chain.of(at.TENSION_ERROR) / Math.max(chain.of(at.TENSION_RANGE), LEAST_RANGE.tension * chain.of(at.SCALE));
          error = Math.max(
            error,
            tension / tolerances.tensions[c],
            chain.of(at.POSITION_ERROR) / range / tolerances.position,
          );
        }
        return error;
      },
    };
  }

  private addTangent(_: TrialState, weights: TangentWeights, sink: BlockSink): void {
    this.chains.forEach((chain, c) => {
      if (!chain.spec.ends.some(this.moves)) return;
      this.kernel.condense(chain.address, chain.middle);
      chain.readTangent(weights.stiffness, this.block);
      sink(c, this.block);
    });
  }

  private commit(): void {
    const { constants, step } = this;
    if (!constants) return;
    for (const { address, middle } of this.chains)
      this.kernel.accept(address, middle, step.ratio, constants.alphaM, constants.alphaF);
    for (const rope of this.ropes) rope.commit(step.length);
    this.constants = undefined;
  }

  /** After a failed step: a chain that could not be followed, and its node that balances worst. */
  worstNode(): { chain: number; node: number } | undefined {
    const failed = this.residuals.indexOf(Infinity);
    if (failed < 0) return undefined;
    const chain = this.chains[failed];
    const sizeAt = (node: number): number =>
      chain.get(node, at.FREE) && Math.hypot(...[0, 1, 2].map((k) => chain.get(node, at.RESIDUAL + k)));
    const sizes = Array.from(chain.records, (_, node) => sizeAt(node));
    return { chain: failed, node: sizes.reduce((worst, size, i) => (size > sizes[worst] ? i : worst), 0) };
  }
}
