import { rounded, type Damping, type Finding, type Rayleigh } from '@seawright/contracts';
import { rayleighRatio, type ModalDamping } from '@seawright/solvers';

export function rayleighOf(damping: Damping | undefined): Rayleigh {
  if (!damping?.frequencies) return { mass: 0, stiffness: 0 };
  const [low, high] = damping.frequencies.map((frequency) => 2 * Math.PI * frequency);
  return { mass: (2 * damping.ratio * low * high) / (low + high), stiffness: (2 * damping.ratio) / (low + high) };
}

export const modalDampingOf = (damping: Damping | undefined): ModalDamping =>
  damping?.frequencies ? rayleighRatio(rayleighOf(damping)) : () => damping?.ratio ?? 0;

export function checkDamping(damping: Damping | undefined, isModal: boolean): Finding[] {
  if (!damping || damping.frequencies || damping.ratio === 0 || isModal) return [];
  return [
    {
      message: 'Only a modal method can have one damping ratio in every mode.',
      remedy: 'Add the two "frequencies" of Rayleigh damping.',
      path: ['options', 'damping'],
    },
  ];
}

export function dampingAssumption(damping: Damping | undefined): string {
  if (!damping) return 'No structural damping.';
  const [percent, frequencies] = [
    rounded(100 * damping.ratio),
    damping.frequencies?.map((frequency) => rounded(frequency)),
  ];
  return frequencies
    ? `Rayleigh damping of ${percent}% at ${frequencies.join(' and ')} Hz.`
    : `Damping of ${percent}% in every mode.`;
}
