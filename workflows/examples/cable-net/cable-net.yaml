# A saddle-shaped net of prestressed cables spans 40 m. The cables along x sag and carry the snow; those along y arch,
# and must not go slack under it.
seawright: 1
name: A cable net
parameters: { pretension: 220 kN }
model:
  - lineTypes: { strand: { mass: 5.2, EA: 100 MN, MBL: 1000 kN } }
    nodes:
      a2: [-20, -10, 2]
      a3: [-20, 0, 2.667]
      a4: [-20, 10, 2]
      b1: [-10, -20, -2]
      b2: [-10, -10, 0]
      b3: [-10, 0, 0.667]
      b4: [-10, 10, 0]
      b5: [-10, 20, -2]
      c1: [0, -20, -2.667]
      c2: [0, -10, -0.667]
      c3: [0, 0, 0]
      c4: [0, 10, -0.667]
      c5: [0, 20, -2.667]
      d1: [10, -20, -2]
      d2: [10, -10, 0]
      d3: [10, 0, 0.667]
      d4: [10, 10, 0]
      d5: [10, 20, -2]
      e2: [20, -10, 2]
      e3: [20, 0, 2.667]
      e4: [20, 10, 2]
    supports:
      a2: pinned
      a3: pinned
      a4: pinned
      b1: pinned
      b5: pinned
      c1: pinned
      c5: pinned
      d1: pinned
      d5: pinned
      e2: pinned
      e3: pinned
      e4: pinned
    masses:
      b2: { mass: 600 }
      b3: { mass: 600 }
      b4: { mass: 600 }
      c2: { mass: 600 }
      c3: { mass: 600 }
      c4: { mass: 600 }
      d2: { mass: 600 }
      d3: { mass: 600 }
      d4: { mass: 600 }
    lines:
      a2b2: { nodes: [a2, b2] }
      b2c2: { nodes: [b2, c2] }
      c2d2: { nodes: [c2, d2] }
      d2e2: { nodes: [d2, e2] }
      a3b3: { nodes: [a3, b3] }
      b3c3: { nodes: [b3, c3] }
      c3d3: { nodes: [c3, d3] }
      d3e3: { nodes: [d3, e3] }
      a4b4: { nodes: [a4, b4] }
      b4c4: { nodes: [b4, c4] }
      c4d4: { nodes: [c4, d4] }
      d4e4: { nodes: [d4, e4] }
      b1b2: { nodes: [b1, b2] }
      b2b3: { nodes: [b2, b3] }
      b3b4: { nodes: [b3, b4] }
      b4b5: { nodes: [b4, b5] }
      c1c2: { nodes: [c1, c2] }
      c2c3: { nodes: [c2, c3] }
      c3c4: { nodes: [c3, c4] }
      c4c5: { nodes: [c4, c5] }
      d1d2: { nodes: [d1, d2] }
      d2d3: { nodes: [d2, d3] }
      d3d4: { nodes: [d3, d4] }
      d4d5: { nodes: [d4, d5] }
    loadCases:
      snow: [{ node: [b2, b3, b4, c2, c3, c4, d2, d3, d4], force: [0, 0, -15 kN] }]
  - lines:
      '*': { type: strand, pretension: =parameters.pretension, element: curved, segments: 2 }
stages:
  dead: { use: static, loads: gravity }
  snow: { use: static, from: dead, loads: { gravity: 1, snow: 1.5 } }
  modes: { use: modal, from: dead, modes: 4 }
  limits:
    use: expect
    that:
      - { value: =stages.snow.lines.a3b3.start.tension, atMost: 500 kN }
      - { value: =stages.snow.lines.c2c3.start.tension, atLeast: 20 kN }
      - { value: =stages.dead.nodes.c3.z - stages.snow.nodes.c3.z, atMost: =40 / 200 }
outputs:
  sag: =stages.dead.nodes.c3.z - stages.snow.nodes.c3.z
  highestTension: =stages.snow.lines.a3b3.start.tension
  lowestFrequency: =stages.modes.frequencies[0]
