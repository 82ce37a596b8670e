# Expected values from closed forms and an independent calculation.
seawright: 1
name: REL-1 to 3, rainflow, crack growth, and narrow- and broad-band damage
model: {}
stages:
  counted:
    use: fatigue
    designLife: 1 s
    details:
      series:
        curve: D
        duration: 1 s
        history:
          [
            { stress: -20 MPa },
            { stress: 10 MPa },
            { stress: -30 MPa },
            { stress: 50 MPa },
            { stress: -10 MPa },
            { stress: 30 MPa },
            { stress: -40 MPa },
            { stress: 40 MPa },
            { stress: -20 MPa },
          ]
      crack:
        crack: { initial: 0.5 mm, final: 20 mm, Y: 1.12, laws: [{ C: 5e-12, m: 3 }] }
        history: [{ time: 0, stress: 0 }, { time: 0.5, stress: 60 MPa }, { time: 1, stress: 0 }]
  # 12 MPa in a thin band at 1/7 Hz.
  narrow:
    use: fatigue
    designLife: 20 years
    damageLimit: 10
    method: narrow-band
    details:
      oneSlope:
        curve: &line { segments: [{ logA: 12.164, m: 3 }] }
        spectrum: &thin [{ frequency: =1/7 - 0.0005, density: 1.44e17 }, { frequency: =1/7 + 0.0005, density: 1.44e17 }]
      twoSlopes: { curve: D, spectrum: *thin }
  broad:
    use: fatigue
    matrix: { method: [narrow-band, karadeniz, dirlik] }
    designLife: 1 year
    method: =case.method
    details:
      twoBands:
        curve: *line
        spectrum: &bands
          - { frequency: 0.5 rad/s, density: =2 * pi * 500e12 }
          - { frequency: 0.7 rad/s, density: =2 * pi * 500e12 }
          - { frequency: 0.7 rad/s, density: 0 }
          - { frequency: 2.0 rad/s, density: 0 }
          - { frequency: 2.0 rad/s, density: =2 * pi * 220e12 }
          - { frequency: 2.2 rad/s, density: =2 * pi * 220e12 }
  others:
    use: fatigue
    designLife: 1 year
    details:
      simulated: { curve: *line, spectrum: *bands, simulate: { duration: 1e5 } }
      classes:
        curve: D
        histogram:
          [
            { range: 30 MPa, count: 0.5 },
            { range: 40 MPa, count: 1.5 },
            { range: 60 MPa, count: 0.5 },
            { range: 80 MPa, count: 1 },
            { range: 90 MPa, count: 0.5 },
          ]
      # The Rayleigh ranges of the narrow band.
      rayleigh:
        curve: D
        duration: 20 years
        weibull: { shape: 2, cycles: 9.016457e7, largest: =12e6 * sqrt(8 * ln(9.016457e7)) }
  verify:
    use: expect
    that:
      - { value: =stages.counted.details.series.damage, equals: 7.1593e-7, within: 0.01% }
      - { value: =stages.counted.details.crack.life, equals: 8.91242e6, within: 0.1% }
      - { value: =stages.narrow.details.oneSlope.damage, equals: 3.21256, within: 0.05% }
      - { value: =stages.narrow.details.twoSlopes.damage, equals: 2.47147, within: 0.05% }
      - { value: '=stages.broad.cases[0].damage', equals: 0.226419, within: 0.1% }
      - { value: '=stages.broad.cases[1].damage', equals: 0.179875, within: 0.1% }
      - { value: '=stages.broad.cases[2].damage', equals: 0.180334, within: 0.1% }
      - { value: =stages.others.details.simulated.damage, equals: 0.195, within: 3% }
      - { value: =stages.others.details.classes.damage, equals: 7.1593e-7, within: 0.01% }
      - { value: =20 * stages.others.details.rayleigh.damage, equals: 2.47147, within: 0.05% }
