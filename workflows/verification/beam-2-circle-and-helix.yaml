# An end moment rolls a beam into a circle, or a helix if it has a part along the axis. Both are closed forms.
seawright: 1
name: BEAM-2, a circle and a helix
model:
  materials: { elastic: { E: 1e6, G: 5e5 } }
  sections: { bar: { type: general, A: 1, Iy: 1e-4, Iz: 1e-4, J: 1.4e-4, material: elastic } }
  nodes: { root: [0, 0, 0], tip: [10, 0, 0] }
  members: { beam: { nodes: [root, tip], section: bar, segments: 40 } }
  supports: { root: fixed }
  loadCases:
    roll: [{ node: tip, moment: [0, 0, 1] }]
    screw: [{ node: tip, moment: [30, 0, 40] }]
stages:
  circle: { use: static, geometry: nonlinear, matrix: { M: [20, 62.832] }, loads: { roll: =case.M } }
  helix: { use: static, geometry: nonlinear, loads: screw, matrix: { steps: [1, 23] }, steps: =case.steps }
  verify:
    use: expect
    that:
      - { value: '=stages.circle.cases[0].nodes.tip.ux', equals: -5.4535, within: 0.002 }
      - { value: '=stages.circle.cases[0].nodes.tip.uy', equals: 7.0807, within: 0.002 }
      - { value: '=stages.circle.cases[1].nodes.tip.ux', equals: -10, within: 0.002 }
      - { value: '=stages.circle.cases[1].nodes.tip.uy', equals: 0, within: 0.002 }
      - { value: '=stages.circle.cases[1].nodes.tip.rz', equals: 6.2832, within: 0.001 }
      - { value: '=stages.helix.cases[0].nodes.tip.x', equals: 2.37258, within: 0.02 }
      - { value: '=stages.helix.cases[0].nodes.tip.y', equals: 1.14614, within: 0.02 }
      - { value: '=stages.helix.cases[0].nodes.tip.z', equals: 5.72057, within: 0.02 }
      - { value: '=stages.helix.cases[1].nodes.tip.x', equals: 2.37258, within: 0.02 }
      - { value: '=stages.helix.cases[1].nodes.tip.y', equals: 1.14614, within: 0.02 }
      - { value: '=stages.helix.cases[1].nodes.tip.z', equals: 5.72057, within: 0.02 }
