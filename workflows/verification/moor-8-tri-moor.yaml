# The SEACON II moor under dead load, in feet and pounds, against exact catenaries. Weights are those in water.
seawright: 1
name: MOOR-8, a tri-moor
model:
  environment: { gravity: 1 }
  nodes:
    anchor1: [3810.5118, 0.0000, 0]
    buoy1: [577.3500, 0.0000, 2566.525]
    anchor2: [-1905.2559, 3300.0000, 0]
    buoy2: [-288.6750, 499.9998, 2566.525]
    anchor3: [-1905.2559, -3300.0000, 0]
    buoy3: [-288.6750, -499.9998, 2566.525]
  supports: { anchor1: pinned, anchor2: pinned, anchor3: pinned }
  lineTypes: { wire: { mass: 0.31, EA: 1.7735e6 } }
  lines:
    leg1: { nodes: [anchor1, buoy1], type: wire, length: 4128 }
    arm1: { nodes: [buoy1, buoy2], type: wire, length: 1012.076 }
    leg2: { nodes: [anchor2, buoy2], type: wire, length: 4128 }
    arm2: { nodes: [buoy2, buoy3], type: wire, length: 1012.076 }
    leg3: { nodes: [anchor3, buoy3], type: wire, length: 4128 }
    arm3: { nodes: [buoy3, buoy1], type: wire, length: 1012.076 }
  loadCases: { lift: [{ node: [buoy1, buoy2, buoy3], force: [0, 0, 1745] }] }
stages:
  rest: { use: static }
  verify:
    use: expect
    that:
      - { value: '=stages.rest.nodes.buoy1.x', equals: 577.41, within: 0.02% }
      - { value: '=stages.rest.nodes.buoy2.z', equals: 2385.25, within: 0.02% }
      - { value: '=stages.rest.lines.leg3.end.horizontal', equals: 989.7, within: 0.05% }
      - { value: '=-stages.rest.lines.leg3.end.fz', equals: 1431.3, within: 0.05% }
