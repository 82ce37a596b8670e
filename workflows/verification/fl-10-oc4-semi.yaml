# Closed forms for cylinders, and the published figures of the OC4 DeepCwind semi (Robertson et al., 2014).
seawright: 1
name: FL-10, the OC4 semi
model:
  - ../examples/oc4-semi/semi.yaml
  - lines: { '*': { element: catenary, segments: null } }
stages:
  hull: { use: hydrostatics }
  strips: { use: modal }
  panels:
    use: preprocess
    model: { hulls: { semi: { potential: { type: table, addedMass: [8.7e6, 8.7e6, 1.4956e7, 7.6e9, 7.6e9, 6.4e9] } } } }
  coefficients: { use: modal, from: panels }
  verify:
    use: expect
    that:
      - { value: =stages.hull.drawn.volume, equals: 13919.3, within: 0.2% }
      - { value: =stages.hull.drawn.zB, equals: -13.175, within: 0.2% }
      - { value: '=stages.hull.matrices.restoring[2][2]', equals: 3.8207e6, within: 0.2% }
      - { value: '=stages.hull.matrices.restoring[3][3] - 14073e3 * 9.80665 * 9.893', equals: -3.811e8, within: 0.2% }
      - { value: '=stages.hull.matrices.restoring[4][4] - 14073e3 * 9.80665 * 9.893', equals: -3.776e8, within: 1.5% }
      - { value: '=stages.coefficients.periods[5]', equals: 17.28, within: 0.2% }
      - { value: '=stages.strips.periods[5]', equals: 17.3, within: 4% }
