import {
  InputError,
  inputSchemas,
  locatedMap,
  problemAt,
  type ArtefactKind,
  type CaseValues,
  type Located,
  type LocatedMap,
  type Path,
  type StageDefinition,
  type StageRequest,
} from '@seawright/contracts';
import { Unavailable, UNAVAILABLE_VALUES, type Scope } from '../expressions/scope.ts';
import { bareValue, toJson } from '../expressions/values.ts';
import { checkReferences, ModelReader } from '../model/model-reader.ts';
import { placeFinding, type ProblemList } from '../problem-list.ts';
import { programOf } from '../programs/program.ts';
import { describeNode, refuse } from '../reading/scalars.ts';
import { readAgainst } from '../reading/schema-reader.ts';
import type { StageResults } from '../running/stage-results.ts';
import { casesRerunBy, checkFormulas, studyDigest } from '../studies/study-plan.ts';
import { modelOf, type Workflow } from '../workflow-file.ts';
import { cacheKey } from './cache-key.ts';
import { sourcesOf, type CaseOrigin, type CaseStatus, type PlannedCase } from './cases.ts';
import { expandMatrix, refuseTooMany, type Rows } from './matrix.ts';
import { Sketches, type Sketch } from './sketches.ts';
import type { StageSpec } from './stage-specs.ts';

/** Cases of a stage beyond this many are planned again when their turn comes, so that little of each stays in memory. */
const MOST_WHOLE = 1000;

/** A study's changes to a request. A `mark` enters the key, and sets the output apart from an ordinary one. */
export type Adjustment = (
  sketch: Sketch,
  request: Omit<StageRequest<unknown>, 'inputs'>,
) => typeof request & { readonly mark?: string };

const isUnder = (path: Path, part: string): boolean =>
  part.split('.').every((step, i) => i >= path.length || path[i] === step);

/** Every field is written out: objects made by spreading took twice the time and memory in a large matrix. */
function plannedCase(
  { spec, index, declared, inputs }: Sketch,
  values: CaseValues,
  status: CaseStatus,
  model?: LocatedMap,
): PlannedCase {
  return {
    spec,
    index,
    declared,
    inputs,
    values,
    status,
    model,
    request: undefined,
    origin: undefined,
    gist: undefined,
    finished: undefined,
    key: undefined,
    artefacts: undefined,
  };
}

/** Turns stages into cases with their requests and cache keys, and finds the faults of their input on the way. */
export class Planner {
  private lastImplied?: PlannedCase;

  constructor(
    private readonly workflow: Workflow,
    private readonly errors: ProblemList,
    private readonly modelReader = new ModelReader(workflow.toolkit),
    private readonly adjust: Adjustment = (_, request) => request,
  ) {}

  /** The model's faults, even if no stage reads it. */
  checkModel(): void {
    const { models, stages } = this.workflow;
    const scope = this.workflow.scope.with({ case: UNAVAILABLE_VALUES, stages: UNAVAILABLE_VALUES });
    for (const [prefix, { tree }] of models) {
      // A workflow that only includes others may leave its model for them to complete.
      const isWhole = models.size === 1 || stages.some(({ at }) => (at.prefix ?? '') === prefix);
      if (tree && isWhole) this.errors.add(...this.modelReader.read(tree, scope).problems);
    }
  }

  /** `results` holds the stages that this one needs. */
  plan(spec: StageSpec, all: StageResults): PlannedCase[] {
    const results = all.limitedTo(this.workflow.graph.before(spec));
    const sketches = new Sketches(spec, this.workflow.graph.hasCases(spec), results, (inherited, repeats) =>
      this.rowsOf(spec, inherited, repeats, results),
    );
    const origin: CaseOrigin = {
      declaredOf: ({ index = 0 }) => sketches.at(index).declared,
      requestOf: ({ index = 0, key }) => {
        const again = this.prepare(sketches.at(index), results);
        if (again.key !== key) throw new Error(`Case ${index} of the stage "${spec.id}" is not as it was planned.`);
        return again.request;
      },
    };
    // A program's files and a study's stages cost too much to look at twice.
    const mostWhole = spec.command || spec.definition.variables ? Infinity : MOST_WHOLE;
    return Array.from({ length: sketches.length }, (_, index) => {
      const planned = this.prepare(sketches.at(index), results);
      return index < mostWhole ? planned : Object.assign(planned, { declared: undefined, request: undefined, origin });
    });
  }

