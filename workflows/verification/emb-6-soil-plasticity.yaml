# Expected values from Prandtl's limit pressure and the Mohr-Coulomb criterion.
seawright: 1
name: EMB-6, a strip footing and a triaxial test
stages:
  strip:
    use: soil-block
    x: { from: 0, to: 10, size: 0.1, fine: [0.7, 1.3] }
    y: [0, 1]
    z: { from: -5, to: 0, size: 0.1, fine: [-0.4, 0] }
    faces: { bottom: fixed }
    soil: { type: tresca, su: 50 kPa, E: 15 MPa, nu: 0.495 }
    footing: { x: [0, 1], settlement: 0.2 }
    factors: [1, 2, 3]
    steps: 2
  triaxial:
    use: soil-block
    x: [0, 1]
    y: [0, 1]
    z: [-1, 0]
    faces: { xMax: free, yMax: free }
    soil: { type: mohr-coulomb, cohesion: 10 kPa, frictionAngle: 30, E: 20 MPa, nu: 0.3 }
    initial: { surcharge: 100 kPa }
    footing: { settlement: 0.05 }
    probes: { corner: [1, 1, 0] }
  verify:
    use: expect
    that:
      - {
          name: Limit pressure,
          value: '=at(stages.strip.footing.pressure, 2)',
          atLeast: 254.51 kPa,
          atMost: 277.65 kPa,
        }
      - {
          name: Plateau,
          value: '=last(stages.strip.footing.pressure) / at(stages.strip.footing.pressure, 4)',
          atMost: 1.002,
        }
      - { value: =last(stages.triaxial.probes.corner.szz), equals: -334.64 kPa, within: 0.01% }
      - {
          name: Elastic change of volume,
          value: =last(stages.triaxial.probes.corner.ux + stages.triaxial.probes.corner.uy) - 0.05,
          equals: =-0.4 * 234.64e3 / 20e6,
          within: 0.01%,
        }
