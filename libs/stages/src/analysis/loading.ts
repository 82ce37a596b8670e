import type { Contribution, Environment, LoadFactors, Model, Surrounding } from '@seawright/contracts';
import { Morison, seaOf, StillWater, type Sea } from '@seawright/hydro';
import { nodalLoads, SelfWeight, SurroundedBeams, weightsOf, type BeamLoading } from '@seawright/structure';
import { factorOf, RESERVED_LOADS } from './load-factors.ts';
import type { Structure } from './structure.ts';

/** Everything that acts on the structure in one case. */
export interface Loading {
  readonly environment: Environment;
  readonly loads: LoadFactors;
  /** Still, if the flow is not among the loads. */
  readonly sea?: Sea;
  readonly contributions: readonly Contribution[];
  /** Those among them that load beams between their nodes. */
  readonly onBeams: readonly BeamLoading[];
}

export function withoutRamps({ waves, current, ...rest }: Environment): Environment {
  return {
    ...rest,
    waves: waves && { ...waves, ramp: undefined },
    current: current && { ...current, ramp: undefined },
  };
}

/** `moving` keeps the drag and added mass of still water where the flow is left out. */
export function loadingOf(
  structure: Structure,
  { environment, loadCases }: Pick<Model, 'environment' | 'loadCases'>,
  loads: LoadFactors,
  moving: boolean,
): Loading {
  const { elements, mesh, freedoms, nodeIndex } = structure;
  const [gravity, buoyancy, flow] = ['gravity', 'buoyancy', 'flow'].map((name) => factorOf(loads, name));
  const sea = seaOf(flow === 0 ? { ...environment, waves: undefined, current: undefined } : environment);
  const flowing = sea?.waves !== undefined || sea?.current !== undefined;

  const surroundings: Surrounding[] = [];
  if (sea) surroundings.push(new StillWater(sea, { gravity, buoyancy }));
  if (sea && (flowing || moving)) surroundings.push(new Morison(sea, flowing ? flow : 1));
  const onBeams = [
    ...(gravity === 0 ? [] : [new SelfWeight(elements, gravity * environment.gravity)]),
    ...surroundings.map((surrounding) => new SurroundedBeams(elements, freedoms.count, surrounding)),
  ];

  const onNodes = loads
    .filter(({ name }) => !RESERVED_LOADS.includes(name))
    .flatMap(({ name, factor }) =>
      loadCases[name].map(({ node, force = [0, 0, 0], moment = [0, 0, 0] }) => ({
        node: nodeIndex.get(node) as number,
        values: [...force, ...moment].map((value) => factor * value),
      })),
    );
  const nodal = nodalLoads([...weightsOf(mesh.masses, gravity * environment.gravity), ...onNodes]);
  return { environment, loads, sea, contributions: [...onBeams, nodal], onBeams };
}
