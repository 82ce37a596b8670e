import {
  InputError,
  locate,
  NoSolutionError,
  type CaseRunner,
  type Evaluation,
  type Json,
  type LocatedMap,
  type Path,
  type Problem,
  type Rerun,
  type StageOutput,
  type Study,
  type Variables,
} from '@seawright/contracts';
import { withPrefix } from '../documents/prefix.ts';
import { parseYaml } from '../documents/yaml.ts';
import { pathsIn } from '../expressions/parse.ts';
import { syntaxOf, Unavailable } from '../expressions/scope.ts';
import { bareValue, expressionsIn, toJson, type ExpressionText } from '../expressions/values.ts';
import { ModelReader } from '../model/model-reader.ts';
import {
  describePlanned,
  impliedInputOf,
  isFinished,
  placeFindings,
  requestOf,
  type CaseRequest,
  type PlannedCase,
} from '../planning/cases.ts';
import { Planner, type Adjustment } from '../planning/planner.ts';
import type { StageSpec } from '../planning/stage-specs.ts';
import { ProblemList } from '../problem-list.ts';
import { runnerOf } from '../running/runners.ts';
import { finishedCase, StageResults, type Outputs } from '../running/stage-results.ts';
import { loadModel, modelOf, type Workflow, type WorkflowModel } from '../workflow-file.ts';
import { MemoryOutputs } from './memory-outputs.ts';
import { standaloneModel } from './model-file.ts';
import { casesRerunBy } from './study-plan.ts';
import { dependentsOf, VariedParameters } from './varied-parameters.ts';

const SILENT = { progress: (): void => undefined };

/** One pass through the stages that some formulas need. */
interface Pass {
  readonly workflow: Workflow;
  readonly results: StageResults;
  readonly outputs: MemoryOutputs;
  readonly rerun: Rerun;
  readonly warnings: Problem[];
  readonly failedChecks: Problem[];
}

/** Lets one case of a stage rerun others in memory. What its variables leave unchanged is not computed again. */
export class CaseStudy implements Study {
  private readonly prefix: string;
  private readonly nodes: ReadonlyMap<string, ExpressionText>;
  private readonly memory: MemoryOutputs;
  private readonly modelReader: ModelReader;
  /** Kept between evaluations, so that those which change only the loads share a factorisation. */
  private readonly runners = new Map<string, CaseRunner<unknown>>();
  private readonly needed = new Map<string, readonly StageSpec[]>();
  private readonly dependents = new Map<string, ReadonlySet<string>>();
  private readonly ordinaryKeys: ReadonlySet<string>;
  private warned?: ReadonlySet<string>;
  private passes = 0;

  constructor(
    private readonly workflow: Workflow,
    private readonly planned: PlannedCase,
    private readonly ordinary: StageResults,
    private readonly stored: Outputs,
  ) {
    const { spec } = planned;
    this.prefix = spec.at.prefix ?? '';
    this.nodes = new Map(expressionsIn(spec.options).map((node) => [node.value, node]));
    const finished = casesRerunBy(workflow, spec, ordinary).filter(isFinished);
    const keys = finished.flatMap(({ key, artefacts = {} }) => [key as string, ...Object.values(artefacts)]);
    this.ordinaryKeys = new Set(keys);
    this.memory = new MemoryOutputs(stored, this.ordinaryKeys);
    this.modelReader = new ModelReader(workflow.toolkit);
  }

  pathsIn(formula: string): readonly Path[] {
    return pathsIn(syntaxOf(this.nodeOf(formula)));
  }

  stagesFor(formulas: readonly string[]): { id: string; use: string }[] {
    return this.specsFor(formulas).map(({ id, definition }) => ({ id, use: definition.name }));
  }

  parameter(name: string): Json | undefined {
    const node = this.workflow.parameters.get(this.prefix + name);
    return node && toJson(bareValue(node));
  }

  modelFile(variables: Variables, model?: object): string {
    const varied = this.workflowWith(this.parametersWith(variables), { model }, new ProblemList());
    return standaloneModel(modelOf(varied, this.planned.spec).tree as LocatedMap, varied.scope);
  }

  evaluate(formulas: readonly string[], variables: Variables, rerun: Rerun = {}): Evaluation {
    const parameters = this.parametersWith(variables);
    const specs = this.specsFor(formulas);
    const pass = specs.length > 0 ? this.runStages(specs, parameters, rerun) : undefined;
    const named = {
      keys: () => variables.keys(),
      get: (name: string) => (variables.has(name) ? locate(variables.get(name), this.planned.spec.at) : undefined),
    };
    const scope = parameters.scope.with({
      variables: named,
      case: this.planned.declared?.entries,
      stages: pass?.results.view,
    });
    const values = formulas.map((formula) => scope.evaluate(this.nodeOf(formula)));
    return { values, warnings: pass?.warnings ?? [], failedChecks: pass?.failedChecks ?? [] };
  }

  private nodeOf(formula: string): ExpressionText {
    return this.nodes.get(formula) ?? { kind: 'scalar', value: formula as `=${string}`, at: this.planned.spec.at };
  }

  private specsFor(formulas: readonly string[]): readonly StageSpec[] {
    const { graph } = this.workflow;
    const key = formulas.join('\n');
    const specs =
      this.needed.get(key) ?? graph.upTo(formulas.flatMap((formula) => graph.namedIn(this.nodeOf(formula))));
    this.needed.set(key, specs);
    return specs;
  }

