import type { StageDefinition } from '@seawright/contracts';

export const collapseStages: readonly StageDefinition<never>[] = [];
