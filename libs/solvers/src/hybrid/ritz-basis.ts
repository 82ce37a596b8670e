import { addScaled, dot, scale, symmetricEigenpairs, type SparseLdl, type SymmetricMatrix } from '@seawright/numerics';
import { factoriseStiffness } from '../statics.ts';
import { naturalModes } from '../modes.ts';
import { DAMPING, MASS, STIFFNESS, type System } from '../system.ts';
import type { Snapshot } from '../time/snapshot.ts';

/** A shape with less than this share of its energy outside the basis adds nothing. */
const NOTHING_NEW = 1e-8;
/** A shape without mass gets this share of the largest, which makes it a very stiff mode. */
const LEAST_MASS = 1e-10;

export interface RitzMode {
  /** Over the unknowns, with a modal mass of 1. */
  readonly shape: Float64Array;
  readonly frequency: number;
  /** Its share of critical damping, from the diagonal of the system's own. */
  readonly ratio: number;
}

/** The lowest modes of a system at rest, and any shapes that are added, made orthogonal in stiffness and mass. */
export class RitzBasis {
  modes: readonly RitzMode[] = [];
  readonly mass: SymmetricMatrix;
  readonly damping: SymmetricMatrix;
  private readonly stiffness: SymmetricMatrix;
  private readonly factor: SparseLdl;
  /** Of unit energy. */
  private readonly shapes: Float64Array[] = [];

  constructor(system: System, rest: Snapshot, count: number) {
    this.factor = factoriseStiffness(system, rest).factor;
    [this.stiffness, this.damping, this.mass] = [STIFFNESS, DAMPING, MASS].map((weights) =>
      system.tangent(rest, weights),
    );
    const modes = naturalModes(system, rest, count, false).map(({ shape }) => system.equations.pick(shape));
    this.add(modes, modes.length);
  }

  /** Adds what is most new in the candidates, which it overwrites. Returns how many shapes that gave. */
  add(candidates: readonly Float64Array[], most: number): number {
    const { shapes, stiffness } = this;
    const entries = candidates.map((shape) => ({ shape, forces: stiffness.multiply(shape) }));
    const largest = Math.max(...entries.map(({ shape, forces }) => dot(shape, forces)));
    const remove = (known: Float64Array): void => {
      const resisted = stiffness.multiply(known);
      for (const { shape, forces } of entries) {
        const share = dot(known, forces);
        addScaled(shape, -share, known);
        addScaled(forces, -share, resisted);
      }
    };
    shapes.forEach(remove);
    let added = 0;
    for (; added < most; added++) {
      const energies = entries.map(({ shape, forces }) => dot(shape, forces));
      const best = energies.indexOf(Math.max(...energies));
      if (!(energies[best] > NOTHING_NEW * largest)) break;
      const shape = entries[best].shape.slice();
      scale(shape, 1 / Math.sqrt(energies[best]));
      shapes.push(shape);
      remove(shape);
    }
    if (added > 0) this.diagonalise();
    return added;
  }

  /** Takes out the shapes that came after the first so many. */
  keep(count: number): void {
    this.shapes.length = count;
    this.diagonalise();
  }

  private diagonalise(): void {
    const { shapes, mass, damping } = this;
    const inertias = shapes.map((shape) => mass.multiply(shape));
    const pairs = symmetricEigenpairs(shapes.map((row) => inertias.map((column) => dot(row, column))));
    this.modes = pairs.map(({ value, vector }) => {
      const frequency = 1 / Math.sqrt(Math.max(value, LEAST_MASS * pairs[0].value));
      const shape = new Float64Array(shapes[0].length);
      shapes.forEach((each, i) => addScaled(shape, frequency * vector[i], each));
      return { shape, frequency, ratio: dot(shape, damping.multiply(shape)) / (2 * frequency) };
    });
  }

  /** The static displacement under a load that the modes do not carry. `modal` holds the load on each. */
  remainder(
    load: Float64Array,
    modal: readonly number[] = this.modes.map(({ shape }) => dot(shape, load)),
  ): Float64Array {
    const motion = this.factor.solve(load);
    this.modes.forEach(({ shape, frequency }, j) => addScaled(motion, -modal[j] / frequency ** 2, shape));
    return motion;
  }
}
