# Kloch's manual of RAMPROG, example 2, to the digits of an independent calculation. The tendon's forces are the loads.
seawright: 1
name: PF-2, half of a prestressed three-span slab
model:
  plane: xz
  materials: { concrete: { E: 35 GPa } }
  sections: { slab: { type: general, A: 0.65, Iy: 0.0229, Iz: 1, J: 1, material: concrete } }
  nodes:
    1: [0, 0, 0]
    2: [5.293, 0, 0]
    3: [10, 0, 0]
    4: [13.412, 0, 0]
    5: [16.588, 0, 0]
    6: [20, 0, 0]
    7: [23.135, 0, 0]
    8: [24.975, 0, 0]
    9: [32.5, 0, 0]
  members:
    1: { nodes: [1, 2], section: slab }
    2: { nodes: [2, 3], section: slab }
    3: { nodes: [3, 4], section: slab }
    4: { nodes: [4, 5], section: slab }
    5: { nodes: [5, 6], section: slab }
    6: { nodes: [6, 7], section: slab }
    7: { nodes: [7, 8], section: slab }
    8: { nodes: [8, 9], section: slab }
  supports: { 1: { uz: fixed }, 6: { uz: fixed }, 9: { ux: fixed, ry: fixed } }
  loadCases:
    tendon:
      - { node: 1, force: [3523 kN, 0, -137 kN], moment: [0, 352.3 kNm, 0] }
      - { member: 2, distributed: [0, 0, 30.07 kN/m] }
      - { member: 3, distributed: [0, 0, 73.69 kN/m] }
      - { member: 5, distributed: [0, 0, -74.29 kN/m] }
      - { member: 6, distributed: [0, 0, -72.73 kN/m] }
      - { member: 8, distributed: [0, 0, 29.4 kN/m] }
stages:
  load: { use: static }
  verify:
    use: expect
    that:
      - { value: '=stages.load.members.1.start.My', equals: -352.3 kNm, within: 2 }
      - { value: '=stages.load.members.1.start.Vz', equals: 143.536 kN, within: 2 }
      - { value: '=stages.load.members.3.start.My', equals: 749.949 kNm, within: 2 }
      - { value: '=stages.load.members.3.start.Vz', equals: 1.997 kN, within: 2 }
      - { value: '=stages.load.members.5.end.My', equals: -883.013 kNm, within: 2 }
      - { value: '=stages.load.members.5.end.Vz', equals: 4.044 kN, within: 2 }
      - { value: '=stages.load.members.6.start.Vz', equals: -6.774 kN, within: 2 }
      - { value: '=stages.load.members.8.end.My', equals: 692.624 kNm, within: 2 }
      - { value: '=stages.load.members.4.end.N', equals: -3523 kN, within: 2 }
      - { value: '=stages.load.reactions.1.fz', equals: -6.536 kN, within: 2 }
      - { value: '=stages.load.reactions.6.fz', equals: 10.818 kN, within: 2 }
      - { value: '=stages.load.nodes.9.uz', equals: 31.5 mm, within: 0.002 mm }
