import { byId, optional, withDefault } from '../fields.ts';
import { LineType } from './line-types.ts';
import { Line } from './lines.ts';
import { Seabed } from './seabed.ts';

export const lineModelKeys = {
  lineTypes: withDefault(byId(LineType, 'Chains, wires, ropes and cables by id.'), {}),
  lines: withDefault(byId(Line, 'Lines by id.'), {}),
};
export const lineEnvironmentKeys = { seabed: optional(Seabed) };
