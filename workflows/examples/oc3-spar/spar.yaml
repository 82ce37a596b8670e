# The OC3-Hywind spar with the NREL 5 MW turbine, from the figures of Jonkman (2010), NREL/TP-500-47535.
# The body's mass holds the steel, ballast, tower and turbine.
environment:
  water: { depth: 320 }
materials:
  steel: { E: 210 GPa }
sections:
  wide: { type: tube, D: 9.4, t: 0.027, material: steel, Cd: 0.6 }
  narrow: { type: tube, D: 6.5, t: 0.027, material: steel, Cd: 0.6 }
nodes:
  keel: [0, 0, -120]
  shoulder: [0, 0, -12]
  neck: [0, 0, -4]
  top: [0, 0, 10]
  fairlead1: [5.2, 0.0, -70]
  fairlead2: [-2.6, 4.5033, -70]
  fairlead3: [-2.6, -4.5033, -70]
  anchor1: [853.87, 0.0, -320]
  anchor2: [-426.935, 739.4731, -320]
  anchor3: [-426.935, -739.4731, -320]
members:
  body: { nodes: [keel, shoulder], section: wide }
  taper: { nodes: [shoulder, neck], section: wide, endSection: narrow }
  neck: { nodes: [neck, top], section: narrow }
bodies:
  spar:
    origin: [0, 0, 0]
    mass: 8066048
    centreOfMass: [0, 0, -78]
    inertia: [1.8926e10, 1.8926e10, 1.92e8]
    nodes: [fairlead1, fairlead2, fairlead3]
    members: [body, taper, neck]
lineTypes:
  chain: { mass: 77.7066, diameter: 0.09, EA: 384.243 MN, BA: 6.236e6, Cd: 1.6, Ca: 1, CdAxial: 0.1 }
lines:
  1: { nodes: [anchor1, fairlead1], type: chain, length: 902.2, segments: 20 }
  2: { nodes: [anchor2, fairlead2], type: chain, length: 902.2, segments: 20 }
  3: { nodes: [anchor3, fairlead3], type: chain, length: 902.2, segments: 20 }
supports: { anchor1: pinned, anchor2: pinned, anchor3: pinned }
