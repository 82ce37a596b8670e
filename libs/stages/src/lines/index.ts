import type { StageDefinition } from '@seawright/contracts';

export const lineStages: readonly StageDefinition<never>[] = [];
