# A power cable hangs from a floating turbine, and buoyancy modules lift a wave into it. Its tension and bend radius
# are checked with the platform near and far, in a cross current, on a gently sloping bed.
seawright: 1
name: A lazy-wave power cable
model:
  environment:
    water: { depth: 120 }
    seabed: { slope: { angle: 2, heading: 0 }, friction: 0.5 }
    current: { speed: 0.6, heading: 90, profile: { exponent: 0.143 } }
  lineTypes:
    cable: { mass: 48, diameter: 0.17, EA: 580 MN, EI: 14e3 }
    buoyed: { mass: 105, diameter: 0.42, EA: 580 MN, EI: 14e3 }
  nodes: { hangOff: [0, 0, -15], anchor: [240, 0, -111.619] }
  supports: { hangOff: pinned, anchor: pinned }
  lines:
    export:
      nodes: [hangOff, anchor]
      sections:
        - { type: cable, length: 110, segments: 55 }
        - { type: buoyed, length: 60, segments: 40 }
        - { type: cable, length: 150, segments: 75 }
stages:
  offsets:
    use: static
    matrix: { x: [-25, 0, 25] }
    motions: [{ nodes: [hangOff], ux: =case.x }]
  still: { use: static, loads: { gravity: 1, buoyancy: 1 } }
  modes: { use: modal, from: still, modes: 6 }
  limits:
    use: expect
    that:
      - { value: '=max(stages.offsets.cases[0].lines.export.along.tension)', atMost: 150 kN }
      - { value: '=1 / max(stages.offsets.cases[2].lines.export.along.curvature)', atLeast: 2.5 m }
outputs:
  hangOffTension: =stages.still.lines.export.start.tension
  hangOffAngle: =stages.still.lines.export.start.angle
  bendRadius: =1 / max(stages.offsets.cases[2].lines.export.along.curvature)
  grounded: =stages.still.lines.export.grounded
  longestPeriod: =stages.modes.periods[0]
