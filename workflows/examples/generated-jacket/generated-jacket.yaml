# yaml-language-server: $schema=../../../schemas/workflow.schema.json
seawright: 1
name: Three bracing patterns for a jacket in 70 m of water

parameters:
  batter: 10

model:
  environment:
    water: { depth: 70 }
    waves: { type: airy, height: 20, period: 14 }
    current: { speed: 1 }
  materials:
    S355: { E: 210 GPa, density: 7850, fy: 355 MPa }
  sections:
    leg: { type: tube, D: 1.6, t: 40 mm, material: S355, flooded: true, Cd: 0.7, Ca: 0.6 }
    brace: { type: tube, D: 0.9, t: 25 mm, material: S355, Cd: 0.7, Ca: 0.6 }

stages:
  jacket:
    use: preprocess
    matrix: { bracing: [X, K, diagonal] }
    model:
      - generate: jacket
        bottom: -70
        bays: [24, 22, 20, 19]
        topWidth: 16
        batter: =parameters.batter
        bracing: =case.bracing
        legSection: leg
        braceSection: brace
      # The topside is rigid, and carries the tops of the legs.
      - bodies:
          topside: { origin: [0, 0, 22], mass: 3000 t, inertia: [2e8, 2e8, 3e8], nodes: [A4, B4, C4, D4] }

  weight: { use: static, from: jacket, loads: { gravity: 1, buoyancy: 1 } }
  modes: { use: modal, from: weight, modes: 4 }

  storm:
    use: static
    from: jacket
    matrix: { heading: [0, 45] }
    environment: { waves: { heading: =case.heading }, current: { heading: =case.heading } }
    phases: 18
    loads: { gravity: 1.1, buoyancy: 1.1, flow: 1.35 }
  members: { use: check-members, from: storm, code: iso-19902 }

outputs:
  mass: =stages.jacket.cases.mass
  firstFrequency: =[stages.modes.cases[0].frequencies[0], stages.modes.cases[1].frequencies[0], stages.modes.cases[2].frequencies[0]]
  utilisation: =stages.members.utilisation
