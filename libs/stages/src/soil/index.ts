import type { StageDefinition } from '@seawright/contracts';
import { soilBlock } from './block/soil-block.ts';
import { buriedLine } from './buried-line.ts';
import { pileHeads } from './piles/pile-heads.ts';

export const soilStages: readonly StageDefinition<never>[] = [buriedLine, soilBlock, pileHeads];
