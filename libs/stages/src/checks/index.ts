import type { StageDefinition } from '@seawright/contracts';
import { checkJoints } from './check-joints.ts';
import { checkMembers } from './check-members.ts';
import { checkPiles } from './check-piles.ts';
import { expect } from './expect.ts';

export const checkStages: readonly StageDefinition<never>[] = [checkMembers, checkJoints, checkPiles, expect];