  private parametersWith(variables: Variables): VariedParameters {
    const { parameters } = this.workflow;
    const values = new Map<string, Json>();
    for (const [name, value] of variables)
      if (parameters.get(this.prefix + name)) values.set(this.prefix + name, value);
    const key = [...values.keys()].join('\n');
    const changed = this.dependents.get(key) ?? dependentsOf(parameters, values.keys());
    this.dependents.set(key, changed);
    return new VariedParameters(parameters, values, changed);
  }

  private workflowWith(parameters: VariedParameters, { model, modelFile }: Rerun, errors: ProblemList): Workflow {
    const { scope, changed } = parameters;
    const { at } = this.planned.spec;
    const loader = this.workflow.loader.reportingTo(errors);
    const vary = (prefix: string, base: WorkflowModel): WorkflowModel => {
      if (modelFile !== undefined && prefix === this.prefix) {
        const written = withPrefix(parseYaml({ path: at.file, text: modelFile }, errors), prefix);
        return { ...base, source: written, tree: loadModel(loader, written, scope, errors) };
      }
      const reshaped = [...base.shapedBy].some((name) => changed.has(name));
      const tree = reshaped ? loadModel(loader, base.source, scope, errors) : base.tree;
      if (!tree || !model || !prefix.startsWith(this.prefix)) return { ...base, tree };
      // A study inside this one may load the model again, and must then find these changes in it.
      const changes = locate(model, at);
      return {
        ...base,
        source: { kind: 'list', items: [base.source, changes], at },
        tree: loader.mergeOver(tree, changes, scope),
      };
    };
    const models = new Map([...this.workflow.models].map(([prefix, base]) => [prefix, vary(prefix, base)]));
    return { ...this.workflow, parameters, scope, loader, models };
  }

  private runStages(specs: readonly StageSpec[], parameters: VariedParameters, rerun: Rerun): Pass {
    const errors = new ProblemList();
    const workflow = this.workflowWith(parameters, rerun, errors);
    const afresh = rerun.modelFile !== undefined;
    if (afresh) this.runners.clear();
    const outputs = afresh ? new MemoryOutputs(this.stored, new Set()) : this.memory;
    outputs.startEvaluation();
    const pass: Pass = { workflow, outputs, results: new StageResults(outputs), rerun, warnings: [], failedChecks: [] };
    const planner = new Planner(workflow, errors, this.modelReader, this.adjustment(rerun, ++this.passes));
    for (const spec of specs) {
      const cases = planner.plan(spec, pass.results);
      if (errors.size > 0) throw new InputError(errors.all());
      pass.results.records.set(spec.id, {
        definition: spec.definition,
        numbered: workflow.graph.hasCases(spec),
        cases,
      });
      for (const planned of cases) if (planned.status !== 'skipped') this.settle(planned, pass);
    }
    return pass;
  }

  private adjustment({ adjust, runnerFor }: Rerun, pass: number): Adjustment {
    return ({ spec, index }, request) => {
      const same = this.ordinary.casesOf(spec.id).at(index ?? 0);
      const ordinary = same && isFinished(same) ? finishedCase(this.stored, spec.id, index, same) : undefined;
      const mark = runnerFor?.(spec.id, spec.definition, index)
        ? `${this.planned.key} ${pass} ${spec.id} ${index}`
        : undefined;
      return { ...(adjust?.(spec.definition.name, request, ordinary) ?? request), mark };
    };
  }

  private ordinaryWarnings(): ReadonlySet<string> {
    const messagesOf = (key: string): string[] => (this.stored.load(key).warnings ?? []).map(({ message }) => message);
    return (this.warned ??= new Set([...this.ordinaryKeys].flatMap(messagesOf)));
  }

  private settle(planned: PlannedCase, pass: Pass): void {
    const { key } = planned;
    if (key === undefined) throw new Unavailable(`${describePlanned(planned)} cannot be run again.`);
    const implied = impliedInputOf(planned);
    if (implied) this.settle(implied, pass);
    const output = pass.outputs.find(key) ?? this.compute(planned, pass);
    pass.outputs.keep(key, output);
    planned.status = 'ran';
    const fresh = (output.warnings ?? []).filter(({ message }) => !this.ordinaryWarnings().has(message));
    pass.warnings.push(...placeFindings(planned, fresh));
    pass.failedChecks.push(...placeFindings(planned, output.failures ?? []));
  }

  private compute(planned: PlannedCase, { workflow, results, outputs, rerun }: Pass): StageOutput {
    const { id, definition } = planned.spec;
    const { options, model, program } = requestOf(planned) as CaseRequest;
    const inputs = planned.inputs.map((input) => finishedCase(outputs, input.spec.id, input.index, input));
    try {
      if (definition.variables) {
        const study = new CaseStudy(workflow, planned, results, outputs);
        return definition.startBatch({ ...SILENT, study })({ options, model, inputs });
      }
      const own = this.runners.get(id) ?? runnerOf(definition, program, SILENT);
      if (!program) this.runners.set(id, own);
      return (rerun.runnerFor?.(id, definition, planned.index) ?? own)({ options, model, inputs });
    } catch (error) {
      const where = describePlanned(planned);
      if (error instanceof InputError) throw new InputError(placeFindings(planned, error.findings));
      if (!(error instanceof NoSolutionError)) throw error;
      throw new NoSolutionError({ message: `${where}: ${error.finding.message}`, remedy: error.finding.remedy });
    }
  }
}
