# Expected values from the closed form.
seawright: 1
name: EMB-3, interface friction from the stress in the soil
stages:
  pull:
    use: soil-block
    matrix: { syz: [0, 30 kPa] }
    x: { from: 0, to: 10, size: 1 }
    y: [-1, 1]
    z: [-1, 1]
    soil: rigid
    initial: { stress: { sxx: -100 kPa, syy: -60 kPa, szz: -150 kPa, syz: =case.syz } }
    factors: [1, 0]
    steps: 2
    line:
      path: [[0, 0, 0], [10, 0, 0]]
      anchor: free
      EA: 1.1e6 kN
      diameter: 0.24
      bond: { stiffness: 2430 kPa/m, cohesion: 5 kPa, frictionAngle: 30 }
      pull: 0.1
  verify:
    use: expect
    that:
      - { value: '=max(stages.pull.cases[0].line.top.tension)', equals: 298.89 kN, within: 0.1% }
      - { value: '=last(stages.pull.cases[0].line.top.tension)', equals: -298.89 kN, within: 0.1% }
      - { value: '=max(stages.pull.cases[1].line.top.tension)', equals: 259.35 kN, within: 0.1% }
      - { value: '=last(stages.pull.cases[1].line.top.tension)', equals: -259.35 kN, within: 0.1% }
