# Kloch's manual of RAMPROG and RAMSTAB, example 1; second order and buckling from an independent calculation.
# The manual's Q and M are -Vz and -My here.
seawright: 1
name: PF-1 and PF-4, an industrial hall with a hinge
model:
  - { generate: row, start: [0, 0, 2.5], end: [8, 0, 5.1], bays: 4, firstNode: 2, section: main }
  - plane: xz
    materials: { steel: { E: 210 GPa } }
    sections:
      main: { type: general, A: 7.81e-3, Iy: 5.7e-5, Iz: 5.7e-5, J: 1e-6, material: steel }
      annex: { type: general, A: 2.01e-3, Iy: 8.69e-6, Iz: 8.69e-6, J: 1e-6, material: steel }
    nodes: { 1: [0, 0, 0], 7: [8, 0, 3.5], 8: [8, 0, 0], 9: [13, 0, 2.5], 10: [13, 0, 0] }
    members:
      1: { nodes: [1, 2], section: main }
      6: { nodes: [6, 7], section: main }
      7: { nodes: [7, 8], section: main }
      8: { nodes: [7, 9], section: annex, releases: { start: { ry: free } } }
      9: { nodes: [9, 10], section: annex }
    supports: { 1: fixed, 8: fixed, 10: pinned }
    loadCases:
      design:
        - { member: 1, distributed: [-1.75 kN/m, 0, 0], projected: true }
        - { member: [6, 8, 9], distributed: [-2 kN/m, 0, 0], projected: true }
        - { member: [2, 3, 4, 5], distributed: [0, 0, -6.5 kN/m], projected: true }
        - { member: 8, distributed: [0, 0, -3 kN/m], projected: true }
        - { member: 4, at: 0.45, force: [-3.5 kN, 0, -25 kN] }
