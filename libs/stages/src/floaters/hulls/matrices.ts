import {
  DOFS_PER_NODE,
  noForces,
  type Contribution,
  type Finding,
  type Hydrostatics,
  type Mesh,
  type Model,
} from '@seawright/contracts';
import { rigidMotion } from '@seawright/geometry';
import { Morison, type Sea } from '@seawright/hydro';
import type { HullVolume } from '@seawright/hydro/hull/stability';
import { dot, generalisedEigenvalues } from '@seawright/numerics';
import { Structure } from '../../analysis/structure.ts';
import type { PlacedHull } from './description.ts';
import type { Weight } from './floating.ts';
import { addMemberLoads, type HullLoads } from './member-loads.ts';
import { upright } from './particulars.ts';
import { partsOf } from './parts.ts';

const SIZE = DOFS_PER_NODE;
/** An eigenvalue below this share of the largest is that of a motion with nothing to restore it. */
const UNRESTORED = 1e-9;

/** The 6×6 mass of some contributions, in rigid motions of the hull about its origin. */
function rigidMass(
  contributions: readonly Contribution[],
  { nodes, origin }: PlacedHull,
  { mesh, freedoms }: Structure,
): Float64Array {
  const motions = [0, 1, 2, 3, 4, 5].map((direction) =>
    rigidMotion(mesh, direction, origin).map((value, dof) => (nodes.has(Math.floor(dof / SIZE)) ? value : 0)),
  );
  const still = new Float64Array(freedoms.count);
  return Float64Array.from(
    motions.flatMap((acceleration) => {
      const forces = noForces(freedoms.count);
      for (const each of contributions)
        each.addForces(
          {
            time: 0,
            displacement: still,
            motion: { velocity: still, acceleration, rayleigh: { mass: 0, stiffness: 0 } },
          },
          forces,
        );
      return motions.map((motion) => dot(motion, forces.resisting));
    }),
  );
}

/** Where the model has the hull. */
export function matricesOf(
  placed: PlacedHull,
  volume: HullVolume,
  weight: Weight,
  model: Model,
  mesh: Mesh,
  sea: Sea,
): { matrices: Hydrostatics['matrices']; warnings: Finding[] } {
  const structure = new Structure(mesh);
  const loads: HullLoads = { parts: [], inputs: [], warnings: [] };
  addMemberLoads({ structure, model, loads: [], flow: () => new Morison(sea, 1) }, sea, placed, false, loads);
  const table = partsOf(placed.hull, sea.water, sea.gravity, placed.path).coefficients?.radiation;
  const restoring = volume
    .displaced(upright(placed.origin[2]))
    .stiffness(sea.water.density * sea.gravity, new Float64Array(SIZE * SIZE));
  for (const tilt of [3, 4]) {
    restoring[(SIZE + 1) * tilt] -= weight.mass * sea.gravity * (weight.centre[2] - placed.origin[2]);
    restoring[SIZE * tilt + 5] = restoring[SIZE * 5 + tilt] = 0;
  }
  const addedMass = table ? (table.atZero ?? table.addedMass.at(0) ?? table.atInfinity) : undefined;
  return {
    matrices: {
      mass: rigidMass([structure.beams(), structure.masses], placed, structure),
      addedMass:
        addedMass ??
        rigidMass(
          loads.parts.map(({ contribution }) => contribution),
          placed,
          structure,
        ),
      restoring,
    },
    warnings: loads.warnings,
  };
}

export function periodsOf({ mass, addedMass, restoring }: Hydrostatics['matrices']): number[] {
  const rows = (entry: (at: number) => number): number[][] =>
    Array.from({ length: SIZE }, (_, i) =>
      Array.from({ length: SIZE }, (_, j) => (entry(SIZE * i + j) + entry(SIZE * j + i)) / 2),
    );
  const values = generalisedEigenvalues(
    rows((at) => restoring[at]),
    rows((at) => mass[at] + addedMass[at]),
  );
  return values
    .filter((value) => value > UNRESTORED * Math.max(...values))
    .map((value) => (2 * Math.PI) / Math.sqrt(value));
}
