import {
  InputError,
  suggest,
  type Finding,
  type Json,
  type Path,
  type RandomVariable,
  type Study,
  type VariableCorrelation,
  type Variables,
} from '@seawright/contracts';
import {
  correlationFactor,
  DISTRIBUTION_KEYS,
  DistributionError,
  distributionOf,
  natafCorrelation,
  wantedKeys,
  type DistributionKey,
  type DistributionValues,
  type FromNormal,
} from '@seawright/design';
import { dot } from '@seawright/numerics';
import { numberFrom } from './evaluator.ts';

export interface RandomInput {
  readonly variables: Readonly<Record<string, RandomVariable>>;
  readonly correlations: readonly VariableCorrelation[];
  /** Of `variables`, among the stage's options. */
  readonly path: Path;
  /** A variable with the name of a fixed one has that as its mean. */
  readonly meansFromFixed?: boolean;
}

/** A small change of one value that defines a variable. */
export interface Nudge {
  readonly variable: number;
  readonly key: DistributionKey;
  readonly change: number;
}

const CORRELATIONS = ['options', 'correlations'];

const keysOf = (variable: RandomVariable): DistributionKey[] =>
  DISTRIBUTION_KEYS.filter((key) => variable[key] !== undefined);

function distributionFrom(
  name: string,
  { distribution }: RandomVariable,
  values: DistributionValues,
  path: Path,
): FromNormal {
  try {
    return distributionOf(distribution, values);
  } catch (error) {
    if (!(error instanceof DistributionError)) throw error;
    throw new InputError([
      { message: `"${name}" cannot be a ${distribution} variable: ${error.message}.`, path: [...path, name] },
    ]);
  }
}

const notDefinite = (cause: string): Finding => ({
  message: `The correlation matrix is not positive definite${cause}, so that no variables have these correlations.`,
  remedy: 'Weaken those that contradict each other; write a fully dependent variable as an expression.',
  path: CORRELATIONS,
});

function checkCorrelations({ variables, correlations }: RandomInput): Finding[] {
  const names = Object.keys(variables);
  const pairs = correlations.map(({ first, second }) => JSON.stringify([first, second].sort()));
  const faults = correlations.flatMap(({ first, second }, i): Finding[] => {
    const path = [...CORRELATIONS, i];
    const unknown = [first, second].find((name) => !names.includes(name));
    if (unknown !== undefined)
      return [{ message: `There is no random variable "${unknown}".`, remedy: suggest(unknown, names), path }];
    if (first === second)
      return [{ message: `"${first}" is correlated with itself.`, remedy: 'Name two variables.', path }];
    return pairs.indexOf(pairs[i]) < i
      ? [{ message: `"${first}" and "${second}" are correlated twice.`, remedy: 'Keep one.', path }]
      : [];
  });
  if (faults.length > 0 || correlations.length === 0) return faults;
  const indexed = correlations.map(({ first, second, rho }) => ({
    first: names.indexOf(first),
    second: names.indexOf(second),
    rho,
  }));
  return correlationFactor(names.length, indexed) ? [] : [notDefinite('')];
}

/** `meanGiven` names the variables whose mean comes from a design variable. */
export function checkRandomInput(input: RandomInput, meanGiven: readonly string[] = []): Finding[] {
  const faults = Object.entries(input.variables).flatMap(([name, variable]): readonly Finding[] => {
    // One that could not be read has been reported.
    if (!variable || Object.values(variable).includes(undefined as never)) return [];
    const [path, follows] = [[...input.path, name], meanGiven.includes(name)];
    if (follows && variable.mean !== undefined)
      return [
        { message: `The mean of "${name}" is the design variable of that name.`, remedy: 'Remove "mean".', path },
      ];
    const wanted = wantedKeys(variable.distribution, follows ? ['mean', ...keysOf(variable)] : keysOf(variable));
    if (wanted)
      return [
        {
          message: `These keys do not define the ${variable.distribution} variable "${name}".`,
          remedy: `Give it ${wanted}.`,
          path,
        },
      ];
    if (follows || keysOf(variable).some((key) => typeof variable[key] === 'string')) return [];
    try {
      distributionFrom(name, variable, variable as DistributionValues, input.path);
      return [];
    } catch (error) {
      return (error as InputError).findings;
    }
  });
  return [...faults, ...checkCorrelations(input)];
}

/** Random variables as functions of independent standard normal ones. Its methods throw `InputError`. */
export class RandomModel {
  readonly names: readonly string[];
  /** L of the Nataf model; absent without correlations. */
  readonly factor?: readonly (readonly number[])[];
  /** For each variable, the earlier ones that it is conditional on. */
  private readonly conditions: readonly (readonly string[])[];
  /** Of those that are not conditional. */
  private readonly marginals: readonly (FromNormal | undefined)[];

