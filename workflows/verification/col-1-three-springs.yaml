# A cantilever on a rigid base that rests on three springs (Stewart, 1995).
seawright: 1
name: COL-1, springs that harden, soften and break
model:
  plane: xz
  materials: { unit: { E: 1e9 } }
  sections: { column: { type: general, A: 1000, Iy: =64/15, Iz: 1, J: 1, material: unit } }
  nodes: { left: [-1, 0, 0], centre: [0, 0, 0], right: [1, 0, 0], tip: [0, 0, 4] }
  members: { column: { nodes: [centre, tip], section: column, theory: euler } }
  rigidLinks: { base: [centre, left, right] }
  supports: { centre: { ux: fixed } }
  springs:
    1: { nodes: [left], direction: uz, force: { type: bilinear, stiffness: 1600 MN/m, yield: 200 MN, hardening: 0.25 } }
    2: { nodes: [centre], direction: uz, force: { type: linear, stiffness: 1600 MN/m } }
    3: { nodes: [right], direction: uz, force: { type: bilinear, stiffness: 1600 MN/m, yield: 200 MN, hardening: 0.5 } }
  loadCases: { push: [{ node: tip, force: [100 MN, 0, 0] }] }
stages:
  hardens:
    use: pushover
    matrix: { sway: [1.38, 2.9], solver: [pseudo-force, newton] }
    solver: =case.solver
    elastic: all
    loads: push
    until: { node: tip, ux: =case.sway }
  softening:
    use: preprocess
    model:
      springs:
        1:
          force:
            type: table
            points: [{ deformation: 0.125, force: 200 MN }, { deformation: 0.5, force: 20 MN }]
            stiffness: null
            yield: null
            hardening: null
  softens:
    use: pushover
    from: softening
    matrix: { sway: [1.25, 1.75] }
    elastic: all
    loads: push
    until: { node: tip, ux: =case.sway }
  brittle: { use: preprocess, model: { springs: { 1: { force: { fracture: 0.205 } } } } }
  breaks:
    use: pushover
    from: brittle
    matrix: { sway: [1.67, 3] }
    elastic: all
    loads: push
    until: { node: tip, ux: =case.sway }
  verify:
    use: expect
    that:
      - { value: '=max(abs(stages.hardens.cases.firstFactor - 1))', equals: 0, within: 1e-5 }
      - { value: '=last(stages.hardens.cases[0].factor)', equals: 1.2, within: 1e-5 }
      - { value: '=last(stages.hardens.cases[1].springs.1.force)', equals: 232e6, within: 2e3 }
      - { value: '=last(stages.hardens.cases[2].springs.3.deformation)', equals: -0.425, within: 4e-6 }
      - { value: '=last(stages.hardens.cases[3].factor)', equals: 2, within: 1e-5 }
      - { value: '=stages.softens.cases[0].reserveStrength', equals: 1, within: 1e-5 }
      - { value: '=last(stages.softens.cases[0].factor)', equals: 0.9, within: 1e-5 }
      - { value: '=last(stages.softens.cases[1].factor)', equals: 0.7, within: 1e-5 }
      - { value: '=last(stages.softens.cases[1].springs.3.force)', equals: -260e6, within: 2e3 }
      - { value: '=stages.breaks.cases[0].peakFactor', equals: 1.2, within: 1e-5 }
      # The sway is held as the spring breaks, on the line from 0.233333 at 0.703333 m to 0.62 at 1.67 m.
      - { value: '=stages.breaks.cases[0].events[2].factor', equals: 0.504, within: 1e-5 }
      - { value: '=last(stages.breaks.cases[0].factor)', equals: 0.62, within: 1e-5 }
      - { value: '=last(stages.breaks.cases[0].springs.1.deformation)', equals: 0.495, within: 5e-6 }
      - { value: '=last(stages.breaks.cases[1].factor)', equals: 1, within: 1e-5 }
      - { value: '=last(stages.breaks.cases[1].springs.3.force)', equals: -400e6, within: 4e3 }
