import { multiplySquare } from '@seawright/numerics/small-matrices';
import type { BeamType } from '../beam/matrices.ts';
import { BEAM_DOFS } from '../beam/shapes.ts';

/** An element deforms by its stretch, its twist, its two end rotations about y, and then those about z. */
export const BASIC = 6;
/** Their places among the twelve end displacements, when the start neither moves nor twists and the end stays on the axis. */
export const BASIC_PLACES = [6, 9, 4, 10, 5, 11];

export function basicMatrix(matrix: Float64Array, size = BASIC): Float64Array {
  return new Float64Array(size * size).map(
    (_, at) => matrix[BEAM_DOFS * BASIC_PLACES[Math.floor(at / size)] + BASIC_PLACES[at % size]],
  );
}

/** The forces of an element against the elastic part of its deformations. */
export interface Elasticity {
  /** 1 for a bar, which only stretches. */
  readonly size: number;
  /** At the last deformation. */
  readonly stiffness: Float64Array;
  readonly isLinear: boolean;
  respond(deformation: Float64Array, force: Float64Array): void;
}

export class LinearElasticity implements Elasticity {
  readonly isLinear = true;
  readonly size: number;
  readonly stiffness: Float64Array;

  constructor(type: BeamType) {
    this.size = type.profile.kind === 'beam' ? BASIC : 1;
    this.stiffness = basicMatrix(type.stiffness, this.size);
  }

  respond(deformation: Float64Array, force: Float64Array): void {
    multiplySquare(this.stiffness, this.size, deformation, force);
  }
}

/** How much longer the bent axis of an element is than its chord. It may be bent from the start. */
export class Bowing {
  /** The growth of the axis's stretch with each deformation, at the last one. */
  readonly gradient = new Float64Array(BASIC);
  private readonly matrix: Float64Array;
  private readonly bent = new Float64Array(BASIC);
  private readonly atStart: number = 0;

  constructor(
    type: BeamType,
    private readonly initial: Float64Array,
  ) {
    this.matrix = basicMatrix(type.geometric[0].map((entry, at) => entry + type.geometric[1][at]));
    this.atStart = this.stretchAt(new Float64Array(BASIC));
  }

  stretchAt(deformation: Float64Array): number {
    const { bent, gradient } = this;
    for (let i = 2; i < BASIC; i++) bent[i] = deformation[i] + this.initial[i];
    multiplySquare(this.matrix, BASIC, bent, gradient);
    let extra = 0;
    for (let i = 2; i < BASIC; i++) extra += (bent[i] * gradient[i]) / 2;
    gradient[0] = 1;
    return deformation[0] + extra - this.atStart;
  }

  /** Turns forces against the axis's stretch into those against the chord's. */
  carryForces(force: Float64Array): void {
    for (let i = 2; i < BASIC; i++) force[i] += force[0] * this.gradient[i];
  }

  /** Likewise their stiffness, under a tension. */
  carryStiffness(stiffness: Float64Array, tension: number): void {
    const { gradient, matrix } = this;
    for (let i = 0; i < BASIC; i++)
      for (let j = 2; j < BASIC; j++) stiffness[BASIC * i + j] += stiffness[BASIC * i] * gradient[j];
    for (let i = 2; i < BASIC; i++) {
      for (let j = 0; j < BASIC; j++)
        stiffness[BASIC * i + j] += gradient[i] * stiffness[j] + tension * matrix[BASIC * i + j];
    }
  }
}

/** A beam whose axial force acts on its own elastic curve. Kinks at hinges lie outside that curve. */
export class BowingElasticity implements Elasticity {
  readonly isLinear = false;
  readonly size = BASIC;
  readonly stiffness = new Float64Array(BASIC * BASIC);

  constructor(
    private readonly linear: LinearElasticity,
    private readonly bowing: Bowing,
  ) {
    this.stiffness.set(linear.stiffness);
  }

  respond(deformation: Float64Array, force: Float64Array): void {
    const { linear, bowing, stiffness } = this;
    linear.respond(deformation, force);
    force[0] = linear.stiffness[0] * bowing.stretchAt(deformation);
    bowing.carryForces(force);
    stiffness.set(linear.stiffness);
    bowing.carryStiffness(stiffness, force[0]);
  }
}
