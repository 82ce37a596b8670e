import { columnStrength, localBucklingStrength } from './limit-state.ts';
import { iso19902 } from './iso-19902.ts';
import type { MemberCode } from './member-code.ts';
import { norsokN004 } from './norsok-n004.ts';

export interface ColumnData {
  readonly fy: number;
  readonly E: number;
  readonly eulerStress: number;
  /** D/t, of a tube. */
  readonly wall?: number;
}

/** fy/fxe, above which the wall buckles elastically. */
const ELASTIC_WALL = 1.911;

const curveOf =
  ({ constants: { Cx, column } }: MemberCode) =>
  ({ fy, E, eulerStress, wall }: ColumnData): number => {
    const fxe = wall === undefined ? Infinity : (2 * Cx.value * E) / wall;
    const fyc = fy / fxe > ELASTIC_WALL ? fxe : localBucklingStrength(fy, fxe);
    return columnStrength(fyc, Math.sqrt(fyc / eulerStress), 0, column.value);
  };

/** The characteristic stress at which a member buckles, with no resistance factor and no water pressure. */
export const columnCurves = { 'iso-19902': curveOf(iso19902), 'norsok-n004': curveOf(norsokN004) };
