import {
  locatedMap,
  suggest,
  type Located,
  type LocatedMap,
  type Place,
  type StageDefinition,
} from '@seawright/contracts';
import { textOf } from '../expressions/values.ts';
import type { ProblemList } from '../problem-list.ts';
import { checkCommand, EXEC, withDeclaredResults } from '../programs/exec.ts';
import { describeNode } from '../reading/scalars.ts';

export const STAGE_KEYS = ['use', 'from', 'matrix', 'if', 'command'];

/** One stage as the workflow states it. */
export interface StageSpec {
  readonly id: string;
  readonly at: Place;
  readonly definition: StageDefinition;
  readonly from: readonly string[];
  readonly matrix?: Located;
  readonly condition?: Located;
  /** The program that computes it. */
  readonly command?: Located;
  readonly options: LocatedMap;
  /** Its `from` is faulty, so that its cases cannot be known. */
  readonly detached?: boolean;
}

function definitionOf(
  id: string,
  node: Located,
  definitions: readonly StageDefinition[],
  problems: ProblemList,
): StageDefinition | undefined {
  const names = definitions.map(({ name }) => name);
  const use = node.kind === 'map' ? node.entries.get('use') : undefined;
  const definition = definitions.find(({ name }) => use?.kind === 'scalar' && name === use.value);
  if (!use)
    problems.at(
      node.keyAt ?? node.at,
      `Stage "${id}" does not say what it does.`,
      `Give it "use", one of: ${names.join(', ')}.`,
    );
  else if (!definition)
    problems.at(
      use.at,
      `There is no kind of stage ${describeNode(use)}.`,
      suggest(use.kind === 'scalar' ? textOf(use) : '', names),
    );
  return definition;
}

/** Returns undefined if `from` is faulty. */
function sourcesOf(
  id: string,
  node: LocatedMap,
  definitions: ReadonlyMap<string, StageDefinition | undefined>,
  problems: ProblemList,
): string[] | undefined {
  const { name, role, takes, defaultFrom } = definitions.get(id) as StageDefinition;
  const from = node.entries.get('from');
  const items =
    !from || (from.kind === 'scalar' && from.value === null) ? [] : from.kind === 'list' ? from.items : [from];
  const suitable = [...definitions]
    .filter(([other, its]) => other !== id && its?.makes.some((kind) => takes.includes(kind)))
    .map(([other]) => other);
  const choices = suitable.length > 0 ? `It can follow: ${suitable.join(', ')}.` : 'Add an analysis for it to follow.';
  const before = problems.size;
  if (from && items.length > 0 && role === 'starts')
    problems.at(from.at, `A ${name} stage follows no other.`, 'Remove "from".');
  else if (from && items.length > 1 && role === 'follows')
    problems.at(from.at, `A ${name} stage follows one stage, not ${items.length}.`, 'Name one.');
  else if (items.length === 0 && takes.length > 0 && !defaultFrom)
    problems.at(node.keyAt ?? node.at, `Stage "${id}" needs "from".`, choices);

  const sources = items.map((item) => {
    const source = item.kind === 'scalar' ? (item.at.prefix ?? '') + textOf(item) : '';
    const its = definitions.get(source);
    if (!definitions.has(source))
      problems.at(item.at, `There is no stage ${describeNode(item)}.`, suggest(source, definitions.keys()));
    else if (its && takes.length > 0 && !its.makes.some((kind) => takes.includes(kind))) {
      problems.at(item.at, `A ${name} stage cannot follow "${source}", a ${its.name} stage.`, choices);
    }
    return source;
  });
  return problems.size === before && sources.every((source) => definitions.get(source))
    ? [...new Set(sources)]
    : undefined;
}

export function readStages(
  stages: LocatedMap,
  known: readonly StageDefinition[],
  allowCode: boolean,
  problems: ProblemList,
): StageSpec[] {
  const definitions = new Map([...stages.entries].map(([id, node]) => [id, definitionOf(id, node, known, problems)]));
  return [...stages.entries].flatMap(([id, node]): StageSpec[] => {
    const definition = definitions.get(id);
    if (!definition || node.kind !== 'map') return [];
    const from = sourcesOf(id, node, definitions, problems);
    const at = node.keyAt ?? node.at;
    const command = node.entries.get('command');
    checkCommand(id, definition, command, at, allowCode, problems);
    const options = locatedMap(
      [...node.entries].filter(([key]) => !STAGE_KEYS.includes(key)),
      at,
    );
    return [
      {
        id,
        at,
        definition: definition.name === EXEC ? withDeclaredResults(definition, options) : definition,
        command,
        from: from ?? [],
        detached: !from,
        matrix: node.entries.get('matrix'),
        condition: node.entries.get('if'),
        options,
      },
    ];
  });
}
