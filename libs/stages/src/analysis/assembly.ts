import type { BeamProfile, Contribution } from '@seawright/contracts';
import { System, type SystemOptions } from '@seawright/solvers';
import { TurningSystem } from '@seawright/solvers/nonlinear/index';
import {
  GeometricStiffness,
  loadedArms,
  SurroundedBeams,
  type BeamLoading,
  type MassScheme,
  type Prestress,
} from '@seawright/structure';
import {
  CorotationalBeams,
  TurningInertia,
  TurningLoads,
  waterlineStiffness,
  type LocalBeamLaw,
  type TurningElements,
} from '@seawright/structure/turning/index';
import { factorOf } from './load-factors.ts';
import type { Loading } from './loading.ts';
import type { Structure } from './structure.ts';

export interface AssemblySettings extends Omit<SystemOptions, 'shared'> {
  /** Nonlinear geometry needs none, and takes none. */
  readonly prestress?: Prestress;
  /** In nonlinear geometry: how beams resist in their own axes. Elastic if absent. */
  readonly law?: LocalBeamLaw;
  readonly mass?: MassScheme;
  readonly extra?: readonly (Contribution & BeamLoading)[];
}

/** A structure with its loading, as one system of equations. */
export interface Assembly {
  readonly structure: Structure;
  readonly loading: Loading;
  readonly settings: AssemblySettings;
  readonly system: System;
  /** All that enters the section forces. */
  readonly onBeams: readonly BeamLoading[];
}

export const stiffnessOf = ({ elements }: Structure, prestress: Prestress): (Contribution & BeamLoading)[] => [
  new GeometricStiffness(elements, prestress),
  loadedArms(prestress),
];

function assembleTurning(
  structure: Structure,
  elements: TurningElements,
  loading: Loading,
  settings: AssemblySettings,
): Assembly {
  const { freedoms, springs, releases, masses } = structure;
  const { sea, applied, loads } = loading;
  const restraints = applied.flatMap((each) =>
    each instanceof TurningLoads && each.loads.strains.length > 0 ? each.restraints : [],
  );
  const onBeams = [
    new CorotationalBeams(elements, restraints, settings.law),
    new TurningInertia(elements, freedoms.count, settings.mass),
    ...loading.contributions,
    ...(settings.extra ?? []),
  ];
  const afloat = sea
    ? [waterlineStiffness(elements, factorOf(loads, 'buoyancy') * sea.gravity * sea.water.density)]
    : [];
  // Moorings without members take hundreds of thousands of steps, in which even idle beams would show.
  const [beams, inertia] = onBeams;
  const profiles = elements.types.map(({ profile }) => profile);
  // So would the members of a hull that only give it its shape, as it brings its own loads.
  const isOutline = ({ kind, wetted }: BeamProfile): boolean =>
    kind === 'rigid' && wetted.hullDiameter !== undefined && wetted.floodedArea === 0;
  const { wind, marineGrowth } = loading.environment;
  const ofHulls = loading.attached.flatMap(({ loads: own = [], supports = [] }) => [...own, ...supports]);
  const inWater = onBeams.filter((each) => each instanceof SurroundedBeams && !ofHulls.includes(each));
  const idle = profiles.every(isOutline)
    ? [
        beams,
        ...afloat,
        ...(profiles.every(({ density }) => density === 0) ? [inertia] : []),
        ...(elements.count === 0 ? [releases] : []),
        ...(elements.count === 0 || !(wind ?? marineGrowth) ? inWater : []),
      ]
    : [];
  const acting = [...onBeams, ...afloat, springs, releases, masses].filter(
    (each: Contribution) => each.history ?? !idle.includes(each),
  );
  const system = new TurningSystem(freedoms, acting, settings);
  return { structure, loading, settings, system, onBeams };
}

export function assemble(structure: Structure, loading: Loading, settings: AssemblySettings = {}): Assembly {
  if (structure.turning) return assembleTurning(structure, structure.turning, loading, settings);
  const { freedoms, springs, releases, masses, equations } = structure;
  const { prestress, mass, extra = [], ...options } = settings;
  const onBeams = [
    structure.beams(mass),
    ...(prestress ? stiffnessOf(structure, prestress) : []),
    ...loading.contributions,
    ...extra,
  ];
  const system = new System(freedoms, [...onBeams, springs, releases, masses], { ...options, shared: equations });
  return { structure, loading, settings, system, onBeams };
}
