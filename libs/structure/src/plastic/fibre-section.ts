import { findPeak, findRoot } from '@seawright/numerics';
import type { Fibre } from './plastic-section.ts';

/** A section stretches, and bends about y and about z. */
export const SECTION = 3;

/** Without any hardening a section that has yielded through would have no stiffness to invert. */
const LEAST_HARDENING = 1e-6;

/** Fibres of one steel with linear kinematic hardening, shared by all sections of that shape. */
export class FibreSection {
  /** EA, EIy and EIz. */
  readonly rigidities: readonly number[];
  readonly yieldStrain: number;
  /** The strain of the outermost fibre for a unit of each deformation, at most. */
  readonly reaches: readonly number[];
  private readonly y: Float64Array;
  private readonly z: Float64Array;
  private readonly areas: Float64Array;
  private readonly hardening: number;

  constructor(
    fibres: readonly Fibre[],
    private readonly E: number,
    fy: number,
    hardening: number,
  ) {
    [this.y, this.z, this.areas] = (['y', 'z', 'area'] as const).map((key) =>
      Float64Array.from(fibres, (fibre) => fibre[key]),
    );
    const levers = [() => 1, ({ z }: Fibre) => z, ({ y }: Fibre) => y];
    this.rigidities = levers.map((lever) => fibres.reduce((sum, fibre) => sum + E * fibre.area * lever(fibre) ** 2, 0));
    this.reaches = levers.map((lever) => Math.max(...fibres.map((fibre) => Math.abs(lever(fibre)))));
    this.yieldStrain = fy / E;
    this.hardening = Math.max(LEAST_HARDENING, hardening);
  }

  get count(): number {
    return this.areas.length;
  }

  /** Writes the forces, the 3×3 stiffness and the fibres' plastic strains. Returns the largest change of those. */
  respond(
    deformation: Float64Array,
    accepted: Float64Array,
    trial: Float64Array,
    forces: Float64Array,
    stiffness: Float64Array,
  ): number {
    const { y, z, areas, E, hardening, yieldStrain } = this;
    forces.fill(0);
    stiffness.fill(0);
    let largest = 0;
    for (let i = 0; i < areas.length; i++) {
      const strain = deformation[0] + z[i] * deformation[1] + y[i] * deformation[2];
      const fromCentre = strain - accepted[i] / (1 - hardening);
      const beyond = Math.max(0, Math.abs(fromCentre) - yieldStrain);
      largest = Math.max(largest, beyond);
      trial[i] = accepted[i] + (1 - hardening) * (fromCentre < 0 ? -beyond : beyond);
      const force = E * areas[i] * (strain - trial[i]);
      const slope = E * areas[i] * (beyond > 0 ? hardening : 1);
      forces[0] += force;
      forces[1] += force * z[i];
      forces[2] += force * y[i];
      stiffness[0] += slope;
      stiffness[1] += slope * z[i];
      stiffness[2] += slope * y[i];
      stiffness[4] += slope * z[i] * z[i];
      stiffness[5] += slope * z[i] * y[i];
      stiffness[8] += slope * y[i] * y[i];
    }
    stiffness[3] = stiffness[1];
    stiffness[6] = stiffness[2];
    stiffness[7] = stiffness[5];
    return largest;
  }
}

/** The curvature at which a column fails is sought up to this many times that at first yield, to this share of it. */
const CURVATURES = { most: 8, tolerance: 1e-3 };

/** The bow at which a column of these fibres, bent in a sine about an axis, 1 or 2, carries just `force` (Ježek, 1934). */
export function fibreBow(section: FibreSection, axis: number, force: number, effectiveLength: number): number {
  const { yieldStrain, reaches, count } = section;
  const [deformation, forces, stiffness, virgin, trial] = [SECTION, SECTION, SECTION ** 2, count, count].map(
    (size) => new Float64Array(size),
  );
  const bowAt = (curvature: number): number => {
    deformation[axis] = curvature;
    const excessAt = (strain: number): number => {
      deformation[0] = strain;
      section.respond(deformation, virgin, trial, forces, stiffness);
      return forces[0] - force;
    };
    excessAt(findRoot(excessAt, 0, yieldStrain + reaches[axis] * curvature));
    return forces[axis] / force - curvature * (effectiveLength / Math.PI) ** 2;
  };
  const atYield = yieldStrain / reaches[axis];
  return bowAt(findPeak(bowAt, 0, CURVATURES.most * atYield, CURVATURES.tolerance * atYield));
}
