# The 24-bar dome, in centimetres, against an independent solution of the same bars. The load is 1e4 P/EA.
seawright: 1
name: CAB-8, snap-through of a star dome
model:
  - materials: { elastic: { E: 1e4 } }
    sections: { bar: { type: general, A: 1, Iy: 0, Iz: 0, J: 0, material: elastic } }
    nodes:
      crown: [0, 0, 8.216]
      r0: [25.00000, 0.00000, 6.216]
      s0: [43.30127, 25.00000, 0]
      r1: [12.50000, 21.65064, 6.216]
      s1: [0.00000, 50.00000, 0]
      r2: [-12.50000, 21.65064, 6.216]
      s2: [-43.30127, 25.00000, 0]
      r3: [-25.00000, 0.00000, 6.216]
      s3: [-43.30127, -25.00000, 0]
      r4: [-12.50000, -21.65064, 6.216]
      s4: [0, -50.00000, 0]
      r5: [12.50000, -21.65064, 6.216]
      s5: [43.30127, -25.00000, 0]
    supports: { s0: pinned, s1: pinned, s2: pinned, s3: pinned, s4: pinned, s5: pinned }
    members:
      crownr0: { nodes: [crown, r0] }
      r0r1: { nodes: [r0, r1] }
      r0s0: { nodes: [r0, s0] }
      r0s5: { nodes: [r0, s5] }
      crownr1: { nodes: [crown, r1] }
      r1r2: { nodes: [r1, r2] }
      r1s1: { nodes: [r1, s1] }
      r1s0: { nodes: [r1, s0] }
      crownr2: { nodes: [crown, r2] }
      r2r3: { nodes: [r2, r3] }
      r2s2: { nodes: [r2, s2] }
      r2s1: { nodes: [r2, s1] }
      crownr3: { nodes: [crown, r3] }
      r3r4: { nodes: [r3, r4] }
      r3s3: { nodes: [r3, s3] }
      r3s2: { nodes: [r3, s2] }
      crownr4: { nodes: [crown, r4] }
      r4r5: { nodes: [r4, r5] }
      r4s4: { nodes: [r4, s4] }
      r4s3: { nodes: [r4, s3] }
      crownr5: { nodes: [crown, r5] }
      r5r0: { nodes: [r5, r0] }
      r5s5: { nodes: [r5, s5] }
      r5s4: { nodes: [r5, s4] }
    loadCases: { push: [{ node: crown, force: [0, 0, -1] }] }
  - members: { '*': { section: bar, theory: truss } }
stages:
  path:
    use: static
    matrix: { control: [riks, orthogonal, displacement] }
    control: =case.control
    until: { node: crown, uz: -4.5 }
    steps: 90
  toPeak: { use: static, until: { node: crown, uz: -1.5 } }
  loaded:
    use: static
    geometry: nonlinear
    matrix: { solver: [newton, relaxation] }
    solver: =case.solver
    loads: { push: 2.8243 }
  verify:
    use: expect
    that:
      - { value: '=min(stages.path.cases[0].factor)', equals: -2.76, within: 0.005 }
      - { value: '=last(stages.path.cases[0].factor)', equals: 3.6826, within: 0.005 }
      - { value: '=min(stages.path.cases[1].factor)', equals: -2.76, within: 0.005 }
      - { value: '=last(stages.path.cases[1].factor)', equals: 3.6826, within: 0.005 }
      - { value: '=min(stages.path.cases[2].factor)', equals: -2.76, within: 0.005 }
      - { value: '=last(stages.path.cases[2].factor)', equals: 3.6826, within: 0.005 }
      - { value: '=max(stages.toPeak.factor)', equals: 3.1565, within: 0.005 }
      - { value: '=last(stages.toPeak.factor)', equals: 1.5057, within: 0.005 }
      - { value: '=stages.loaded.cases[0].nodes.crown.uz', equals: -0.5, within: 0.001 }
      - { value: '=stages.loaded.cases[1].nodes.crown.uz', equals: -0.5, within: 0.001 }
