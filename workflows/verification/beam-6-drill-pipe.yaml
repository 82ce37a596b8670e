# A cantilever of drill pipe. Closed forms, and shooting on the rod equations for the large deflections.
seawright: 1
name: BEAM-6, a drill-pipe cantilever
model:
  environment: { gravity: 9.81 }
  materials: { steel: { E: 210 GPa, nu: 0.3, density: 7800 } }
  sections: { pipe: { type: tube, D: 0.08, t: 0.01, material: steel } }
  nodes: { root: [0, 0, 0], tip: [20, 0, 0] }
  members: { pipe: { nodes: [root, tip], section: pipe, theory: euler, segments: 20 } }
  supports: { root: fixed }
  loadCases: { tip: [{ node: tip, force: [0, 0, -1000] }], push: [{ node: tip, force: [-1, 0, 0] }] }
stages:
  # The reference has no rotary inertia: the same EI and mass, with a radius of gyration a tenth as large.
  short:
    use: preprocess
    model:
      materials: { slender: { E: 21000 GPa, density: 7800 } }
      sections: { bar: { type: general, A: 2.199115e-3, Iy: 1.374447e-8, Iz: 1.374447e-8, J: 1e-7, material: slender } }
      nodes: { tip: [3, 0, 0] }
      members: { pipe: { section: bar, segments: 10 } }
  modes: { use: modal, from: short, modes: 6 }
  buckling: { use: buckling, from: short, loads: push, modes: 1 }
  tip: { use: static, geometry: nonlinear, loads: tip }
  weight: { use: static, geometry: nonlinear, loads: gravity }
  both: { use: static, geometry: nonlinear, loads: { gravity: 1, tip: 1 } }
  verify:
    use: expect
    that:
      - { value: '=stages.modes.frequencies[0]', equals: 8.0655, within: 0.1% }
      - { value: '=stages.modes.frequencies[3]', equals: 50.546, within: 0.1% }
      - { value: '=stages.modes.frequencies[5]', equals: 141.53, within: 0.1% }
      - { value: '=stages.buckling.factors[0]', equals: 79131, within: 0.1% }
      - { value: '=stages.tip.nodes.tip.uz', equals: -7.7723, within: 0.3% }
      - { value: '=stages.tip.nodes.tip.x', equals: 18.0837, within: 0.3% }
      - { value: '=stages.tip.members.pipe.start.M', equals: 18084, within: 0.3% }
      - { value: '=stages.weight.nodes.tip.uz', equals: -9.4733, within: 0.3% }
      - { value: '=stages.weight.nodes.tip.x', equals: 17.2261, within: 0.3% }
      - { value: '=stages.weight.members.pipe.start.M', equals: 30335, within: 0.3% }
      - { value: '=stages.both.nodes.tip.uz', equals: -12.7676, within: 0.3% }
      - { value: '=stages.both.nodes.tip.x', equals: 14.3948, within: 0.3% }
      - { value: '=stages.both.members.pipe.start.M', equals: 41495, within: 0.3% }
