import { NoSolutionError, rounded, type Rayleigh, type TrialState } from '@seawright/contracts';
import { addScaled, ComplexLdl, largestMagnitude, type ComplexVector, type SymmetricMatrix } from '@seawright/numerics';
import { factoriseStiffness } from '../statics.ts';
import { DAMPING, MASS, STIFFNESS, type System } from '../system.ts';
import { atRest, type Snapshot } from '../time/snapshot.ts';
import type { ModalBasis } from './modal-basis.ts';

/** The amplitude of a motion with the time factor exp(iωt), as the two states that its parts stand for. */
export interface HarmonicMotion {
  readonly real: Snapshot;
  readonly imaginary: Snapshot;
  /** The largest unbalanced force over the largest load. */
  readonly residual: number;
}

/** The response to a load on the unknowns at an angular frequency. */
export type HarmonicSolver = (angularFrequency: number, load: ComplexVector) => HarmonicMotion;

const NO_DAMPING: Rayleigh = { mass: 0, stiffness: 0 };
const MOST_REFINEMENTS = 4;
const TOLERANCE = 1e-9;
const ACCEPTABLE = 1e-4;
/** An undamped mode this close to the load's frequency has no amplitude worth reporting. */
const AT_RESONANCE = 1e-9;

function resonanceError(angularFrequency: number): NoSolutionError {
  const message = `There is no steady response at ${rounded(angularFrequency / (2 * Math.PI), 7)} Hz, which is an undamped resonance.`;
  return new NoSolutionError({ message, remedy: 'Add damping.', path: ['options', 'frequencies'] });
}

/** `inertial` is what the mass multiplies, where that is not -ω² times the displacement. */
function motionOf(
  { equations }: System,
  w: number,
  rayleigh: Rayleigh,
  u: ComplexVector,
  inertial?: ComplexVector,
): Omit<HarmonicMotion, 'residual'> {
  const part = (own: keyof ComplexVector, other: keyof ComplexVector, sign: number): Snapshot => ({
    time: 0,
    displacement: equations.expand(u[own], 1),
    motion: {
      velocity: equations.expand(u[other], sign * w),
      acceleration: inertial ? equations.expand(inertial[own], 1) : equations.expand(u[own], -w * w),
      rayleigh,
    },
  });
  return { real: part('real', 'imaginary', -1), imaginary: part('imaginary', 'real', 1) };
}

/** Factorises K + iωC - ω²M at each frequency, and refines the solution, as the factorisation does not pivot. */
export function directHarmonic(system: System, about: TrialState, rayleigh: Rayleigh): HarmonicSolver {
  // Throws for a mechanism or a buckled state, which inertia would hide.
  factoriseStiffness(system, about);
  const state = atRest(about.time, about.displacement, rayleigh);
  const [K, C, M] = [STIFFNESS, DAMPING, MASS].map((weights) => system.tangent(state, weights));
  const factor = new ComplexLdl(system.equations.symbolic);
  const less = (
    load: Float64Array,
    a: SymmetricMatrix,
    x: Float64Array,
    sign: number,
    b: SymmetricMatrix,
    y: Float64Array,
  ): Float64Array => {
    const [first, second] = [a.multiply(x), b.multiply(y)];
    return load.map((value, i) => value - first[i] - sign * second[i]);
  };
  return (w, load) => {
    const [real, imaginary] = [K.plus(-w * w, M), C.plus(w - 1, C)];
    const size = Math.max(largestMagnitude(load.real), largestMagnitude(load.imaginary)) || 1;
    const u = factor.factorise(real, imaginary).solve(load);
    for (let refinement = 0; ; refinement++) {
      const left = {
        real: less(load.real, real, u.real, -1, imaginary, u.imaginary),
        imaginary: less(load.imaginary, real, u.imaginary, 1, imaginary, u.real),
      };
      const residual = Math.max(largestMagnitude(left.real), largestMagnitude(left.imaginary)) / size;
      if (residual <= (refinement < MOST_REFINEMENTS ? TOLERANCE : ACCEPTABLE))
        return { ...motionOf(system, w, rayleigh, u), residual };
      if (refinement === MOST_REFINEMENTS) throw resonanceError(w);
      const correction = factor.solve(left);
      addScaled(u.real, 1, correction.real);
      addScaled(u.imaginary, 1, correction.imaginary);
    }
  };
}

/**
 * Sums the modes, and with `corrected` the static response of the rest. Modal damping is a force in proportion to the
 * mass, so it travels in the acceleration, and the forces of the corrected motion balance exactly.
 */
export function modalHarmonic(basis: ModalBasis, corrected: boolean): HarmonicSolver {
  return (w, load) => {
    const [re, im] = [basis.modalLoads(load.real), basis.modalLoads(load.imaginary)];
    const modes = basis.frequencies.map((wj, j) => {
      const [a, b] = [wj * wj - w * w, 2 * basis.ratios[j] * wj * w];
      if (Math.hypot(a, b) < AT_RESONANCE * wj * wj) throw resonanceError(w);
      const [real, imaginary] = [(re[j] * a + im[j] * b) / (a * a + b * b), (im[j] * a - re[j] * b) / (a * a + b * b)];
      return {
        amplitude: { real, imaginary },
        inertial: { real: re[j] - wj * wj * real, imaginary: im[j] - wj * wj * imaginary },
      };
    });
    const sum = (of: 'amplitude' | 'inertial', part: keyof ComplexVector): Float64Array =>
      basis.superpose(
        modes.map((mode) => mode[of][part]),
        of === 'amplitude' && corrected ? basis.staticCorrection(load[part]) : undefined,
      );
    const whole = (of: 'amplitude' | 'inertial'): ComplexVector => ({
      real: sum(of, 'real'),
      imaginary: sum(of, 'imaginary'),
    });
    return { ...motionOf(basis.system, w, NO_DAMPING, whole('amplitude'), whole('inertial')), residual: 0 };
  };
}
