import { rounded, type Finding, type Path, type Potential, type Water } from '@seawright/contracts';
import type { LoadTable, RadiationTable } from '@seawright/contracts/hulls';
import { readNemohLoads, readNemohRadiation } from '@seawright/formats/nemoh/results';
import {
  readWamitDrift,
  readWamitExcitation,
  readWamitHydrostatics,
  readWamitRadiation,
} from '@seawright/formats/wamit/wamit';
import { fitMemory, type MemoryFit } from '@seawright/hydro/potential/memory-fit';
import { floatingSphere, matrixOf, tabulatedExcitation, tabulatedRadiation } from '@seawright/hydro/potential/sources';
import type { Symmetry } from '@seawright/hydro/potential/tables';

/** A fit of the memory that misses by more than this share is worth a warning. */
const POOR_FIT = 0.03;

interface Tables {
  readonly radiation: RadiationTable & { readonly coupled?: boolean };
  readonly excitation?: LoadTable;
  /** In place of `excitation`: the same without its Froude-Krylov part. */
  readonly diffraction?: LoadTable;
  readonly drift?: LoadTable;
  /** Without the weight. */
  readonly stiffness?: Float64Array;
  readonly volume?: number;
}

export interface Coefficients extends Tables {
  readonly symmetry: Symmetry;
  readonly nonlinear: boolean;
  readonly fit: MemoryFit;
  readonly warnings: readonly Finding[];
}

function tablesOf(potential: Potential, water: Water, gravity: number, path: Path): Tables {
  if (potential.type === 'sphere') {
    const { radius } = potential;
    const stiffness = matrixOf([0, 0, water.density * gravity * Math.PI * radius ** 2]);
    return { ...floatingSphere(radius, water, gravity), stiffness, volume: (2 / 3) * Math.PI * radius ** 3 };
  }
  if (potential.type === 'table')
    return {
      radiation: tabulatedRadiation(potential, path),
      excitation: potential.excitation && tabulatedExcitation(potential.excitation, [...path, 'excitation']),
    };
  if (potential.type === 'nemoh') {
    const [excitation, diffraction] = [potential.excitation, potential.diffraction].map(
      (file) => file && readNemohLoads(file, potential.body),
    );
    return { radiation: readNemohRadiation(potential.radiation, potential.body), excitation, diffraction };
  }
  const scale = { ...potential, density: water.density, gravity };
  const stiffness = potential.hydrostatics && readWamitHydrostatics(potential.hydrostatics, scale);
  for (const tilt of stiffness ? [3, 4] : []) (stiffness as Float64Array)[7 * tilt] += gravity * potential.weightMoment;
  return {
    radiation: readWamitRadiation(potential.radiation, scale),
    excitation: potential.excitation && readWamitExcitation(potential.excitation, scale),
    drift: potential.drift && readWamitDrift(potential.drift, scale),
    stiffness,
  };
}

/** Throws `InputError` for a file or a table that cannot be used. */
export function coefficientsOf(potential: Potential, water: Water, gravity: number, path: Path): Coefficients {
  const tables = tablesOf(potential, water, gravity, path);
  const fit = fitMemory(tables.radiation);
  const warnings: Finding[] = [];
  if (tables.radiation.coupled)
    warnings.push({
      message: 'The files hold several bodies. The waves that each makes do not load the others.',
      path,
    });
  if (fit.error > POOR_FIT && potential.type !== 'sphere') {
    const message = `In time, the radiation force misses the table's added mass and damping by ${rounded(100 * fit.error, 2)}% of their peak.`;
    warnings.push({
      message,
      remedy: 'Give more frequencies, up to where the damping dies away, and remove irregular ones.',
      path,
    });
  }
  return {
    ...tables,
    ...(potential.type === 'sphere'
      ? { symmetry: 'axial', nonlinear: false }
      : { symmetry: potential.symmetry, nonlinear: potential.nonlinear }),
    fit,
    warnings,
  };
}
