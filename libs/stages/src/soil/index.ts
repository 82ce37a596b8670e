import type { StageDefinition } from '@seawright/contracts';
import { soilBlock } from './block/soil-block.ts';
import { buriedLine } from './buried-line.ts';
import { boreBuckling } from './drilling/bore-buckling.ts';
import { rotarySweep } from './drilling/rotary-sweep.ts';
import { torqueDrag } from './drilling/torque-drag.ts';
import { pileHeads } from './piles/pile-heads.ts';

export const soilStages: readonly StageDefinition<never>[] = [
  buriedLine,
  soilBlock,
  pileHeads,
  torqueDrag,
  boreBuckling,
  rotarySweep,
];
