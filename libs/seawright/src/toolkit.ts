import { fileReaders } from '@seawright/formats';
import { expressionFunctions } from '@seawright/post';
import { checkModel, generators, stages } from '@seawright/stages';
import type { Toolkit } from '@seawright/workflow';

/** Put in by the bundler: the package's version, then a hash of its sources. */
declare const SEAWRIGHT_BUILD: string | undefined;

export const toolkit: Toolkit = {
  version: typeof SEAWRIGHT_BUILD === 'string' ? SEAWRIGHT_BUILD : 'unbundled',
  stages,
  readers: fileReaders,
  generators,
  functions: expressionFunctions,
  checkModel,
};
