import type { StageDefinition } from '@seawright/contracts';

export const seaStages: readonly StageDefinition<never>[] = [];
