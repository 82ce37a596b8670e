# Forces as Karadeniz (2013) prints them; frequencies from an independent calculation.
seawright: 1
name: FR-3, a plane jacket on piles in two layers
model:
  plane: xz
  materials:
    steel: { E: 205 GPa, nu: 0.25, density: 7800 }
    stiff: { E: 2050000 GPa, nu: 0.25 }
  sections:
    column: { type: tube, D: 2, t: 0.05, material: steel }
    deck: { type: tube, D: 2, t: 0.05, material: stiff }
    light: { type: tube, D: 0.8, t: 0.008, material: steel }
    level: { type: tube, D: 1.2, t: 0.014, material: steel }
    leg: { type: tube, D: 1.2, t: 0.016, material: steel }
    pile: { type: tube, D: 1.4, t: 0.05, material: steel }
  soils:
    site:
      mudline: -50
      layers:
        - { type: linear, top: 0, bottom: 12.5, lateral: 7e7, axial: 3e7 }
        - { type: linear, top: 12.5, bottom: 25, lateral: 5e8, axial: 2e8 }
  nodes:
    1: [-8, 0, 12.5]
    2: [8, 0, 12.5]
    3: [-8, 0, 5]
    4: [0, 0, 5]
    5: [8, 0, 5]
    6: [-8.5, 0, 0]
    7: [-3.16666666667, 0, 0]
    8: [3.16666666667, 0, 0]
    9: [8.5, 0, 0]
    10: [-9.5, 0, -10]
    11: [9.5, 0, -10]
    12: [0, 0, -19.047619]
    13: [-11.5, 0, -30]
    14: [11.5, 0, -30]
    15: [0, 0, -39.2]
    16: [-13.5, 0, -50]
    17: [13.5, 0, -50]
    18: [-14.75, 0, -62.5]
    19: [14.75, 0, -62.5]
    20: [-16, 0, -75]
    21: [16, 0, -75]
  members:
    m3_1: { nodes: [3, 1], section: column, segments: 1 }
    m5_2: { nodes: [5, 2], section: column, segments: 1 }
    m1_2: { nodes: [1, 2], section: deck, segments: 1 }
    m3_4: { nodes: [3, 4], section: light, segments: 1 }
    m4_5: { nodes: [4, 5], section: light, segments: 1 }
    m10_11: { nodes: [10, 11], section: level, segments: 1 }
    m13_14: { nodes: [13, 14], section: level, segments: 1 }
    m16_17: { nodes: [16, 17], section: level, segments: 1 }
    m16_13: { nodes: [16, 13], section: leg, segments: 1 }
    m13_10: { nodes: [13, 10], section: leg, segments: 1 }
    m10_6: { nodes: [10, 6], section: leg, segments: 1 }
    m6_3: { nodes: [6, 3], section: leg, segments: 1 }
    m17_14: { nodes: [17, 14], section: leg, segments: 1 }
    m14_11: { nodes: [14, 11], section: leg, segments: 1 }
    m11_9: { nodes: [11, 9], section: leg, segments: 1 }
    m9_5: { nodes: [9, 5], section: leg, segments: 1 }
    m10_7: { nodes: [10, 7], section: leg, segments: 1 }
    m7_4: { nodes: [7, 4], section: leg, segments: 1 }
    m11_8: { nodes: [11, 8], section: leg, segments: 1 }
    m8_4: { nodes: [8, 4], section: leg, segments: 1 }
    m12_10: { nodes: [12, 10], section: leg, segments: 1 }
    m12_11: { nodes: [12, 11], section: leg, segments: 1 }
    m12_13: { nodes: [12, 13], section: leg, segments: 1 }
    m12_14: { nodes: [12, 14], section: leg, segments: 1 }
    m15_13: { nodes: [15, 13], section: leg, segments: 1 }
    m15_14: { nodes: [15, 14], section: leg, segments: 1 }
    m15_16: { nodes: [15, 16], section: leg, segments: 1 }
    m15_17: { nodes: [15, 17], section: leg, segments: 1 }
    m16_18: { nodes: [16, 18], section: pile, segments: 10, foundation: { soil: site } }
    m17_19: { nodes: [17, 19], section: pile, segments: 10, foundation: { soil: site } }
    m18_20: { nodes: [18, 20], section: pile, segments: 10, foundation: { soil: site } }
    m19_21: { nodes: [19, 21], section: pile, segments: 10, foundation: { soil: site } }
  masses: { 1: { mass: 1250 t }, 2: { mass: 1250 t } }
  loadCases:
    wave:
      - { node: 6, force: [6.08 kN, 0, -0.61 kN], moment: [0, -8.5 kNm, 0] }
      - { node: 7, force: [18.95 kN, 0, -12.0 kN], moment: [0, -38.42 kNm, 0] }
      - { node: 8, force: [16.96 kN, 0, 10.74 kN], moment: [0, -37.14 kNm, 0] }
      - { node: 9, force: [20.93 kN, 0, 2.09 kN], moment: [0, -31.91 kNm, 0] }
      - { node: 10, force: [8.98 kN, 0, -35.72 kN], moment: [0, 124.0 kNm, 0] }
      - { node: 11, force: [44.63 kN, 0, -14.78 kN], moment: [0, -64.57 kNm, 0] }
      - { node: 12, force: [7.65 kN, 0, -8.98 kN], moment: [0, -6.58 kNm, 0] }
      - { node: 13, force: [-0.08 kN, 0, -7.41 kN], moment: [0, 28.89 kNm, 0] }
      - { node: 14, force: [9.82 kN, 0, -1.59 kN], moment: [0, 6.59 kNm, 0] }
      - { node: 15, force: [0.91 kN, 0, -1.78 kN], moment: [0, -1.75 kNm, 0] }
      - { node: 16, force: [-0.05 kN, 0, -1.02 kN], moment: [0, 3.54 kNm, 0] }
      - { node: 17, force: [1.05 kN, 0, 0.09 kN], moment: [0, 2.19 kNm, 0] }
stages:
  wave: { use: static, loads: { wave: 1 } }
  modes: { use: modal, modes: 3 }
  verify:
    use: expect
    that:
      - { value: =stages.wave.members.m3_1.start.N, equals: -3.13 kN, within: 0.02 kN }
      - { value: =stages.wave.members.m3_1.end.M, equals: 19.78 kNm, within: 0.03 kNm }
      - { value: =stages.wave.members.m3_1.start.M, equals: 18.24 kNm, within: 0.03 kNm }
      - { value: =stages.wave.members.m6_3.start.N, equals: -6.97 kN, within: 0.02 kN }
      - { value: =stages.wave.members.m6_3.end.M, equals: 26.63 kNm, within: 0.03 kNm }
      - { value: =stages.wave.members.m6_3.start.M, equals: 10.27 kNm, within: 0.03 kNm }
      - { value: =stages.wave.members.m13_10.start.N, equals: 38.85 kN, within: 0.05 kN }
      - { value: =stages.wave.members.m16_13.start.N, equals: 125.35 kN, within: 0.3 kN }
      - { value: =abs(stages.wave.members.m6_3.start.Vz), equals: 7.34 kN, within: 0.02 kN }
      - { value: '=stages.modes.frequencies[0]', equals: 3.189 rad/s, within: 0.5% }
      - { value: '=stages.modes.frequencies[1]', equals: 12.625 rad/s, within: 0.5% }
      - { value: '=stages.modes.frequencies[2]', equals: 19.8 rad/s, within: 0.5% }
