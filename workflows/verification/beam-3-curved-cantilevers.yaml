# A quarter circle in linear theory, and the 45-degree bend of Bathe and Bolourchi against shooting on the rod equations.
seawright: 1
name: BEAM-3, curved cantilevers
model:
  - materials: { elastic: { E: 1e7, G: 5e6 } }
    sections: { square: { type: general, A: 1, Iy: =1 / 12, Iz: =1 / 12, J: 0.1406, material: elastic } }
  - { generate: row, start: [0, 0, 0], through: [4, 8, 0], end: [10, 10, 0], bays: 16, section: square, segments: 1 }
  - generate: row
    start: [0, 0, 0]
    through: [28, 4, 0]
    end: [70.7107, 29.2893, 0]
    bays: 16
    firstNode: 101
    section: square
    segments: 1
  - supports: { 1: fixed, 101: fixed }
    loadCases:
      down: [{ node: 17, force: [0, -1, 0] }]
      across: [{ node: 117, force: [0, 0, 300] }]
stages:
  quarter: { use: static, loads: down }
  bend: { use: static, geometry: nonlinear, loads: across }
  verify:
    use: expect
    that:
      - { value: '=stages.quarter.nodes["17"].ux', equals: 5.995e-4, within: 0.5% }
      - { value: '=stages.quarter.nodes["17"].uy', equals: -9.433e-4, within: 0.5% }
      - { value: '=stages.quarter.nodes["17"].rz', equals: -1.2e-4, within: 0.5% }
      - { value: '=stages.bend.nodes["117"].ux', equals: -12.173, within: 0.15 }
      - { value: '=stages.bend.nodes["117"].uy', equals: -7.176, within: 0.15 }
      - { value: '=stages.bend.nodes["117"].uz', equals: 40.477, within: 0.15 }
