import { byId, optional, withDefault } from '../fields.ts';
import { DrillString, Well } from './drilling.ts';
import { Pipeline } from './pipelines.ts';
import { Foundation, Soil } from './profiles.ts';

export const soilModelKeys = {
  soils: withDefault(byId(Soil, 'Soil profiles by id.'), {}),
  pipelines: withDefault(byId(Pipeline, 'Pipelines on the seabed by id.'), {}),
  wells: withDefault(byId(Well, 'Bore holes by id.'), {}),
  drillStrings: withDefault(byId(DrillString, 'Drill strings by id.'), {}),
};
export const soilMemberKeys = { foundation: optional(Foundation) };
