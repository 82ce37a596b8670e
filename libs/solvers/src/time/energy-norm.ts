import { dot, type SymmetricMatrix } from '@seawright/numerics';
import { MASS, STIFFNESS, type System } from '../system.ts';
import { copyOf, type Snapshot } from './snapshot.ts';

/** Times spread over the run at which the loads are tried, stepped by the golden ratio so as to miss no phase. */
const LOAD_SAMPLES = 24;
const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;
/** Motion below this share of the static deflection need not be resolved, and may be rounding. */
const STATIC_SHARE = 1e-4;

/** Sizes of motions and errors as the root of twice their energy, which weighs every part as its forces do. Vectors are over all degrees of freedom. */
export class EnergyNorm {
  readonly stiffness: SymmetricMatrix;
  readonly mass: SymmetricMatrix;
  private readonly product: Float64Array;

  constructor(
    private readonly system: System,
    start: Snapshot,
  ) {
    this.stiffness = system.wholeTangent(start, STIFFNESS);
    this.mass = system.wholeTangent(start, MASS);
    this.product = new Float64Array(system.freedoms.count);
  }

  strain(displacement: Float64Array): number {
    return Math.sqrt(Math.abs(dot(displacement, this.stiffness.multiply(displacement, this.product))));
  }

  kinetic(velocity: Float64Array): number {
    return Math.sqrt(Math.abs(dot(velocity, this.mass.multiply(velocity, this.product))));
  }

  /** The size of the motion to expect from the loads, so that a start from rest has something to measure errors by. */
  expectedMotion(start: Snapshot, duration: number, loadPeriod: number, events: readonly number[]): number {
    const { system } = this;
    const { equations } = system;
    const frequency = (2 * Math.PI) / Math.min(loadPeriod, duration);
    const factor = equations
      .newFactor()
      .factorise(system.tangent(start, { mass: frequency ** 2, damping: 0, stiffness: 1 }));
    const spread = Array.from({ length: LOAD_SAMPLES }, (_, i) => start.time + duration * ((i * GOLDEN_STEP) % 1));
    const every = Math.ceil(events.length / LOAD_SAMPLES);
    const trial = copyOf(start);
    let largest = STATIC_SHARE * this.strain(start.displacement);
    for (const time of [...spread, ...events.filter((_, i) => i % every === 0)]) {
      trial.time = time;
      system.place(trial);
      const moved = trial.displacement.map((value, dof) => value - start.displacement[dof]);
      equations.expand(factor.solve(system.unbalance(trial).vector), 1, moved);
      largest = Math.max(largest, Math.hypot(this.strain(moved), frequency * this.kinetic(moved)));
    }
    system.revert();
    return largest;
  }
}
