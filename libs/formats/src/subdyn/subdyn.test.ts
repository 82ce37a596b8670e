import { plain } from '@seawright/contracts';
import { expect, it } from 'vitest';
import { subDyn } from './subdyn.ts';

const DECK = `--- SubDyn input
A mast with an arm
--- FEA
1 FEMMod - element
2 NDiv - elements per member
--- INITIAL RIGID-BODY POSITION
RBSurge RBSway RBHeave RBRoll RBPitch RBYaw
1.0 0 0 0 0 0
--- JOINTS
3 NJoints - count
JointID JointXss JointYss JointZss JointType JointDirX JointDirY JointDirZ JointStiff
(-) (m) (m) (m)
1 0 0 -1.0D+01 1 0 0 0 0
2 0 0 5 1 0 0 0 0 ! top
3 4 0 5 1 0 0 0 0
--- BASE
1 NReact - count
RJointID flags SSIfile
(-)
1 1 1 1 0 0 1 "soil.txt"
--- INTERFACE
1 NInterf - count
IJointID TPID flags
(-)
2 1 1 1 1 1 1 1
--- MEMBERS
2 NMembers - count
MemberID MJointID1 MJointID2 MPropSetID1 MPropSetID2 MType MSpin/COSMID
(-)
1 1 2 1 2 1c 0
2 2 3 1 1 4 30
--- CIRCULAR
2 NPropSets - count
PropSetID YoungE ShearG MatDens XsecD XsecT
(-)
1 2.6e11 1e11 7850 2 0.05
2 2.6e11 1e11 7850 1 0
--- RECTANGULAR
0 NPropSets - count
PropSetID YoungE ShearG MatDens XsecSa XsecSb XsecT
(-)
--- ARBITRARY
1 NXPropSets - count
PropSetID YoungE ShearG MatDens XsecA XsecAsx XsecAsy XsecJxx XsecJyy XsecJ0 XsecJt
(-)
1 7e10 2.6e10 2700 0.1 0.04 0.05 0.002 0.003 0.005 0.004
--- MASSES
1 NCmass - count
CMJointID JMass JMXX JMYY JMZZ JMXY JMXZ JMYZ MCGX MCGY MCGZ
(-)
3 500 1 2 3 0.1 0.2 0.3 0 0 1.5
--- OUTPUT
`;

const read = (text) =>
  subDyn.read({
    path: 'mast.dat',
    text,
    open: (path) => ({ path, text: '! pile head\n5e9 Ktxtx\n6e9 Ktyty\n-2e8 Kxty' }),
  });

it('reads the layout of OpenFAST 5', () => {
  const { model, warnings } = read(DECK);
  const { nodes, members, sections, supports, masses, groups } = plain(model);
  expect(nodes['1']).toEqual([0, 0, -10]);
  expect(members).toEqual({
    1: { nodes: ['1', '2'], section: '1', endSection: '2', theory: 'euler', segments: 2 },
    2: { nodes: ['2', '3'], section: 'arbitrary-1', theory: 'euler', segments: 2, roll: 30 },
  });
  // Hutchinson's (2001) shear factor of a solid circle at a Poisson ratio of 0.3.
  expect(sections['2']).toMatchObject({ t: 0.5, shearFactor: expect.closeTo(0.85067, 5) });
  expect(sections['arbitrary-1']).toMatchObject({ A: 0.1, Ay: 0.04, Az: 0.05, Iy: 0.002, Iz: 0.003, J: 0.004 });
  expect(supports['1']).toMatchObject({ ux: 'fixed', rz: 'fixed' });
  expect(supports['1'].stiffness[4]).toEqual([-2e8, 0, 0, 0, 6e9, 0]);
  expect(masses['3']).toEqual({ mass: 500, inertia: [1, 2, 3, 0.1, 0.2, 0.3], offset: [0, 0, 1.5] });
  expect(groups).toEqual({ base: ['1'], interface: ['2'] });
  expect(warnings.at(-1).message).toMatch(/interface.*rigid-body position/);
});

it.each([
  ['3 NJoints', '4 NJoints', 'mast.dat:10:1: NJoints is 4, but the table has 3 rows'],
  ['2 0 0 5 1', '2 0 O 5 1', 'mast.dat:14:5: JointYss is "O"'],
  ['3 4 0 5 1', '2 4 0 5 1', 'id 2 twice'],
  ['7850 2 0.05', '7850 2', 'has 5 values'],
  ['1 FEMMod', '2 FEMMod', 'FEMMod 2'],
  ['1 NCmass', '', 'no NCmass'],
])('refuses "%s" changed to "%s"', (before, after, message) => {
  expect(() => read(DECK.replace(before, after))).toThrow(message);
});

it('reads boxes, cables, rigid links and spherical joints', () => {
  const text = DECK.replace('2 NMembers', '5 NMembers')
    .replace('2 2 3 1 1 4 30', '2 2 3 1 1 4 30\n3 1 2 7 7 1r 0\n4 1 3 1 1 2 0\n5 2 3 1 1 3 0')
    .replace('3 4 0 5 1', '3 4 0 5 4')
    .replace('0 NPropSets', '1 NPropSets')
    .replace(
      '--- ARBITRARY',
      '7 2e11 8e10 7850 0.4 0.2 0.01\n---\n1 NCablePropSets\n1 5e8 20 0 0\n---\n1 NRigidPropSets\n1 100\n---',
    );
  const { members, sections, materials } = plain(read(text).model);
  expect(members['2'].releases).toEqual({ end: { rx: 'free', ry: 'free', rz: 'free' } });
  expect([members['3'].roll, sections['7']]).toEqual([
    90,
    { type: 'box', width: 0.4, height: 0.2, t: 0.01, material: '7' },
  ]);
  const perMetre = (id, key) => materials[members[id].section][key] * sections[members[id].section].A;
  expect([members['4'].theory, perMetre('4', 'E'), perMetre('4', 'density')]).toEqual([
    'truss',
    expect.closeTo(5e8, 3),
    expect.closeTo(20, 9),
  ]);
  expect([members['5'].theory, perMetre('5', 'density')]).toEqual(['rigid', expect.closeTo(100, 9)]);
});
