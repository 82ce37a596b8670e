# Expected values from an independent stiffness calculation.
seawright: 1
name: PF-5, trapezoidal and local loads, a hinge and a settlement
model:
  plane: xz
  materials: { steel: { E: 210 GPa } }
  sections: { bar: { type: general, A: 5e-3, Iy: 8e-5, Iz: 8e-5, J: 1e-6, material: steel } }
  nodes: { 1: [0, 0, 0], 2: [3, 0, 4], 3: [9, 0, 4], 4: [9, 0, 0] }
  members:
    1: { nodes: [1, 2], section: bar, segments: 3 }
    2: { nodes: [2, 3], section: bar, releases: { end: { ry: free } } }
    3: { nodes: [3, 4], section: bar, segments: 1 }
  supports: { 1: fixed, 4: fixed }
  loadCases:
    design:
      - { member: 1, distributed: [-1.5 kN/m, 0, -4 kN/m], distributedEnd: [-3 kN/m, 0, -10 kN/m], axes: local }
      - { member: 1, distributed: [2 kN/m, 0, 0], distributedEnd: [1 kN/m, 0, 0], projected: true }
      - { member: 2, distributed: [0, 0, -10 kN/m], distributedEnd: [0, 0, -4 kN/m], projected: true }
      - { member: 2, at: 0.25, force: [0, 0, -20 kN] }
      - { member: 3, at: 0.5, force: [-6 kN, 0, 0] }
      - { node: 2, moment: [0, -5 kNm, 0] }
      - { node: 4, displacement: { uz: -0.01 } }
      - { node: 1, displacement: { ry: -0.001 } }
stages:
  load: { use: static }
  verify:
    use: expect
    that:
      - { value: '=stages.load.members.1.start.N', equals: -49.3036 kN, within: 0.2 }
      - { value: '=stages.load.members.1.start.Vz', equals: -44.1937 kN, within: 0.2 }
      - { value: '=stages.load.members.1.start.My', equals: 109.3893 kNm, within: 0.2 }
      - { value: '=stages.load.members.1.end.N', equals: -41.6536 kN, within: 0.2 }
      - { value: '=stages.load.members.1.end.Vz', equals: -4.3937 kN, within: 0.2 }
      - { value: '=stages.load.members.1.end.My', equals: -23.2457 kNm, within: 0.2 }
      - { value: '=stages.load.members.2.start.N', equals: -21.4772 kN, within: 0.2 }
      - { value: '=stages.load.members.2.start.Vz', equals: -35.959 kN, within: 0.2 }
      - { value: '=stages.load.members.2.start.My', equals: -18.2457 kNm, within: 0.2 }
      - { value: '=stages.load.members.2.end.N', equals: -21.4772 kN, within: 0.2 }
      - { value: '=stages.load.members.2.end.Vz', equals: 26.041 kN, within: 0.2 }
      - { value: '=stages.load.members.2.end.My', equals: 0 kNm, within: 0.2 }
      - { value: '=stages.load.members.3.start.N', equals: -26.041 kN, within: 0.2 }
      - { value: '=stages.load.members.3.start.Vz', equals: -21.4772 kN, within: 0.2 }
      - { value: '=stages.load.members.3.start.My', equals: 0 kNm, within: 0.2 }
      - { value: '=stages.load.members.3.end.N', equals: -26.041 kN, within: 0.2 }
      - { value: '=stages.load.members.3.end.Vz', equals: -15.4772 kN, within: 0.2 }
      - { value: '=stages.load.members.3.end.My', equals: -73.9088 kNm, within: 0.2 }
      - { value: '=stages.load.nodes.2.ux', equals: 25.0144e-3, within: 2e-7 }
      - { value: '=stages.load.nodes.2.uz', equals: -19.0364e-3, within: 2e-7 }
      - { value: '=stages.load.nodes.2.ry', equals: 6.8835e-3, within: 2e-7 }
      - { value: '=stages.load.nodes.3.ux', equals: 24.8917e-3, within: 2e-7 }
      - { value: '=stages.load.nodes.3.uz', equals: -10.0992e-3, within: 2e-7 }
      - { value: '=stages.load.nodes.3.ry', equals: 9.513e-3, within: 2e-7 }
      - { value: '=stages.load.reactions.1.my', equals: -109.3893 kNm, within: 0.2 }
      - { value: '=stages.load.totals.reaction.fx', equals: -21.25 kN, within: 0.2 }
      - { value: '=stages.load.totals.reaction.fz', equals: 92 kN, within: 0.2 }
