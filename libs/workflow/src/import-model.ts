import {
  FORMAT_VERSION,
  locate,
  locatedMap,
  plain,
  type Import,
  type LocatedMap,
  type Model,
} from '@seawright/contracts';
import { Document, isMap, isSeq, visit } from 'yaml';
import { OpenFiles } from './documents/open-files.ts';
import { Scope, UNAVAILABLE_VALUES } from './expressions/scope.ts';
import { ModelLoader } from './model/model-loader.ts';
import { ModelReader } from './model/model-reader.ts';
import type { Toolkit } from './toolkit.ts';
import { loadModel, type Diagnosis } from './workflow-file.ts';

/** The entries of a model's parts, and whatever lies deeper, each go on one line. */
const BLOCK_DEPTH = 4;

export function modelText({ entries, at }: LocatedMap): string {
  const document = new Document(plain(locatedMap([['seawright', locate(FORMAT_VERSION, at)], ...entries], at)));
  visit(document, {
    Collection(_, node, ancestors) {
      const listsMappings = isSeq(node) && node.items.some(isMap) && ancestors.length <= BLOCK_DEPTH + 1;
      node.flow = ancestors.length > BLOCK_DEPTH && !listsMappings;
    },
  });
  return document.toString({ lineWidth: 0 });
}

/** A model outside any workflow, as it was typed and as stages get it; undefined if it is faulty. */
export function readModel(
  entry: unknown,
  toolkit: Toolkit,
  { errors, warnings }: Diagnosis,
): { tree: LocatedMap; model: Model } | undefined {
  const here = { file: '(import)', line: 1, column: 1 };
  const files = new OpenFiles(toolkit.readers, warnings);
  const scope = new Scope({
    files,
    functions: toolkit.functions,
    parameters: UNAVAILABLE_VALUES,
    case: UNAVAILABLE_VALUES,
    stages: UNAVAILABLE_VALUES,
  });
  const model = loadModel(
    new ModelLoader(files, toolkit.generators, errors, warnings),
    locate(entry, here),
    scope,
    errors,
  );
  const read = model && new ModelReader(toolkit).read(model, scope);
  errors.add(...(read?.problems ?? []));
  return model && read && errors.size === 0 ? { tree: model, model: read.draft as Model } : undefined;
}

/** A deck as the text of a model file; undefined if it cannot be read or makes a faulty model. */
export function importModel(entry: Import, toolkit: Toolkit, diagnosis: Diagnosis): string | undefined {
  const read = readModel(entry, toolkit, diagnosis);
  return read && modelText(read.tree);
}
