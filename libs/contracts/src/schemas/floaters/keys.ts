import { byId, withDefault } from '../fields.ts';
import { Hull } from './hulls.ts';

export const floaterModelKeys = { hulls: withDefault(byId(Hull, 'Hulls by id.'), {}) };
