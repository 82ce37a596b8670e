import type { CaseRunner, StageContext, StageDefinition } from '@seawright/contracts';
import { programRunner, type Program } from '../programs/program.ts';

/** The stage's own runner, or the program that its `command` names. */
export const runnerOf = (
  definition: StageDefinition,
  program: Program | undefined,
  context: StageContext,
): CaseRunner<unknown> => (program ? programRunner(definition, program) : definition.startBatch(context));
