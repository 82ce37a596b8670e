import type { StageDefinition } from '@seawright/contracts';
import { fatigue } from './fatigue.ts';
import { longTerm } from './long-term.ts';
import { spectral } from './spectral.ts';

export const seaStages: readonly StageDefinition<never>[] = [spectral, longTerm, fatigue];
