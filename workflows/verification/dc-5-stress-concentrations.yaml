# Expected values from an independent calculation with Efthymiou's formulae.
seawright: 1
name: DC-5, Y, X and K joints found from the geometry, with their stress concentration factors
parameters:
  # The braces of the K start this far from its node, which leaves a gap of 100 mm.
  apart: =0.05 + 0.25 / sin(pi / 3) - 0.5 / tan(pi / 3)
model:
  environment:
    water: { depth: 30 }
    waves: { type: jonswap, Hs: 1, Tp: 8 }
  materials: { steel: { E: 210 GPa } }
  sections:
    chord: { type: tube, D: 1000 mm, t: 25 mm, material: steel }
    brace: { type: tube, D: 500 mm, t: 15 mm, material: steel }
  nodes:
    Y: [0, 0, -20]
    Y0: [0, 0, -24]
    Y1: [0, 0, -16]
    Ya: ['=4 * sqrt(3)', 0, -16]
    X: [0, 10, -20]
    X0: [0, 10, -24]
    X1: [0, 10, -16]
    Xa: ['=4 * sqrt(3)', 10, -16]
    Xb: ['=-4 * sqrt(3)', 10, -24]
    K: [0, 20, -20]
    K0: [0, 20, -24]
    K1: [0, 20, -16]
    Ka: ['=4 * sqrt(3)', 20, =-16 + parameters.apart]
    Kb: ['=4 * sqrt(3)', 20, =-24 - parameters.apart]
  members:
    Y0: { nodes: [Y0, Y], section: chord }
    Y1: { nodes: [Y, Y1], section: chord }
    Ya: { nodes: [Y, Ya], section: brace }
    X0: { nodes: [X0, X], section: chord }
    X1: { nodes: [X, X1], section: chord }
    Xa: { nodes: [X, Xa], section: brace }
    Xb: { nodes: [Xb, X], section: brace }
    K0: { nodes: [K0, K], section: chord }
    K1: { nodes: [K, K1], section: chord }
    Ka: { nodes: [K, Ka], section: brace, offsets: { start: [0, 0, =parameters.apart] } }
    Kb: { nodes: [K, Kb], section: brace, offsets: { start: [0, 0, =-parameters.apart] } }
  supports: { Y0: fixed, Y1: fixed, X0: fixed, X1: fixed, K0: fixed, K1: fixed }
stages:
  sea: { use: spectral, damping: { ratio: 0.02 } }
  life: { use: fatigue, from: sea, designLife: 1 year }
  verify:
    use: expect
    that:
      - { value: =stages.life.joints.Y.braces.Ya.values.chordSaddle, equals: 10.309, within: 0.01% }
      - { value: =stages.life.joints.Y.braces.Ya.values.chordCrown, equals: 3.6931, within: 0.01% }
      - { value: =stages.life.joints.Y.braces.Ya.values.braceSaddle, equals: 7.6923, within: 0.01% }
      - { value: =stages.life.joints.Y.braces.Ya.values.braceCrown, equals: 2.365, within: 0.01% }
      - { value: =stages.life.joints.Y.braces.Ya.values.chordInPlane, equals: 3.067, within: 0.01% }
      - { value: =stages.life.joints.Y.braces.Ya.values.braceInPlane, equals: 3.1771, within: 0.01% }
      - { value: =stages.life.joints.Y.braces.Ya.values.chordOutOfPlane, equals: 7.4775, within: 0.01% }
      - { value: =stages.life.joints.Y.braces.Ya.values.braceOutOfPlane, equals: 6.4464, within: 0.01% }
      - { value: =stages.life.joints.X.braces.Xa.values.chordSaddle, equals: 14.78, within: 0.01% }
      - { value: =stages.life.joints.X.braces.Xa.values.chordCrown, equals: 2.2382, within: 0.01% }
      - { value: =stages.life.joints.X.braces.Xa.values.braceSaddle, equals: 9.6116, within: 0.01% }
      - { value: =stages.life.joints.X.braces.Xa.values.braceCrown, equals: 2.053, within: 0.01% }
      - { value: =stages.life.joints.X.braces.Xa.values.chordInPlane, equals: 3.067, within: 0.01% }
      - { value: =stages.life.joints.X.braces.Xa.values.braceInPlane, equals: 3.1771, within: 0.01% }
      - { value: =stages.life.joints.X.braces.Xa.values.chordOutOfPlane, equals: 7.0366, within: 0.01% }
      - { value: =stages.life.joints.X.braces.Xa.values.braceOutOfPlane, equals: 6.0663, within: 0.01% }
      - { value: =stages.life.joints.K.braces.Ka.values.chordSaddle, equals: 4.6335, within: 0.01% }
      - { value: =stages.life.joints.K.braces.Ka.values.braceSaddle, equals: 3.9242, within: 0.01% }
