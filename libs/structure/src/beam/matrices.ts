import type { BeamProfile } from '@seawright/contracts';
import { GAUSS_POINTS, GAUSS_WEIGHTS } from '@seawright/numerics';
import {
  addEndMatrix,
  BEAM_DOFS,
  ROTATION,
  SHAPE_TERMS,
  SLOPE,
  STRAIGHT,
  TRANSLATION,
  type BeamField,
  type BeamSpan,
} from './shapes.ts';

const emptyMatrix = (): Float64Array => new Float64Array(BEAM_DOFS * BEAM_DOFS);
const diagonal = (x: number, y: number, z: number): Float64Array => Float64Array.of(x, 0, 0, 0, y, 0, 0, 0, z);

/** A prismatic element of one profile and length, with its matrices in member axes. Equal elements share one. */
export class BeamType implements BeamSpan {
  readonly shearY: number;
  readonly shearZ: number;
  readonly EA: number;
  readonly GJ: number;
  readonly EIy: number;
  readonly EIz: number;
  private stiffnessMatrix?: Float64Array;
  private massMatrix?: Float64Array;
  private geometricMatrices?: Float64Array[];

  constructor(
    readonly profile: BeamProfile,
    readonly length: number,
  ) {
    const { E, G, A, J, Iy, Iz, Ay = Infinity, Az = Infinity, kind } = profile;
    const shear = (I: number, As: number): number =>
      kind !== 'beam' || I === 0 ? STRAIGHT : (12 * E * I) / (G * As * length ** 2);
    this.shearY = shear(Iz, Ay);
    this.shearZ = shear(Iy, Az);
    const bends = kind === 'beam' ? 1 : 0;
    this.EA = kind === 'rigid' ? 0 : E * A;
    this.GJ = bends * G * J;
    this.EIy = bends * E * Iy;
    this.EIz = bends * E * Iz;
  }

  /**
   * The elastic end forces, from the element's six deformations. Rigid motion drops out before any stiffness
   * multiplies it, which keeps short, stiff elements accurate.
   */
  elasticForces(d: Float64Array, f: Float64Array): void {
    const { length: L, EA, GJ, EIy, EIz } = this;
    const shearY = Math.max(0, this.shearY);
    const shearZ = Math.max(0, this.shearZ);
    f[6] = (EA / L) * (d[6] - d[0]);
    f[9] = (GJ / L) * (d[9] - d[3]);

    const chordZ = (d[7] - d[1]) / L;
    const swayZ = ((3 * EIz) / (L * (1 + shearY))) * (d[5] + d[11] - 2 * chordZ);
    const bowZ = (EIz / L) * (d[5] - d[11]);
    f[5] = swayZ + bowZ;
    f[11] = swayZ - bowZ;
    f[7] = (-2 * swayZ) / L;

    const chordY = (d[2] - d[8]) / L;
    const swayY = ((3 * EIy) / (L * (1 + shearZ))) * (d[4] + d[10] - 2 * chordY);
    const bowY = (EIy / L) * (d[4] - d[10]);
    f[4] = swayY + bowY;
    f[10] = swayY - bowY;
    f[8] = (2 * swayY) / L;

    for (let i = 0; i < 4; i++) f[i] = -f[i + 6];
  }

  get stiffness(): Float64Array {
    if (this.stiffnessMatrix) return this.stiffnessMatrix;
    const matrix = emptyMatrix();
    const [unit, forces] = [new Float64Array(BEAM_DOFS), new Float64Array(BEAM_DOFS)];
    for (let dof = 0; dof < BEAM_DOFS; dof++) {
      this.elasticForces(unit.fill(0).fill(1, dof, dof + 1), forces);
      matrix.set(forces, dof * BEAM_DOFS);
    }
    return (this.stiffnessMatrix = matrix);
  }

  /** Mass per metre about the three member axes. */
  get rotaryInertia(): readonly [number, number, number] {
    const { Iy, Iz, kind } = this.profile;
    const density = kind === 'truss' ? 0 : (this.profile.rotaryDensity ?? this.profile.density);
    return [density * (Iy + Iz), density * Iy, density * Iz];
  }

  /** Consistent, with rotary inertia. */
  get mass(): Float64Array {
    if (this.massMatrix) return this.massMatrix;
    const perMetre = this.profile.density * this.profile.A;
    const matrix = this.integrate(TRANSLATION, diagonal(perMetre, perMetre, perMetre), () => 1, emptyMatrix());
    return (this.massMatrix = this.integrate(ROTATION, diagonal(...this.rotaryInertia), () => 1, matrix));
  }

  /** The diagonal of a lumped mass: each end has half the element, as a rigid body or scaled from `mass` (HRZ). */
  lumpedMass(scheme: 'lumped' | 'hrz'): Float64Array {
    const { length: L, rotaryInertia, shearY, shearZ, mass } = this;
    const half = (this.profile.density * this.profile.A * L) / 2;
    const turning = (axis: number, shear: number, along: number): number => {
      if (shear === STRAIGHT || half === 0) return 0;
      const entry = (dof: number): number => mass[dof * (BEAM_DOFS + 1)];
      return scheme === 'hrz'
        ? (entry(3 + axis) * half) / entry(along)
        : (rotaryInertia[axis] * L) / 2 + (half * L * L) / 12;
    };
    const end = [half, half, half, (rotaryInertia[0] * L) / 2, turning(1, shearZ, 2), turning(2, shearY, 1)];
    return Float64Array.from([...end, ...end]);
  }

  /** The geometric stiffness of a unit tension at the start, and at the end, falling linearly to the other. */
  get geometric(): readonly Float64Array[] {
    const shares = [(s: number) => 1 - s, (s: number) => s];
    return (this.geometricMatrices ??= shares.map((share) =>
      this.integrate(SLOPE, diagonal(0, 1, 1), share, emptyMatrix()),
    ));
  }

  private integrate(
    field: BeamField,
    tensor: Float64Array,
    share: (s: number) => number,
    sum: Float64Array,
  ): Float64Array {
    const shapes = new Float64Array(SHAPE_TERMS);
    GAUSS_POINTS.forEach((s, g) => {
      field.shapes(this, s, shapes, 0);
      addEndMatrix(field, shapes, 0, GAUSS_WEIGHTS[g] * this.length * share(s), tensor, sum);
    });
    return sum;
  }
}

/** forces += factor · matrix·ends */
export function addProduct(matrix: Float64Array, factor: number, ends: Float64Array, forces: Float64Array): void {
  for (let i = 0; i < BEAM_DOFS; i++) {
    let sum = 0;
    for (let j = 0; j < BEAM_DOFS; j++) sum += matrix[i * BEAM_DOFS + j] * ends[j];
    forces[i] += factor * sum;
  }
}
