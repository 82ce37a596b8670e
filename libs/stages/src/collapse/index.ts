import type { StageDefinition } from '@seawright/contracts';
import { pushover } from './pushover.ts';
import { shakedown } from './shakedown.ts';

export const collapseStages: readonly StageDefinition<never>[] = [pushover, shakedown];
