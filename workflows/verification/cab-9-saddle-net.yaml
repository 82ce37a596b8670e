# A net of 24 weightless bars, each with a horizontal pretension of 200 kN, against an independent solution of the same bars.
seawright: 1
name: CAB-9, a prestressed saddle net
model:
  nodes:
    a2: [-20, -10, 1.5]
    a3: [-20, 0, 2]
    a4: [-20, 10, 1.5]
    b1: [-10, -20, -1.5]
    b2: [-10, -10, 0]
    b3: [-10, 0, 0.5]
    b4: [-10, 10, 0]
    b5: [-10, 20, -1.5]
    c1: [0, -20, -2]
    c2: [0, -10, -0.5]
    c3: [0, 0, 0]
    c4: [0, 10, -0.5]
    c5: [0, 20, -2]
    d1: [10, -20, -1.5]
    d2: [10, -10, 0]
    d3: [10, 0, 0.5]
    d4: [10, 10, 0]
    d5: [10, 20, -1.5]
    e2: [20, -10, 1.5]
    e3: [20, 0, 2]
    e4: [20, 10, 1.5]
  supports:
    {
      a2: pinned,
      a3: pinned,
      a4: pinned,
      b1: pinned,
      b5: pinned,
      c1: pinned,
      c5: pinned,
      d1: pinned,
      d5: pinned,
      e2: pinned,
      e3: pinned,
      e4: pinned,
    }
  lineTypes: { x: { mass: 0, EA: 6e7 }, y: { mass: 0, EA: 4e7 } }
  lines:
    a2b2: { nodes: [a2, b2], type: x, pretension: 202237.484, segments: 1 }
    b2c2: { nodes: [b2, c2], type: x, pretension: 200249.844, segments: 1 }
    c2d2: { nodes: [c2, d2], type: x, pretension: 200249.844, segments: 1 }
    d2e2: { nodes: [d2, e2], type: x, pretension: 202237.484, segments: 1 }
    a3b3: { nodes: [a3, b3], type: x, pretension: 202237.484, segments: 1 }
    b3c3: { nodes: [b3, c3], type: x, pretension: 200249.844, segments: 1 }
    c3d3: { nodes: [c3, d3], type: x, pretension: 200249.844, segments: 1 }
    d3e3: { nodes: [d3, e3], type: x, pretension: 202237.484, segments: 1 }
    a4b4: { nodes: [a4, b4], type: x, pretension: 202237.484, segments: 1 }
    b4c4: { nodes: [b4, c4], type: x, pretension: 200249.844, segments: 1 }
    c4d4: { nodes: [c4, d4], type: x, pretension: 200249.844, segments: 1 }
    d4e4: { nodes: [d4, e4], type: x, pretension: 202237.484, segments: 1 }
    b1b2: { nodes: [b1, b2], type: y, pretension: 202237.484, segments: 1 }
    b2b3: { nodes: [b2, b3], type: y, pretension: 200249.844, segments: 1 }
    b3b4: { nodes: [b3, b4], type: y, pretension: 200249.844, segments: 1 }
    b4b5: { nodes: [b4, b5], type: y, pretension: 202237.484, segments: 1 }
    c1c2: { nodes: [c1, c2], type: y, pretension: 202237.484, segments: 1 }
    c2c3: { nodes: [c2, c3], type: y, pretension: 200249.844, segments: 1 }
    c3c4: { nodes: [c3, c4], type: y, pretension: 200249.844, segments: 1 }
    c4c5: { nodes: [c4, c5], type: y, pretension: 202237.484, segments: 1 }
    d1d2: { nodes: [d1, d2], type: y, pretension: 202237.484, segments: 1 }
    d2d3: { nodes: [d2, d3], type: y, pretension: 200249.844, segments: 1 }
    d3d4: { nodes: [d3, d4], type: y, pretension: 200249.844, segments: 1 }
    d4d5: { nodes: [d4, d5], type: y, pretension: 202237.484, segments: 1 }
  loadCases:
    all: [{ node: [b2, b3, b4, c2, c3, c4, d2, d3, d4], force: [0, 0, -20e3] }]
    one: [{ node: d4, force: [0, 0, -30e3] }]
stages:
  all: { use: static, loads: all, matrix: { solver: [newton, modified-newton, relaxation] }, solver: =case.solver }
  one: { use: static, loads: one, steps: 5 }
  verify:
    use: expect
    that:
      - { value: '=stages.all.cases[0].nodes.c3.uz', equals: -0.246533, within: 1e-5 }
      - { value: '=stages.all.cases[0].nodes.d4.ux', equals: 0.012386, within: 1e-5 }
      - { value: '=stages.all.cases[0].nodes.d4.uz', equals: -0.173811, within: 1e-5 }
      - { value: '=stages.all.cases[1].nodes.c3.uz', equals: -0.246533, within: 1e-5 }
      - { value: '=stages.all.cases[1].nodes.d4.ux', equals: 0.012386, within: 1e-5 }
      - { value: '=stages.all.cases[1].nodes.d4.uz', equals: -0.173811, within: 1e-5 }
      - { value: '=stages.all.cases[2].nodes.c3.uz', equals: -0.246533, within: 1e-5 }
      - { value: '=stages.all.cases[2].nodes.d4.ux', equals: 0.012386, within: 1e-5 }
      - { value: '=stages.all.cases[2].nodes.d4.uz', equals: -0.173811, within: 1e-5 }
      - { value: '=stages.one.nodes.d4.uy', equals: -0.031226, within: 1e-5 }
      - { value: '=stages.one.nodes.d4.uz', equals: -0.273876, within: 1e-5 }
      - { value: '=stages.one.nodes.c3.ux', equals: 0.00204, within: 1e-5 }
