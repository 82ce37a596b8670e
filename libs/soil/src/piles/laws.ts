import type { LinearLayer, SoilLayer, TableLayer } from '@seawright/contracts';
import { clay } from './clay.ts';
import { NO_SPRING, Polyline, Straight, type Curve } from './curves.ts';
import { valueAt, type LayerLaw } from './layer-law.ts';
import { sand } from './sand.ts';

const linear: LayerLaw<LinearLayer> = {
  lateral: (layer, { share }) => new Straight(valueAt(layer.lateral, share)),
  shaft: (layer, { share }) => new Straight(valueAt(layer.axial, share)),
  bearing: () => NO_SPRING,
};

function through<Row>(rows: readonly Row[], x: (row: Row) => number, y: (row: Row) => number): Curve {
  return new Polyline(rows.map(x), rows.map(y));
}

// prettier-ignore
const table: LayerLaw<TableLayer> = {
  lateral: ({ py }) => through(py, ({ y }) => y, ({ p }) => p),
  shaft: ({ tz }, { diameter }) => through(tz, ({ z }) => z, ({ t }) => Math.PI * diameter * t),
  bearing: ({ qz }) => (qz ? through(qz, ({ z }) => z, ({ q }) => q) : NO_SPRING),
};

const LAWS = { sand, clay, linear, table };

export const lawOf = (layer: SoilLayer): LayerLaw<SoilLayer> => LAWS[layer.type];
