import type { DraftModel, Finding } from '@seawright/contracts';
import { checkStructure } from '@seawright/geometry';
import { checkEnvironment } from '@seawright/hydro';
import { attachments } from './analysis/attachments.ts';
import { checkLoads } from './check-loads.ts';

/** What is wrong with a model beyond what its schema can say. */
export function checkModel(model: DraftModel): Finding[] {
  return [
    ...checkStructure(model),
    ...(model.environment ? checkEnvironment(model.environment) : []),
    ...checkLoads(model),
    ...attachments.flatMap((attachment) => attachment.check?.(model) ?? []),
  ];
}
