import { byId, byNode, choice, idOf, listOf, optional, struct, withDefault } from '../fields.ts';
import { Environment } from '../hydro/environment.ts';
import { lineModelKeys } from '../lines/keys.ts';
import { motionModelKeys } from '../motion/keys.ts';
import { floaterModelKeys } from '../floaters/keys.ts';
import { collapseModelKeys } from '../collapse/keys.ts';
import { soilModelKeys } from '../soil/keys.ts';
import { Combination, Load, nodeSet } from '../structure/loads.ts';
import { Member } from './members.ts';
import { Body, PointMass, Position, Support } from './nodes.ts';
import { Material, Section } from './sections.ts';

export const Model = struct('A structure, its surroundings and its load cases.', {
  environment: withDefault(Environment, {}),
  materials: withDefault(byId(Material, 'Materials by id.'), {}),
  sections: withDefault(byId(Section, 'Cross-sections by id.'), {}),
  nodes: withDefault(byId(Position, 'Nodes by id.'), {}),
  members: withDefault(byId(Member, 'Members by id.'), {}),
  supports: withDefault(byNode(Support, 'Supports by node.'), {}),
  masses: withDefault(byNode(PointMass, 'Point masses by node.'), {}),
  rigidLinks: withDefault(byId(nodeSet('Nodes that move as one rigid body.'), 'Rigid links by id.'), {}),
  bodies: withDefault(byId(Body, 'Rigid bodies by id.'), {}),
  plane: optional(choice(['xz', 'xy', 'yz'], 'Holds every node in this plane.')),
  ...lineModelKeys,
  ...motionModelKeys,
  ...floaterModelKeys,
  ...collapseModelKeys,
  ...soilModelKeys,
  groups: withDefault(byId(listOf(idOf('nodes', 'Id of a node.'), 'Its nodes.'), 'Named lists of nodes.'), {}),
  loadCases: withDefault(byId(listOf(Load, 'Its loads.'), 'Load cases by name.'), {}),
  combinations: withDefault(
    byId(Combination, 'Factored sums of loads by name, which stages apply as they do load cases.'),
    {},
  ),
});
export type Model = typeof Model.Type;
