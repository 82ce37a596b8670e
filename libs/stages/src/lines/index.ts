import type { StageDefinition } from '@seawright/contracts';
import { exportMoorDyn } from './export-moordyn.ts';
import { mooring } from './mooring.ts';

export const lineStages: readonly StageDefinition<never>[] = [mooring, exportMoorDyn];
