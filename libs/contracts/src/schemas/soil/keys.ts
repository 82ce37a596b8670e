import { byId, optional, withDefault } from '../fields.ts';
import { Foundation, Soil } from './profiles.ts';

export const soilModelKeys = { soils: withDefault(byId(Soil, 'Soil profiles by id.'), {}) };
export const soilMemberKeys = { foundation: optional(Foundation) };
export const soilSectionKeys = {};
