import {
  InputError,
  type DesignVariable,
  type Finding,
  type Json,
  type Study,
  type Variables,
} from '@seawright/contracts';
import { shownValue } from './evaluator.ts';

type Declared = Readonly<Record<string, DesignVariable>>;

const PARTS = ['sections', 'members'] as const;
/** Values that came through different units agree to this share. */
const SAME = 1e-9;

export const setsModel = (variable: DesignVariable): boolean => PARTS.some((part) => variable[part] !== undefined);

function alike(a: Json | undefined, b: Json | undefined): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= SAME * Math.abs(a);
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  return Object.entries(a).every(([key, entry]) => alike(entry as Json, (b as Record<string, Json>)[key]));
}

function faultOf(variable: DesignVariable): [string, string] | undefined {
  const { lower, upper, choices, start, key } = variable;
  const rows = choices?.every((entry) => typeof entry === 'object') ?? false;
  if (choices && (lower ?? upper) !== undefined) return ['has both a catalogue and bounds', 'Remove one of them.'];
  if (!choices && (lower === undefined || upper === undefined))
    return ['has no range', 'Give it "lower" and "upper", or "choices".'];
  if (lower !== undefined && upper !== undefined && lower >= upper)
    return ['has its lower bound at or above its upper', 'Correct them.'];
  const within =
    choices?.some((entry) => alike(entry, start)) ??
    (typeof start === 'number' && start >= (lower as number) && start <= (upper as number));
  if (start !== undefined && !within)
    return [`starts at ${shownValue(start)}, which it cannot take`, 'Correct "start".'];
  if (setsModel(variable) && !rows && key === undefined)
    return ['does not say what it sets', 'Give it "key", such as t or section.'];
  return key !== undefined && (rows || !setsModel(variable))
    ? ['has no use for "key"', 'Remove it, or name "sections" or "members".']
    : undefined;
}

export function checkDesignVariables(variables: Declared): Finding[] {
  const path = ['options', 'variables'];
  if (Object.keys(variables).length === 0)
    return [{ message: 'There are no variables.', remedy: 'Give one at least.', path }];
  return Object.entries(variables).flatMap(([name, variable]) => {
    const fault = variable && !Object.values(variable).includes(undefined as never) && faultOf(variable);
    return fault ? [{ message: `The variable "${name}" ${fault[0]}.`, remedy: fault[1], path: [...path, name] }] : [];
  });
}

/** Design variables as a box of numbers. Choice i of a catalogue is the stretch from i to i + 1. */
export class DesignSpace {
  readonly names: readonly string[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly start: readonly number[];
  private readonly list: readonly DesignVariable[];

  constructor(variables: Declared, study: Study) {
    this.names = Object.keys(variables);
    this.list = Object.values(variables);
    this.lower = this.list.map(({ lower = 0 }) => lower);
    this.upper = this.list.map(({ upper, choices }) => upper ?? choices?.length ?? 0);
    this.start = this.list.map(({ start, choices }, i) => {
      const name = this.names[i];
      const first = start ?? study.parameter(name);
      const middle = (this.lower[i] + this.upper[i]) / 2;
      const chosen = choices?.findIndex((entry) => alike(entry, first)) ?? -1;
      if (choices) return chosen < 0 ? middle : chosen + 1 / 2;
      if (first === undefined) return middle;
      if (typeof first === 'number') return Math.min(this.upper[i], Math.max(this.lower[i], first));
      const message = `The parameter "${name}" is not a number, and so cannot lie between bounds.`;
      throw new InputError([{ message, remedy: 'Give the variable "choices".', path: ['options', 'variables', name] }]);
    });
  }

  variablesAt(x: readonly number[]): Map<string, Json> {
    return new Map(
      this.list.map(({ choices }, i) => [
        this.names[i],
        choices ? choices[Math.min(choices.length - 1, Math.floor(x[i]))] : x[i],
      ]),
    );
  }

  /** The piece of model that the variables set directly, if any does. */
  modelOf(variables: Variables): object | undefined {
    if (!this.list.some(setsModel)) return undefined;
    const parts = PARTS.map((part) => {
      const entries = new Map<string, object>();
      for (const [i, { key, [part]: ids = [] }] of this.list.entries()) {
        const value = variables.get(this.names[i]);
        for (const id of ids)
          entries.set(id, { ...entries.get(id), ...(key === undefined ? (value as object) : { [key]: value }) });
      }
      return [part, entries.size > 0 ? Object.fromEntries(entries) : undefined];
    });
    return Object.fromEntries(parts) as object;
  }

  boundAt(x: readonly number[], index: number): 'lower' | 'upper' | undefined {
    const share = (x[index] - this.lower[index]) / (this.upper[index] - this.lower[index]);
    if (this.list[index].choices) return undefined;
    return share < SAME ? 'lower' : share > 1 - SAME ? 'upper' : undefined;
  }
}
