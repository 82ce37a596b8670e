import type { StageDefinition } from '@seawright/contracts';
import { checkAnchors } from './check-anchors.ts';
import { checkJoints } from './check-joints.ts';
import { checkLines } from './check-lines.ts';
import { checkMembers } from './check-members.ts';
import { checkPiles } from './check-piles.ts';
import { checkPipelines } from './check-pipelines.ts';
import { expect } from './expect.ts';

export const checkStages: readonly StageDefinition<never>[] = [
  checkMembers,
  checkJoints,
  checkPiles,
  checkLines,
  checkAnchors,
  checkPipelines,
  expect,
];
