import type { StageDefinition } from '@seawright/contracts';

export const motionStages: readonly StageDefinition<never>[] = [];
