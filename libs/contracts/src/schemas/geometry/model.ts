import { byId, byNode, idOf, listOf, struct, withDefault } from '../fields.ts';
import { Environment } from '../hydro/environment.ts';
import { lineModelKeys } from '../lines/keys.ts';
import { soilModelKeys } from '../soil/keys.ts';
import { Load } from '../structure/loads.ts';
import { Member } from './members.ts';
import { PointMass, Position, Support } from './nodes.ts';
import { Material, Section } from './sections.ts';

export const Model = struct('A structure, its surroundings and its load cases.', {
  environment: withDefault(Environment, {}),
  materials: withDefault(byId(Material, 'Materials by id.'), {}),
  sections: withDefault(byId(Section, 'Cross-sections by id.'), {}),
  nodes: withDefault(byId(Position, 'Nodes by id.'), {}),
  members: withDefault(byId(Member, 'Members by id.'), {}),
  supports: withDefault(byNode(Support, 'Supports by node.'), {}),
  masses: withDefault(byNode(PointMass, 'Point masses by node.'), {}),
  ...lineModelKeys,
  ...soilModelKeys,
  groups: withDefault(byId(listOf(idOf('nodes', 'Id of a node.'), 'Its nodes.'), 'Named lists of nodes.'), {}),
  loadCases: withDefault(byId(listOf(Load, 'Its loads.'), 'Load cases by name.'), {}),
});
export type Model = typeof Model.Type;
