# Expected values from the closed form, for the shapes of Braun (2018).
seawright: 1
name: EMB-4, curved lines on and off the faces of the mesh
stages:
  pull:
    use: soil-block
    matrix:
      - { h: 15, y: 3.5, rise: [0.7939, -0.0117, 0.0003, -2e-06] }
      - { h: 20, y: 3.6, rise: [0.9791, -0.019, 0.0004, -4e-06] }
      - { h: 25, y: 3.5, rise: [1.2323, -0.0304, 0.0007, -7e-06] }
    x: { from: 0, to: 40, size: 0.5 }
    y: [3, 3.5, 4]
    z: { from: -30, to: 0, size: 0.5 }
    soil: rigid
    steps: 1
    line:
      path: { anchor: [0, =case.y, =-case.h], rise: =case.rise }
      EA: 1.1e6 kN
      diameter: 0.24
      bond: { stiffness: 2430 kPa/m }
      tension: 4000 kN
  verify:
    use: expect
    that:
      - { value: '=stages.pull.cases[0].line.length', equals: 27.263, within: 0.1% }
      - { value: '=last(stages.pull.cases[0].line.anchor.tension)', equals: 2373.2 kN, within: 0.5% }
      - { value: '=last(stages.pull.cases[0].line.top.slip)', equals: 0.07173, within: 0.5% }
      - { value: '=stages.pull.cases[1].line.length', equals: 36.495, within: 0.1% }
      - { value: '=last(stages.pull.cases[1].line.anchor.tension)', equals: 1716.8 kN, within: 0.5% }
      - { value: '=last(stages.pull.cases[1].line.top.slip)', equals: 0.08048, within: 0.5% }
      - { value: '=stages.pull.cases[2].line.length', equals: 42.651, within: 0.1% }
      - { value: '=last(stages.pull.cases[2].line.anchor.tension)', equals: 1361.2 kN, within: 0.5% }
      - { value: '=last(stages.pull.cases[2].line.top.slip)', equals: 0.08378, within: 0.5% }
