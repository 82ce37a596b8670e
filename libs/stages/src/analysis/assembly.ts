import type { Contribution } from '@seawright/contracts';
import { System, type SystemOptions } from '@seawright/solvers';
import {
  GeometricStiffness,
  loadedArms,
  type BeamLoading,
  type MassScheme,
  type Prestress,
} from '@seawright/structure';
import type { Loading } from './loading.ts';
import type { Structure } from './structure.ts';

export interface AssemblySettings extends Omit<SystemOptions, 'shared'> {
  readonly prestress?: Prestress;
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

export function assemble(structure: Structure, loading: Loading, settings: AssemblySettings = {}): Assembly {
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
