import {
  FORMAT_VERSION,
  InputError,
  locate,
  locatedMap,
  suggest,
  type Json,
  type Located,
  type LocatedMap,
} from '@seawright/contracts';
import { basename, extname } from 'node:path';
import { OpenFiles } from './documents/open-files.ts';
import { parseYaml } from './documents/yaml.ts';
import { Unavailable, type Scope } from './expressions/scope.ts';
import { textOf } from './expressions/values.ts';
import { checkVersion, ModelLoader } from './model/model-loader.ts';
import { Parameters } from './parameters.ts';
import { StageGraph } from './planning/stage-order.ts';
import { readStages, type StageSpec } from './planning/stage-specs.ts';
import { ProblemList } from './problem-list.ts';
import { describeNode } from './reading/scalars.ts';
import type { Toolkit } from './toolkit.ts';

const KEYS = ['seawright', 'name', 'parameters', 'model', 'stages', 'outputs'];

export interface WorkflowSource {
  /** The file to read; with `content`, only the place that its paths are relative to. */
  readonly file: string;
  readonly content?: object;
  readonly overrides?: Readonly<Record<string, Json>>;
}

export interface Workflow {
  readonly name: string;
  readonly toolkit: Toolkit;
  readonly files: OpenFiles;
  readonly loader: ModelLoader;
  readonly parameters: Parameters;
  /** Has the parameters, and neither case nor stages. */
  readonly scope: Scope;
  /** Merged, but not yet read; absent if it could not be loaded. */
  readonly model?: LocatedMap;
  readonly graph: StageGraph;
  /** In an order in which they can run. */
  readonly stages: readonly StageSpec[];
  readonly outputs: LocatedMap;
}

export class Diagnosis {
  readonly errors = new ProblemList();
  readonly warnings = new ProblemList();
}

export const baseName = (file: string): string => basename(file, extname(file));

function readRoot({ file, content }: WorkflowSource, files: OpenFiles, errors: ProblemList): LocatedMap | undefined {
  const top = { file, line: 1, column: 1 };
  let root: Located;
  try {
    root = content ? locate(content, top) : parseYaml(files.open(file), errors);
    if (root.kind === 'map') checkVersion(root.entries.get('seawright'));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    errors.add(
      ...error.findings.map((finding) =>
        finding.file ? finding : { message: finding.message, remedy: 'Check the path.' },
      ),
    );
    return undefined;
  }
  if (root.kind !== 'map') {
    errors.at(top, 'This is not a workflow.', `A workflow is a mapping with ${KEYS.join(', ')}.`);
    return undefined;
  }
  if (!root.entries.has('seawright'))
    errors.at(top, 'The workflow does not state its format version.', `Start it with "seawright: ${FORMAT_VERSION}".`);
  for (const [key, { keyAt, at }] of root.entries) {
    if (!KEYS.includes(key)) errors.at(keyAt ?? at, `Unknown key "${key}" in the workflow.`, suggest(key, KEYS));
  }
  return root;
}

/** Undefined if the model cannot be had; the reason is among the errors. */
export function loadModel(
  loader: ModelLoader,
  source: Located,
  scope: Scope,
  errors: ProblemList,
): LocatedMap | undefined {
  try {
    return errors.catching(source.at, () => loader.mergeOver(locatedMap([], source.at), source, scope));
  } catch (error) {
    if (error instanceof Unavailable) return undefined;
    throw error;
  }
}

/** Reads a workflow and the files that it names. Undefined if it is too broken to look any further. */
export function loadWorkflow(
  source: WorkflowSource,
  toolkit: Toolkit,
  { errors, warnings }: Diagnosis,
): Workflow | undefined {
  const files = new OpenFiles(toolkit.readers);
  const loader = new ModelLoader(files, toolkit.generators, errors, warnings);
  const root = readRoot(source, files, errors);
  if (!root) return undefined;
  const mapping = (key: string): LocatedMap => {
    const node = root.entries.get(key);
    if (node && node.kind !== 'map')
      errors.at(node.at, `"${key}" must be a mapping, not ${describeNode(node)}.`, 'Give each entry a name.');
    return node?.kind === 'map' ? node : locatedMap([], root.at);
  };

  const title = root.entries.get('name');
  if (title && title.kind !== 'scalar')
    errors.at(title.at, `"name" must be text, not ${describeNode(title)}.`, 'Put it in quotes.');
  const name = title?.kind === 'scalar' ? textOf(title) : baseName(source.file);
  const parameters = new Parameters(
    mapping('parameters'),
    source.overrides ?? {},
    { functions: toolkit.functions, files },
    errors,
  );
  const { scope } = parameters;
  const model = loadModel(loader, root.entries.get('model') ?? locatedMap([], root.at), scope, errors);

  const [stages, outputs] = [mapping('stages'), mapping('outputs')];
  if (stages.entries.size + outputs.entries.size === 0)
    errors.at(
      root.at,
      'The workflow has no stages.',
      'Add "stages"; a model file is run through a workflow that names it.',
    );
  const graph = new StageGraph(readStages(stages, toolkit.stages, errors), [...stages.entries.keys()], toolkit, errors);
  graph.namedIn(outputs);
  return { name, toolkit, files, loader, parameters, scope, model, graph, stages: graph.order(model), outputs };
}
