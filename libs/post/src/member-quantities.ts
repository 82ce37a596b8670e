import { SECTION_FORCES } from '@seawright/contracts';
import type { SectionModuli } from './member-field.ts';

/** The six section forces, then the three translations. */
export const SECTION_STATE = SECTION_FORCES.length + 3;
const [N, VY, VZ, T, MY, MZ] = SECTION_FORCES.keys();

export interface MemberQuantity {
  readonly name: string;
  readonly unit: string;
  /** Whether it is in proportion to the state, and so has a complex amplitude. */
  readonly linear: boolean;
  /** NaN where the section does not give what it needs. */
  of(state: Float64Array, moduli: SectionModuli): number;
}

function bendingStress(state: Float64Array, { round, Wy = NaN, Wz = NaN }: SectionModuli): number {
  const [aboutY, aboutZ] = [Math.abs(state[MY]) / Wy, Math.abs(state[MZ]) / Wz];
  return round ? Math.hypot(aboutY, aboutZ) : aboutY + aboutZ;
}

/** The largest stresses from shear and from torsion, added as if they met at one point. */
function shearStress(state: Float64Array, { Sy = NaN, Sz = NaN, Wt = NaN }: SectionModuli): number {
  return Math.hypot(state[VY] / Sy, state[VZ] / Sz) + Math.abs(state[T]) / Wt;
}

const stored = (name: string, unit: string, index: number): MemberQuantity => ({
  name,
  unit,
  linear: true,
  of: (state) => state[index],
});
const derived = (name: string, unit: string, of: MemberQuantity['of']): MemberQuantity => ({
  name,
  unit,
  linear: false,
  of,
});

export const MEMBER_QUANTITIES: readonly MemberQuantity[] = [
  ...SECTION_FORCES.map((name, index) => stored(name, index < T ? 'N' : 'N m', index)),
  derived('M', 'N m', (state) => Math.hypot(state[MY], state[MZ])),
  ...['ux', 'uy', 'uz'].map((name, axis) => stored(name, 'm', SECTION_FORCES.length + axis)),
  { name: 'axialStress', unit: 'Pa', linear: true, of: (state, { A }) => state[N] / A },
  derived('bendingStress', 'Pa', bendingStress),
  derived('maxStress', 'Pa', (state, moduli) => state[N] / moduli.A + bendingStress(state, moduli)),
  derived('minStress', 'Pa', (state, moduli) => state[N] / moduli.A - bendingStress(state, moduli)),
  derived('shearStress', 'Pa', shearStress),
];
