import type { BedValue, PipeBed } from '@seawright/contracts';
import { findRoot, interpolate } from '@seawright/numerics';

/** One direction of an elastic, perfectly plastic spring. */
export interface Grip {
  /** Force per metre; on sand, per unit of the force on the bed. */
  readonly capacity: number;
  /** The movement that raises it fully. */
  readonly slip: number;
}

export interface Resistance {
  readonly axial: Grip;
  readonly lateral: Grip;
  /** How deep the pipe lies in clay. Absent on sand. */
  readonly settlement?: number;
}

// After Zimmerman (1983), section 2.
const SAND_SLIP = { lateral: 0.02, axial: 0.002 };
const CLAY_SLIP = 0.02;
/** A pipe that would sink by more diameters than this has no bed. */
const DEEPEST = 100;
const HOBBS_FEED = 4.705e-5;

export function valueOnBed(value: BedValue, x: number, y: number): number {
  if (typeof value === 'number') return value;
  return interpolate(
    value.y,
    value.values.map((row) => interpolate(value.x, row, x)),
    y,
  );
}

type Clay = Omit<Extract<PipeBed, { type: 'clay' }>, 'su' | 'type' | 'coupled'> & { readonly su: number };

/** How far a pipe of submerged `weight` per metre sinks before the clay bears it. */
export function settlementInClay({ su, unitWeight, Ns, Nc }: Clay, D: number, weight: number): number {
  const excess = (s: number): number => {
    const width = s < D / 2 ? 2 * Math.sqrt(s * (D - s)) : D;
    return su * Nc * (width + 0.35 * s) + unitWeight * s * width - Ns * weight;
  };
  const deepest = [D / 2, DEEPEST * D].find((s) => excess(s) >= 0);
  return deepest === undefined ? DEEPEST * D : findRoot(excess, 0, deepest);
}

export function clayResistance(clay: Clay, D: number, weight: number): Resistance {
  const s = settlementInClay(clay, D, weight);
  const perimeter = s < D ? D * Math.acos(1 - (2 * s) / D) : Math.PI * D;
  const wedge = 3 + (s < D / 2 ? Math.sqrt(D / s - 1) : D / (2 * s));
  return {
    axial: { capacity: clay.su * perimeter, slip: CLAY_SLIP * s },
    lateral: { capacity: clay.su * s * wedge + 1.5 * clay.unitWeight * s ** 2, slip: CLAY_SLIP * s },
    settlement: s,
  };
}

export function resistanceAt(bed: PipeBed, D: number, weight: number, x: number, y: number): Resistance {
  if (bed.type === 'clay') return clayResistance({ ...bed, su: valueOnBed(bed.su, x, y) }, D, weight);
  return {
    axial: { capacity: valueOnBed(bed.axial, x, y), slip: bed.axialSlip ?? SAND_SLIP.axial * D },
    lateral: { capacity: valueOnBed(bed.lateral, x, y), slip: bed.lateralSlip ?? SAND_SLIP.lateral * D },
  };
}

/** The least compression at which a long pipe can lie in waves on the bed: the infinite mode of Hobbs (1984). */
export function lateralBucklingForce(
  { lateral, settlement }: Resistance,
  weight: number,
  EI: number,
  EA: number,
): number {
  const resistance = lateral.capacity * (settlement === undefined ? weight : 1);
  // The force 4π²EI/L² in a buckle, and that lost to its feed-in, are least together at this length.
  const length = ((4 * Math.PI ** 2 * EI ** 3) / (3 * HOBBS_FEED * resistance ** 2 * EA)) ** (1 / 8);
  return ((4 / 3) * 4 * Math.PI ** 2 * EI) / length ** 2;
}
