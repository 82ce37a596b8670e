# Expected values from the closed form.
seawright: 1
name: EMB-2, shear lag in a deformable block
stages:
  pull:
    use: soil-block
    matrix: [{ bond: { stiffness: 2e9 } }, { bond: perfect }]
    x: { from: 0, to: 1, size: 0.025 }
    y: [-0.025, 0.025]
    z: [-0.025, 0.025]
    faces: { xMin: fixed, xMax: free, yMin: free, yMax: free, bottom: free }
    soil: { type: elastic, E: 25 GPa, nu: 0 }
    steps: 1
    line: { path: [[0, 0, 0], [1, 0, 0]], EA: 21 MN, diameter: 11.2838 mm, bond: =case.bond, tension: 84 kN }
    probes: { end: [1, 0, 0] }
  verify:
    use: expect
    that:
      - { value: '=last(stages.pull.cases[0].line.top.slip)', equals: 1.83032 mm, within: 0.5% }
      - { value: '=last(stages.pull.cases[0].line.top.displacement)', equals: 2.37599 mm, within: 0.5% }
      - { value: '=last(stages.pull.cases[0].probes.end.ux)', equals: 0.54567 mm, within: 0.5% }
      - { value: '=last(stages.pull.cases[0].line.anchor.tension)', equals: 35.951 kN, within: 0.5% }
      - { value: '=last(stages.pull.cases[1].line.top.displacement)', equals: 1.00599 mm, within: 0.5% }
      - { value: '=last(stages.pull.cases[1].line.anchor.tension)', equals: 21.126 kN, within: 0.5% }
