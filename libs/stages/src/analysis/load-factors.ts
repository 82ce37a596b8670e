import {
  listed,
  suggest,
  type DraftModel,
  type Environment,
  type Finding,
  type LoadFactors,
  type Model,
  type Path,
  type State,
} from '@seawright/contracts';

type Requested = Readonly<Record<string, number>> | string | undefined;

const byName = (requested: Requested): Readonly<Record<string, number>> =>
  typeof requested === 'string' ? { [requested]: 1 } : (requested ?? {});

/** The loads that the environment brings, each with what it needs in order to act. */
const BUILT_IN: Readonly<Record<string, { needs: string; acts(environment: Environment): boolean }>> = {
  gravity: { needs: 'gravity', acts: () => true },
  buoyancy: { needs: 'water', acts: ({ water }) => water !== undefined },
  flow: { needs: 'waves or current', acts: ({ waves, current }) => waves !== undefined || current !== undefined },
  wind: { needs: 'wind', acts: ({ wind }) => wind !== undefined },
};

export const RESERVED_LOADS = Object.keys(BUILT_IN);

export const factorOf = (loads: LoadFactors, name: string): number =>
  loads.find((load) => load.name === name)?.factor ?? 0;

export function checkLoadNames(
  requested: Requested,
  { loadCases, combinations }: DraftModel,
  path: Path = ['options', 'loads'],
): Finding[] {
  if (!loadCases) return [];
  const known = [...Object.keys(loadCases), ...Object.keys(combinations ?? {}), ...RESERVED_LOADS];
  return Object.keys(byName(requested))
    .filter((name) => !known.includes(name))
    .map((name) => ({ message: `There is no load "${name}".`, remedy: suggest(name, known), path: [...path, name] }));
}

/** The factor on each load case and load of the environment, with combinations spelt out. */
export function expandLoads(requested: Requested, { combinations }: Pick<DraftModel, 'combinations'>): LoadFactors {
  const factors = new Map<string, number>();
  for (const [name, factor] of Object.entries(byName(requested))) {
    const parts = combinations?.[name] ?? { [name]: 1 };
    for (const [part, share] of Object.entries(parts)) factors.set(part, (factors.get(part) ?? 0) + factor * share);
  }
  return [...factors].map(([name, factor]) => ({ name, factor }));
}

/** An analysis that applied everything passes that on, so that waves or wind which are new to this stage act too. */
function inheritedLoads(
  { loads, environment: before }: State,
  { environment, loadCases }: Model,
): { loads: LoadFactors; warnings: Finding[] } {
  const fresh = RESERVED_LOADS.filter(
    (name) =>
      BUILT_IN[name].acts(environment) && !BUILT_IN[name].acts(before) && !loads.some((load) => load.name === name),
  );
  const everything = [...RESERVED_LOADS.filter((name) => BUILT_IN[name].acts(before)), ...Object.keys(loadCases ?? {})];
  if (everything.every((name) => factorOf(loads, name) === 1))
    return { loads: [...loads, ...fresh.map((name) => ({ name, factor: 1 }))], warnings: [] };
  const leftOut = (name: string): Finding => ({
    message: `The stage keeps the loads of the one before, so its ${BUILT_IN[name].needs} do not act.`,
    remedy: `Give it "loads", with ${name}.`,
  });
  return { loads, warnings: fresh.map(leftOut) };
}

/** The loads that a stage asks for, or else those of the analysis before it, or else everything. */
export function resolveLoads(
  requested: Requested,
  model: Model,
  previous: State | undefined,
): { loads: LoadFactors; warnings: Finding[] } {
  const { environment, loadCases } = model;
  if (requested) {
    const loads = expandLoads(requested, model);
    const idle = loads.filter(
      ({ name, factor }) => factor !== 0 && RESERVED_LOADS.includes(name) && !BUILT_IN[name].acts(environment),
    );
    const warnings = idle.map(({ name }) => ({
      message: `The load "${name}" does nothing, as the environment has no ${BUILT_IN[name].needs}.`,
      path: ['options', 'loads', name],
    }));
    return { loads, warnings };
  }
  if (previous) return inheritedLoads(previous, model);
  const cases = Object.keys(loadCases);
  const names = [...RESERVED_LOADS.filter((name) => BUILT_IN[name].acts(environment)), ...cases];
  const summed = {
    message: `With no loads given, the load cases ${listed(cases)} are applied together.`,
    remedy: 'Choose them with "loads".',
  };
  return { loads: names.map((name) => ({ name, factor: 1 })), warnings: cases.length > 1 ? [summed] : [] };
}
