# yaml-language-server: $schema=../../../schemas/workflow.schema.json
seawright: 1
name: A jacket resized for least steel under its code checks

# The first design. The optimum is written to stages/lightest/model.yaml in the run folder.
parameters:
  legD: 1.8 m
  lowerWall: 50 mm
  upperWall: 50 mm
  braceD: 0.9 m
  braceWall: 25 mm

model:
  - generate: jacket
    bottom: -40
    bays: [21, 18, 16]
    topWidth: 14
    batter: 10
    bracing: X
    legSection: upperLeg
    braceSection: brace
  - environment:
      water: { depth: 40 }
      waves: { type: airy, height: 18, period: 13 }
      current: { speed: 1 }
    materials:
      S355: { E: 210 GPa, density: 7850, fy: 355 MPa }
    sections:
      lowerLeg: { type: tube, D: =parameters.legD, t: =parameters.lowerWall, flooded: true }
      upperLeg: { type: tube, D: =parameters.legD, t: =parameters.upperWall, flooded: true }
      brace: { type: tube, D: =parameters.braceD, t: =parameters.braceWall }
    members:
      '*': { segments: 1 }
      leg-A1: { section: lowerLeg }
      leg-B1: { section: lowerLeg }
      leg-C1: { section: lowerLeg }
      leg-D1: { section: lowerLeg }
    bodies:
      topside: { origin: [0, 0, 22], mass: 4000 t, inertia: [2e8, 2e8, 3e8], nodes: [A3, B3, C3, D3] }
  - sections: { '*': { material: S355, Cd: 0.7, Ca: 0.6 } }

stages:
  mesh: { use: preprocess }
  modes: { use: modal, from: mesh, modes: 1 }
  storm:
    use: static
    from: mesh
    matrix: { heading: [0, 45] }
    environment: { waves: { heading: =case.heading }, current: { heading: =case.heading } }
    phases: 12
    loads: { gravity: 1.1, buoyancy: 1.1, flow: 1.35 }
  members: { use: check-members, from: storm, code: norsok-n004 }
  joints: { use: check-joints, from: storm, code: norsok-n004 }

  lightest:
    use: optimise
    variables:
      legD: { lower: 1 m, upper: 2.2 m }
      lowerWall: { lower: 20 mm, upper: 80 mm }
      upperWall: { lower: 20 mm, upper: 80 mm }
      braceD: { lower: 0.45 m, upper: 1 m }
      braceWall: { lower: 10 mm, upper: 40 mm }
    minimise: =stages.mesh.mass - 4e6 # the steel, without the topside
    constraints:
      - { name: members, value: =stages.members.members, atMost: 1 }
      - { name: joints, value: =stages.joints.joints, atMost: 1 }
      - { name: first frequency, value: '=stages.modes.frequencies[0]', atLeast: 0.5 Hz }
      - name: slenderness of the walls
        value: =[variables.legD / variables.lowerWall, variables.legD / variables.upperWall, variables.braceD / variables.braceWall]
        atMost: 60
    sensitivities: direct
    tolerance: 0.001

outputs:
  steelBefore: =stages.mesh.mass - 4e6
  steelAfter: =stages.lightest.objective
  optimum: =stages.lightest.optimum
