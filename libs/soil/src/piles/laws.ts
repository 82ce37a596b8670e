import { fromPlugin, type LinearLayer, type PluginLayer, type SoilLayer, type TableLayer } from '@seawright/contracts';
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

function pluginCurve(layer: PluginLayer, place: object, name: 'py' | 'tz' | 'qz', scale = 1): Curve {
  const points = fromPlugin('soilLaws', layer, { cyclic: false, ...place })[name] ?? [];
  if (points.every(([, force]) => force === 0)) return NO_SPRING;
  return through(
    points,
    ([movement]) => movement,
    ([, force]) => scale * force,
  );
}

const plugin: LayerLaw<PluginLayer> = {
  lateral: (layer, at, cyclic) => pluginCurve(layer, { ...at, cyclic }, 'py'),
  shaft: (layer, at) => pluginCurve(layer, at, 'tz', Math.PI * at.diameter),
  bearing: (layer, at) => pluginCurve(layer, at, 'qz'),
};

const LAWS = { sand, clay, linear, table, plugin };

export const lawOf = (layer: SoilLayer): LayerLaw<SoilLayer> => LAWS[layer.type];