  /** Undefined if the action met a fault, which is recorded, or a value that is not available. */
  private attempt<Value>({ at }: Pick<Located, 'at'>, action: () => Value): Value | undefined {
    try {
      return this.errors.catching(at, action);
    } catch (error) {
      if (error instanceof Unavailable) return undefined;
      throw error;
    }
  }

  private scopeOf(declared: LocatedMap | undefined, results: StageResults): Scope {
    return this.workflow.scope.with({ case: declared?.entries ?? UNAVAILABLE_VALUES, stages: results.view });
  }

  /** The stage's own rows under one inherited case, of `repeats` such. Undefined if they are faulty or not known yet. */
  private rowsOf(
    spec: StageSpec,
    inherited: LocatedMap | undefined,
    repeats: number,
    results: StageResults,
  ): Rows | undefined {
    const matrix = spec.matrix as Located;
    return this.attempt(matrix, () => {
      const own = expandMatrix(matrix, this.scopeOf(inherited, results));
      refuseTooMany(spec.options, own.length * repeats);
      const repeated = [...(own.at(0)?.entries.keys() ?? [])].find((name) => inherited?.entries.has(name));
      if (repeated === undefined) return own;
      throw new InputError([
        problemAt(matrix.at, `The cases that this stage inherits already have "${repeated}".`, 'Give it another name.'),
      ]);
    });
  }

  private holds(condition: Located | undefined, scope: Scope): boolean | undefined {
    if (!condition) return true;
    return this.attempt(condition, () => {
      const node = scope.resolve(condition);
      if (node.kind === 'scalar' && (typeof node.value === 'boolean' || node.value === null))
        return node.value === true;
      return refuse(
        node,
        `"if" must be true or false, not ${describeNode(node)}.`,
        'Write a comparison, such as =parameters.H > 10.',
      );
    });
  }

  /** The model with the stage's own changes, which stay with it or pass on to its followers. */
  private modelsOf({ spec, inputs }: Sketch, scope: Scope): { own?: LocatedMap; passedOn?: LocatedMap } {
    const { overlay } = spec.definition;
    const base = inputs.length > 0 ? inputs[0].model : modelOf(this.workflow, spec).tree;
    const changes = overlay && spec.options.entries.get(overlay.option);
    if (!base || !changes) return { own: base, passedOn: base };
    const nested = overlay.path.reduceRight((inner, key) => locatedMap([[key, inner]], changes.at), changes);
    const own = this.attempt(changes, () => this.workflow.loader.mergeOver(base, nested, scope));
    return { own, passedOn: overlay.inherited ? own : base };
  }

