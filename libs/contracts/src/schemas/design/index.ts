import { ExecOptions, Reply } from '../workflow/exec.ts';
import { Convergence, ConvergenceOptions } from './convergence.ts';
import { OptimiseOptions, Optimum } from './optimise.ts';
import { Reliability, ReliabilityOptions } from './reliability.ts';
import { Sensitivities, SensitivitiesOptions } from './sensitivities.ts';

export * from '../workflow/exec.ts';
export * from './convergence.ts';
export * from './optimise.ts';
export * from './reliability.ts';
export * from './sensitivities.ts';

export const designStages = {
  reliability: ReliabilityOptions,
  optimise: OptimiseOptions,
  sensitivities: SensitivitiesOptions,
  convergence: ConvergenceOptions,
  exec: ExecOptions,
};

export const designArtefacts = {
  reliability: Reliability,
  optimum: Optimum,
  sensitivities: Sensitivities,
  convergence: Convergence,
  reply: Reply,
};
