# Karadeniz, Stochastic Analysis of Offshore Steel Structures, chapter 7: three bars of least volume.
# The bars are beams that are too slender to bend, and the figures are the book's, in kN and cm, as SI.
seawright: 1
name: REL-7, a space truss of least volume
parameters: { A1: 5 cm^2, A2: 5 cm^2 }
model:
  materials: { steel: { E: 20000 kN/cm^2 } }
  sections:
    one: { type: general, A: =parameters.A1, Iy: 1e-12, Iz: 1e-12, J: 1e-12, material: steel }
    pair: { type: general, A: =parameters.A2, Iy: 1e-12, Iz: 1e-12, J: 1e-12, material: steel }
  nodes: { joint: [0, 0, 0], a: [3, -4, 0], b: [-1.5, -4, =1.5 * sqrt(3)], c: [-1.5, -4, =-1.5 * sqrt(3)] }
  members:
    a: { nodes: [joint, a], section: one, segments: 1 }
    b: { nodes: [joint, b], section: pair, segments: 1 }
    c: { nodes: [joint, c], section: pair, segments: 1 }
  supports: { a: fixed, b: fixed, c: fixed }
  loadCases: { load: [{ node: joint, force: [50 kN, -100 kN, 0] }] }
stages:
  loaded: { use: static, loads: { load: 1 } }
  sqp: &least
    use: optimise
    variables:
      A1: { lower: 0.1 cm^2, upper: 50 cm^2 }
      A2: { lower: 0.1 cm^2, upper: 50 cm^2 }
    minimise: =5 * (parameters.A1 + 2 * parameters.A2)
    constraints:
      - value: =[stages.loaded.members.a.start.N / parameters.A1, stages.loaded.members.b.start.N / parameters.A2]
        atLeast: -12 kN/cm^2
        atMost: 12 kN/cm^2
      - value: =[stages.loaded.nodes.joint.ux, stages.loaded.nodes.joint.uy]
        atLeast: -0.25 cm
        atMost: 0.25 cm
  evolution: { <<: *least, method: differential-evolution }
  verify:
    use: expect
    that:
      - { value: =stages.sqp.optimum.A1, equals: 8.10185 cm^2, within: 0.05% }
      - { value: =stages.sqp.optimum.A2, equals: 2.31481 cm^2, within: 0.05% }
      - { value: =stages.sqp.objective, equals: 6365.74 cm^3, within: 0.05% }
      - { value: =stages.evolution.objective, equals: 6365.74 cm^3, within: 0.5% }
      - { value: =stages.sqp.converged and stages.evolution.converged }
