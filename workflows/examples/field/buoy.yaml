# A spar buoy on three chains, about its own origin. The body's mass holds its steel and ballast.
materials: { shell: { E: 210 GPa } }
sections: { spar: { type: tube, D: 5, t: 25 mm, material: shell, Cd: 0.7 } }
nodes:
  keel: [0, 0, -28]
  deck: [0, 0, 9]
  hangOff: [2.5, 0, -14]
  fairlead1: [-2.5, 0, -14]
  fairlead2: [1.25, 2.165, -14]
  fairlead3: [1.25, -2.165, -14]
  anchor1: [-300, 0, -50]
  anchor2: [150, 259.8, -50]
  anchor3: [150, -259.8, -50]
members: { hull: { nodes: [keel, deck], section: spar } }
bodies:
  buoy:
    origin: [0, 0, 0]
    mass: 536 t
    centreOfMass: [0, 0, -18]
    inertia: [4e7, 4e7, 2e6]
    nodes: [hangOff, fairlead1, fairlead2, fairlead3]
    members: [hull]
lineTypes: { chain: { mass: 98, diameter: 0.126, EA: 418 MN, BA: 3e6, Cd: 1.33, MBL: 4200 kN } }
lines:
  chain1: &chain { nodes: [anchor1, fairlead1], type: chain, length: 306, segments: 20 }
  chain2: { <<: *chain, nodes: [anchor2, fairlead2] }
  chain3: { <<: *chain, nodes: [anchor3, fairlead3] }
supports: { anchor1: pinned, anchor2: pinned, anchor3: pinned }
