# Three chains whose fairleads another solver moves.
seawright: 1
environment:
  water: { depth: 100 }
lineTypes:
  chain: { mass: 120, diameter: 0.14, EA: 500 MN, BA: 3 MN s }
nodes:
  anchor1: [-420, 0, -100]
  anchor2: [210, 363.7, -100]
  anchor3: [210, -363.7, -100]
  fairlead1: [-10, 0, -10]
  fairlead2: [5, 8.66, -10]
  fairlead3: [5, -8.66, -10]
supports: { anchor1: pinned, anchor2: pinned, anchor3: pinned }
bodies:
  hull: { origin: [0, 0, 0], nodes: [fairlead1, fairlead2, fairlead3], free: [] }
lines:
  1: { nodes: [anchor1, fairlead1], type: chain, length: 435, segments: 30 }
  2: { nodes: [anchor2, fairlead2], type: chain, length: 435, segments: 30 }
  3: { nodes: [anchor3, fairlead3], type: chain, length: 435, segments: 30 }
