import { rounded, type Collapse, type CollapseEvent, type Mesh, type ShapesBlock } from '@seawright/contracts';
import { extentOf } from '@seawright/geometry';
import { largestMagnitude } from '@seawright/numerics';
import { nodesAlong } from './bows.ts';

/** The largest displacement drawn, as a share of the structure's size, and the resolution of the drawing. */
const [DRAWN, RESOLUTION] = [0.08, 1e-4];

const LEGEND: Readonly<Record<CollapseEvent['kind'], string>> = {
  hinge: 'hinge',
  yields: 'yielded',
  buckles: 'buckled',
  softens: 'softened',
  fractures: 'fractured',
  'local-buckling': 'wall buckled',
};

/** The structure sample by sample, with a marker wherever a member has given way by then. */
export function replayOf(
  mesh: Mesh,
  { frames, events, removed }: Collapse,
  title: string,
  labelOf: (sample: number) => string,
): ShapesBlock[] {
  const members = mesh.members.filter(({ id }) => !removed.includes(id));
  if (members.length === 0) return [];
  const lines = members.map((member) => nodesAlong(mesh, member));
  const nodes = lines.flat();
  const firstPoint = new Map<string, { first: number; elements: number }>();
  lines.reduce(
    (first, { length }, m) => (firstPoint.set(members[m].id, { first, elements: length - 1 }), first + length),
    0,
  );

  const size = extentOf(mesh.positions);
  const perUnit = 10 ** Math.ceil(-Math.log10(RESOLUTION * size));
  const drawn = (values: Float64Array, factor: number): number[] =>
    nodes.flatMap((node) => [0, 1, 2].map((k) => Math.round(factor * values[3 * node + k] * perUnit) / perUnit));
  const factor = Math.max(1, (DRAWN * size) / (largestMagnitude(frames.translations) || Infinity));
  const markers = events.flatMap(({ part, id, kind, at = 1 / 2, sample }) => {
    const line = part === 'member' ? firstPoint.get(id) : undefined;
    return line && kind !== 'local-buckling'
      ? [{ sample, point: line.first + Math.round(at * line.elements), kind: LEGEND[kind] }]
      : [];
  });
  const samples = [...frames.samples];
  return [
    {
      kind: 'shapes',
      title,
      lines: lines.map(({ length }) => length),
      points: drawn(mesh.positions, 1),
      views: [
        {
          name: 'Step by step',
          caption: `displacements drawn ${rounded(factor, 2)} times their size`,
          style: 'replay',
          frames: samples.map((_, i) => drawn(frames.translations.subarray(i * mesh.positions.length), factor)),
          labels: samples.map(labelOf),
          markers: samples.map((shown) =>
            markers.filter(({ sample }) => sample <= shown).map(({ point, kind }) => ({ point, kind })),
          ),
        },
      ],
    },
  ];
}
