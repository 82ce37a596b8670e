import { fileReaders } from '@seawright/formats';
import { expressionFunctions } from '@seawright/post';
import { checkModel, generators, stages } from '@seawright/stages';
import { execStage, type Toolkit } from '@seawright/workflow';
import { loadPlugin } from './plugins/load.ts';

/** Put in by the bundler: the package's version, then a hash of its sources. */
declare const SEAWRIGHT_BUILD: string | undefined;

export const toolkit: Toolkit = {
  version: typeof SEAWRIGHT_BUILD === 'string' ? SEAWRIGHT_BUILD : 'unbundled',
  stages: [...stages, execStage],
  readers: fileReaders,
  generators,
  functions: expressionFunctions,
  checkModel,
  loadPlugin,
};
