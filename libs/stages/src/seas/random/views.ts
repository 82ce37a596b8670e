import {
  DIRECTIONS,
  group,
  isGroup,
  type FinishedCase,
  type Gauge,
  type Mesh,
  type Response,
  type ResultGroup,
  type Spectra,
} from '@seawright/contracts';
import { FORCE_NAMES, responseView } from '@seawright/post';
import { resultAt } from '@seawright/post/random/gauges';
import { spectraView } from '@seawright/post/random/spectra-view';
import { memberProperties } from '../../analysis/member-properties.ts';

/** What gives the stress round a tube. */
export const TUBE_FORCES = ['N', 'My', 'Mz'];

const ENDS = ['start', 'end'];

export const plainView = (mesh: Mesh, response: Response): ResultGroup =>
  group(responseView(response, (member) => memberProperties(mesh, member)));

export const viewSpectra = (mesh: Mesh, spectra: Spectra): ResultGroup =>
  spectraView(spectra, plainView(mesh, spectra.basis));

/** What fatigue and long-term extremes need of a response: the ends of members and lines, translations and reactions. */
export function gaugesOf(view: ResultGroup): Gauge[] {
  const inside = (...path: string[]): string[][] => {
    const parent = resultAt(view, path);
    return parent !== undefined && isGroup(parent)
      ? [...parent.keys()].filter((id) => parent.get(id) !== null).map((id) => [...path, id])
      : [];
  };
  const singly = (paths: string[][], names: readonly string[], unit: (i: number) => string): Gauge[] =>
    paths.flatMap((path) => names.map((name, i) => ({ path, names: [name], units: [unit(i)] })));
  const atEnds = (part: string): string[][] => inside(part).flatMap((path) => ENDS.map((end) => [...path, end]));
  return [
    ...atEnds('members').map((path) => ({ path, names: TUBE_FORCES, units: ['N', 'N m', 'N m'] })),
    ...singly(atEnds('lines'), ['tension'], () => 'N'),
    ...singly(inside('nodes'), DIRECTIONS.slice(0, 3), () => 'm'),
    ...singly(inside('bodies'), DIRECTIONS, (i) => (i < 3 ? 'm' : 'rad')),
    ...singly([...inside('reactions'), ['totals', 'reaction']], FORCE_NAMES, (i) => (i < 3 ? 'N' : 'N m')),
  ];
}

/** It changes when a later analysis responds, by which that one can be told from earlier sea states. */
export const latestResponses = (input: FinishedCase): string =>
  [input.identity('response'), input.identity('spectra')].join();
