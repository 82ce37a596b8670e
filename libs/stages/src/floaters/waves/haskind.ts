import { InputError } from '@seawright/contracts';
import type { UnitWave } from '@seawright/contracts/hulls';
import type { Sea } from '@seawright/hydro';
import { groupSpeed } from '@seawright/hydro/waves/dispersion';
import { entryIndex, type ComplexVector, type SymmetricMatrix } from '@seawright/numerics';
import { hullsOf } from '../hulls/description.ts';
import type { LinearFloater } from './linear-floater.ts';

/** A load has harmonics in heading up to k times the hull's radius. The sum takes twice as many headings, and these more. */
const SPARE_HEADINGS = 12;

/** A rigid hull of members, whose strips make no waves of their own. */
export interface WaveMaker {
  readonly equations: readonly number[];
  readonly radius: number;
}

export function waveMakersOf(floater: LinearFloater): WaveMaker[] {
  const { model, structure } = floater.setting;
  const hulls = hullsOf(model, structure.mesh).filter(({ hull, members }) => !hull.potential && members.length > 0);
  const refuse = (message: string): never => {
    throw new InputError([{ message, remedy: 'Remove it.', path: ['options', 'radiationDamping'] }]);
  };
  if (hulls.length === 0)
    refuse('Radiation damping is for hulls of members without coefficients, and the model has none.');
  return hulls.map(({ id, body, members, origin }) => {
    if (!body || members.some(({ rigid }) => !rigid))
      return refuse(`Radiation damping is for rigid hulls, and "${id}" is flexible.`);
    const reaches = members.map(({ start, axes, length }) =>
      Math.max(...[0, length].map((s) => Math.hypot(...[0, 1].map((k) => start[k] + s * axes[k] - origin[k])))),
    );
    return { equations: floater.equationsOf(body.node).filter((each) => each >= 0), radius: Math.max(...reaches) };
  });
}

/** Adds ω·B, with B = k/(8πρg·cg) ∫ Re(X X*) dβ for the loads X of a wave of unit amplitude (Newman, 1962). */
export function addRadiationDamping(
  { equations, radius }: WaveMaker,
  { frequency, k }: UnitWave,
  { water, gravity }: Sea,
  amplitude: number,
  loadAt: (heading: number) => ComplexVector,
  { values, pattern }: SymmetricMatrix,
): void {
  const headings = Math.ceil(2 * k * radius) + SPARE_HEADINGS;
  const flux = 4 * water.density * gravity * groupSpeed(k, water.depth, gravity) * amplitude ** 2;
  for (let h = 0; h < headings; h++) {
    const { real, imaginary } = loadAt((360 * h) / headings);
    for (const i of equations) {
      for (const j of equations.filter((other) => other <= i))
        values[entryIndex(pattern, i, j)] +=
          (frequency * k * (real[i] * real[j] + imaginary[i] * imaginary[j])) / (flux * headings);
    }
  }
}
