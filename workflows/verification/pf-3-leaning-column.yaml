# Closed forms of the beam-column: with the leaning load, the critical load solves tan kh = 2 kh.
seawright: 1
name: PF-3, a cantilever bracing a leaning column
model:
  plane: xz
  materials: { steel: { E: 200 GPa } }
  sections: { bar: { type: general, A: 1, Iy: 1e-5, Iz: 1e-5, J: 1e-5, material: steel } }
  nodes: { A: [0, 0, 0], B: [0, 0, 3.5], C: [6, 0, 3.5], D: [6, 0, 0] }
  members:
    mast: { nodes: [A, B], section: bar }
    link: { nodes: [B, C], section: bar, theory: truss }
    prop: { nodes: [D, C], section: bar, releases: { start: { ry: free }, end: { ry: free } } }
  supports: { A: fixed, D: pinned }
  loadCases:
    own: [{ node: B, force: [0, 0, -50 kN] }]
    leaning: [{ node: C, force: [0, 0, -50 kN] }]
    side: [{ node: B, force: [100, 0, 0] }]
stages:
  sway: { use: static, matrix: { a: [0, 1] }, geometry: second-order, loads: { own: 1, leaning: =case.a, side: 1 } }
  stability: { use: buckling, from: sway, modes: 2, loads: { own: 1, leaning: =case.a } }
  verify:
    use: expect
    that:
      - { value: '=1000 * stages.sway.cases[0].nodes.B.ux', equals: 0.81451, within: 0.2% }
      - { value: '=stages.sway.cases[0].reactions.A.fx', equals: -100, within: 0.2% }
      - { value: '=stages.sway.cases[0].members.mast.start.My', equals: 390.73, within: 0.2% }
      - { value: '=50 * stages.stability.cases[0].factors[0]', equals: 402.841, within: 0.2% }
      - { value: '=stages.stability.cases[0].members.mast.K.y', equals: 2, within: 0.2% }
      - { value: '=stages.sway.cases[0].amplification', equals: 1.13984, within: 0.2% }
      - { value: '=1000 * stages.sway.cases[1].nodes.B.ux', equals: 0.92176, within: 0.2% }
      - { value: '=stages.sway.cases[1].reactions.A.fx', equals: -113.17, within: 0.2% }
      - { value: '=stages.sway.cases[1].members.mast.start.My', equals: 442.18, within: 0.2% }
      - { value: '=50 * stages.stability.cases[1].factors[0]', equals: 221.801, within: 0.2% }
      - { value: '=stages.stability.cases[1].members.mast.K.y', equals: 2.695, within: 0.2% }
      - { value: '=stages.sway.cases[1].amplification', equals: 1.28993, within: 0.2% }
      - { value: '=50 * stages.stability.cases[1].factors[1]', equals: 1611.4, within: 0.2% }
