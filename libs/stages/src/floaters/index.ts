import type { StageDefinition } from '@seawright/contracts';

export const floaterStages: readonly StageDefinition<never>[] = [];
