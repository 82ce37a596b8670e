import {
  bareUnit,
  convert,
  InputError,
  kindOfUnit,
  locate,
  parseQuantity,
  problemAt,
  suggest,
  type Json,
  type Located,
  type LocatedMap,
} from '@seawright/contracts';
import { SET_FLAG } from './documents/files.ts';
import { withPrefix } from './documents/prefix.ts';
import { parseYaml } from './documents/yaml.ts';
import { Scope, Unavailable, type Declared, type ScopeParts } from './expressions/scope.ts';
import { isExpression, textOf, unitOf } from './expressions/values.ts';
import type { ProblemList } from './problem-list.ts';

/** Why a value cannot stand in for a parameter as it was declared, and the remedy. */
export function mismatch(name: string, declared: Located, given: Located): [string, string] | undefined {
  if (declared.kind === 'list' && given.kind === 'list' && declared.items.length > 0) {
    const like = (i: number): Located => declared.items[Math.min(i, declared.items.length - 1)];
    return given.items.map((item, i) => mismatch(name, like(i), item)).find(Boolean);
  }
  if (declared.kind !== 'scalar' || isExpression(given)) return undefined;
  const [declaredUnit, givenUnit] = [unitOf(declared), unitOf(given)];
  if (declaredUnit === undefined && typeof declared.value !== 'number') return undefined;
  if (given.kind !== 'scalar' || (givenUnit === undefined && typeof given.value !== 'number')) {
    return declaredUnit === undefined && given.kind === 'scalar' && !parseQuantity(textOf(given))
      ? undefined
      : [
          `"${name}" is a number, but is set to ${given.kind === 'scalar' ? `"${textOf(given)}"` : `a ${given.kind}`}.`,
          'Give a number, with a known unit if any.',
        ];
  }
  if (declaredUnit === undefined) return undefined;
  const bare = bareUnit(declaredUnit) ?? declaredUnit;
  if (givenUnit !== undefined) {
    const sameKind = bareUnit(givenUnit) === bare;
    return sameKind
      ? undefined
      : [`"${name}" is ${kindOfUnit(bare)}, but is set to ${textOf(given)}.`, `Use a unit like ${declaredUnit}.`];
  }
  if (convert({ value: 1, unit: declaredUnit }, bare) === 1) return undefined;
  return [
    `"${name}" is declared in ${declaredUnit}, so setting it needs a unit.`,
    `Write ${name}="${textOf(given)} ${declaredUnit}".`,
  ];
}

export interface ParameterSet extends Declared {
  /** Has these parameters, and neither case nor stages. */
  readonly scope: Scope;
  /** As it was written, before its expressions were evaluated. */
  declaration(name: string): Located | undefined;
}

/** The workflow's parameters, with overrides in place. They may be expressions over each other. */
export class Parameters implements ParameterSet {
  private readonly declared: Map<string, Located>;
  /** Null for one that is being resolved, or that could not be. */
  private readonly resolved = new Map<string, Located | null>();
  private readonly resolving: string[] = [];
  readonly scope: Scope;

  /** Text among the overrides is read as YAML, as on a command line. */
  constructor(
    node: LocatedMap,
    overrides: Readonly<Record<string, Json>>,
    surroundings: Pick<ScopeParts, 'functions' | 'files' | 'plugins'>,
    private readonly problems: ProblemList,
  ) {
    this.declared = new Map(node.entries);
    this.scope = new Scope({ ...surroundings, parameters: this });
    for (const [name, value] of Object.entries(overrides)) this.override(node, name, value);
    for (const name of this.keys()) this.lookUp(name);
  }

  keys(): Iterable<string> {
    return this.declared.keys();
  }

  declaration(name: string): Located | undefined {
    return this.declared.get(name);
  }

  get(name: string): Located | undefined {
    const value = this.lookUp(name);
    if (value === null) throw new Unavailable();
    return value;
  }

  private override(node: LocatedMap, name: string, value: Json): void {
    const { problems } = this;
    const declared = node.entries.get(name);
    if (!declared)
      return problems.at(
        node.keyAt ?? node.at,
        `There is no parameter "${name}" to set.`,
        suggest(name, node.entries.keys()),
      );
    if (value === '') return problems.at(declared.at, `"${name}" is set to nothing.`, `Write ${name}=VALUE.`);
    const isYaml = typeof value === 'string' && !value.startsWith('=');
    const given = isYaml
      ? problems.catching(declared.at, () => parseYaml({ path: `${SET_FLAG} ${name}`, text: value }, problems))
      : locate(value, declared.at);
    const fault = given && mismatch(name, declared, given);
    if (fault) problems.at(declared.at, ...fault);
    else if (given) this.declared.set(name, withPrefix(given, declared.at.prefix));
  }

  private lookUp(name: string): Located | null | undefined {
    const node = this.declared.get(name);
    if (node && this.resolving.includes(name)) {
      const loop = [...this.resolving.slice(this.resolving.indexOf(name)), name].join(' → ');
      throw new InputError([
        problemAt(node.at, `The parameters depend on each other in a cycle: ${loop}.`, 'Give one of them a value.'),
      ]);
    }
    if (!node || this.resolved.has(name)) return this.resolved.get(name);
    this.resolved.set(name, null);
    this.resolving.push(name);
    try {
      this.resolved.set(name, this.problems.catching(node.at, () => this.scope.resolveAll(node)) ?? null);
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
    }
    this.resolving.pop();
    return this.resolved.get(name);
  }
}
