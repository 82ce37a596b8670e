# The cable of Nakanishi and Namita, in tonnes of force: two exact catenaries, and each element on coarse meshes.
seawright: 1
name: CAB-4, a sagging cable under an inclined load
model:
  environment: { gravity: 1 }
  nodes: { left: [0, 0, 0], middle: [40, 0, 0], right: [80, 0, 0] }
  supports: { left: pinned, right: pinned }
  lineTypes: { cable: { mass: 1, EA: 2.55e6 } }
  lines:
    left: { nodes: [left, middle], type: cable, length: 44.40445 }
    right: { nodes: [middle, right], type: cable, length: 44.40445 }
  loadCases: { point: [{ node: middle, force: [20, 0, 20] }] }
stages:
  exactMesh: { use: preprocess, model: { lines: { '*': { element: catenary } } } }
  exact: { use: static, from: exactMesh }
  mixedMesh:
    { use: preprocess, matrix: { n: [1, 2, 4] }, lineSegments: =case.n, model: { lines: { '*': { element: curved } } } }
  mixed: { use: static, from: mixedMesh }
  reducedMesh:
    {
      use: preprocess,
      matrix: { n: [1, 2, 4] },
      lineSegments: =case.n,
      model: { lines: { '*': { element: curved, integration: reduced } } },
    }
  reduced: { use: static, from: reducedMesh }
  straightMesh: { use: preprocess, matrix: { n: [2, 4, 8] }, lineSegments: =case.n }
  straight: { use: static, from: straightMesh }
  verify:
    use: expect
    that:
      - { value: '=stages.exact.nodes.middle.x', equals: 41.2066, within: 0.0002 }
      - { value: '=stages.exact.nodes.middle.z', equals: -12.4461, within: 0.0002 }
      - { value: '=stages.exact.lines.left.start.fx', equals: 45.561, within: 0.001 }
      - { value: '=stages.exact.lines.right.end.fz', equals: -31.92, within: 0.001 }
      - { value: '=stages.mixed.cases[2].lines.left.start.fz', equals: -36.889, within: 0.05% }
      - { value: '=stages.mixed.cases[0].nodes.middle.x', equals: 41.3354, within: 0.001 }
      - { value: '=stages.mixed.cases[0].nodes.middle.z', equals: -11.8827, within: 0.001 }
      - { value: '=stages.mixed.cases[1].nodes.middle.x', equals: 41.2138, within: 0.001 }
      - { value: '=stages.mixed.cases[1].nodes.middle.z', equals: -12.4208, within: 0.001 }
      - { value: '=stages.mixed.cases[2].nodes.middle.x', equals: 41.2069, within: 0.001 }
      - { value: '=stages.mixed.cases[2].nodes.middle.z', equals: -12.4448, within: 0.001 }
      - { value: '=stages.reduced.cases[0].nodes.middle.x', equals: 41.2622, within: 0.001 }
      - { value: '=stages.reduced.cases[0].nodes.middle.z', equals: -12.1755, within: 0.001 }
      - { value: '=stages.reduced.cases[1].nodes.middle.x', equals: 41.2089, within: 0.001 }
      - { value: '=stages.reduced.cases[1].nodes.middle.z', equals: -12.4378, within: 0.001 }
      - { value: '=stages.reduced.cases[2].nodes.middle.x', equals: 41.2067, within: 0.001 }
      - { value: '=stages.reduced.cases[2].nodes.middle.z', equals: -12.4458, within: 0.001 }
      - { value: '=stages.straight.cases[0].nodes.middle.x', equals: 41.1921, within: 0.001 }
      - { value: '=stages.straight.cases[0].nodes.middle.z', equals: -13.2602, within: 0.001 }
      - { value: '=stages.straight.cases[1].nodes.middle.x', equals: 41.206, within: 0.001 }
      - { value: '=stages.straight.cases[1].nodes.middle.z', equals: -12.6334, within: 0.001 }
      - { value: '=stages.straight.cases[2].nodes.middle.x', equals: 41.2065, within: 0.001 }
      - { value: '=stages.straight.cases[2].nodes.middle.z', equals: -12.4922, within: 0.001 }
