import type { StageDefinition } from '@seawright/contracts';
import { drift, watchCircle } from './drift.ts';
import { hullForces } from './hull-forces.ts';
import { hydrostatics } from './hydrostatics.ts';
import { mooringComponents, mooringDesign } from './mooring-design.ts';
import { morisonFit } from './morison-fit.ts';
import { panels } from './panels.ts';
import { rao } from './rao.ts';

export const floaterStages: readonly StageDefinition<never>[] = [
  hydrostatics,
  rao,
  hullForces,
  drift,
  watchCircle,
  mooringDesign,
  mooringComponents,
  panels,
  morisonFit,
];
