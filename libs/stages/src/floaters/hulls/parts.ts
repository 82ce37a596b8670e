import type { Hull, Path, Water } from '@seawright/contracts';
import { tabulatedDrift } from '@seawright/hydro/potential/sources';
import { WaveLoads } from '@seawright/hydro/potential/tables';
import { coefficientsOf, type Coefficients } from './coefficients.ts';
import { checkedPanels, type CheckedPanels } from './panels.ts';

/** What a hull's files and tables hold. */
export interface HullParts {
  readonly panels?: CheckedPanels;
  readonly coefficients?: Coefficients;
  readonly drift?: WaveLoads;
}

/** Files take long to read and fit, and every case of a run asks for the same few. */
const KEPT = 8;
const known = new Map<string, HullParts>();

/** Throws `InputError` for what cannot be used. */
export function partsOf(hull: Hull, water: Water, gravity: number, path: Path): HullParts {
  const { panels, potential, drift } = hull;
  const key = JSON.stringify([panels, potential, drift, water, gravity, path]);
  const found = known.get(key);
  if (found) return found;
  const coefficients = potential && coefficientsOf(potential, water, gravity, [...path, 'potential']);
  const table = drift ? tabulatedDrift(drift, [...path, 'drift']) : coefficients?.drift;
  const parts = {
    panels: panels && checkedPanels(panels),
    coefficients,
    drift:
      table &&
      new WaveLoads(
        table,
        coefficients?.symmetry ?? 'xz',
        'drift loads',
        drift ? [...path, 'drift'] : [...path, 'potential', 'drift'],
      ),
  };
  if (known.size === KEPT) known.clear();
  known.set(key, parts);
  return parts;
}