  private prepare(sketch: Sketch, results: StageResults): PlannedCase {
    const { spec, declared } = sketch;
    const { definition } = spec;
    const values = (declared ? toJson(bareValue(declared)) : {}) as CaseValues;
    const inputs = sketch.inputs.filter(({ status }) => status !== 'skipped');
    const faultsBefore = this.errors.size;
    results.forgetUse();

    const ofCase = this.scopeOf(declared, results);
    const holds = sketch.inputs.length > 0 && inputs.length === 0 ? false : this.holds(spec.condition, ofCase);
    // A skipped case is checked for its form only: its values may be the very reason to skip it.
    const scope =
      holds === false
        ? this.workflow.scope.with({
            parameters: UNAVAILABLE_VALUES,
            case: UNAVAILABLE_VALUES,
            stages: UNAVAILABLE_VALUES,
          })
        : ofCase;
    // A condition may ask whether a stage was skipped without being skipped for it.
    results.used.skipped = false;
    const { own, passedOn } = this.modelsOf({ spec, inputs }, scope);
    const reading = readAgainst(
      definition.plugin?.schema ?? inputSchemas.stages[definition.name],
      spec.options,
      scope,
      ['stages', spec.id],
      spec.at,
    );
    const unfinished = (status: CaseStatus): PlannedCase => plannedCase(sketch, values, status, passedOn);
    const model = own && holds !== false ? this.modelReader.read(own, scope) : undefined;
    const { command } = spec;
    const program = command && this.attempt(command, () => programOf(command, scope));
    const rerun = definition.variables ? casesRerunBy(this.workflow, spec, results) : [];
    if (definition.variables) results.noteUseOf(this.workflow.graph.namedIn(spec.options));
    if (results.used.skipped && holds !== undefined) return unfinished('skipped');

    const gaps = [
      ...reading.gaps,
      ...(model?.gaps.filter(({ path }) => definition.reads.some((part) => isUnder(path, part))) ?? []),
    ];
    const problems = [...reading.problems, ...(model?.problems ?? []), ...gaps.flatMap((gap) => gap.problems ?? [])];
    const sources = sourcesOf(spec, own);
    if (model) problems.push(...checkReferences(reading.references, model.draft));
    if (
      model &&
      reading.value !== undefined &&
      reading.gaps.length === 0 &&
      (reading.problems.length === 0 || definition.reads.length > 0)
    ) {
      problems.push(
        ...(definition.check?.(reading.value, model.draft) ?? []).map((finding) =>
          placeFinding(finding, sources, spec.id),
        ),
      );
    }
    if (definition.variables && reading.value !== undefined && problems.length + reading.gaps.length === 0)
      problems.push(
        ...(this.attempt(spec, () =>
          checkFormulas(this.workflow, spec, definition.variables?.(reading.value) ?? [], declared, sources),
        ) ?? []),
      );
    this.errors.add(...problems);

    if (holds === false) return unfinished('skipped');
    if (problems.length > 0 || this.errors.size > faultsBefore) return unfinished('failed');
    if (results.used.failed) return unfinished('blocked');
    if (inputs.length === 0 && definition.defaultFrom && own) inputs.push(this.impliedInput(sketch, results));
    if ([...inputs, ...rerun].some(({ status }) => status === 'failed' || status === 'blocked'))
      return unfinished('blocked');
    const unknown = [...inputs, ...rerun].some(({ key, status }) => key === undefined && status !== 'skipped');
    if (!holds || !declared || !model || gaps.length > 0 || unknown || (command && !program))
      return unfinished('waiting');

    // What another program reads is not known, so that it gets all of the model that is.
    const parts = program
      ? Object.keys(model.draft).filter((part) => !model.gaps.some(({ path }) => path[0] === part))
      : [];
    parts.push(...definition.reads.filter((path) => !parts.includes(path.split('.')[0])));
    const adjusted = this.adjust(sketch, {
      options: reading.value,
      model: this.modelReader.partsOf(model.draft, parts),
    });
    const request = { options: adjusted.options, model: adjusted.model, program, tree: own };
    // A stage that gathers names its inputs in what it writes, so their names count too.
    const inputKeys = inputs.map((input) =>
      definition.role === 'gathers' ? [input.key, input.spec.id, input.index, input.values] : input.key,
    );
    const study = definition.variables && [studyDigest(this.workflow, spec, rerun), values];
    const code = [this.workflow.toolkit.version, definition.plugin?.source, program?.source, study, adjusted.mark];
    const key = cacheKey(code, definition.name, request.options, request.model, inputKeys);
    const artefacts: Partial<Record<ArtefactKind, string>> = Object.assign({}, inputs.at(0)?.artefacts);
    for (const kind of definition.makes) artefacts[kind] = key;
    const sameInputs = inputs.length === sketch.inputs.length && inputs[0] === sketch.inputs[0];
    return Object.assign(unfinished('ready'), {
      inputs: sameInputs ? sketch.inputs : inputs.slice(),
      request,
      key,
      artefacts,
    });
  }

  /** The case of the stage that runs with its defaults where `from` is absent. */
  private impliedInput({ spec, declared }: Sketch, results: StageResults): PlannedCase {
    const definition = this.workflow.toolkit.stages.find(
      ({ name }) => name === spec.definition.defaultFrom,
    ) as StageDefinition;
    const implied = { id: `(${definition.name})`, at: spec.at, definition, from: [], options: locatedMap([], spec.at) };
    const planned = this.prepare({ spec: implied, declared, inputs: [] }, results);
    // Cases that share a mesh share its case.
    if (planned.key === undefined || planned.key !== this.lastImplied?.key || spec.at !== this.lastImplied.spec.at)
      this.lastImplied = planned;
    return this.lastImplied;
  }
}
