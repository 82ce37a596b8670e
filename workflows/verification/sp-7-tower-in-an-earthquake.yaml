# The monopod of Karadeniz (2013), chapter 4; expected values from an independent beam calculation.
seawright: 1
name: SP-7, a tower in an earthquake
model:
  environment: { water: { depth: 100, density: 1024 } }
  materials: { steel: { E: 205 GPa, density: 7800 } }
  sections: { tower: { type: tube, D: 15, t: 0.08, material: steel, Cd: 0, Ca: 0.9 } }
  nodes: { bed: [0, 0, -100], top: [0, 0, 20] }
  members: { tower: { nodes: [bed, top], section: tower, segments: 60 } }
  supports: { bed: fixed }
  masses: { top: { mass: 300 t } }
stages:
  quake:
    use: spectral
    loads: {}
    frequencies: { from: 0.001 rad/s, to: 40 rad/s }
    damping: { ratio: 0.01 }
    earthquake: { acceleration: 0.25, frequency: 15 rad/s, filter: { frequency: 1.5 rad/s } }
  verify:
    use: expect
    that:
      - {
          name: Ground at 5 rad/s,
          value: '=at(rate(rate(stages.quake.ground.ux)), 5 / (2 * pi)) / (2 * pi)',
          equals: 1.663063e-3,
          within: 0.01%,
        }
      - { value: =std(stages.quake.ground.ux), equals: 0.02269, within: 0.5% }
      - { value: =std(stages.quake.nodes.top.ux), equals: 0.10920, within: 0.5% }
      - { value: =std(stages.quake.absolute.top.ux), equals: 0.11295, within: 0.5% }
      - { value: =std(stages.quake.reactions.bed.fx), equals: 10.33 MN, within: 0.5% }
      - { value: =std(stages.quake.reactions.bed.my), equals: 604.9 MNm, within: 0.5% }
      - { value: =2 * pi / crossingPeriod(stages.quake.members.tower.start.My), equals: 4.952, within: 0.5% }
      - { value: =bandwidth(stages.quake.members.tower.start.My), equals: 0.940, within: 0.5% }
