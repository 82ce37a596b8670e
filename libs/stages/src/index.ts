import type { StageDefinition } from '@seawright/contracts';
import { checkMembers } from './check-members.ts';
import { dynamic } from './dynamic.ts';
import { expect } from './expect.ts';
import { modal } from './modal.ts';
import { preprocess } from './preprocess.ts';
import { staticStage } from './static.ts';

export { checkModel } from './check-model.ts';

// The engine reads each stage's options against the schema of its name before it hands them over.
export const stages = [
  preprocess,
  staticStage,
  modal,
  dynamic,
  checkMembers,
  expect,
] as readonly StageDefinition<never>[] as readonly StageDefinition[];
