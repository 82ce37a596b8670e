import type { StageDefinition } from '@seawright/contracts';
import { hybrid } from './hybrid.ts';
import { overload } from './overload.ts';
import { pileGroup } from './pile-group.ts';
import { pushover } from './pushover.ts';
import { shakedown } from './shakedown.ts';

export const collapseStages: readonly StageDefinition<never>[] = [pushover, shakedown, overload, pileGroup, hybrid];
