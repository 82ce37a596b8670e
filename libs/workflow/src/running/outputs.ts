import type { Json, Located } from '@seawright/contracts';
import { Unavailable } from '../expressions/scope.ts';
import { bareValue, isExpression, toJson } from '../expressions/values.ts';
import type { ProblemList } from '../problem-list.ts';
import type { Workflow } from '../workflow-file.ts';
import type { StageResults } from './stage-results.ts';

/** An output that is faulty, or whose stage has no results, is null. */
export function evaluateOutputs(
  { outputs, scope }: Workflow,
  results: StageResults,
  errors: ProblemList,
): Record<string, Json> {
  const withStages = scope.with({ stages: results.view });
  const valueOf = (node: Located): Json => {
    if (node.kind === 'list') return node.items.map(valueOf);
    if (node.kind === 'map')
      return Object.fromEntries([...node.entries].map(([name, entry]) => [name, valueOf(entry)]));
    if (!isExpression(node) && typeof node.value === 'string' && /\b(stages|parameters)[.[]/.test(node.value)) {
      errors.at(node.at, 'This output is plain text.', 'Start an expression with "=".');
    }
    try {
      return (
        errors.catching(node.at, () => toJson(isExpression(node) ? withStages.evaluate(node) : bareValue(node))) ?? null
      );
    } catch (error) {
      if (error instanceof Unavailable) return null;
      throw error;
    }
  };
  return valueOf(outputs) as Record<string, Json>;
}
