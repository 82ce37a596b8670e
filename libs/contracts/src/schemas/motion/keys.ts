import { byId, withDefault } from '../fields.ts';
import { Connector, Cylinder, Translator } from './devices.ts';

export const motionModelKeys = {
  connectors: withDefault(byId(Connector, 'Spring-dampers by id.'), {}),
  cylinders: withDefault(byId(Cylinder, 'Cylindrical buoys by id.'), {}),
  translators: withDefault(byId(Translator, 'Guides by id.'), {}),
};
