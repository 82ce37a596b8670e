# An X-braced bay whose diagonals follow given laws: pushed over, and cycled.
seawright: 1
name: COL-5, pushover and shakedown of a braced bay
model:
  plane: xz
  nodes: { A: [0, 0, 0], B: [16, 0, 0], C: [0, 0, 12], D: [16, 0, 12] }
  supports: { A: fixed, B: fixed }
  springs:
    AC: { nodes: [A, C], force: { type: linear, stiffness: 2000 MN/m } }
    BD: { nodes: [B, D], force: { type: linear, stiffness: 2000 MN/m } }
    CD: { nodes: [C, D], force: { type: linear, stiffness: 500 MN/m } }
  loadCases:
    deck: [{ node: [C, D], force: [0, 0, -5 MN] }]
    push: [{ node: C, force: [1 MN, 0, 0] }]
stages:
  struts:
    use: preprocess
    model:
      springs:
        1:
          nodes: [A, D]
          force: &strut
            type: table
            points:
              - { deformation: -0.12, force: -2 MN }
              - { deformation: -0.06, force: -3 MN }
              - { deformation: -0.025, force: -5 MN }
              - { deformation: 0.035, force: 7 MN }
        2: { nodes: [B, C], force: *strut }
  push: { use: pushover, from: struts, constant: deck, loads: push, until: { node: C, ux: 0.148575 } }
  plastic:
    use: preprocess
    model:
      springs:
        1: { nodes: [A, D], force: &bar { type: elastic-plastic, stiffness: 200 MN/m, yield: 7 MN, compression: 5 MN } }
        2: { nodes: [B, C], force: *bar }
  cycles: { use: shakedown, from: plastic, constant: deck, loads: push, factors: [9, -3, 9, -3, 0] }
  verify:
    use: expect
    that:
      - { value: =stages.push.firstFactor, equals: 6.835913, within: 7e-5 }
      - { value: =stages.push.reserveStrength, equals: 8.569053, within: 8e-5 }
      - { value: '=at(stages.push.nodes.C.ux, stages.push.peakStep)', equals: 0.0584, within: 1e-6 }
      - { value: =stages.push.residualFactor, equals: 7.2, within: 7e-5 }
      - { value: =stages.push.redundancy, equals: 1.2535, within: 1e-4 }
      - { value: =stages.push.robustness, equals: 0.8402, within: 1e-4 }
      - { value: '=at(stages.cycles.nodes.C.ux, stages.cycles.turns[2].step)', equals: 0.052344, within: 1e-6 }
      - { value: '=at(stages.cycles.nodes.C.ux, stages.cycles.turns[3].step)', equals: -0.001559, within: 1e-6 }
      - { value: =last(stages.cycles.nodes.C.ux), equals: 0.011917, within: 1e-6 }
      - { value: =last(stages.cycles.springs.2.force), equals: 1.243557e6, within: 120 }
      - { value: '=stages.cycles.turns[0].plasticWork', equals: 87375, within: 9 }
      - { value: =last(stages.cycles.plasticWork), equals: 87375, within: 9 }