stages:
  one: { use: preprocess, model: { members: { '*': { segments: 1 } } } }
  first: { use: static, from: one }
  stiff: { use: buckling, modes: 2 }
  softer: { use: preprocess, model: { materials: { steel: { E: 135 GPa } } } }
  second: { use: static, from: softer, geometry: second-order }
  soft: { use: buckling, from: softer, modes: 2 }
  verify:
    use: expect
    that:
      - { value: '=stages.first.members.1.start.N', equals: -43.0413 kN, within: 0.2 }
      - { value: '=stages.first.members.1.start.Vz', equals: 28.7611 kN, within: 0.2 }
      - { value: '=stages.first.members.1.start.My', equals: -19.7208 kNm, within: 0.2 }
      - { value: '=stages.first.members.1.end.N', equals: -43.0413 kN, within: 0.2 }
      - { value: '=stages.first.members.1.end.Vz', equals: 24.3861 kN, within: 0.2 }
      - { value: '=stages.first.members.1.end.My', equals: 46.7132 kNm, within: 0.2 }
      - { value: '=stages.first.members.2.start.N', equals: -36.4955 kN, within: 0.2 }
      - { value: '=stages.first.members.2.start.Vz', equals: -33.3964 kN, within: 0.2 }
      - { value: '=stages.first.members.2.start.My', equals: 46.7132 kNm, within: 0.2 }
      - { value: '=stages.first.members.2.end.N', equals: -32.4774 kN, within: 0.2 }
      - { value: '=stages.first.members.2.end.Vz', equals: -21.0329 kN, within: 0.2 }
      - { value: '=stages.first.members.2.end.My', equals: -10.5185 kNm, within: 0.2 }
      - { value: '=stages.first.members.3.start.N', equals: -32.4774 kN, within: 0.2 }
      - { value: '=stages.first.members.3.start.Vz', equals: -21.0329 kN, within: 0.2 }
      - { value: '=stages.first.members.3.start.My', equals: -10.5185 kNm, within: 0.2 }
      - { value: '=stages.first.members.3.end.N', equals: -28.4593 kN, within: 0.2 }
      - { value: '=stages.first.members.3.end.Vz', equals: -8.6695 kN, within: 0.2 }
      - { value: '=stages.first.members.3.end.My', equals: -41.7501 kNm, within: 0.2 }
      - { value: '=stages.first.members.4.start.N', equals: -28.4593 kN, within: 0.2 }
      - { value: '=stages.first.members.4.start.Vz', equals: -8.6695 kN, within: 0.2 }
      - { value: '=stages.first.members.4.start.My', equals: -41.7501 kNm, within: 0.2 }
      - { value: '=stages.first.members.4.end.N', equals: -13.3854 kN, within: 0.2 }
      - { value: '=stages.first.members.4.end.Vz', equals: 26.388 kN, within: 0.2 }
      - { value: '=stages.first.members.4.end.My', equals: -20.7331 kNm, within: 0.2 }
      - { value: '=stages.first.members.5.start.N', equals: -13.3854 kN, within: 0.2 }
      - { value: '=stages.first.members.5.start.Vz', equals: 26.388 kN, within: 0.2 }
      - { value: '=stages.first.members.5.start.My', equals: -20.7331 kNm, within: 0.2 }
      - { value: '=stages.first.members.5.end.N', equals: -9.3672 kN, within: 0.2 }
      - { value: '=stages.first.members.5.end.Vz', equals: 38.7515 kN, within: 0.2 }
      - { value: '=stages.first.members.5.end.My', equals: 47.7602 kNm, within: 0.2 }
      - { value: '=stages.first.members.6.start.N', equals: -33.9587 kN, within: 0.2 }
      - { value: '=stages.first.members.6.start.Vz', equals: -20.8861 kN, within: 0.2 }
      - { value: '=stages.first.members.6.start.My', equals: 47.7602 kNm, within: 0.2 }
      - { value: '=stages.first.members.6.end.N', equals: -33.9587 kN, within: 0.2 }
      - { value: '=stages.first.members.6.end.Vz', equals: -17.6861 kN, within: 0.2 }
      - { value: '=stages.first.members.6.end.My', equals: 16.9024 kNm, within: 0.2 }
      - { value: '=stages.first.members.7.start.N', equals: -38.5451 kN, within: 0.2 }
      - { value: '=stages.first.members.7.start.Vz', equals: -10.0239 kN, within: 0.2 }
      - { value: '=stages.first.members.7.start.My', equals: 16.9024 kNm, within: 0.2 }
      - { value: '=stages.first.members.7.end.N', equals: -38.5451 kN, within: 0.2 }
      - { value: '=stages.first.members.7.end.Vz', equals: -10.0239 kN, within: 0.2 }
      - { value: '=stages.first.members.7.end.My', equals: -18.1812 kNm, within: 0.2 }
      - { value: '=stages.first.members.8.start.N', equals: -6.6139 kN, within: 0.2 }
      - { value: '=stages.first.members.8.start.Vz', equals: -6.0001 kN, within: 0.2 }
      - { value: '=stages.first.members.8.start.My', equals: 0 kNm, within: 0.2 }
      - { value: '=stages.first.members.8.end.N', equals: -7.5945 kN, within: 0.2 }
      - { value: '=stages.first.members.8.end.Vz', equals: 9.1009 kN, within: 0.2 }
      - { value: '=stages.first.members.8.end.My', equals: 7.9055 kNm, within: 0.2 }
      - { value: '=stages.first.members.9.start.N', equals: -10.4136 kN, within: 0.2 }
      - { value: '=stages.first.members.9.start.Vz', equals: -5.6622 kN, within: 0.2 }
      - { value: '=stages.first.members.9.start.My', equals: 7.9055 kNm, within: 0.2 }
      - { value: '=stages.first.members.9.end.N', equals: -10.4136 kN, within: 0.2 }
      - { value: '=stages.first.members.9.end.Vz', equals: -0.6622 kN, within: 0.2 }
      - { value: '=stages.first.members.9.end.My', equals: 0 kNm, within: 0.2 }
      - { value: '=stages.first.nodes.4.ux', equals: 6.6582 mm, within: 2e-7 }
      - { value: '=stages.first.nodes.4.uz', equals: -18.1425 mm, within: 2e-7 }
      - { value: '=stages.first.nodes.7.ry', equals: 0.1869e-3, within: 2e-7 }
      - { value: '=stages.first.nodes.10.ry', equals: 2.3858e-3, within: 2e-7 }
      - { value: '=max(stages.first.members.4.along.M)', equals: 47.3219 kNm, within: 0.2 }
      - { value: '=stages.first.reactions.8.my', equals: -18.1812 kNm, within: 0.2 }
      - { value: '=stages.second.members.1.start.My', equals: -19.658 kNm, within: 0.05% }
      - { value: '=stages.second.members.1.end.My', equals: 46.978 kNm, within: 0.05% }
      - { value: '=stages.second.members.3.end.My', equals: -42.158 kNm, within: 0.05% }
      - { value: '=hypot(stages.second.nodes.4.ux, stages.second.nodes.4.uz)', equals: 30.359 mm, within: 0.05% }
      - { value: '=stages.second.nodes.2.ux', equals: 1.422 mm, within: 0.2% }
      - { value: '=stages.soft.factors[0]', equals: 70.87, within: 0.2% }
      - { value: '=stages.soft.factors[1]', equals: 93.08, within: 0.2% }
      - { value: '=stages.stiff.factors[0]', equals: 110.24, within: 0.2% }
      - { value: '=stages.stiff.factors[1]', equals: 144.79, within: 0.2% }
