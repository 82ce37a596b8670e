import type { StageDefinition } from '@seawright/contracts';

export const soilStages: readonly StageDefinition<never>[] = [];
