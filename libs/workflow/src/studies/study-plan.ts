import {
  plain,
  problemAt,
  suggest,
  type DeclaredVariable,
  type Located,
  type LocatedMap,
  type Problem,
} from '@seawright/contracts';
import { namesIn } from '../expressions/names.ts';
import { expressionsIn } from '../expressions/values.ts';
import { digestOf } from '../planning/cache-key.ts';
import type { PlannedCase } from '../planning/cases.ts';
import type { StageSpec } from '../planning/stage-specs.ts';
import { placeFinding } from '../problem-list.ts';
import type { StageResults } from '../running/stage-results.ts';
import { modelOf, type Workflow } from '../workflow-file.ts';

const ROOTS = ['variables', 'parameters', 'stages', 'case'];

/** The names in a study's formulas that do not exist, which would otherwise show only once it ran. */
export function checkFormulas(
  { parameters }: Workflow,
  spec: StageSpec,
  variables: readonly DeclaredVariable[],
  declared: LocatedMap | undefined,
  sources: Located,
): Problem[] {
  const known = new Map([
    ['variables', variables.map(({ name }) => name)],
    ['parameters', [...parameters.keys()]],
    ['case', declared && [...declared.entries.keys()]],
  ]);
  const unknown = expressionsIn(spec.options).flatMap((text) =>
    namesIn(text).flatMap(([root, name]) => {
      if (!ROOTS.includes(root)) {
        const remedy = known.get('variables')?.includes(root) ? `Write variables.${root}.` : suggest(root, ROOTS);
        return problemAt(text.at, `This expression has no "${root}".`, remedy);
      }
      const names = known.get(root);
      if (name === undefined || !names || names.includes(name)) return [];
      return problemAt(text.at, `"${root}" has no "${name}".`, suggest(name, names));
    }),
  );
  const named = namesIn(spec.options).filter(([root]) => root === 'variables');
  const acts = ({ name, direct }: DeclaredVariable): boolean =>
    direct === true ||
    parameters.declaration((spec.at.prefix ?? '') + name) !== undefined ||
    named.some(([, each]) => each === undefined || each === name);
  if (unknown.length > 0 || variables.length === 0 || variables.some(acts)) return unknown;
  const message =
    'No variable affects this stage: none is named by its expressions, and none has the name of a parameter.';
  const remedy = `Write variables.${variables[0].name} in an expression, or name the variable after the parameter that it stands for.`;
  return [placeFinding({ message, remedy, path: variables[0].path }, sources, spec.id)];
}

/** The cases of the stages that a study reruns. */
export const casesRerunBy = ({ graph }: Workflow, spec: StageSpec, results: StageResults): PlannedCase[] =>
  graph.before(spec).flatMap(({ id }) => results.casesOf(id));

const modelDigests = new WeakMap<Located, string>();

function modelDigest(workflow: Workflow, spec: StageSpec): string {
  const { source, texts } = modelOf(workflow, spec);
  const digest = modelDigests.get(source) ?? digestOf([plain(source), texts]);
  modelDigests.set(source, digest);
  return digest;
}

/**
 * What a study's results depend on beyond its options. The keys of the stages that it reruns fix them at one point
 * only, so that the expressions which they came from count too.
 */
export function studyDigest(workflow: Workflow, spec: StageSpec, rerun: readonly PlannedCase[]): string {
  const { parameters, graph } = workflow;
  const written = (node: Located | undefined): unknown => node && plain(node);
  return digestOf([
    spec.at.prefix,
    [...parameters.keys()].map((name) => [name, written(parameters.declaration(name))]),
    graph
      .before(spec)
      .map((each) => [
        each.id,
        each.from,
        modelDigest(workflow, each),
        [each.options, each.matrix, each.condition].map(written),
      ]),
    rerun.map(({ key }) => key),
  ]);
}
