import type { Contribution, Environment, LoadFactors, MeshMember, Model, Surrounding } from '@seawright/contracts';
import { Morison, seaOf, StillWater, WindDrag, type Sea } from '@seawright/hydro';
import { SurroundedBeams, type AppliedLoads, type BeamLoading } from '@seawright/structure';
import { appliedLoads } from '@seawright/structure/turning/index';
import { frameLoads } from '../soil/pipelines/loads.ts';
import type { Attached } from './attachment.ts';
import { attachments } from './attachments.ts';
import type { GroundMotion } from './ground-motion.ts';
import { placeLoads, type PlacedLoads } from './load-cases.ts';
import { factorOf, RESERVED_LOADS } from './load-factors.ts';
import type { Structure } from './structure.ts';

/** Everything that acts on the structure in one case. */
export interface Loading {
  readonly environment: Environment;
  readonly loads: LoadFactors;
  /** Still, if the flow is not among the loads. */
  readonly sea?: Sea;
  readonly contributions: readonly (Contribution & BeamLoading)[];
  /** Those among them that come from gravity and the load cases. */
  readonly applied: readonly AppliedLoads[];
  readonly attached: readonly Attached[];
  readonly settlements: PlacedLoads['settlements'];
  /** Levels, and distances along members, at which a load jumps or kinks. */
  readonly levels: readonly number[];
  readonly breaks: ReadonlyMap<MeshMember, readonly number[]>;
}

export interface LoadingSettings {
  /** What multiplies a load case at each time. */
  readonly histories?: ReadonlyMap<string, (time: number) => number>;
  readonly ground?: GroundMotion;
  /** Stands in for Morison's equation, as a linearised form of it does. */
  readonly flow?: (sea: Sea) => Surrounding;
  /** Waves that the model leaves out, and whose mean drift load acts. */
  readonly meanWaves?: Environment['waves'];
}

export function withoutRamps({ waves, current, wind, ...rest }: Environment): Environment {
  return {
    ...rest,
    waves: waves && { ...waves, ramp: undefined },
    current: current && { ...current, ramp: undefined },
    wind: wind && { ...wind, ramp: undefined },
  };
}

/** `moving` keeps the drag and added mass of still water where the flow is left out. */
export function loadingOf(
  structure: Structure,
  model: Model,
  loads: LoadFactors,
  moving: boolean,
  settings: LoadingSettings = {},
): Loading {
  const { elements, freedoms } = structure;
  const { environment } = model;
  const [gravity, buoyancy, flow, wind] = ['gravity', 'buoyancy', 'flow', 'wind'].map((name) => factorOf(loads, name));
  const sea = seaOf(flow === 0 ? { ...environment, waves: undefined, current: undefined } : environment);
  const flowing = sea?.waves !== undefined || sea?.current !== undefined;

  const surroundings: Surrounding[] = [];
  if (sea) surroundings.push(new StillWater(sea, { gravity, buoyancy }));
  const standIn = sea && (flowing || moving) ? settings.flow?.(sea) : undefined;
  const morisonIn = (water: Sea): Surrounding => {
    const morison = standIn ?? new Morison(water, flowing ? flow : 1);
    return settings.ground?.carrying(morison) ?? morison;
  };
  const morison = sea && (flowing || moving) ? () => morisonIn(sea) : undefined;
  if (morison) surroundings.push(morison());

  const windDrag = environment.wind && wind !== 0 ? new WindDrag(environment.wind, wind, sea) : undefined;
  if (windDrag) surroundings.push(windDrag);

  const weight = [{ acceleration: [0, 0, -environment.gravity], pointMasses: true } as const];
  const cases = loads
    .filter(({ name, factor }) => factor !== 0 && (name === 'gravity' || !RESERVED_LOADS.includes(name)))
    .map(({ name, factor }) => ({
      name,
      factor,
      placed: placeLoads(structure, name === 'gravity' ? weight : frameLoads(model.loadCases[name], structure, model)),
    }));
  const applied = cases.map(({ name, factor, placed }) => {
    const history = settings.histories?.get(name);
    return appliedLoads(elements, placed, history ? (time) => factor * history(time) : () => factor);
  });
  const breaks = new Map<MeshMember, number[]>();
  for (const [member, distance] of cases.flatMap(({ placed }) => placed.breaks))
    breaks.set(member, [...(breaks.get(member) ?? []), distance]);

  const given = cases.flatMap(({ name }, i) =>
    name === 'gravity' ? [] : model.loadCases[name].map((load) => ({ load, factorAt: applied[i].factorAt })),
  );
  const site = {
    structure,
    model,
    loads,
    sea,
    given,
    moving,
    flow: morison,
    wind: windDrag,
    meanWaves: settings.meanWaves,
  };
  const attached = attachments.flatMap((attachment) => attachment.attach(site) ?? []);
  return {
    environment,
    loads,
    sea,
    contributions: [
      ...applied,
      ...surroundings.map((surrounding) => new SurroundedBeams(elements, freedoms.count, surrounding)),
      ...attached.flatMap(({ supports = [], loads: others = [] }) => [...supports, ...others]),
    ],
    levels: [...(sea?.levels ?? []), ...(windDrag?.levels ?? [])],
    applied,
    attached,
    settlements: cases.flatMap(({ factor, placed }) =>
      placed.settlements.map(({ dof, value }) => ({ dof, value: factor * value })),
    ),
    breaks,
  };
}
