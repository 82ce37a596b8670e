import {
  childOf,
  InputError,
  locate,
  locatedMap,
  plain,
  type Json,
  type Located,
  type LocatedMap,
} from '@seawright/contracts';
import { basename, extname, resolve } from 'node:path';
import { OpenFiles } from './documents/open-files.ts';
import { parseYaml } from './documents/yaml.ts';
import { Unavailable, type Scope } from './expressions/scope.ts';
import { textOf } from './expressions/values.ts';
import { flatten } from './includes.ts';
import { ModelLoader } from './model/model-loader.ts';
import { Parameters, type ParameterSet } from './parameters.ts';
import { StageGraph } from './planning/stage-order.ts';
import { readStages, type StageSpec } from './planning/stage-specs.ts';
import { loadPlugins } from './plugins.ts';
import { ProblemList } from './problem-list.ts';
import { describeNode } from './reading/scalars.ts';
import type { Plugin, Toolkit } from './toolkit.ts';
import { checkRoot } from './workflow-root.ts';

export interface WorkflowSource {
  /** The file to read; with `content`, only the place that its paths are relative to. */
  readonly file: string;
  readonly content?: object;
  readonly overrides?: Readonly<Record<string, Json>>;
  /** Whether it may load plugins and start programs. */
  readonly allowCode?: boolean;
  /** Leaves out the outputs and all stages but those of this kind. If there are none, one runs with its defaults. */
  readonly only?: string;
}

/** The model of a workflow, or of one that it includes. */
export interface WorkflowModel {
  readonly source: Located;
  /** Merged, but not yet read; absent if it could not be loaded. */
  readonly tree?: LocatedMap;
  /** The parameters that decided what was merged, such as those of a generator. */
  readonly shapedBy: ReadonlySet<string>;
  /** The texts of the files read so far, but for the workflow's own. */
  readonly texts: readonly string[];
}

export interface Workflow {
  readonly source: WorkflowSource;
  readonly name: string;
  /** With the stages of its plugins. */
  readonly toolkit: Toolkit;
  readonly plugins: readonly Plugin[];
  readonly files: OpenFiles;
  readonly loader: ModelLoader;
  readonly parameters: ParameterSet;
  /** Has the parameters, and neither case nor stages. */
  readonly scope: Scope;
  /** By the prefix of the stages that use them. */
  readonly models: ReadonlyMap<string, WorkflowModel>;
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

export const modelOf = ({ models }: Pick<Workflow, 'models'>, { at }: StageSpec): WorkflowModel =>
  models.get(at.prefix ?? '') as WorkflowModel;

function readRoot({ file, content }: WorkflowSource, files: OpenFiles, errors: ProblemList): LocatedMap | undefined {
  try {
    return checkRoot(
      content ? locate(content, { file, line: 1, column: 1 }) : parseYaml(files.open(file), errors),
      errors,
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    errors.add(
      ...error.findings.map((finding) =>
        finding.file ? finding : { message: finding.message, remedy: 'Check the path.' },
      ),
    );
    return undefined;
  }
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

function stagesUsing(use: string, { entries, at }: LocatedMap): LocatedMap {
  const kept = [...entries].filter(([, stage]) => plain(childOf(stage, 'use') ?? stage) === use);
  return locatedMap(kept.length > 0 ? kept : [['model', locate({ use }, at)]], at);
}

/** Reads a workflow and the files that it names. Undefined if it is too broken to look any further. */
export function loadWorkflow(source: WorkflowSource, builtIn: Toolkit, diagnosis: Diagnosis): Workflow | undefined {
  const { errors, warnings } = diagnosis;
  const { file, overrides = {}, allowCode = false } = source;
  const files = new OpenFiles(builtIn.readers, warnings);
  const root = readRoot(source, files, errors);
  if (!root) return undefined;
  const flat = flatten(root, undefined, { files, errors, trail: [resolve(file)] });
  const [stages, outputs] = source.only
    ? [stagesUsing(source.only, flat.stages), locatedMap([], root.at)]
    : [flat.stages, flat.outputs];
  const plugins = loadPlugins(flat.plugins, builtIn, allowCode, errors);
  if (!plugins) return undefined;
  const toolkit = { ...builtIn, stages: [...builtIn.stages, ...plugins.flatMap((plugin) => plugin.stages)] };

  const title = root.entries.get('name');
  if (title && title.kind !== 'scalar')
    errors.at(title.at, `"name" must be text, not ${describeNode(title)}.`, 'Put it in quotes.');
  const name = title?.kind === 'scalar' ? textOf(title) : baseName(file);
  const parameters = new Parameters(
    flat.parameters,
    overrides,
    { functions: toolkit.functions, files, plugins },
    errors,
  );
  const { scope } = parameters;
  const loader = new ModelLoader(files, toolkit.generators, errors, warnings);
  const modelFrom = (node: Located): WorkflowModel => {
    const shapedBy = new Set<string>();
    const watched = {
      keys: () => parameters.keys(),
      get: (read: string) => shapedBy.add(read) && parameters.get(read),
    };
    const tree = loadModel(loader, node, scope.with({ parameters: watched }), errors);
    return {
      source: node,
      tree,
      shapedBy,
      texts: [...files.all.values()].flatMap(({ path, text }) => (path === file ? [] : text)),
    };
  };
  const models = new Map([...flat.models].map(([prefix, node]) => [prefix, modelFrom(node)]));

  if (stages.entries.size + outputs.entries.size === 0 && !root.entries.has('include'))
    errors.at(
      root.at,
      'The workflow has no stages.',
      'Add "stages"; a model file is run through a workflow that names it.',
    );
  const specs = readStages(stages, toolkit.stages, allowCode, errors);
  const graph = new StageGraph(specs, [...stages.entries.keys()], toolkit, errors);
  graph.namedIn(outputs);
  const ordered = graph.order((spec) => modelOf({ models }, spec).tree);
  return { source, name, toolkit, plugins, files, loader, parameters, scope, models, graph, stages: ordered, outputs };
}
