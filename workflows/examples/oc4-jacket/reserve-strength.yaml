# yaml-language-server: $schema=../../../schemas/workflow.schema.json
seawright: 1
name: Reserve strength of the OC4 jacket, intact and with a brace lost

parameters:
  H: 15 m
  T: 13 s
  current: 1.2 m/s
  lost: brace-AB1-B-low
  geometry: linear # nonlinear follows sway and the braces' own buckling, and takes some ten times as long

model:
  - jacket.yaml
  - environment:
      water: { depth: 50 }
      waves: { type: airy, height: =parameters.H, period: =parameters.T }
      current: { speed: =parameters.current, profile: { exponent: =1/7 } }
      marineGrowth:
        - { top: -2, bottom: -40, thickness: 100 mm, density: 1100, Cd: 1.05, Ca: 0.2 }

stages:
  intact:
    use: pushover
    matrix: { heading: [0, 45] }
    environment: &towards { waves: { heading: =case.heading }, current: { heading: =case.heading } }
    constant: &weight { gravity: 1, buoyancy: 1 }
    loads: { flow: 1 }
    elastic: &grouted [grout-A, grout-B, grout-C, grout-D] # equivalent tubes, not steel ones
    geometry: =parameters.geometry
    hazard: { heightRatio: 1.3 }

  damaged:
    use: pushover
    matrix: { heading: [0, 45] }
    environment: *towards
    constant: *weight
    loads: { flow: 1 }
    elastic: *grouted
    geometry: =parameters.geometry
    remove: [=parameters.lost]

  # The largest waves of a storm that takes the damaged jacket to nine tenths of its strength.
  storm:
    use: shakedown
    constant: *weight
    loads: { flow: 1 }
    elastic: *grouted
    geometry: =parameters.geometry
    remove: [=parameters.lost]
    storm: { factor: '=0.9 * stages.damaged.cases[0].reserveStrength' }

  enough:
    use: expect
    that:
      - { value: =min(stages.intact.cases.reserveStrength), atLeast: 1.85 }
      - { value: =min(stages.damaged.cases.reserveStrength), atLeast: 1.6 }

outputs:
  intact: =stages.intact.cases.reserveStrength
  damaged: =stages.damaged.cases.reserveStrength
  redundancy: =stages.intact.cases.redundancy
  shakesDown: =stages.storm.passed
