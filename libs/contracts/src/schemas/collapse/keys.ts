import { byId, withDefault } from '../fields.ts';
import { Spring } from './springs.ts';

export const collapseModelKeys = {
  springs: withDefault(byId(Spring, 'Springs that may yield, break, damp or depend on frequency, by id.'), {}),
};
