import {
  InputError,
  listed,
  type DraftModel,
  type Finding,
  type HullForcesOptions,
  type RaoOptions,
  type StageRequest,
} from '@seawright/contracts';
import { waveNumber } from '@seawright/hydro/waves/dispersion';
import { diffracts } from '@seawright/hydro/linearised/index';
import { loadingAssumptions } from '../../analysis/advice.ts';
import { checkLoadNames, factorOf, resolveLoads } from '../../analysis/load-factors.ts';
import type { Structure } from '../../analysis/structure.ts';
import { LinearFloater } from './linear-floater.ts';

type Options = RaoOptions | HullForcesOptions;

/** A member wider than this share of a wave's length scatters it. */
const SLENDER = 0.2;

export function checkRegular({ loads }: Options, model: DraftModel): Finding[] {
  const isDry = model.environment !== undefined && !('water' in model.environment);
  return [
    ...checkLoadNames(loads, model),
    ...(isDry
      ? [{ message: 'There is no water for the waves.', remedy: 'Add water: { depth: … } to the environment.' }]
      : []),
  ];
}

export function floaterOf(
  structure: Structure,
  { options, model, inputs }: StageRequest<Options>,
  shortestPeriod: number,
): LinearFloater {
  const previous = inputs[0].find('state');
  const { loads: given, warnings: said } = resolveLoads(options.loads, model, previous);
  // The stage brings its own waves, so the flow always acts.
  const warnings = said.filter(({ message }) => !message.includes('waves or current'));
  if (options.loads && factorOf(given, 'flow') === 0)
    throw new InputError([
      {
        message: 'There are no waves, as "flow" is not among the loads.',
        remedy: 'Add flow: 1.',
        path: ['options', 'loads'],
      },
    ]);
  const loads =
    factorOf(given, 'flow') === 0
      ? [...given.filter(({ name }) => name !== 'flow'), { name: 'flow', factor: 1 }]
      : given;
  const { water, gravity } = model.environment;
  const shortestWave = (2 * Math.PI) / waveNumber((2 * Math.PI) / shortestPeriod, water?.depth ?? 1, gravity);
  const diffraction = options.diffraction || model.environment.diffraction === true;
  const floater = new LinearFloater({ ...options, diffraction, structure, model, loads, previous, shortestWave });
  floater.warnings.push(...warnings);

  const wide = floater.loaded.filter(
    (point) =>
      point.inertia !== 0 &&
      !(diffraction && diffracts(point)) &&
      point.position[2] > -shortestWave / 2 &&
      point.diameter > SLENDER * shortestWave,
  );
  if (wide.length > 0) {
    const message = `The shortest wave is less than five times as long as members near the surface are wide, so their load is overstated.`;
    floater.warnings.push({
      message,
      remedy: wide.some(diffracts)
        ? 'Set diffraction: true, or use potential-flow coefficients.'
        : 'Use potential-flow coefficients.',
    });
  }
  const massless = structure.mesh.lines.filter(({ element }) => element === 'catenary').map(({ id }) => id);
  if (options.moorings === 'dynamic' && massless.length > 0)
    floater.warnings.push({
      message: `These lines are catenaries, and give their stiffness alone: ${listed(massless)}.`,
      remedy: 'Set moorings: stiffness, or give them other elements.',
    });
  return floater;
}

export const regularAssumptions = ({ assembly, setting }: LinearFloater): string[] => [
  'The motion is small and steady, about the equilibrium under the steady loads. Waves are linear, and load up to z = 0.',
  'Drag acts on the relative velocity, with its first harmonic balanced at each period and heading. The current does not shift the period.',
  ...(assembly.structure.mesh.lines.length > 0
    ? [
        setting.moorings === 'dynamic'
          ? 'Lines move with their own mass and drag.'
          : 'Lines give their stiffness alone, and their tensions are quasi-static.',
      ]
    : []),
  ...(setting.diffraction ? ['Upright members diffract after MacCamy and Fuchs, each by itself.'] : []),
  ...loadingAssumptions(assembly.loading).filter((note) => !note.startsWith('Morison')),
];
