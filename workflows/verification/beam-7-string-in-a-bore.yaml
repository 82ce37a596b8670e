# Drill pipe of 250 N/m. The soft string was integrated independently; the buckling load is a closed form.
seawright: 1
name: BEAM-7, a string in a bore
model:
  materials: { steel: { E: 210 GPa, density: 7850 } }
  sections: { pipe: { type: tube, D: 0.127, t: 0.0092, material: steel } }
  wells:
    build:
      survey:
        - { depth: 0, inclination: 0 }
        - { depth: 500, inclination: 0 }
        - { depth: 918.879, inclination: 60 }
        - { depth: 1718.879, inclination: 60 }
      hole: [{ bottom: 1718.879, diameter: 0.2159, friction: 0.25 }]
      mudDensity: 0
    level:
      survey: [{ depth: 0, inclination: 90 }, { depth: 100, inclination: 90 }]
      hole: [{ bottom: 100, diameter: 0.2159, friction: 0 }]
      mudDensity: 0
  drillStrings:
    long: { well: build, components: [{ section: pipe, length: 1718.879, mass: =250 / 9.80665 }] }
    short: { well: level, components: [{ section: pipe, length: 100, mass: =250 / 9.80665 }] }
stages:
  soft:
    { use: torque-drag, string: long, matrix: { operation: [pull-out, run-in, rotate] }, operation: =case.operation }
  stiff:
    use: torque-drag
    string: long
    method: stiff
    maxLength: 6
    matrix: { operation: [pull-out, run-in, rotate] }
    operation: =case.operation
  climbing: { use: torque-drag, string: long, method: stiff, maxLength: 6, operation: rotate, climbing: true }
  buckling: { use: bore-buckling, string: short, ends: low-side, maxLength: 2 }
  verify:
    use: expect
    that:
      - { value: '=at(stages.soft.cases[0].along.tension, 918.879)', equals: 143.301 kN, within: 0.2% }
      - { value: '=at(stages.soft.cases[1].along.tension, 918.879)', equals: 56.699 kN, within: 0.2% }
      - { value: '=at(stages.soft.cases[2].along.tension, 918.879)', equals: 100 kN, within: 0.2% }
      - { value: '=stages.soft.cases[0].hookLoad', equals: 393.981 kN, within: 0.2% }
      - { value: '=stages.soft.cases[1].hookLoad', equals: 254.794 kN, within: 0.2% }
      - { value: '=stages.soft.cases[2].hookLoad', equals: 311.603 kN, within: 0.2% }
      - { value: '=stages.stiff.cases[0].hookLoad', equals: 393.981 kN, within: 3% }
      - { value: '=stages.stiff.cases[1].hookLoad', equals: 254.794 kN, within: 3% }
      - { value: '=stages.stiff.cases[2].hookLoad', equals: 311.603 kN, within: 3% }
      - { value: '=stages.soft.cases[2].surfaceTorque', equals: 4264.3, within: 0.2% }
      - { value: '=stages.stiff.cases[2].surfaceTorque', equals: 4264.3, within: 3% }
      - { value: '=stages.buckling.load', equals: 167.86 kN, within: 2% }
      - { value: '=stages.buckling.estimate', equals: 167.55 kN, within: 0.1% }
      # A string that climbs the wall rests partly on the friction.
      - { value: =stages.climbing.surfaceTorque, equals: '=4264.3 / sqrt(1 + 0.25^2)', within: 3% }
