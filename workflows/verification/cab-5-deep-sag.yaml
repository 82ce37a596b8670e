# The deep cable of Nakanishi and Namita, in tonnes of force, against two exact catenaries. Its halves cross from 20 t.
seawright: 1
name: CAB-5, a very deep sag under a horizontal load
model:
  environment: { gravity: 1 }
  nodes: { left: [0, 0, 0], middle: [10, 0, 0], right: [20, 0, 0] }
  supports: { left: pinned, right: pinned }
  lineTypes: { cable: { mass: 1, EA: 2.55e6 } }
  lines:
    left: { nodes: [left, middle], type: cable, length: 41.99265 }
    right: { nodes: [middle, right], type: cable, length: 41.99265 }
  loadCases: { side: [{ node: middle, force: [1, 0, 0] }] }
stages:
  mesh: { use: preprocess, lineSegments: 16, model: { lines: { '*': { element: curved } } } }
  pull: { use: static, from: mesh, matrix: { P: [0, 5, 20, 40, 80, 10] }, loads: { side: =case.P } }
  verify:
    use: expect
    that:
      - { value: '=stages.pull.cases[0].nodes.middle.x', equals: 10, within: 0.1 }
      - { value: '=stages.pull.cases[0].nodes.middle.z', equals: -39.1, within: 0.1 }
      - { value: '=stages.pull.cases[0].lines.left.start.fx', equals: 3.0, within: 0.1 }
      - { value: '=stages.pull.cases[1].nodes.middle.x', equals: 14.2595, within: 0.1 }
      - { value: '=stages.pull.cases[1].nodes.middle.z', equals: -38.0004, within: 0.1 }
      - { value: '=stages.pull.cases[1].lines.left.start.fx', equals: 5.992, within: 0.1 }
      - { value: '=stages.pull.cases[2].nodes.middle.x', equals: 26.0422, within: 0.1 }
      - { value: '=stages.pull.cases[2].nodes.middle.z', equals: -31.2062, within: 0.1 }
      - { value: '=stages.pull.cases[2].lines.left.start.fx', equals: 19.131, within: 0.1 }
      - { value: '=stages.pull.cases[3].nodes.middle.x', equals: 33.0266, within: 0.1 }
      - { value: '=stages.pull.cases[3].nodes.middle.z', equals: -24.5036, within: 0.1 }
      - { value: '=stages.pull.cases[3].lines.left.start.fx', equals: 37.52, within: 0.1 }
      - { value: '=stages.pull.cases[4].nodes.middle.x', equals: 38.2043, within: 0.1 }
      - { value: '=stages.pull.cases[4].nodes.middle.z', equals: -16.521, within: 0.1 }
      - { value: '=stages.pull.cases[4].lines.left.start.fx', equals: 76.007, within: 0.1 }
