import { ExecOptions, Reply } from '../workflow/exec.ts';
import { Convergence, ConvergenceOptions } from './convergence.ts';
import { OptimiseOptions, Optimum } from './optimise.ts';
import { Reliability, ReliabilityOptions } from './reliability.ts';

export * from '../workflow/exec.ts';
export * from './convergence.ts';
export * from './optimise.ts';
export * from './reliability.ts';

export const designStages = {
  reliability: ReliabilityOptions,
  optimise: OptimiseOptions,
  convergence: ConvergenceOptions,
  exec: ExecOptions,
};

export const designArtefacts = { reliability: Reliability, optimum: Optimum, convergence: Convergence, reply: Reply };
