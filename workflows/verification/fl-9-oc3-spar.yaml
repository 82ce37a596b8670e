# Closed forms for a tapered cylinder, and the periods of a six-by-six model with the catenaries' stiffness.
seawright: 1
name: FL-9, the OC3 spar
model:
  - ../examples/oc3-spar/spar.yaml
  - hulls: { spar: { byMember: { taper: { CaEnd: 0 } } } }
    lines: { '*': { element: catenary, segments: null } }
stages:
  hull: { use: hydrostatics }
  modes: { use: modal }
  verify:
    use: expect
    that:
      - { value: =stages.hull.drawn.volume, equals: 8029.21, within: 0.1% }
      - { value: =stages.hull.drawn.zB, equals: -62.066, within: 0.1% }
      - { value: '=stages.hull.matrices.restoring[2][2]', equals: 333550, within: 0.1% }
      - { value: '=stages.hull.matrices.restoring[4][4] - 8066048 * 9.80665 * 78', equals: -5.0083e9, within: 0.1% }
      - { value: '=stages.hull.matrices.addedMass[0][0]', equals: 8.2299e6, within: 0.1% }
      - { value: '=stages.hull.matrices.addedMass[0][4]', equals: -5.1080e8, within: 0.1% }
      - { value: '=stages.hull.matrices.addedMass[4][4]', equals: 4.0964e10, within: 0.1% }
      - { value: '=stages.modes.periods[0]', equals: 125.0, within: 1% }
      - { value: '=stages.modes.periods[2]', equals: 30.63, within: 1% }
      - { value: '=stages.modes.periods[3]', equals: 30.02, within: 1% }
      - { name: published pitch period, value: '=stages.modes.periods[3]', equals: 29.4, within: 3% }
