# A clamped strip that yields and then stretches (Mohamed, 1983), against a fibre model with 48 elements on the half span.
seawright: 1
name: BEAM-5, a clamped beam that yields and stretches
model:
  plane: xz
  materials: { steel: { E: 197400 MPa, fy: 248 MPa } }
  sections: { strip: { type: rectangle, width: 7.87 mm, height: 7.72 mm, material: steel } }
  nodes: { left: [0, 0, 0], middle: [247.5 mm, 0, 0] }
  members: { half: { nodes: [left, middle], section: strip, theory: euler, segments: 12 } }
  supports: { left: fixed, middle: { ux: fixed, ry: fixed } }
  loadCases: { push: [{ node: middle, force: [0, 0, -0.5] }] }
stages:
  push:
    use: pushover
    matrix: { deflection: [1.047e-3, 2.892e-3, 3.683e-3, 4.601e-3] }
    geometry: nonlinear
    plasticity: fibres
    loads: push
    steps: 20
    until: { node: middle, uz: =-case.deflection }
  verify:
    use: expect
    that:
      - { value: '=last(stages.push.cases[0].factor)', equals: 100, within: 2% }
      - { value: '=last(stages.push.cases[1].factor)', equals: 300, within: 2% }
      - { value: '=last(stages.push.cases[2].factor)', equals: 400, within: 2% }
      - { value: '=last(stages.push.cases[3].factor)', equals: 500, within: 1.5% }
      - { value: '=last(stages.push.cases[0].reactions.middle.fx)', equals: 129, within: 3% }
      - { value: '=last(stages.push.cases[1].reactions.middle.fx)', equals: 980, within: 3% }
      - { value: '=last(stages.push.cases[2].reactions.middle.fx)', equals: 1567, within: 3% }
      - { value: '=last(stages.push.cases[3].reactions.middle.fx)', equals: 2262, within: 3% }
