# Closed forms of Karadeniz (2013), Stochastic Analysis of Offshore Steel Structures, chapter 3.
seawright: 1
name: SP-5, a rigid pile in a regular wave
model:
  environment:
    gravity: 9.81
    water: { depth: 40 }
    waves: { type: airy, height: =case.H, period: =case.T, stretching: none }
  materials: { steel: { E: 210 GPa } }
  sections:
    pile: { type: tube, D: =case.D, t: 50 mm, material: steel, Cd: =case.Cd, Ca: =case.Cm - 1 }
  nodes: { bed: [0, 0, -40], top: [0, 0, 9] }
  members:
    pile: { nodes: [bed, top], section: pile, segments: 1 }
  supports: { bed: fixed }
stages:
  wave:
    use: static
    matrix:
      - { D: 1.5, H: 12, T: 11, Cd: 1.05, Cm: 1.2 }
      - { D: 6, H: 6, T: 9, Cd: 1, Cm: 2 }
    phases: 720
    loads: { flow: 1 }
  verify:
    use: expect
    that:
      - { name: Drag shear, value: '=at(stages.wave.cases[0].totals.load.fx, 0)', equals: 186.566 kN, within: 0.05% }
      - {
          name: Inertia shear,
          value: '=at(stages.wave.cases[0].totals.load.fx, 270)',
          equals: 115.254 kN,
          within: 0.05%,
        }
      - { name: Peak shear, value: '=max(stages.wave.cases[0].totals.load.fx)', equals: 204.366 kN, within: 0.05% }
      - {
          name: Peak moment,
          value: '=max(stages.wave.cases[0].members.pile.start.M)',
          equals: 5205.27 kNm,
          within: 0.05%,
        }
      - { name: Wide drag, value: '=at(stages.wave.cases[1].totals.load.fx, 0)', equals: 154.093 kN, within: 0.05% }
      - { name: Wide shear, value: '=max(-stages.wave.cases[1].reactions.bed.fx)', equals: 1650.626 kN, within: 0.05% }
      - { name: Wide moment, value: '=max(-stages.wave.cases[1].reactions.bed.my)', equals: 41185.6 kNm, within: 0.05% }
