import type { StageDefinition } from '@seawright/contracts';
import { convergence } from './convergence.ts';
import { optimise } from './optimise.ts';
import { reliability } from './reliability.ts';
import { sensitivities } from './sensitivities/sensitivities.ts';

export const designStages: readonly StageDefinition<never>[] = [reliability, optimise, sensitivities, convergence];
