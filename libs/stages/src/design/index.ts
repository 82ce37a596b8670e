import type { StageDefinition } from '@seawright/contracts';

export const designStages: readonly StageDefinition<never>[] = [];
