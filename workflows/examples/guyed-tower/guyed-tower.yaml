# A compliant tower on a pin, held by four guys that each lift a heavy chain off the bed, in a steep regular wave.
seawright: 1
name: Guyed tower in a wave
parameters:
  H: 14 m
model:
  environment:
    water: { depth: 150 }
  materials: { steel: { E: 210 GPa, density: 7850, fy: 355 MPa } }
  sections:
    shaft: { type: tube, D: 5, t: 70 mm, material: steel, Cd: 0.8, Ca: 0.9 }
  lineTypes:
    wire: { mass: 62, diameter: 0.1, EA: 1100 MN, BA: 3 MN s }
    clumps: { mass: 900, diameter: 0.38, EA: 2000 MN, BA: 10 MN s, Cd: 2 }
  nodes:
    foot: [0, 0, -150]
    collar: [0, 0, -20]
    deck: [0, 0, 18]
    east: [520, 0, -150]
    north: [0, 520, -150]
    west: [-520, 0, -150]
    south: [0, -520, -150]
  supports:
    foot: { ux: fixed, uy: fixed, uz: fixed, rz: fixed }
    east: pinned
    north: pinned
    west: pinned
    south: pinned
  masses: { deck: { mass: 600 t } }
  members:
    lower: { nodes: [foot, collar], section: shaft, segments: 8 }
    upper: { nodes: [collar, deck], section: shaft, segments: 4 }
  lines:
    east: &guy
      nodes: [east, collar]
      sections:
        - { type: clumps, length: 160, segments: 16 }
        - { type: wire, length: 383, segments: 20 }
    north: { <<: *guy, nodes: [north, collar] }
    west: { <<: *guy, nodes: [west, collar] }
    south: { <<: *guy, nodes: [south, collar] }
stages:
  rest: { use: static }
  periods: { use: modal, from: rest, modes: 4 }
  wave:
    use: dynamic
    from: rest
    environment: { waves: { type: stokes, height: =parameters.H, period: 13, heading: 20, ramp: 26 } }
    damping: { ratio: 0.01, frequencies: [0.05, 1] }
    duration: 104
    record: { from: 65 }
outputs:
  pretension: =stages.rest.lines.west.end.tension
  period: =1 / stages.periods.frequencies[0]
  sway: =max(stages.wave.nodes.deck.ux)
  guy: =max(stages.wave.lines.west.end.tension)
  moment: =max(stages.wave.members.lower.along.M)
