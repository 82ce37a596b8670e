# The monopod of Karadeniz (2013), chapter 4; expected values from an independent beam calculation.
# Its inertia coefficient is 2 and its added mass 0.9, hence the factor on the flow, which Cd undoes.
seawright: 1
name: SP-6, a tower in a random sea, with and without diffraction
model:
  environment:
    gravity: 9.81
    water: { depth: 5000, density: 1024 } # deep-water kinematics all the way down the tower
    waves: { type: pierson-moskowitz, Hs: 9 }
  materials: { steel: { E: 205 GPa, density: 7800 } }
  sections: { tower: { type: tube, D: 15, t: 0.08, material: steel, Cd: =1.3 * 1.9 / 2, Ca: 0.9 } }
  nodes: { bed: [0, 0, -100], top: [0, 0, 20] }
  members: { tower: { nodes: [bed, top], section: tower, segments: 60 } }
  supports: { bed: fixed }
  masses: { top: { mass: 300 t } }
stages:
  slender:
    use: spectral
    loads: { flow: =2 / 1.9 }
    frequencies: { from: 0.1 rad/s, to: 6 rad/s }
    damping: { ratio: 0.01 }
  wide:
    use: spectral
    loads: { flow: =2 / 1.9 }
    frequencies: { from: 0.1 rad/s, to: 6 rad/s }
    damping: { ratio: 0.01 }
    diffraction: true
  slow:
    use: spectral
    loads: { flow: =2 / 1.9 }
    frequencies: { from: 0.1 rad/s, to: 6 rad/s }
    modes: 0
  verify:
    use: expect
    that:
      - { value: '=stages.slender.modes.dragDamping[0]', equals: 0.00777, within: 2% }
      - { value: =std(stages.slender.nodes.top.ux), equals: 0.10744, within: 1% }
      - { value: =std(stages.slender.reactions.bed.fx), equals: 7.966 MN, within: 1% }
      - { value: =std(stages.slender.reactions.bed.my), equals: 588.9 MNm, within: 1% }
      - { value: =2 * pi / crossingPeriod(stages.slender.members.tower.start.My), equals: 1.367, within: 1% }
      - { value: =2 * pi / crestPeriod(stages.slender.members.tower.start.My), equals: 2.823, within: 1% }
      - { value: =bandwidth(stages.slender.members.tower.start.My), equals: 0.875, within: 1% }
      - { value: '=stages.wide.modes.dragDamping[0]', equals: 0.00771, within: 2% }
      - { value: =std(stages.wide.nodes.top.ux), equals: 0.09670, within: 1% }
      - { value: =std(stages.wide.reactions.bed.fx), equals: 7.402 MN, within: 1% }
      - { value: =std(stages.wide.reactions.bed.my), equals: 535.7 MNm, within: 1% }
      - { value: =2 * pi / crossingPeriod(stages.wide.members.tower.start.My), equals: 0.629, within: 1% }
      - { value: =2 * pi / crestPeriod(stages.wide.members.tower.start.My), equals: 0.831, within: 1% }
      - { value: =bandwidth(stages.wide.members.tower.start.My), equals: 0.654, within: 1% }
      - { name: Quasi-static, value: =std(stages.slow.nodes.top.ux), equals: 0.09407, within: 1% }
