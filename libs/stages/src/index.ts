import type { StageDefinition } from '@seawright/contracts';
import { checkStages } from './checks/index.ts';
import { designStages } from './design/index.ts';
import { buckling } from './buckling.ts';
import { envelope } from './envelope.ts';
import { harmonic } from './harmonic.ts';
import { reduce } from './reduce.ts';
import { dynamic } from './dynamic.ts';
import { lineStages } from './lines/index.ts';
import { floaterStages } from './floaters/index.ts';
import { collapseStages } from './collapse/index.ts';
import { modal } from './modal.ts';
import { preprocess } from './preprocess.ts';
import { seaStages } from './seas/index.ts';
import { soilStages } from './soil/index.ts';
import { staticStage } from './static.ts';

export { generators } from '@seawright/geometry';
export { describePlace } from './checks/verdicts.ts';
export { Coupling } from './motion/coupling.ts';
export { checkModel } from './check-model.ts';

const all: readonly StageDefinition<never>[] = [
  preprocess,
  staticStage,
  modal,
  buckling,
  dynamic,
  harmonic,
  reduce,
  envelope,
  ...lineStages,
  ...seaStages,
  ...soilStages,
  ...floaterStages,
  ...collapseStages,
  ...checkStages,
  ...designStages,
];

// The engine reads each stage's options against the schema of its name before it hands them over.
export const stages = all as readonly StageDefinition[];
