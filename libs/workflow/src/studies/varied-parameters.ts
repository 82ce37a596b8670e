import { bareUnit, locate, type Json, type Located } from '@seawright/contracts';
import { namesIn } from '../expressions/names.ts';
import type { Scope } from '../expressions/scope.ts';
import { unitOf } from '../expressions/values.ts';
import type { ParameterSet } from '../parameters.ts';

/** The parameters given, and all that depend on them. */
export function dependentsOf(parameters: ParameterSet, names: Iterable<string>): Set<string> {
  const found = new Set(names);
  for (let before = 0; found.size > before;) {
    before = found.size;
    for (const other of parameters.keys()) {
      const named = namesIn(parameters.declaration(other) as Located);
      if (named.some(([, name]) => name === undefined || found.has(name))) found.add(other);
    }
  }
  return found;
}

/** A bare value gets the unit of the one that it replaces: a rotation in `rad` would misread an angle's bare degrees. */
function inPlaceOf(declared: Located, value: Json): Located {
  const unit = typeof value === 'number' ? unitOf(declared) : undefined;
  return locate(unit !== undefined && bareUnit(unit) === 'deg' ? `${value} deg` : value, declared.at);
}

/** Parameters of which a study has replaced some. Those that depend on them are worked out when asked for. */
export class VariedParameters implements ParameterSet {
  readonly scope: Scope;
  private readonly resolved = new Map<string, Located>();

  constructor(
    private readonly base: ParameterSet,
    private readonly values: ReadonlyMap<string, Json>,
    readonly changed: ReadonlySet<string>,
  ) {
    this.scope = base.scope.with({ parameters: this });
  }

  keys(): Iterable<string> {
    return this.base.keys();
  }

  declaration(name: string): Located | undefined {
    const value = this.values.get(name);
    return value === undefined ? this.base.declaration(name) : inPlaceOf(this.base.get(name) as Located, value);
  }

  get(name: string): Located | undefined {
    if (!this.changed.has(name)) return this.base.get(name);
    const value = this.resolved.get(name) ?? this.scope.resolveAll(this.declaration(name) as Located);
    this.resolved.set(name, value);
    return value;
  }
}
