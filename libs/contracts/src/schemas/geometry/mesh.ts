import * as S from 'effect/Schema';
import {
  choice,
  flag,
  floats,
  index,
  indices,
  listOf,
  nonNegative,
  numbers,
  optional,
  positive,
  struct,
  texts,
} from '../fields.ts';
import { MeshHull } from '../floaters/hulls.ts';
import { WettedSection } from '../hydro/environment.ts';
import { MeshLine } from '../lines/lines.ts';
import { Material, Section } from './sections.ts';

export const BeamProfile = struct('The section and material of a prismatic element.', {
  E: positive('Pa', "Young's modulus."),
  G: positive('Pa', 'Shear modulus.'),
  density: nonNegative('kg/m^3', 'Mass per metre over A, with any coating and contents.'),
  rotaryDensity: optional(nonNegative('kg/m^3', 'Rotary inertia per metre over I, where it is not `density`.')),
  A: positive('m^2', 'Area.'),
  Iy: nonNegative('m^4', 'Second moment of area about y.'),
  Iz: nonNegative('m^4', 'Second moment of area about z.'),
  J: nonNegative('m^4', 'Torsion constant.'),
  Ay: optional(positive('m^2', 'Shear area along y; absent where shear does not deform.')),
  Az: optional(positive('m^2', 'Shear area along z.')),
  kind: choice(
    ['beam', 'truss', 'rigid'],
    'A truss has axial stiffness only. A rigid element has none: a tie holds its ends.',
  ),
  wetted: WettedSection,
});
export type BeamProfile = typeof BeamProfile.Type;

export const MeshMember = struct('A member, cut into equal elements.', {
  id: S.String,
  firstElement: index('Its elements follow each other from here, start to end.'),
  elements: index('Number of elements.'),
  length: positive('m', 'Length of its flexible part.'),
  start: numbers('Position of the start of that part.'),
  nodes: numbers('The nodes of the model that it joins.'),
  rigid: flag('A rigid member has no section forces.'),
  axes: numbers('Its x, y and z axes, one after another.'),
  sections: numbers('Index in `sections` at its start and at its end.'),
  effectiveLengths: numbers('K times the unbraced length, about y and about z.'),
  momentFactors: numbers('Cm about y and about z.'),
  ringSpacing: positive('m', 'Length between ring stiffeners.'),
});
export type MeshMember = typeof MeshMember.Type;

export const MeshSupport = struct('A support.', {
  node: index('Its node.'),
  held: listOf(S.Boolean, 'Which of the six directions are held.'),
  stiffness: optional(numbers('Its springs, as a 6×6 matrix.')),
});
export type MeshSupport = typeof MeshSupport.Type;

export const MeshMass = struct('A point mass.', {
  node: index('Its node.'),
  matrix: numbers('6×6, about the node.'),
  offset: numbers('From the node to its centre.'),
});
export type MeshMass = typeof MeshMass.Type;

export const MeshBuoy = struct('What the water sees of a buoy or a clump weight.', {
  node: index('Its node.'),
  volume: nonNegative('m^3', 'Displaced when it is wholly under water.'),
  CdA: nonNegative('m^2', 'Drag coefficient times area.'),
  Ca: nonNegative('1', 'Added-mass coefficient.'),
});
export type MeshBuoy = typeof MeshBuoy.Type;

export const Tie = struct('A node that follows another as if on a rigid arm, except in its released directions.', {
  node: index('The node that follows.'),
  master: index('The node followed. Its own tie, if it has one, comes earlier.'),
  release: optional(
    struct('Where a member end is not rigidly joined.', {
      member: index('Index of the member.'),
      axes: numbers('The x, y and z axes of the directions.'),
      directions: numbers('The released ones, from 0 for ux to 5 for rz.'),
      springs: numbers('The stiffness in each.'),
    }),
  ),
});
export type Tie = typeof Tie.Type;

export const MeshBody = struct('A rigid body.', {
  id: S.String,
  node: index('The node at its origin.'),
  held: listOf(S.Boolean, 'The directions in which it does not move.'),
});
export type MeshBody = typeof MeshBody.Type;

export const Mesh = struct('The structure as nodes and elements.', {
  nodeIds: texts("The model's nodes. They come first; the bodies' origins and the nodes of members follow."),
  positions: floats('x, y and z of every node, in m.'),
  sections: listOf(S.Struct({ id: S.String, section: Section, material: Material }), 'The sections that members use.'),
  profiles: listOf(BeamProfile, 'The distinct element properties.'),
  members: listOf(MeshMember, 'The members.'),
  elementNodes: indices('Start and end node of every element.'),
  elementProfiles: indices('Index in `profiles` of every element.'),
  supports: listOf(MeshSupport, 'The supports.'),
  masses: listOf(MeshMass, 'The point masses.'),
  buoys: listOf(MeshBuoy, 'The point masses that the water acts on.'),
  lines: listOf(MeshLine, 'The lines. Their inner nodes come last of all, and lie along their chords.'),
  bodies: listOf(MeshBody, 'The rigid bodies, whose mass is among the point masses.'),
  hulls: optional(listOf(MeshHull, 'The hulls, if there are any.')),
  ties: listOf(Tie, 'Rigid links, offsets and releases.'),
  plane: optional(S.String.annotate({ description: 'The plane that holds every node.' })),
  mass: nonNegative('kg', 'Mass of members, lines and point masses, without water or marine growth.'),
  centreOfMass: optional(numbers('Its centre, with each line on its chord; absent if there is no mass.')),
});
export type Mesh = typeof Mesh.Type;
