# Expected values from an independent integration of the equations.
seawright: 1
name: EMB-7, the buried-chain equations
model:
  soils:
    clay: { layers: [{ type: clay, top: 0, bottom: 30, su: [0, 42 kPa], unitWeight: 5 kN/m^3, eps50: 0.02 }] }
stages:
  chain:
    use: buried-line
    matrix: [{ h: 15, w: 0 }, { h: 25, w: 0 }, { h: 15, w: 1.7 kN/m }]
    soil: clay
    depth: =case.h
    weight: =case.w
    diameter: 0.1
    tension: 4000 kN
    angle: 10
  verify:
    use: expect
    that:
      - { value: '=stages.chain.cases[0].anchor.tension', equals: 3584.5 kN, within: 0.1% }
      - { value: '=stages.chain.cases[0].anchor.angle', equals: 25.709, within: 0.1% }
      - { value: '=stages.chain.cases[0].reach', equals: 57.054, within: 0.1% }
      - { value: '=stages.chain.cases[0].length', equals: 59.177, within: 0.1% }
      - { value: '=stages.chain.cases[1].anchor.tension', equals: 3183.0 kN, within: 0.1% }
      - { value: '=stages.chain.cases[1].anchor.angle', equals: 42.727, within: 0.1% }
      - { value: '=stages.chain.cases[1].reach', equals: 72.261, within: 0.1% }
      - { value: '=stages.chain.cases[1].length', equals: 77.443, within: 0.1% }
      - { value: '=stages.chain.cases[2].anchor.tension', equals: 3542.8 kN, within: 0.1% }
      - { value: '=stages.chain.cases[2].anchor.angle', equals: 24.931, within: 0.1% }
      - { value: '=stages.chain.cases[2].reach', equals: 59.215, within: 0.1% }
      - { value: '=stages.chain.cases[2].length', equals: 61.258, within: 0.1% }
