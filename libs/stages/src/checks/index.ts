import type { StageDefinition } from '@seawright/contracts';
import { checkMembers } from './check-members.ts';
import { expect } from './expect.ts';

export const checkStages: readonly StageDefinition<never>[] = [checkMembers, expect];
