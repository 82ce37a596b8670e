# Expected values from an independent solution of the bond equation, for the runs of Braun (2018).
seawright: 1
name: EMB-1, a bar pulled out of rigid soil
stages:
  pull:
    use: soil-block
    matrix:
      - { c: 250000, ks: 2e+01 }
      - { c: 250000, ks: 2e+07 }
      - { c: 250000, ks: 2e+08 }
      - { c: 250000, ks: 2e+09 }
      - { c: 500000, ks: 2e+08 }
      - { c: 500000, ks: 2e+09 }
      - { c: 1000000, ks: 2e+08 }
      - { c: 250000, ks: 2e+10 }
    x: [0, 1]
    y: [-0.1, 0.1]
    z: [-0.1, 0.1]
    soil: rigid
    steps: 1
    line:
      path: [[0, 0, 0], [1, 0, 0]]
      maxLength: 0.01
      EA: 21 MN
      diameter: 11.2838 mm
      bond: { stiffness: =case.ks, cohesion: =case.c }
      tension: 84 kN
  verify:
    use: expect
    that:
      - { value: '=last(stages.pull.cases[0].line.top.displacement)', equals: 4 mm, within: 0.3% }
      - { value: '=last(stages.pull.cases[0].line.anchor.tension)', equals: 84 kN, within: 0.3% }
      - { value: '=last(stages.pull.cases[1].line.top.displacement)', equals: 3.9556 mm, within: 0.3% }
      - { value: '=last(stages.pull.cases[1].line.anchor.tension)', equals: 82.602 kN, within: 0.3% }
      - { value: '=last(stages.pull.cases[2].line.top.displacement)', equals: 3.7972 mm, within: 0.3% }
      - { value: '=last(stages.pull.cases[2].line.anchor.tension)', equals: 76.65 kN, within: 0.3% }
      - { value: '=last(stages.pull.cases[3].line.top.displacement)', equals: 3.7891 mm, within: 0.3% }
      - { value: '=last(stages.pull.cases[3].line.anchor.tension)', equals: 75.292 kN, within: 0.3% }
      - { value: '=last(stages.pull.cases[4].line.top.displacement)', equals: 3.6491 mm, within: 0.3% }
      - { value: '=last(stages.pull.cases[4].line.anchor.tension)', equals: 72.595 kN, within: 0.3% }
      - { value: '=last(stages.pull.cases[5].line.top.displacement)', equals: 3.5788 mm, within: 0.3% }
      - { value: '=last(stages.pull.cases[5].line.anchor.tension)', equals: 66.969 kN, within: 0.3% }
      - { value: '=last(stages.pull.cases[6].line.top.displacement)', equals: 3.6033 mm, within: 0.3% }
      - { value: '=last(stages.pull.cases[6].line.anchor.tension)', equals: 71.574 kN, within: 0.3% }
      - { value: '=last(stages.pull.cases[7].line.top.displacement)', equals: 3.789 mm, within: 0.3% }
      - { value: '=last(stages.pull.cases[7].line.anchor.tension)', equals: 75.153 kN, within: 0.3% }