  /** `fixed` holds the design variables, or a parameter that is being sought. */
  constructor(
    private readonly input: RandomInput,
    private readonly study: Study,
    private readonly fixed: Variables = new Map(),
    private readonly nudge?: Nudge,
    private readonly knownCorrelations = new Map<string, number>(),
  ) {
    this.names = Object.keys(input.variables);
    this.conditions = this.names.map((_, i) => this.conditionsOf(i));
    this.marginals = this.names.map((_, i) =>
      this.conditions[i].length > 0 ? undefined : this.distributionAt(i, fixed),
    );
    if (input.correlations.length > 0) this.factor = this.natafFactor();
  }

  with(fixed: Variables, nudge?: Nudge): RandomModel {
    return new RandomModel(this.input, this.study, fixed, nudge, this.knownCorrelations);
  }

  /** The fixed variables and the random ones at a point of the standard normal space. */
  at(u: readonly number[]): Map<string, Json> {
    const z = this.factor?.map((row) => dot(row, u)) ?? u;
    return this.each((distribution, i) => distribution(z[i]));
  }

  /** The fixed variables, and the random ones each as `pick` takes it from its distribution given those before. */
  each(pick: (distribution: FromNormal, index: number) => number): Map<string, Json> {
    const variables = new Map(this.fixed);
    this.names.forEach((name, i) => {
      const value = pick(this.marginals[i] ?? this.distributionAt(i, variables), i);
      if (!Number.isFinite(value))
        throw new InputError([{ message: `"${name}" has no finite value so far into its tail.` }]);
      variables.set(name, value);
    });
    return variables;
  }

  /** The values that define a variable, given those before it. */
  valuesOf(index: number, earlier: Variables): DistributionValues {
    const name = this.names[index];
    const variable = this.input.variables[name];
    // Only what it names is random to it, although others may stand for parameters that it uses.
    const seen = new Map([
      ...this.fixed,
      ...this.conditions[index].map((other) => [other, earlier.get(other) as Json] as const),
    ]);
    const values: Partial<Record<DistributionKey, number>> = {};
    if (this.input.meansFromFixed && this.fixed.has(name))
      values.mean = numberFrom(this.fixed.get(name) as number, [...this.input.path, name]);
    for (const key of keysOf(variable)) {
      const given = variable[key] as number | string;
      values[key] =
        typeof given === 'number'
          ? given
          : numberFrom(this.study.evaluate([given], seen).values[0], [...this.input.path, name, key]);
    }
    if (this.nudge?.variable === index) values[this.nudge.key] = (values[this.nudge.key] as number) + this.nudge.change;
    return values;
  }

  private distributionAt(index: number, earlier: Variables): FromNormal {
    const name = this.names[index];
    return distributionFrom(name, this.input.variables[name], this.valuesOf(index, earlier), this.input.path);
  }

  private conditionsOf(index: number): string[] {
    const name = this.names[index];
    const variable = this.input.variables[name];
    const paths = keysOf(variable).flatMap((key) =>
      typeof variable[key] === 'string' ? this.study.pathsIn(variable[key]) : [],
    );
    const named = paths.flatMap(([root, other]) =>
      root === 'variables' && this.names.includes(String(other)) ? String(other) : [],
    );
    const later = named.find((other) => this.names.indexOf(other) >= index);
    if (later === undefined) return named;
    const message = `"${name}" is conditional on "${later}", which does not come before it.`;
    throw new InputError([{ message, remedy: 'List it after that one.', path: [...this.input.path, name] }]);
  }

  private natafFactor(): number[][] {
    const normal = this.input.correlations.map(({ rho, ...pair }, i) => {
      const [first, second] = [pair.first, pair.second].map((name) => this.names.indexOf(name));
      const [a, b] = [this.marginals[first], this.marginals[second]];
      const refusal = (reason: string): InputError =>
        new InputError([
          {
            message: `"${pair.first}" and "${pair.second}" cannot have a correlation of ${rho}: ${reason}.`,
            path: [...CORRELATIONS, i],
          },
        ]);
      if (!a || !b) throw refusal('one is conditional on other variables');
      const key = JSON.stringify([i, this.valuesOf(first, this.fixed), this.valuesOf(second, this.fixed)]);
      try {
        this.knownCorrelations.set(key, this.knownCorrelations.get(key) ?? natafCorrelation(a, b, rho));
      } catch (error) {
        throw error instanceof DistributionError ? refusal(error.message) : error;
      }
      return { first, second, rho: this.knownCorrelations.get(key) as number };
    });
    const factor = correlationFactor(this.names.length, normal);
    if (!factor) throw new InputError([notDefinite(' once it is carried over to normal variables')]);
    return factor;
  }
}
