# yaml-language-server: $schema=../../../schemas/workflow.schema.json
seawright: 1
name: OC4 jacket in a design storm

parameters:
  H: 15 m
  T: 13 s
  current: 1.2 m/s

model:
  - jacket.yaml
  - environment:
      water: { depth: 50 }
      waves: { type: airy, height: =parameters.H, period: =parameters.T, ramp: =parameters.T }
      current: { speed: =parameters.current, profile: { exponent: =1/7 }, ramp: =parameters.T }
      marineGrowth:
        - { top: -2, bottom: -40, thickness: 100 mm, density: 1100, Cd: 1.05, Ca: 0.2 }

stages:
  mesh: { use: preprocess, maxLength: 4 }

  storm:
    use: static
    from: mesh
    matrix: { heading: [0, 45, 90, 135, 180, 225, 270, 315] }
    environment:
      waves: { heading: =case.heading }
      current: { heading: =case.heading }
    phases: 36
    loads: { gravity: 1.1, buoyancy: 1.1, flow: 1.35 }

  calm: { use: static, from: mesh, loads: { gravity: 1.1, buoyancy: 1.1 } }

  modes: { use: modal, from: calm, modes: 8 }

  # The sea rises over one period, across the diagonal, and the third period is kept.
  wave:
    use: dynamic
    from: calm
    environment:
      waves: { heading: 45 }
      current: { heading: 45 }
    loads: { gravity: 1.1, buoyancy: 1.1, flow: 1.35 }
    duration: =3 * parameters.T
    damping: { ratio: 0.02, frequencies: ['=stages.modes.frequencies[0]', '=stages.modes.frequencies[7]'] }
    record: { from: =2 * parameters.T, every: 0.05 }

  members:
    use: check-members
    from: [storm, wave]
    code: iso-19902
    pressure: { factor: 1.1, waves: true }
    exclude: [grout-A, grout-B, grout-C, grout-D] # equivalent tubes, not steel ones

outputs:
  utilisation: =stages.members.utilisation
  governingMember: =stages.members.governing
  firstFrequency: =stages.modes.frequencies[0]
  baseShear: =max(hypot(stages.storm.cases.totals.reaction.fx, stages.storm.cases.totals.reaction.fy))
  deckSway: =max(hypot(stages.wave.nodes["A-deck"].ux, stages.wave.nodes["A-deck"].uy))
