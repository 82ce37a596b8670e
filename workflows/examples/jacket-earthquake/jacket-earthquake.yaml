# yaml-language-server: $schema=../../../schemas/workflow.schema.json
seawright: 1
name: A jacket in an earthquake and a moderate sea

parameters:
  shaking: 0.06 g # the standard deviation; peaks are about three times as high

model:
  - generate: jacket
    bottom: -70
    bays: [24, 22, 20, 19]
    topWidth: 16
    batter: 10
    bracing: X
    legSection: leg
    braceSection: brace
  - environment:
      water: { depth: 70 }
      waves: { type: jonswap, Hs: 3, Tp: 8 }
    materials:
      S355: { E: 210 GPa, density: 7850, fy: 355 MPa }
    sections:
      leg: { type: tube, D: 1.6, t: 40 mm, material: S355, flooded: true, Cd: 0.7, Ca: 1 }
      brace: { type: tube, D: 0.9, t: 25 mm, material: S355, Cd: 0.7, Ca: 1 }
    bodies:
      topside: { origin: [0, 0, 22], mass: 3000 t, inertia: [2e8, 2e8, 3e8], nodes: [A4, B4, C4, D4] }

stages:
  weight: { use: static, loads: { gravity: 1, buoyancy: 1 } }

  quake:
    use: spectral
    from: weight
    loads: { gravity: 1, buoyancy: 1, flow: 1 }
    damping: { ratio: 0.05 }
    frequencies: { to: 5 Hz }
    earthquake:
      acceleration: =parameters.shaking
      frequency: 15 rad/s
      across: 0.85
      vertical: 0.5
      envelope: { rise: 3, hold: 10, decay: 5 }

  # Over half a minute, with one chance in ten of being exceeded.
  limits:
    use: expect
    that:
      - { name: Deck drift, value: '=extreme(stages.quake.bodies.topside.ux, 30, 0.1)', atMost: 0.3 m }
      - {
          name: Leg compression,
          value: '=extreme(-stages.quake.members["leg-A1"].start.axialStress, 30, 0.1)',
          atMost: 250 MPa,
        }

outputs:
  baseShear: =extreme(stages.quake.totals.reaction.fx, 30)
  deckAcceleration: =extreme(rate(rate(stages.quake.absolute.A4.ux)), 30)
