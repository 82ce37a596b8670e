# Statics of a pin-jointed triangle, modelled in three ways.
seawright: 1
name: PF-6, a pin-jointed truss
model:
  plane: xz
  materials: { steel: { E: 200 GPa } }
  sections: { bar: { type: general, A: 1e-3, Iy: 1e-6, Iz: 1e-6, J: 1e-6, material: steel } }
  nodes: { 1: [0, 0, 0], 2: [8, 0, 0], 3: [4, 0, 3] }
  members:
    tie: { nodes: [1, 2], section: bar }
    left: { nodes: [1, 3], section: bar }
    right: { nodes: [2, 3], section: bar }
  supports: { 1: pinned, 2: { uz: fixed } }
  loadCases: { design: [{ node: 3, force: [16 kN, 0, -60 kN] }] }
stages:
  pins:
    use: preprocess
    matrix:
      way:
        - members: { '*': { theory: truss } }
        - members: { '*': { releases: { start: { ry: free }, end: { ry: free } } } }
        - sections: { bar: { Iy: 0 } }
    model: =case.way
  load: { use: static, from: pins }
  verify:
    use: expect
    that:
      - { value: '=max(abs(stages.load.cases.members.tie.along.N - 48e3))', equals: 0, within: 0.1 }
      - { value: '=max(abs(stages.load.cases.members.left.along.N + 40e3))', equals: 0, within: 0.1 }
      - { value: '=max(abs(stages.load.cases.members.right.along.N + 60e3))', equals: 0, within: 0.1 }
      - { value: '=max(abs(stages.load.cases.members.left.along.M - 0))', equals: 0, within: 0.1 }
      - { value: '=max(abs(stages.load.cases.reactions.1.fx + 16e3))', equals: 0, within: 0.1 }
      - { value: '=max(abs(stages.load.cases.reactions.2.fz - 36e3))', equals: 0, within: 0.1 }
      - { value: '=max(abs(stages.load.cases.nodes.2.ux - 1.92e-3))', equals: 0, within: 1e-7 }
      - { value: '=max(abs(stages.load.cases.nodes.3.ux - 1.2725e-3))', equals: 0, within: 1e-7 }
      - { value: '=max(abs(stages.load.cases.nodes.3.uz + 3.3633e-3))', equals: 0, within: 1e-7 }
