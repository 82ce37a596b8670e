import { childOf, ExpressionError, suggest, type Located, type LocatedMap } from '@seawright/contracts';
import { checkCalls } from '../expressions/evaluate.ts';
import { pathsIn } from '../expressions/parse.ts';
import { syntaxOf } from '../expressions/scope.ts';
import { expressionsIn, type ExpressionText } from '../expressions/values.ts';
import type { ProblemList } from '../problem-list.ts';
import type { Toolkit } from '../toolkit.ts';
import type { StageSpec } from './stage-specs.ts';

/** Works out which stage needs which, and checks what can be checked of expressions before anything has run. */
export class StageGraph {
  private readonly byId: ReadonlyMap<string, StageSpec>;
  private readonly ordered = new Map<string, StageSpec>();
  private readonly needed = new Map<string, readonly string[]>();

  constructor(
    specs: readonly StageSpec[],
    /** Also of the stages too faulty to have a spec. */
    private readonly ids: readonly string[],
    private readonly toolkit: Toolkit,
    private readonly problems: ProblemList,
  ) {
    this.byId = new Map(specs.map((spec) => [spec.id, spec]));
  }

  hasCases(spec: StageSpec, seen: readonly StageSpec[] = []): boolean {
    const source = spec.definition.role === 'follows' ? this.byId.get(spec.from[0]) : undefined;
    return (
      spec.matrix !== undefined ||
      (source !== undefined && !seen.includes(source) && this.hasCases(source, [...seen, spec]))
    );
  }

  /** The stages that the expressions in a value name. */
  namedIn(node: Located | undefined): string[] {
    return expressionsIn(node).flatMap((text) => {
      const expression = this.problems.catching(text.at, () => syntaxOf(text));
      if (!expression) return [];
      try {
        checkCalls(expression, this.toolkit.functions);
        return pathsIn(expression).flatMap((path) => (path[0] === 'stages' ? this.stageAt(path, text) : []));
      } catch (error) {
        if (!(error instanceof ExpressionError)) throw error;
        this.problems.at(text.at, error.message, error.remedy);
        return [];
      }
    });
  }

  private stageAt(path: readonly (string | number)[], text: ExpressionText): string[] {
    if (path.length === 1)
      throw new ExpressionError('"stages" must be followed by the id of a stage.', 'Write stages.ID or stages["ID"].');
    const [id, ...rest] = path.slice(1).map(String);
    if (!this.ids.includes(id)) {
      const hyphenated = this.ids.find((other) => other.startsWith(`${id}-`));
      throw new ExpressionError(
        `There is no stage "${id}".`,
        hyphenated ? `Write stages["${hyphenated}"].` : suggest(id, this.ids),
      );
    }
    const spec = this.byId.get(id);
    if (!spec || spec.detached || rest.length === 0) return [id];
    const results = Object.keys(spec.definition.results);
    if (this.hasCases(spec) && rest[0] !== 'cases') {
      this.problems.at(
        text.at,
        `Stage "${id}" has cases, each with its own "${rest[0]}".`,
        `Write cases[0].${rest[0]}, or cases.${rest[0]} for all of them.`,
      );
      return [id];
    }
    const result = this.hasCases(spec)
      ? rest.slice(1).find((step) => !/^-?\d+$/.test(step) && step !== 'case')
      : rest[0];
    if (result !== undefined && !rest.includes('case') && !results.includes(result)) {
      this.problems.at(
        text.at,
        `A ${spec.definition.name} stage${result === 'cases' ? ' without a matrix' : ''} has no result "${result}".`,
        suggest(result, results),
      );
    }
    return [id];
  }

  private needs(
    { definition, from, matrix, condition, command, options }: StageSpec,
    model: LocatedMap | undefined,
  ): string[] {
    const implied =
      from.length === 0 ? this.toolkit.stages.find(({ name }) => name === definition.defaultFrom) : undefined;
    const parts = [...definition.reads, ...(implied?.reads ?? [])].map((path) =>
      path.split('.').reduce<Located | undefined>(childOf, model),
    );
    return [...from, ...[matrix, condition, command, options, ...parts].flatMap((node) => this.namedIn(node))];
  }

  /** The stages in the file's order, except that each comes after those it needs. One that closes a cycle is detached. */
  order(modelOf: (spec: StageSpec) => LocatedMap | undefined): StageSpec[] {
    const { ordered } = this;
    const visit = (spec: StageSpec, trail: readonly string[]): void => {
      if (ordered.has(spec.id)) return;
      const here = [...trail, spec.id];
      let { detached } = spec;
      const needs = [...new Set(this.needs(spec, modelOf(spec)))];
      this.needed.set(spec.id, needs);
      for (const id of needs) {
        const needed = this.byId.get(id);
        if (here.includes(id)) {
          const loop = [...here.slice(here.indexOf(id)), id].join(' → ');
          this.problems.at(
            spec.at,
            `The stages form a cycle: ${loop}.`,
            'Change a "from" or an expression so that none needs its own results.',
          );
          detached = true;
        } else if (needed) {
          visit(needed, here);
        }
      }
      ordered.set(spec.id, { ...spec, detached });
    };
    for (const spec of this.byId.values()) visit(spec, []);
    return [...ordered.values()];
  }

  /** These stages and all that they need, in order. */
  upTo(ids: readonly string[]): StageSpec[] {
    const wanted = new Set(ids);
    for (const id of wanted) for (const other of this.needed.get(id) ?? []) wanted.add(other);
    return [...this.ordered.values()].filter(({ id }) => wanted.has(id));
  }

  /** All that a stage needs, in order. */
  before({ id }: StageSpec): StageSpec[] {
    return this.upTo(this.needed.get(id) ?? []);
  }
}
